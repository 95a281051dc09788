//! re2c and Hyperscan. Each runs in a small C program, which times itself on the input it is sent.

use std::fmt::Write as _;
use std::fs;
use std::io::{self, BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use regex_syntax::ParserBuilder;
use regex_syntax::hir::{Class, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;

use arden_speed::{Engine, PASSES, Rule, Turn, Workload, needs_unicode};

const HARNESS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/kernels/foreign.c");

pub(crate) fn of(workload: &Workload) -> io::Result<Vec<Engine>> {
    let Rule::Pattern { whole, absent, .. } = workload.rule else { return Ok(Vec::new()) };
    let dir = Path::new(env!("CARGO_TARGET_TMPDIR")).join("speed").join(workload.name);
    fs::create_dir_all(&dir)?;
    let build = |name: &str, flags: &[&str]| {
        let mut cc = Command::new("cc");
        cc.args([
            "-O3",
            "-march=native",
            "-Wall",
            "-Wextra",
            "-Werror",
            &format!("-DPASSES={PASSES}"),
        ]);
        complete(cc.current_dir(&dir).args(["-I.", "-o", name, HARNESS]).args(flags))?;
        io::Result::Ok(Command::new(dir.join(name)))
    };

    let mode = if needs_unicode(whole) { "(*UTF8)" } else { "" };
    let anchored = format!(r"{mode}(?s)\A(?:{whole})\z");
    let mut hyperscan = build("hyperscan", &["-DHYPERSCAN", "-lhs"])?;
    let mut engines = vec![start(
        "Hyperscan",
        hyperscan.args(absent.map_or([&*anchored, "present"], |word| [word, "absent"])),
    )?];

    let mut parser = ParserBuilder::new();
    let mut parser =
        parser.utf8(false).unicode(needs_unicode(whole)).dot_matches_new_line(true).build();
    let rule = re2c(&parser.parse(whole).map_err(io::Error::other)?);
    let rules = format!("{rule} \"\\x00\" {{ return true; }}\n* {{ return false; }}");
    fs::write(dir.join("rules.re"), format!("/*!re2c\nre2c:yyfill:enable = 0;\n{rules}\n*/\n"))?;
    for (name, style) in [("re2c-bits", "--bit-vectors"), ("re2c-gotos", "--computed-gotos")] {
        complete(Command::new("re2c").current_dir(&dir).args([
            style,
            "rules.re",
            "-o",
            "rules.inc",
        ]))?;
        engines.push(start("re2c", &mut build(name, &[])?)?);
    }
    Ok(engines)
}

fn complete(command: &mut Command) -> io::Result<()> {
    if command.status().is_ok_and(|status| status.success()) {
        return Ok(());
    }
    let needs = "`--foreign` needs cc, re2c and Hyperscan (Debian: gcc re2c libhyperscan-dev)";
    Err(io::Error::other(format!("{command:?} failed: {needs}")))
}

struct Harness(Child);

impl Harness {
    fn turn(&mut self, inputs: &[&str]) -> io::Result<Turn> {
        let size: usize = inputs.iter().map(|input| input.len() + 1).sum();
        let request = format!("{} {size}:{}\0", inputs.len(), inputs.join("\0"));
        self.0.stdin.as_mut().expect("it is piped").write_all(request.as_bytes())?;
        let mut reply = String::new();
        BufReader::new(self.0.stdout.as_mut().expect("it is piped")).read_line(&mut reply)?;
        let numbers: Vec<u64> = reply.split_whitespace().flat_map(str::parse).collect();
        let [nanos, digest] = numbers[..] else { return Err(io::Error::other("no reply")) };
        Ok(Turn { time: Duration::from_nanos(nanos), digest })
    }
}

impl Drop for Harness {
    fn drop(&mut self) {
        // Waiting closes its input, at whose end it exits.
        let _ = self.0.wait();
    }
}

fn start(name: &'static str, command: &mut Command) -> io::Result<Engine> {
    let mut harness = Harness(command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?);
    let run =
        move |inputs: &[&str]| harness.turn(inputs).unwrap_or_else(|it| panic!("{name}: {it}"));
    Ok(Engine { name, run: Box::new(run) })
}

/// The pattern in re2c's syntax. A NUL ends the input, which spares re2c all checks of length.
fn re2c(hir: &Hir) -> String {
    let class = |ranges: &mut dyn Iterator<Item = (u8, u8)>| {
        let mut class = String::from("[");
        for (low, high) in ranges.filter(|&(_, high)| high > 0) {
            let _ = write!(class, r"\x{:02X}-\x{high:02X}", low.max(1));
        }
        class + "]"
    };
    let join = |parts: &[Hir], glue| parts.iter().map(re2c).collect::<Vec<_>>().join(glue);
    match hir.kind() {
        HirKind::Empty => "\"\"".into(),
        HirKind::Literal(bytes) => {
            bytes.0.iter().map(|&it| class(&mut [(it, it)].into_iter())).collect()
        }
        HirKind::Class(Class::Bytes(set)) => {
            class(&mut set.iter().map(|it| (it.start(), it.end())))
        }
        HirKind::Class(Class::Unicode(set)) => {
            let sequences = set.iter().flat_map(|it| Utf8Sequences::new(it.start(), it.end()));
            let spelled: Vec<String> = sequences
                .map(|bytes| {
                    bytes
                        .into_iter()
                        .map(|it| class(&mut [(it.start, it.end)].into_iter()))
                        .collect()
                })
                .collect();
            format!("({})", spelled.join("|"))
        }
        HirKind::Repetition(it) => {
            let max = it.max.map(|max| max.to_string()).unwrap_or_default();
            format!("({}){{{},{max}}}", re2c(&it.sub), it.min)
        }
        HirKind::Capture(it) => re2c(&it.sub),
        HirKind::Concat(parts) => join(parts, " "),
        HirKind::Alternation(parts) => format!("({})", join(parts, "|")),
        HirKind::Look(_) => unreachable!("no workload has an anchor"),
    }
}
