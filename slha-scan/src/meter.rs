//! How much of its input a scan has read. Files are counted, since their points are not known
//! before they are read.

use std::io::{self, Read};
use std::sync::atomic::{AtomicU64, Ordering};

/// An amount of input.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extent {
    /// An archive is one.
    pub files: u64,
    /// As they are stored.
    pub bytes: u64,
}

/// The input that has been read so far.
#[derive(Debug, Default)]
pub struct Meter {
    files: AtomicU64,
    bytes: AtomicU64,
}

impl Meter {
    /// It may be ahead of the outcomes by the batches that are under way.
    pub fn read(&self) -> Extent {
        Extent {
            files: self.files.load(Ordering::Relaxed),
            bytes: self.bytes.load(Ordering::Relaxed),
        }
    }

    /// Counts a file, with those of its bytes that were not counted on the way.
    pub(crate) fn finish_file(&self, bytes: u64) {
        self.files.fetch_add(1, Ordering::Relaxed);
        self.bytes.fetch_add(bytes, Ordering::Relaxed);
    }
}

/// Counts a large file's bytes as they are read.
pub struct Metered<'a, R> {
    pub stream: R,
    pub meter: Option<&'a Meter>,
    pub bytes: u64,
}

impl<R: Read> Read for Metered<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.stream.read(buffer)?;
        self.bytes += count as u64;
        if let Some(meter) = self.meter {
            meter.bytes.fetch_add(count as u64, Ordering::Relaxed);
        }
        Ok(count)
    }
}
