//! Finds the points in files, directories, streams and archives, in a fixed order.

use std::fmt::{self, Display};
use std::fs::File;
use std::io::{BufReader, Read};
use std::path::{Component, Path, PathBuf};

use anyhow::Result;
use globset::GlobSet;
use slha::{PointText, Slha, Unpacked};
use walkdir::WalkDir;

use crate::archive;
use crate::job::{Job, LARGEST_SINGLE_FILE, Whole, no_spectrum};
use crate::meter::Metered;
use crate::scan::{Joined, Scan};

/// An inflater is far quicker with much room than with one of tar's blocks.
const UNPACKED_AT_ONCE: usize = 128 << 10;

/// Where points come from. Each may hold one spectrum or many, and be gzipped or a tar archive.
pub enum Input<'a> {
    /// A file, or a directory, which is walked in byte order of names without its hidden files.
    Path(PathBuf),
    /// A stream, with the name for its rows and messages.
    Stream(PathBuf, Box<dyn Read + 'a>),
}

impl fmt::Debug for Input<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Input::Path(name) | Input::Stream(name, _)) = self;
        f.debug_tuple("Input").field(name).finish()
    }
}

pub struct Sources<'a> {
    pub scan: &'a Scan,
    pub filter: &'a GlobSet,
    pub push: &'a mut dyn FnMut(Job) -> Result<()>,
}

fn is_hidden(name: &std::ffi::OsStr) -> bool {
    name.as_encoded_bytes().starts_with(b".")
}

impl Sources<'_> {
    pub fn input(&mut self, input: Input<'_>) -> Result<()> {
        match input {
            Input::Stream(name, mut stream) => self.any_stream(&name, &mut stream, 0),
            Input::Path(path) => match path.metadata() {
                Ok(found) if found.is_dir() => self.directory(&path),
                // A pipe can be read only once.
                Ok(found) if !found.is_file() => self.stream_file(&path),
                _ => self.file(path),
            },
        }
    }

    fn is_wanted(&self, inner_path: &Path) -> bool {
        let (filter, name) = (self.filter, inner_path.file_name().unwrap_or_default());
        let is_hidden = |part| matches!(part, Component::Normal(name) if is_hidden(name));
        !inner_path.components().any(is_hidden)
            && (filter.is_empty() || filter.is_match(name) || filter.is_match(inner_path))
    }

    fn directory(&mut self, root: &Path) -> Result<()> {
        // Siblings sort alike by path and by name, and comparing paths as bytes is far quicker.
        let walk = WalkDir::new(root)
            .follow_links(true)
            .sort_by(|a, b| a.path().as_os_str().cmp(b.path().as_os_str()));
        for entry in walk
            .into_iter()
            .filter_entry(|entry| entry.depth() == 0 || !is_hidden(entry.file_name()))
        {
            let path = match entry {
                Ok(entry) if entry.file_type().is_file() => entry.into_path(),
                Ok(_) => continue,
                Err(error) => {
                    (self.push)(Job::Fault(error.to_string()))?;
                    continue;
                }
            };
            let is_output = |output: &PathBuf| {
                output.file_name() == path.file_name()
                    && path.canonicalize().ok() == output.canonicalize().ok()
            };
            let is_output = self.scan.ignored.as_ref().is_some_and(is_output);
            if !is_output && self.is_wanted(path.strip_prefix(root).unwrap_or(&path)) {
                self.file(path)?;
            }
        }
        Ok(())
    }

    /// Whether only a search through a file can tell where its points end.
    fn has_own_cuts(&self) -> bool {
        self.scan.joined == Joined::Split || self.scan.separator.is_some()
    }

    fn file(&mut self, path: PathBuf) -> Result<()> {
        if self.has_own_cuts() {
            self.stream_file(&path)
        } else {
            (self.push)(Job::Whole(Whole::File(path)))
        }
    }

    /// Unpacking is the work of one thread, so that does no more to a small member than copy it.
    fn member(
        &mut self,
        name: PathBuf,
        content: &mut dyn Read,
        size: u64,
        depth: usize,
    ) -> Result<()> {
        let mut bytes = Vec::new();
        if size <= LARGEST_SINGLE_FILE as u64 && !self.has_own_cuts() {
            bytes.reserve_exact(size as usize);
            if content.take(size).read_to_end(&mut bytes).is_ok() {
                return (self.push)(Job::Whole(Whole::Member { name, bytes, depth }));
            }
        }
        // After damage, this meets it again, and first gives the points that are whole.
        self.any_stream(&name, &mut bytes.chain(content), depth)
    }

    pub fn stream(&mut self, whole: Whole) -> Result<()> {
        match whole {
            Whole::File(path) => self.stream_file(&path),
            Whole::Member { name, bytes, depth } => self.any_stream(&name, &mut &bytes[..], depth),
        }
    }

    fn stream_file(&mut self, path: &Path) -> Result<()> {
        let (scan, mut counted) = (self.scan, 0);
        let outcome = match File::open(path) {
            Ok(stream) => {
                let mut stream = Metered { stream, meter: scan.meter.as_deref(), bytes: 0 };
                let outcome = self.any_stream(path, &mut stream, 0);
                if outcome.is_ok() {
                    counted = stream.bytes;
                }
                outcome
            }
            Err(error) => (self.push)(Job::Fault(format!(
                "{}: cannot open the file: {error}",
                path.display()
            ))),
        };
        scan.has_read(path, counted);
        outcome
    }

    /// `depth` is the number of archives around it.
    fn any_stream(&mut self, name: &Path, stream: &mut dyn Read, depth: usize) -> Result<()> {
        /// An archive can be made to hold itself.
        const DEEPEST: usize = 8;
        let fault = |cause: &dyn Display| Job::Fault(format!("{}: {cause}", name.display()));
        let stream = match Unpacked::new(stream) {
            Ok(stream) if !stream.is_tar() => return self.points(name, stream),
            Ok(stream) if depth < DEEPEST => stream,
            Ok(_) => return (self.push)(fault(&"archives are nested too deeply here")),
            Err(error) => return (self.push)(fault(&error)),
        };
        let damage = archive::each_member(
            BufReader::with_capacity(UNPACKED_AT_ONCE, stream),
            &mut |path, content| {
                let source = PathBuf::from(format!("{}/{path}", name.display()));
                match content {
                    _ if !self.is_wanted(Path::new(path)) => Ok(()),
                    Some((content, size)) => self.member(source, content, size, depth + 1),
                    None => (self.push)(Job::Fault(format!(
                        "{}: a link in an archive is not followed",
                        source.display()
                    ))),
                }
            },
        )?;
        damage.map_or(Ok(()), |cause| {
            (self.push)(fault(&format_args!("the archive is damaged: {cause}")))
        })
    }

    fn points(&mut self, name: &Path, stream: impl Read) -> Result<()> {
        let mut points = self.scan.reader().name(name).points(stream);
        if let Some(separator) = &self.scan.separator {
            points = points.separator(separator);
        }
        if self.scan.joined == Joined::Split {
            points = points.split::<Slha>();
        }
        let (mut text, mut is_empty) = (PointText::default(), true);
        while let Some(found) = points.next_text(&mut text) {
            is_empty = false;
            (self.push)(match found {
                Ok(()) if text.is_whole_input() => {
                    Job::Text(name.display().to_string(), text.clone())
                }
                Ok(()) => Job::Text(format!("{}#{}", name.display(), text.number()), text.clone()),
                Err(error) => Job::Fault(error.to_string()),
            })?;
        }
        if is_empty { (self.push)(Job::Fault(no_spectrum(name.display()))) } else { Ok(()) }
    }
}
