//! Gets the SLHA text out of an input: decompressed, decoded, cut from an LHE file, within limits.

use std::io::Read;

use crate::error::{Error, ErrorKind, Result};
use crate::read::lhe;
use crate::store::source::Source;
use crate::text::cursor::WINDOW;
use crate::text::encoding::Encoding;

/// Read before deciding what the input is. It holds any ordinary spectrum whole.
const FIRST_READ: usize = 256 << 10;

pub fn load_bytes(source: &mut Source, mut bytes: &[u8], max_size: usize) -> Result<()> {
    if is_gzip(bytes) || lhe::may_be_markup(bytes) || bytes.len() > max_size {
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
    if is_gzip(&source.text) {
        let start = source.text.split_off(0);
        let mut stream = decompress(start.chain(stream))?;
        let at_end = read_up_to(&mut stream, &mut source.text, FIRST_READ)?;
        return load_rest(source, &mut stream, at_end, max_size);
    }
    load_rest(source, stream, at_end, max_size)
}

pub fn is_gzip(start: &[u8]) -> bool {
    start.starts_with(b"\x1f\x8b")
}

#[cfg(feature = "gzip")]
pub fn decompress<'a>(stream: impl Read + 'a) -> Result<Box<dyn Read + 'a>> {
    Ok(Box::new(flate2::read::MultiGzDecoder::new(stream)))
}

#[cfg(not(feature = "gzip"))]
pub fn decompress<'a>(_: impl Read + 'a) -> Result<Box<dyn Read + 'a>> {
    let message = "the input is gzipped; unpack it, or turn on the `gzip` feature of slha";
    Err(Error::new(ErrorKind::CannotRead, message))
}

fn load_rest(
    source: &mut Source,
    stream: &mut dyn Read,
    mut at_end: bool,
    max_size: usize,
) -> Result<()> {
    let may_be_lhe = lhe::may_be_markup(&source.text);
    loop {
        if may_be_lhe && take_lhe_header(source, at_end)? {
            return check_size(source, max_size);
        }
        check_size(source, max_size)?;
        if at_end {
            return decode(source);
        }
        // Doubling keeps the repeated search of an LHE header linear.
        let wanted = (2 * source.text.len()).min(max_size + 1);
        at_end = read_up_to(stream, &mut source.text, wanted)?;
    }
}

/// Replaces the bytes read so far by the SLHA text in them, if all of it is there.
fn take_lhe_header(source: &mut Source, at_end: bool) -> Result<bool> {
    let encoding = Encoding::detect(&source.text);
    let Some(found) = lhe::extract(&encoding.decode_start(&source.text).0, at_end)? else {
        return Ok(false);
    };
    (source.text, source.lines_before, source.encoding) =
        (found.text, found.lines_before, encoding);
    source.is_from_event_file = true;
    Ok(true)
}

/// Returns whether the stream ended before the buffer reached `len`.
pub fn read_up_to(stream: &mut dyn Read, buffer: &mut Vec<u8>, len: usize) -> Result<bool> {
    let read = stream.take((len - buffer.len()) as u64).read_to_end(buffer);
    read.map_err(|cause| Error::from_io(ErrorKind::CannotRead, "read the input", cause))?;
    Ok(buffer.len() < len)
}

pub fn check_size(source: &Source, max_size: usize) -> Result<()> {
    if source.text.len() <= max_size {
        return Ok(());
    }
    let message = format!(
        "the input is longer than the limit of {max_size} bytes for one spectrum; \
         raise the limit (`Reader::max_size`, `--max-size`), or read a scan point by point"
    );
    Err(Error::new(ErrorKind::TooLarge, message))
}

fn decode(source: &mut Source) -> Result<()> {
    source.encoding = Encoding::detect(&source.text);
    source.encoding.decode(&mut source.text)
}
