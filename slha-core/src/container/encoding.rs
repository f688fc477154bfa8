//! Byte-order marks and UTF-16: taken off on reading, put back on writing.

use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::text::{chars, lines};

const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Encoding {
    pub marked: bool,
    utf16: Option<ByteOrder>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum ByteOrder {
    Little,
    Big,
}

impl Encoding {
    /// Text starts with ASCII, so UTF-16 without a mark shows in its zero bytes.
    pub fn detect(start: &[u8]) -> Encoding {
        let (marked, utf16) = match start {
            [0xFF, 0xFE, ..] => (true, Some(ByteOrder::Little)),
            [0xFE, 0xFF, ..] => (true, Some(ByteOrder::Big)),
            [1..=0x7F, 0, ..] => (false, Some(ByteOrder::Little)),
            [0, 1..=0x7F, ..] => (false, Some(ByteOrder::Big)),
            _ => (start.starts_with(UTF8_MARK), None),
        };
        Encoding { marked, utf16 }
    }

    /// Bytes from which [`Encoding::detect`] gives this encoding.
    #[cfg(feature = "__bindings")]
    pub fn sample(self) -> Vec<u8> {
        self.encode(b"#".to_vec())
    }

    pub fn is_utf16(self) -> bool {
        self.utf16.is_some()
    }

    /// Turns a file's bytes into text with no mark, in which ASCII is ASCII.
    pub fn decode(self, bytes: &mut Vec<u8>) -> Result<()> {
        let (text, whole) = match self.utf16 {
            None if self.marked => {
                bytes.drain(..UTF8_MARK.len());
                return Ok(());
            }
            None => return Ok(()),
            Some(_) => self.decode_start(bytes),
        };
        if !whole {
            let message = "broken UTF-16 character; the file is cut short or damaged";
            let line = 1 + lines::count_endings(&text);
            return Err(Error::new(ErrorKind::BadEncoding, message).on_line(line));
        }
        *bytes = text;
        Ok(())
    }

    /// The text up to the first broken character, and whether that is all of it.
    pub fn decode_start(self, bytes: &[u8]) -> (Vec<u8>, bool) {
        let Some(order) = self.utf16 else {
            return (bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes).to_vec(), true);
        };
        let (pairs, odd) = bytes.as_chunks::<2>();
        let units = pairs.iter().skip(usize::from(self.marked)).map(|&pair| match order {
            ByteOrder::Little => u16::from_le_bytes(pair),
            ByteOrder::Big => u16::from_be_bytes(pair),
        });
        let mut text = String::with_capacity(pairs.len());
        let whole = char::decode_utf16(units).all(|c| c.map(|c| text.push(c)).is_ok());
        (text.into_bytes(), whole && odd.is_empty())
    }

    pub fn encode(self, mut text: Vec<u8>) -> Vec<u8> {
        if self.marked {
            text.splice(..0, UTF8_MARK.iter().copied());
        }
        let Some(order) = self.utf16 else { return text };
        let to_bytes = match order {
            ByteOrder::Little => u16::to_le_bytes,
            ByteOrder::Big => u16::to_be_bytes,
        };
        chars::decode(&text).encode_utf16().flat_map(to_bytes).collect()
    }
}
