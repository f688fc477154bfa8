//! The file that a document is the whole of. Only that may be replaced in place, or asked for its
//! events. A name for messages, one point of a scan and a member of an archive give no home.

use std::fs::Metadata;
use std::path::{self, Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::container::identity::{digest, stamp};

/// The digests are atomic because writing, which renews them, only borrows a document.
#[derive(Debug, Default)]
pub struct Home {
    /// Absolute, or empty if there is no home; not an `Option`, so that its buffer is reused.
    path: PathBuf,
    stamp: AtomicU64,
    /// Of the SLHA text that the file should have. It is 0 while that is the text that was read,
    /// so that reading hashes nothing.
    text: AtomicU64,
}

/// What a file was like when it was last read or written.
#[derive(Clone, Copy, Debug)]
pub struct FileState {
    pub stamp: u64,
    pub text: u64,
}

impl Home {
    /// Takes the file that is about to be read, unless it is a pipe or a device.
    pub fn settle(&mut self, path: &Path, metadata: &Metadata) {
        self.clear();
        if !metadata.is_file() {
            return;
        }
        if path.is_absolute() {
            self.path.push(path);
        } else if let Ok(absolute) = path::absolute(path) {
            self.path.push(absolute);
        }
        *self.stamp.get_mut() = stamp(metadata);
    }

    pub fn clear(&mut self) {
        self.path.clear();
        *self.text.get_mut() = 0;
    }

    pub fn path(&self) -> Option<&Path> {
        Some(self.path.as_path()).filter(|path| !path.as_os_str().is_empty())
    }

    pub fn state(&self, text_as_read: &[u8]) -> FileState {
        let text = Some(self.text.load(Relaxed)).filter(|&known| known != 0);
        FileState {
            stamp: self.stamp.load(Relaxed),
            text: text.unwrap_or_else(|| digest(text_as_read)),
        }
    }

    pub fn remember(&self, state: FileState) {
        self.stamp.store(state.stamp, Relaxed);
        self.text.store(state.text, Relaxed);
    }

    pub fn new(path: PathBuf, state: FileState) -> Home {
        Home { path, stamp: state.stamp.into(), text: state.text.into() }
    }
}

impl Clone for Home {
    fn clone(&self) -> Home {
        let state = FileState { stamp: self.stamp.load(Relaxed), text: self.text.load(Relaxed) };
        Home::new(self.path.clone(), state)
    }
}
