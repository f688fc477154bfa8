//! A network disk reports a full quota only as a file is closed, and dropping a `File` ignores that.
//! Asking for the result costs nothing, where `sync_all` would wait for the disk.

use std::fs::File;
use std::io::{self, Write};

/// Closes a file, and gives any error that its disk has kept back.
#[cfg(unix)]
pub fn close(file: File) -> io::Result<()> {
    Ok(nix::unistd::close(file)?)
}

/// Closes a file, and gives any error that its disk has kept back.
#[cfg(not(unix))]
pub fn close(file: File) -> io::Result<()> {
    if file.metadata()?.is_file() { file.sync_data() } else { Ok(()) }
}

/// Flushes standard output, which may be such a file. Closing a second handle gets the report.
pub fn finish_stdout() -> io::Result<()> {
    io::stdout().flush()?;
    #[cfg(unix)]
    if let Ok(handle) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
        return close(handle.into());
    }
    Ok(())
}
