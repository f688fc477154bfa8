//! The one way that a file is written. The `tempfile` crate would do part of this, at the price of
//! several more dependencies in every user's build.

use std::fmt;
use std::fs::{self, File, Metadata};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};

use crate::container::sniff::{self, Container, SNIFFED_BYTES};
use crate::container::unpacked::Unpacked;
use crate::container::unpacked::read_up_to;
use crate::container::{close, gzip, lhe};
use crate::diagnostic::error::{Error, ErrorKind, Result};

/// Linux gives up on a chain of symlinks at this length.
const MOST_LINKS: usize = 40;
/// Names that promise a container which this crate does not write.
const OTHER_CONTAINERS: [&str; 7] = ["zip", "xz", "bz2", "zst", "7z", "tar", "tgz"];

/// A file that appears whole or not at all, for output of any format.
///
/// It is gzipped if its name ends in `.gz`. A symlink is followed, and an old file passes on its
/// permissions and, where the system allows, its owner. A device, a pipe or a descriptor such as
/// `/dev/stdout` is written to and not replaced. Without [`finish`](Self::finish), an old file stays.
///
/// ```
/// use std::io::Write;
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("masses.csv.gz");
/// let mut file = slha::OutputFile::create(&path)?;
/// writeln!(file, "mh\n125.1")?;
/// assert!(!path.exists());
/// file.finish()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct OutputFile {
    stream: Stream,
    hidden: Option<Hidden>,
    path: PathBuf,
}

enum Sink {
    Stdout,
    Stderr,
    File(File),
}

enum Stream {
    Plain(Sink),
    Gzip(Box<gzip::Encoder<Sink>>),
}

/// The file beside the target that takes the output until it is whole.
struct Hidden {
    path: PathBuf,
    target: PathBuf,
    /// A second handle, if an old file has to outlive a crash of the machine.
    to_sync: Option<File>,
}

impl OutputFile {
    /// Starts a file.
    ///
    /// # Errors
    /// [`ErrorKind::WouldOverwriteEvents`] if the path holds an LHE file. [`ErrorKind::CannotWrite`],
    /// also if the file is read-only or its name promises a container other than gzip.
    pub fn create(path: impl AsRef<Path>) -> Result<OutputFile> {
        let path = path.as_ref();
        let extension = OutputFile::extension(path).unwrap_or_default();
        if OTHER_CONTAINERS.contains(&extension.as_str()) {
            let cause = format!("its name says .{extension}, but only .gz can be written");
            return Err(cannot_write(path, io::Error::other(cause)));
        }
        if descriptor(path).is_none() && holds_events(path) {
            let message = "this is an LHE file, and replacing it would destroy its events; choose \
                           another path, or change its own SLHA text in place";
            return Err(Error::new(ErrorKind::WouldOverwriteEvents, message).in_file(Some(path)));
        }
        OutputFile::open(path, has_gzip_name(path)).map_err(|cause| cannot_write(path, cause))
    }

    /// Starts a new version of a file, which is gzipped if the old one is.
    pub(crate) fn in_place(path: &Path) -> Result<OutputFile> {
        if descriptor(path).is_some() {
            return Err(cannot_write(
                path,
                io::Error::other("it is a stream, which has no old version"),
            ));
        }
        let start = File::open(path).map(|file| start_of(file, SNIFFED_BYTES)).unwrap_or_default();
        let is_gzip = has_gzip_name(path) || sniff::container(&start) == Some(Container::Gzip);
        OutputFile::open(path, is_gzip).map_err(|cause| cannot_write(path, cause))
    }

    /// The extension that names a path's format: the last before any `.gz`, in lower case.
    pub fn extension(path: impl AsRef<Path>) -> Option<String> {
        let path = path.as_ref();
        let is_gz = path.extension().is_some_and(|last| last.eq_ignore_ascii_case("gz"));
        let name = if is_gz { Path::new(path.file_stem()?) } else { path };
        Some(name.extension()?.to_string_lossy().to_lowercase())
    }

    fn open(path: &Path, is_gzip: bool) -> io::Result<OutputFile> {
        let (sink, hidden) = match (descriptor(path), fs::metadata(path)) {
            (Some(Descriptor::Stdout), _) => (Sink::Stdout, None),
            (Some(Descriptor::Stderr), _) => (Sink::Stderr, None),
            (Some(Descriptor::Other), _) => {
                (Sink::File(File::options().append(true).open(path)?), None)
            }
            (None, Ok(old)) if !old.is_file() => (Sink::File(File::create(path)?), None),
            (None, Err(cause)) if cause.kind() != io::ErrorKind::NotFound => return Err(cause),
            (None, old) => {
                let target = links(path).last().unwrap_or_default();
                let (file, hidden) = Hidden::create(target, old.ok())?;
                (Sink::File(file), Some(hidden))
            }
        };
        let stream = if is_gzip {
            Stream::Gzip(Box::new(gzip::encoder(sink)?))
        } else {
            Stream::Plain(sink)
        };
        Ok(OutputFile { stream, hidden, path: path.to_owned() })
    }

