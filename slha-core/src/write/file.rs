//! Replaces a file atomically. The `tempfile` crate would do this, at the price of several more
//! dependencies in every user's build.

use std::fs::{self, File, Metadata};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};

use crate::error::{Error, ErrorKind, Result};
use crate::read::lhe;

/// Linux gives up on a chain of symlinks at this length.
const MOST_LINKS: usize = 40;

pub fn write(path: &Path, bytes: Vec<u8>) -> Result<()> {
    let failed = |cause| Error::from_io(ErrorKind::CannotWrite, "write the file", cause);
    let is_gzip = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gz"));
    let bytes = if is_gzip { compress(&bytes).map_err(failed)? } else { bytes };
    let old = match fs::metadata(path) {
        // A device or a pipe cannot be replaced.
        Ok(old) if !old.is_file() => return fs::write(path, bytes).map_err(failed),
        Ok(old) => Some(old),
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => None,
        Err(cause) => return Err(failed(cause)),
    };
    if old.is_some() && holds_events(path) {
        let message = "this is an LHE file, and writing its SLHA text over it would destroy the \
                       rest; choose another path";
        return Err(Error::new(ErrorKind::WouldOverwriteEvents, message));
    }
    replace(&link_target(path), old.as_ref(), &bytes).map_err(failed)
}

#[cfg(feature = "gzip")]
fn compress(bytes: &[u8]) -> io::Result<Vec<u8>> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(bytes)?;
    encoder.finish()
}

#[cfg(not(feature = "gzip"))]
fn compress(_: &[u8]) -> io::Result<Vec<u8>> {
    Err(io::Error::other("a name ending in .gz needs the `gzip` feature of slha"))
}

fn holds_events(path: &Path) -> bool {
    fn start_of(stream: impl Read) -> Vec<u8> {
        let mut start = Vec::new();
        // What could be read before a failure still tells what the file is.
        let _ = stream.take(16 << 10).read_to_end(&mut start);
        start
    }
    let start = File::open(path).map(start_of).unwrap_or_default();
    #[cfg(feature = "gzip")]
    if lhe::is_event_file(&start_of(flate2::bufread::GzDecoder::new(&start[..]))) {
        return true;
    }
    lhe::is_event_file(&start)
}

/// Unlike `canonicalize`, this also follows a link to a file that does not exist yet.
fn link_target(path: &Path) -> PathBuf {
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    let chain = std::iter::successors(Some(path.to_owned()), follow);
    chain.take(MOST_LINKS + 1).last().unwrap_or_default()
}

fn replace(path: &Path, old: Option<&Metadata>, bytes: &[u8]) -> io::Result<()> {
    // Renaming needs no permission on the file, so it would ignore a write protection.
    if old.is_some_and(|old| old.permissions().readonly()) {
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only"));
    }
    let (temporary, mut file) = create_beside(path)?;
    let mut fill = || {
        old.map_or(Ok(()), |old| file.set_permissions(old.permissions()))?;
        file.write_all(bytes)?;
        // Network file systems report a full disk only now, and the old file must outlive that.
        if old.is_some() { file.sync_all() } else { Ok(()) }
    };
    let filled = fill();
    drop(file);
    filled
        .and_then(|()| fs::rename(&temporary, path))
        .inspect_err(|_| drop(fs::remove_file(&temporary)))
}

fn create_beside(path: &Path) -> io::Result<(PathBuf, File)> {
    static COUNTER: AtomicU32 = AtomicU32::new(0);
    loop {
        let count = COUNTER.fetch_add(1, Ordering::Relaxed);
        let temporary = path.with_file_name(format!(".slha-{}-{count}.tmp", std::process::id()));
        match File::create_new(&temporary) {
            Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => {}
            created => return created.map(|file| (temporary, file)),
        }
    }
}
