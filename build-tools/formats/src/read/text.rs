//! From bytes to text.

use arden_automata::{Hint, Setting};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::error::{Span, quote};
use crate::{Error, Result};

/// The text of a file, without a byte-order mark, and with `\n` between its lines.
#[derive(Clone, Debug)]
pub struct Text {
    text: String,
    is_guessed: bool,
}

impl Text {
    /// Decodes a file.
    ///
    /// The encoding is the first of these that applies: a byte-order mark, valid UTF-8, `encoding`,
    /// and what the file declares. Otherwise it is unknown: see
    /// [`encoding_error`](Self::encoding_error).
    ///
    /// # Errors
    ///
    /// If it is not text, or not in the encoding that it is said to be in.
    pub fn decode(bytes: &[u8], encoding: Option<&str>) -> Result<Self> {
        refuse_known_binaries(bytes)?;
        let named = encoding.map(by_name).transpose()?;
        let (text, is_guessed) = if let Some(text) = utf_32(bytes) {
            (text?, false)
        } else if let Some(encoding) = Encoding::for_bom(bytes).map(|bom| bom.0).or(utf_16(bytes)) {
            (strictly(bytes, encoding)?, false)
        } else if let Ok(text) = str::from_utf8(bytes) {
            (text.to_owned(), false)
        } else if let Some(encoding) = named.or_else(|| declared(bytes)) {
            (strictly(bytes, encoding)?, false)
        } else {
            (WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned(), true)
        };
        // DOS ended a file with Ctrl-Z, and some programs still pad one with zeros.
        let text = text.trim_start_matches('\u{FEFF}').trim_end_matches(['\u{1A}', '\0']);
        if is_guessed && text.contains('\0') {
            return Err(Error::new("it is not text"));
        }
        let line_end = if text.contains('\n') { "\r\n" } else { "\r" };
        Ok(Self { text: text.replace("\r\r\n", "\n").replace(line_end, "\n"), is_guessed })
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// An error if `span` has a character that depends on an unknown code page.
    ///
    /// Such a file is read as Windows-1252. That is good enough for a comment or a name, but a
    /// symbol must not depend on a guess.
    pub fn encoding_error(&self, span: Span) -> Option<Error> {
        let part = self.text.get(span.clone()).filter(|_| self.is_guessed)?;
        let (at, c) = part.char_indices().find(|(_, c)| !c.is_ascii())?;
        let message = format!(
            "the file is not UTF-8, and its encoding is unknown: this is {} only in Windows-1252",
            quote(&c.to_string()),
        );
        let start = span.start + at;
        let error = Error::at(&(start..start + c.len_utf8()), message);
        let hint = Hint::new(Setting::Encoding, "name the file's code page");
        Some(error.hint(hint).help("or save the file as UTF-8"))
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        Self { text, is_guessed: false }
    }
}

fn refuse_known_binaries(bytes: &[u8]) -> Result<()> {
    let (what, help) = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            ("a workbook or an archive", "save the sheet as CSV, in UTF-8")
        }
        [0x1F, 0x8B, ..] => ("compressed", "unpack it first"),
        [0xAC, 0xED, 0, ..] => ("in Java's binary format", "save it as `.jff` from JFLAP 4 to 7"),
        _ => return Ok(()),
    };
    Err(Error::new(format!("it is {what}, not text")).help(help))
}

fn by_name(name: &str) -> Result<&'static Encoding> {
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or_else(|| {
        Error::new(format!("{} is not a known encoding", quote(name)))
            .help("use a name such as `windows-1252`, `iso-8859-7`, `macintosh` or `shift_jis`")
    })
}

fn strictly(bytes: &[u8], encoding: &'static Encoding) -> Result<String> {
    let (text, has_errors) = encoding.decode_with_bom_removal(bytes);
    if !has_errors {
        return Ok(text.into_owned());
    }
    let line = text.chars().take_while(|&c| c != '\u{FFFD}').filter(|&c| c == '\n').count() + 1;
    let message = format!("line {line} is not valid in its encoding, {}", encoding.name());
    Err(Error::new(message).help("save the file as UTF-8, or name its real code page"))
}

/// UTF-16 without a mark, which shows in the zero half of each ASCII character.
fn utf_16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes.chunks_exact(2).take(100);
    let is_half = |zero: usize| {
        let ascii = pairs.clone().filter(|pair| pair[zero] == 0 && pair[1 - zero] != 0);
        ascii.count() * 2 > pairs.len()
    };
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(zero, _)| is_half(zero)).map(|pair| pair.1)
}

fn utf_32(bytes: &[u8]) -> Option<Result<String>> {
    let number = match bytes {
        [0xFF, 0xFE, 0, 0, ..] => u32::from_le_bytes,
        [0, 0, 0xFE, 0xFF, ..] => u32::from_be_bytes,
        _ => return None,
    };
    let chars = bytes.chunks(4).map(|unit| char::from_u32(number(unit.try_into().ok()?)));
    let invalid = || Error::new("it is not valid in its encoding, UTF-32").help("save it as UTF-8");
    Some(chars.collect::<Option<_>>().ok_or_else(invalid))
}

/// The code page of XML's `encoding="…"`, or of DOT's `charset="…"`.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(1_000)]);
    let key = if head.starts_with("<?xml") { "encoding" } else { "charset" };
    let value = head.split_once(key)?.1.trim_start().strip_prefix('=')?;
    let value = value.trim_start_matches([' ', '"', '\'']);
    let name = value.split(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_').next()?;
    // An editor that saves in another encoding leaves the claim of UTF-8 standing.
    let encoding = by_name(name).or_else(|_| by_name(&name.replace('-', ""))).ok()?;
    Some(encoding).filter(|encoding| encoding.output_encoding() != UTF_8)
}

/// Whether `text` is what UTF-8 looks like when taken for Windows-1252, as `Îµ` is of `ε`.
pub(super) fn is_garbled(text: &str) -> bool {
    let (bytes, _, is_lossy) = WINDOWS_1252.encode(text);
    !text.is_ascii() && !is_lossy && str::from_utf8(&bytes).is_ok()
}
