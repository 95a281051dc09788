//! Matching input that arrives in pieces.

use core::fmt;

use crate::expected::Expected;
use crate::matching::PIECE;
use crate::position::Position;

/// A matcher for input that arrives in chunks. `Language::stream` creates it, and has an example.
///
/// Chunks may have any size, and may end in the middle of a character. The stream stores no input
/// except the first bytes of such a character. With the `std` feature it implements `io::Write`, so
/// `io::copy` can feed it a file.
#[derive(Clone)]
pub struct Stream {
    /// The place after the last whole symbol.
    position: Position,
    /// The start of a character, valid so far.
    pending: [u8; 4],
    pending_len: usize,
}

impl Stream {
    pub(crate) const fn new(position: Position) -> Self {
        Self { position, pending: [0; 4], pending_len: 0 }
    }

    /// Reads the next chunk of the input.
    pub fn feed(&mut self, mut chunk: &[u8]) {
        if !self.position.trusts_utf8() {
            self.position.run(chunk);
            return;
        }
        // Pieces start small, so that input which fails early is not validated far ahead.
        let mut size = 8 << 10;
        while !chunk.is_empty() && !self.position.is_dead() {
            let piece = &chunk[..chunk.len().min(size)];
            let whole = if self.pending_len == 0 { without_split_character(piece) } else { &[] };
            if whole.is_empty() {
                self.hold(chunk[0]);
            } else if simdutf8::basic::from_utf8(whole).is_ok() {
                self.position.run(whole);
            } else {
                self.position.kill();
            }
            chunk = &chunk[whole.len().max(1)..];
            size = PIECE.min(size * 4);
        }
    }

    /// Reads one byte of a character that is split between chunks.
    fn hold(&mut self, byte: u8) {
        self.pending[self.pending_len] = byte;
        self.pending_len += 1;
        let pending = &self.pending[..self.pending_len];
        match str::from_utf8(pending) {
            Ok(_) => self.position.run(pending),
            Err(error) if error.error_len().is_none() => return,
            Err(_) => self.position.kill(),
        }
        self.pending_len = 0;
    }

    /// Returns whether the input read so far is in the language.
    #[must_use]
    pub fn is_accepting(&self) -> bool {
        self.pending_len == 0 && self.position.accepts()
    }

    /// Returns whether the input will be rejected whatever follows, so that the caller can stop
    /// reading.
    #[must_use]
    pub fn is_dead(&self) -> bool {
        let [lead, rest @ ..] = &self.pending[..self.pending_len] else {
            return self.position.is_dead();
        };
        // The characters that start with the pending bytes are one range.
        let len = lead.leading_ones() as usize;
        let bits = u32::from(lead & 0x7F >> len);
        let bits = rest.iter().fold(bits, |bits, byte| bits << 6 | u32::from(byte & 63));
        let missing = 6 * (len - self.pending_len);
        let first = (bits << missing).max([0x80, 0x800, 0x1_0000][len - 2]);
        Expected::within(self.position, first..(bits + 1) << missing).next().is_none()
    }
}

/// `bytes`, less the start of a character at their end.
fn without_split_character(bytes: &[u8]) -> &[u8] {
    let split = |&len: &usize| bytes[bytes.len() - len].leading_ones() as usize > len;
    &bytes[..bytes.len() - (1..=bytes.len().min(3)).find(split).unwrap_or(0)]
}

impl fmt::Debug for Stream {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream")
            .field("is_accepting", &self.is_accepting())
            .field("is_dead", &self.is_dead())
            .finish_non_exhaustive()
    }
}

#[cfg(feature = "std")]
impl std::io::Write for Stream {
    /// Feeds all of `chunk` to the stream. This never fails, even if the stream is dead.
    fn write(&mut self, chunk: &[u8]) -> std::io::Result<usize> {
        self.feed(chunk);
        Ok(chunk.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}
