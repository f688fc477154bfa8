//! An input without its compression.

use std::fmt;
use std::io::{self, Read};

use crate::container::gzip;
use crate::container::sniff::{self, Container, SNIFFED_BYTES};
use crate::diagnostic::error::{Error, ErrorKind, Result};

/// A gzip file can be made to unpack to itself.
const MOST_LAYERS: usize = 8;

/// A stream with any gzip taken off, and known by its content.
///
/// [`Reader`](crate::Reader) does this itself. It is for programs that also take other kinds of
/// input, such as tar archives or JSON.
///
/// ```
/// let input = slha::Unpacked::new(&b"BLOCK MASS\n"[..])?;
/// assert!(!input.is_tar() && input.start().starts_with(b"BLOCK"));
/// # Ok::<(), slha::Error>(())
/// ```
pub struct Unpacked<'a>(io::Chain<io::Cursor<Vec<u8>>, Box<dyn Read + 'a>>);

impl<'a> Unpacked<'a> {
    /// Looks at the start of a stream.
    ///
    /// # Errors
    /// [`ErrorKind::Archive`] for zip, xz, bzip2, zstd and the like; [`ErrorKind::CannotRead`].
    pub fn new(stream: impl Read + 'a) -> Result<Unpacked<'a>> {
        let mut stream: Box<dyn Read + 'a> = Box::new(stream);
        for _ in 0..MOST_LAYERS {
            let mut start = Vec::new();
            read_up_to(&mut stream, &mut start, SNIFFED_BYTES)?;
            let container = sniff::container(&start);
            let whole = io::Cursor::new(start).chain(stream);
            stream = match container {
                None | Some(Container::Tar) => return Ok(Unpacked(whole)),
                Some(Container::Gzip) => gzip::decoder(whole).map_err(cannot_read)?,
                Some(Container::Foreign(name)) => {
                    let message = format!("this is packed with {name}; unpack it first");
                    return Err(Error::new(ErrorKind::Archive, message));
                }
            };
        }
        Err(Error::new(ErrorKind::Archive, "this has too many layers of gzip; unpack it first"))
    }

    /// Likewise, for input that has to be one file's text.
    pub(crate) fn text(stream: impl Read + 'a) -> Result<Unpacked<'a>> {
        let unpacked = Unpacked::new(stream)?;
        if unpacked.is_tar() {
            let message = "this is a tar archive, not one spectrum; unpack it, or collect values \
                           from its files with `slha table`";
            return Err(Error::new(ErrorKind::Archive, message));
        }
        Ok(unpacked)
    }

    /// The first 512 bytes, or all if there are fewer. Reading still gives them.
    pub fn start(&self) -> &[u8] {
        self.0.get_ref().0.get_ref()
    }

    /// Whether it is a tar archive, of any style.
    pub fn is_tar(&self) -> bool {
        sniff::container(self.start()) == Some(Container::Tar)
    }
}

impl Read for Unpacked<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }
}

impl fmt::Debug for Unpacked<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Unpacked").field("is_tar", &self.is_tar()).finish_non_exhaustive()
    }
}

fn cannot_read(cause: io::Error) -> Error {
    Error::from_io(ErrorKind::CannotRead, "read the input", cause)
}

/// Returns whether the stream ended before the buffer reached `len`.
pub fn read_up_to(stream: &mut dyn Read, buffer: &mut Vec<u8>, len: usize) -> Result<bool> {
    let wanted = len.saturating_sub(buffer.len());
    stream.take(wanted as u64).read_to_end(buffer).map_err(cannot_read)?;
    Ok(buffer.len() < len)
}