    /// Gives the file its name.
    ///
    /// # Errors
    /// [`ErrorKind::CannotWrite`]. An old file is then unchanged.
    pub fn finish(self) -> Result<()> {
        let OutputFile { stream, hidden, path } = self;
        let sink = match stream {
            Stream::Plain(sink) => Ok(sink),
            Stream::Gzip(encoder) => encoder.finish(),
        };
        sink.and_then(Sink::finish)
            .and_then(|()| hidden.map_or(Ok(()), Hidden::reveal))
            .map_err(|cause| cannot_write(&path, cause))
    }

    pub(crate) fn put(&mut self, bytes: &[u8]) -> Result<()> {
        self.stream().write_all(bytes).map_err(|cause| cannot_write(&self.path, cause))
    }

    fn stream(&mut self) -> &mut dyn Write {
        match &mut self.stream {
            Stream::Plain(sink) => sink,
            Stream::Gzip(encoder) => encoder,
        }
    }

    fn with_path(&self, cause: io::Error) -> io::Error {
        io::Error::new(cause.kind(), cannot_write(&self.path, cause))
    }
}

impl Write for OutputFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.stream().write(bytes).map_err(|cause| self.with_path(cause))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stream().flush().map_err(|cause| self.with_path(cause))
    }
}

impl fmt::Debug for OutputFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("OutputFile").field(&self.path).finish()
    }
}

impl Sink {
    fn finish(self) -> io::Result<()> {
        match self {
            Sink::Stdout => close::finish_stdout(),
            Sink::Stderr => Ok(()),
            Sink::File(file) => close::close(file),
        }
    }
}

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Sink::Stdout => io::stdout().write(bytes),
            Sink::Stderr => io::stderr().write(bytes),
            Sink::File(file) => file.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        if let Sink::Stdout = self { io::stdout().flush() } else { Ok(()) }
    }
}

impl Hidden {
    fn create(target: PathBuf, old: Option<Metadata>) -> io::Result<(File, Hidden)> {
        static COUNTER: AtomicU32 = AtomicU32::new(0);
        // Renaming needs no permission on the file, so it would ignore a write protection.
        if let Some(old) = &old {
            if old.permissions().readonly() {
                return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only"));
            }
            File::options().write(true).open(&target)?;
        }
        let (file, path) = loop {
            let count = COUNTER.fetch_add(1, Ordering::Relaxed);
            let path = target.with_file_name(format!(".slha-{}-{count}.tmp", std::process::id()));
            match File::create_new(&path) {
                Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => {}
                created => break (created?, path),
            }
        };
        let mut hidden = Hidden { path, target, to_sync: None };
        if let Some(old) = old {
            #[cfg(unix)]
            keep_owner(&file, &old);
            file.set_permissions(old.permissions())?;
            hidden.to_sync = Some(file.try_clone()?);
        }
        Ok((file, hidden))
    }

    fn reveal(mut self) -> io::Result<()> {
        self.to_sync.take().map_or(Ok(()), |file| file.sync_all())?;
        fs::rename(&self.path, &self.target).map(|()| self.path.clear())
    }
}

impl Drop for Hidden {
    fn drop(&mut self) {
        if !self.path.as_os_str().is_empty() {
            _ = fs::remove_file(&self.path);
        }
    }
}

/// Only root may give a file away, but anyone may pick among their own groups.
#[cfg(unix)]
fn keep_owner(file: &File, old: &Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};

    _ = fchown(file, Some(old.uid()), Some(old.gid()))
        .or_else(|_| fchown(file, None, Some(old.gid())));
}

fn cannot_write(path: &Path, cause: io::Error) -> Error {
    Error::from_io(ErrorKind::CannotWrite, "write the file", cause).in_file(Some(path))
}

fn has_gzip_name(path: &Path) -> bool {
    path.extension().is_some_and(|last| ["gz", "svgz"].iter().any(|e| last.eq_ignore_ascii_case(e)))
}

/// What could be read before a failure still tells what a file is.
fn start_of(mut stream: impl Read, len: usize) -> Vec<u8> {
    let mut start = Vec::new();
    _ = read_up_to(&mut stream, &mut start, len);
    start
}

fn holds_events(path: &Path) -> bool {
    let file = path.is_file().then(|| File::open(path).ok()).flatten();
    let unpacked = file.and_then(|file| Unpacked::new(file).ok());
    unpacked.is_some_and(|stream| lhe::is_event_file(&start_of(stream, 64 << 10)))
}

/// The path, and each that it links to. Unlike `canonicalize`, this reaches one that is absent.
fn links(path: &Path) -> impl Iterator<Item = PathBuf> {
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS + 1)
}

enum Descriptor {
    Stdout,
    Stderr,
    Other,
}

/// `/dev/stdout` and its kin look like links to whatever file the shell has opened.
fn descriptor(path: &Path) -> Option<Descriptor> {
    links(path).find_map(|link| {
        let number: u32 = link.file_name()?.to_str()?.parse().ok()?;
        let folder = link.parent()?.canonicalize().ok()?;
        let is_this_process =
            Path::new("/dev/fd").canonicalize().is_ok_and(|descriptors| descriptors == folder);
        match number {
            1 if is_this_process => Some(Descriptor::Stdout),
            2 if is_this_process => Some(Descriptor::Stderr),
            _ => (is_this_process || folder.starts_with("/proc") && folder.ends_with("fd"))
                .then_some(Descriptor::Other),
        }
    })
}
