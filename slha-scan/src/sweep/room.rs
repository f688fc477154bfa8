//! Tells whether a program ran out of disk space. Generators do not: SPheno and SOFTSUSY write half
//! a result, and end with status 0.

use std::io::{self, ErrorKind, Read};
use std::path::Path;

use walkdir::WalkDir;

/// More than nothing, since other points free their files meanwhile.
const MARGIN: u64 = 1 << 20;

/// Quick, but blind to a user's quota, and wrong where a disk reports no size.
#[cfg(unix)]
fn looks_full(folder: &Path) -> bool {
    rustix::fs::statvfs(folder)
        .is_ok_and(|disk| disk.f_bavail.saturating_mul(disk.f_frsize) < MARGIN)
}

#[cfg(not(unix))]
fn looks_full(_folder: &Path) -> bool {
    false
}

/// A write beyond `ulimit -f` would kill this process.
fn longest_file() -> Option<u64> {
    #[cfg(unix)]
    return rustix::process::getrlimit(rustix::process::Resource::Fsize).current;
    #[cfg(not(unix))]
    None
}

fn try_writing(folder: &Path) -> io::Result<u64> {
    let mut filler = io::repeat(b'.').take(longest_file().unwrap_or(MARGIN).min(MARGIN));
    io::copy(&mut filler, &mut tempfile::tempfile_in(folder)?)
}

/// Those of all files in a folder.
pub fn whole_megabytes(folder: &Path) -> u64 {
    let files = WalkDir::new(folder).into_iter().flatten().filter_map(|file| file.metadata().ok());
    files.map(|file| file.len()).sum::<u64>() / 1_000_000
}

/// Fails if the folder's disk is full. A trial write decides, which is too slow for every point.
pub fn check(folder: &Path, is_suspect: bool) -> io::Result<()> {
    match (is_suspect || looks_full(folder)).then(|| try_writing(folder)) {
        Some(Err(error))
            if matches!(error.kind(), ErrorKind::StorageFull | ErrorKind::QuotaExceeded) =>
        {
            Err(error)
        }
        _ => Ok(()),
    }
}
