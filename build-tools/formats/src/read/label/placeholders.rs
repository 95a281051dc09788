//! Words that probably stand for something other than their own letters.
//!
//! A few are nearly never meant as words, and are refused. The others may be keywords of the
//! language that the automaton reads, so they are read as words, with a warning.

use std::collections::HashSet;

use super::{Labels, Reader, SEPARATORS, epsilon};
use crate::Error;
use crate::error::quote;
use crate::read::drawing::Caption;
use crate::read::split;

const REFUSED: &str =
    "Σ ∑ ∅ sigma any else other others otherwise digit digits letter letters space";

/// Names of classes of characters: singular, in lower case and without accents.
const CLASSES: &str = "\
    alnum alpha alphabet alphabetic alphanum alphanumeric ascii blank char character consonant dig \
    digit eof eol hex hexdigit letter lower lowercase newline nonzero num number numeric op \
    operator printable punct punctuation sign space symbol tab upper uppercase vowel whitespace \
    ws xdigit \
    caracter caractere consoante consonante digito espacio espaco letra maiuscula mayuscula \
    minuscula numero operador simbolo vocal vogal \
    chiffre espace lettre nombre symbole voyelle cifra cifre lettera lettere spazio \
    buchstabe buchstaben leerzeichen zahl zeichen ziffer ziffern cijfer cyfra litera \
    буква цифра пробел 数字 字母";

/// Words for "any other symbol", likewise.
const OTHERS: &str = "\
    all any anything default def else everything except other otherwise rest wildcard \
    cualquier cualquiera otro otra outro outra qualquer resto autre sinon altro andere sonst \
    иначе другое 其他 其它";

/// Words for ε that may as well be meant as they are.
const EMPTY: &str = "€ empty nil null none nothing epsilom epsylon lamda lamba vacio vazio vide";

/// Whether `item` is refused as a word.
pub(super) fn is_refused(item: &str) -> bool {
    REFUSED.split(' ').any(|word| word.eq_ignore_ascii_case(item))
}

/// Whether `item` is read as a word only with a warning.
pub(super) fn is_doubtful(item: &str) -> bool {
    item.chars().nth(1).is_some() && probable_meaning(item).is_some()
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Meaning {
    Class,
    AnyOther,
    Epsilon,
}

fn probable_meaning(item: &str) -> Option<Meaning> {
    if item.len() > 40 || item.len() < 2 || item.contains(['"', '\'']) {
        return None;
    }
    let is_in = |list: &str, word: &str| {
        let singular = word.strip_suffix('s').unwrap_or(word);
        list.split(' ').any(|known| known == word || known == singular)
    };
    let words = words(item);
    let whole = if words.is_empty() { item.to_owned() } else { words.concat() };
    // `not_digit`, `anyChar` and `nondigit` name classes, but `sign_in` and `select_all` do not.
    let is_class = |word: &String| {
        let prefixes = ["", "non", "not", "any", "is"];
        prefixes.iter().any(|prefix| word.strip_prefix(prefix).is_some_and(|w| is_in(CLASSES, w)))
    };
    let is_negation = words.len() > 1 && ["not", "non"].contains(&&*words[0]);
    if is_in(EMPTY, &whole) {
        Some(Meaning::Epsilon)
    } else if is_class(&whole) || words.last().is_some_and(is_class) {
        Some(Meaning::Class)
    } else {
        let is_other = words.first().is_some_and(|word| is_in(OTHERS, word));
        (is_other || is_negation).then_some(Meaning::AnyOther)
    }
}

/// The words of `any_other`, `anyOther` or `<Dígito>`, in lower case and without accents.
fn words(item: &str) -> Vec<String> {
    let (mut text, mut was_lower) = (String::new(), false);
    for c in item.chars() {
        if c.is_uppercase() && was_lower || !c.is_alphabetic() {
            text.push(' ');
        }
        was_lower = c.is_lowercase();
        text.extend(c.to_lowercase().filter(|c| c.is_alphabetic()).map(|c| {
            let plain = "áàãâéèêíóõôúç".chars().zip("aaaaeeeiooouc".chars());
            plain.into_iter().find(|pair| pair.0 == c).map_or(c, |pair| pair.1)
        }));
    }
    text.split_whitespace().map(String::from).collect()
}

impl Reader {
    /// A warning if one of a file's `labels` is `*`, and no other has punctuation. An automaton that
    /// really reads a star nearly always reads other operators too.
    pub(in crate::read) fn wildcard_warning<'a>(
        self,
        labels: impl Iterator<Item = &'a Caption>,
    ) -> Option<Error> {
        if !self.has_lists || !matches!(self.labels, None | Some(Labels::Events)) {
            return None;
        }
        let (mut star, mut seen) = (None, HashSet::new());
        for label in labels.filter(|label| seen.insert(&label.span)) {
            let is_wordy = |c: char| c.is_alphanumeric() || c.is_whitespace() || "_,".contains(c);
            match label.as_str().trim() {
                "*" => star = star.or(Some(label)),
                text if text.chars().all(is_wordy) => {}
                _ => return None,
            }
        }
        let message = "`*` is read as it is spelled, but may stand for any other symbol";
        let help = "list the symbols that it stands for, or write `'*'` for the star itself";
        Some(Error::at(&star?.span, message).help(help))
    }

    /// A warning if `label`, which was read, has a word that probably means something else.
    pub(in crate::read) fn warning(self, label: &str) -> Option<Error> {
        if !matches!(self.labels, None | Some(Labels::List)) {
            return None;
        }
        let items = split::items(label, SEPARATORS);
        let (item, meaning) =
            items.into_iter().find_map(|item| Some((item, probable_meaning(item)?)))?;
        let (what, help) = match meaning {
            Meaning::Class => ("a class of symbols", "or write the class out, as in `[0-9]`"),
            Meaning::AnyOther => ("any other symbol", "or list the symbols that it stands for"),
            Meaning::Epsilon => ("ε", "or write `ε`"),
        };
        let message = format!("{} is read as it is spelled, but may stand for {what}", quote(item));
        let mut warning = Error::new(message).help(help);
        warning.hints.extend((meaning == Meaning::Epsilon).then(|| epsilon::offer(item)));
        Some(warning.hint(self.readings_as_written(label, "if that is intended, confirm it")))
    }
}
