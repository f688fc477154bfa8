//! Gets the SLHA text out of an input: decompressed, decoded, cut from an LHE file, within limits.

use std::io::Read;

use crate::container::encoding::Encoding;
use crate::container::lhe::{self, Header};
use crate::container::unpacked::{Unpacked, read_up_to};
use crate::container::{markup, sniff};
use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::store::source::Source;
use crate::text::cursor::WINDOW;

/// Read before deciding what the input is. It holds any ordinary spectrum whole.
const FIRST_READ: usize = 256 << 10;

pub fn load_bytes(source: &mut Source, mut bytes: &[u8], max_size: usize) -> Result<()> {
    if sniff::container(bytes).is_some() || lhe::may_be_markup(bytes) || bytes.len() > max_size {
        let size = bytes.len();
        return load_stream(source, &mut bytes, size, max_size);
    }
    source.text.reserve_exact(bytes.len() + WINDOW);
    source.text.extend_from_slice(bytes);
    decode(source)
}

pub fn load_stream(
    source: &mut Source,
    stream: &mut dyn Read,
    size: usize,
    max_size: usize,
) -> Result<()> {
    source.text.reserve_exact(size.min(FIRST_READ) + WINDOW);
    let at_end = read_up_to(stream, &mut source.text, FIRST_READ)?;
    if sniff::container(&source.text).is_some() {
        let start = source.text.split_off(0);
        let mut stream = Unpacked::text(start.chain(stream))?;
        let at_end = read_up_to(&mut stream, &mut source.text, FIRST_READ)?;
        return load_rest(source, &mut stream, at_end, max_size);
    }
    load_rest(source, stream, at_end, max_size)
}

fn load_rest(
    source: &mut Source,
    stream: &mut dyn Read,
    at_end: bool,
    max_size: usize,
) -> Result<()> {
    if lhe::may_be_markup(&source.text) {
        if let Some(header) = Header::read(stream, &mut source.text, at_end, max_size)? {
            source.text = markup::strip(header.content());
            (source.lines_before, source.encoding) = (header.lines_before(), header.encoding);
            source.event_file = Some(header.origin);
            return Ok(());
        }
    } else if !at_end {
        read_up_to(stream, &mut source.text, max_size + 1)?;
    }
    check_size(source.text.len(), max_size)?;
    decode(source)
}

pub fn check_size(size: usize, max_size: usize) -> Result<()> {
    if size <= max_size {
        return Ok(());
    }
    Err(too_large(max_size, "bytes"))
}

pub fn too_large(limit: usize, unit: &str) -> Error {
    let message = format!(
        "the input is longer than the limit of {limit} {unit} for one spectrum; raise the limit \
         (`Reader::max_size`, `--max-size`), or read a scan point by point (`slha table --split`)"
    );
    Error::new(ErrorKind::TooLarge, message)
}

fn decode(source: &mut Source) -> Result<()> {
    source.encoding = Encoding::detect(&source.text);
    source.encoding.decode(&mut source.text)
}
