//! The format of a program. Users commit these bytes, so no part of it ever changes its meaning.
//!
//! | Part | Bytes | Has |
//! |---|---|---|
//! | header | 16 | the counts of classes and of steps, `is_ascii` and `accepting`, a byte each; `shortest`, `longest` and `faster_from`, as `u16`s |
//! | each class | 16 | for each low nibble, a bit for each high nibble that makes a member with it |
//! | each step | 8 | `from`, `to`, a kind and a class, a byte each; then two `u16`s |
//! | each literal | twice its length | its values, and then its masks |
//!
//! Kind 0 reads nothing. Kind 1 is a run, whose `u16`s are its counts. Kind 2 is a literal, whose
//! `u16`s are its offset among the literals and its length. Kind 3 is words, whose `u16`s are the
//! classes `separator` and `first`. Numbers are little-endian.

pub(super) const MAX_CLASSES: usize = 16;
pub(super) const MAX_STEPS: usize = 64;

/// A count or a length that stands for "no bound".
pub(super) const MANY: u16 = u16::MAX;

/// A set of ASCII bytes, with a bit for each.
pub(super) type AsciiSet = u128;

/// An automaton over ASCII whose edges each read a whole run or literal. State 0 is its start.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Bytecode {
    /// Whether the language has no word with a symbol outside ASCII.
    pub is_ascii: bool,
    pub accepting: u8,
    /// The fewest and the most bytes in an accepted word.
    pub shortest: u16,
    pub longest: u16,
    /// The input length from which the program is faster than the tables: with AVX-512, with other
    /// vector instructions, with none, and for the longest prefix. It affects only speed.
    pub faster_from: [u16; 4],
    pub classes: Vec<AsciiSet>,
    /// Sorted by the state that they start from.
    pub steps: Vec<ProgramStep>,
}

/// An edge.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct ProgramStep {
    pub from: u8,
    pub to: u8,
    pub reads: StepKind,
}

/// What an edge reads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum StepKind {
    Nothing,
    /// From `min` to `max` bytes of the class with this index.
    Run {
        class: u8,
        min: u16,
        max: u16,
    },
    /// `(class | separator first)*`, where each is a class's index, and `first` lies within `class`.
    Words {
        class: u8,
        separator: u8,
        first: u8,
    },
    /// For each value and mask, a byte that equals the value in the bits of the mask.
    Literal(Vec<(u8, u8)>),
}

impl Bytecode {
    pub(super) fn write(&self) -> Vec<u8> {
        let mut bytes = vec![
            self.classes.len() as u8,
            self.steps.len() as u8,
            self.is_ascii.into(),
            self.accepting,
        ];
        let numbers = [self.shortest, self.longest].into_iter().chain(self.faster_from);
        bytes.extend(numbers.flat_map(u16::to_le_bytes));
        for class in &self.classes {
            let entry = |low: u32| {
                (0..8).fold(0, |bits, high| bits | ((class >> (16 * high + low) & 1) as u8) << high)
            };
            bytes.extend((0..16).map(entry));
        }
        let mut literals = Vec::new();
        for ProgramStep { from, to, reads } in &self.steps {
            let (kind, class, numbers) = match reads {
                StepKind::Nothing => (0, 0, [0, 0]),
                &StepKind::Run { class, min, max } => (1, class, [min, max]),
                &StepKind::Words { class, separator, first } => {
                    (3, class, [separator.into(), first.into()])
                }
                StepKind::Literal(pairs) => {
                    let offset = literals.len() as u16;
                    literals.extend(
                        pairs.iter().map(|pair| pair.0).chain(pairs.iter().map(|pair| pair.1)),
                    );
                    (2, 0, [offset, pairs.len() as u16])
                }
            };
            bytes.extend(
                [*from, *to, kind, class]
                    .into_iter()
                    .chain(numbers.into_iter().flat_map(u16::to_le_bytes)),
            );
        }
        bytes.extend(literals);
        bytes
    }

    /// `None` if the runtime could not read `bytes`.
    pub(super) fn read(bytes: &[u8]) -> Option<Self> {
        let number = |bytes: &[u8], at: usize| u16::from_le_bytes([bytes[at], bytes[at + 1]]);
        let (header, rest) = bytes.split_at_checked(16)?;
        let (classes, rest) = rest.split_at_checked(16 * usize::from(header[0]))?;
        let (records, literals) = rest.split_at_checked(8 * usize::from(header[1]))?;
        let class = |entries: &[u8]| {
            (0..128).fold(0, |class, byte| {
                class | AsciiSet::from(entries[byte % 16] >> (byte / 16) & 1) << byte
            })
        };
        let step = |record: &[u8]| {
            let (first, second) = (number(record, 4), number(record, 6));
            let reads = match record[2] {
                0 => StepKind::Nothing,
                1 => StepKind::Run { class: record[3], min: first, max: second },
                2 => {
                    let (values, rest) =
                        literals.get(first.into()..)?.split_at_checked(second.into())?;
                    let masks = rest.get(..second.into())?;
                    StepKind::Literal(values.iter().copied().zip(masks.iter().copied()).collect())
                }
                3 => StepKind::Words {
                    class: record[3],
                    separator: first.try_into().ok()?,
                    first: second.try_into().ok()?,
                },
                _ => return None,
            };
            Some(ProgramStep { from: record[0], to: record[1], reads })
        };
        Some(Self {
            is_ascii: header[2] != 0,
            accepting: header[3],
            shortest: number(header, 4),
            longest: number(header, 6),
            faster_from: [8, 10, 12, 14].map(|at| number(header, at)),
            classes: classes.chunks(16).map(class).collect(),
            steps: records.chunks(8).map(step).collect::<Option<_>>()?,
        })
    }

    /// The fewest and the most bytes on a path to the accepting state, for steps that are sorted.
    pub(super) fn lengths(&self) -> (u16, u16) {
        let mut bounds = [(MANY, 0_u16); 256];
        bounds[0].0 = 0;
        for ProgramStep { from, to, reads } in &self.steps {
            let (min, max) = match reads {
                _ if to <= from => (MANY, MANY),
                StepKind::Nothing => (0, 0),
                StepKind::Words { .. } => (0, MANY),
                &StepKind::Run { min, max, .. } => (min, max),
                StepKind::Literal(pairs) => (pairs.len() as u16, pairs.len() as u16),
            };
            let (before, after) = (bounds[usize::from(*from)], &mut bounds[usize::from(*to)]);
            *after = (
                after.0.min(before.0.saturating_add(min)),
                after.1.max(before.1.saturating_add(max)),
            );
        }
        let (shortest, longest) = bounds[usize::from(self.accepting)];
        (shortest, if self.has_loop() { MANY } else { longest })
    }

    pub(super) fn has_loop(&self) -> bool {
        self.steps.iter().any(|step| step.to <= step.from)
    }
}
