//! Options for reading, and the steps of a read.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::read::{input, pass};
use crate::store::document::Document;
use crate::store::source::Source;
use crate::store::storage::Schema;

/// Positions in the text are 32 bits wide, and UTF-16 can grow by half when it is decoded.
const LARGEST_INPUT: usize = 1 << 31;
const DEFAULT_SIZE: usize = 64 << 20;

/// Options for reading. `Slha::read`, `parse` and `read_from` use the defaults.
///
/// The input may be SLHA text in UTF-8, UTF-16 or a legacy code page, or an LHE file with such
/// text in its header, and either may be gzipped.
///
/// ```
/// let reader = slha::Reader::new().strict(true).name("card.dat");
/// let error = reader.parse::<slha::Slha>("BLOCK MASS\n 25 ****\n").unwrap_err();
/// assert!(error.to_string().starts_with("card.dat:2:5: "));
/// # Ok::<(), slha::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reader {
    strict: bool,
    pub(super) max_size: usize,
    max_line_length: usize,
    pub(super) name: Option<PathBuf>,
}

impl Default for Reader {
    fn default() -> Reader {
        Reader { strict: false, max_size: DEFAULT_SIZE, max_line_length: 1 << 20, name: None }
    }
}

impl Reader {
    /// A lenient reader with the default limits.
    pub fn new() -> Reader {
        Reader::default()
    }

    /// Makes the first warning an error, [`ErrorKind::BadLine`] (SLHALib's `abort`). The
    /// document then [refuses doubtful edits](Document::set_strict) too.
    #[must_use]
    pub fn strict(mut self, strict: bool) -> Reader {
        self.strict = strict;
        self
    }

    /// The most bytes of a spectrum, after decompression: 64 MiB by default, 2 GiB at most. The
    /// limits of 2²¹ lines and 2¹⁹ sections rise in proportion.
    #[must_use]
    pub fn max_size(mut self, bytes: usize) -> Reader {
        self.max_size = bytes.min(LARGEST_INPUT);
        self
    }

    /// The most bytes of a line: 1 MiB by default.
    #[must_use]
    pub fn max_line_length(mut self, bytes: usize) -> Reader {
        self.max_line_length = bytes;
        self
    }

    /// The file name that warnings and errors give for input from memory or a stream. It is
    /// only a label: [`write_in_place`](Document::write_in_place) needs a document from [`read`](Self::read).
    #[must_use]
    pub fn name(mut self, name: impl Into<PathBuf>) -> Reader {
        self.name = Some(name.into());
        self
    }

    /// Reads a file (`SLHARead`).
    pub fn read<S: Schema>(&self, path: impl AsRef<Path>) -> Result<S> {
        new_document(|document| self.reread(document, path))
    }

    /// Reads text or bytes.
    pub fn parse<S: Schema>(&self, input: impl AsRef<[u8]>) -> Result<S> {
        new_document(|document| self.reparse(document, input))
    }

    /// Reads a stream, such as standard input.
    pub fn read_from<S: Schema>(&self, stream: impl Read) -> Result<S> {
        new_document(|document| self.reread_from(document, stream))
    }

    /// Replaces a document by a file, reusing its memory. After an error it is clear.
    pub fn reread(&self, document: &mut Document, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        self.fill(document, Some(path), &mut |source| {
            let cannot_open = |cause| Error::from_io(ErrorKind::CannotOpen, "open the file", cause);
            let mut file = File::open(path).map_err(cannot_open)?;
            let metadata = file.metadata().map_err(cannot_open)?;
            if metadata.is_dir() {
                return Err(cannot_open(std::io::ErrorKind::IsADirectory.into()));
            }
            source.home.settle(path, &metadata);
            let size = usize::try_from(metadata.len()).unwrap_or(usize::MAX);
            input::load_stream(source, &mut file, size, self.max_size)
        })
    }

    /// Replaces a document by text or bytes, reusing its memory. After an error it is clear.
    ///
    /// ```
    /// let (reader, mut point) = (slha::Reader::new(), slha::Slha::new());
    /// for text in ["BLOCK MASS\n 25 124\n", "BLOCK MASS\n 25 125\n"] {
    ///     reader.reparse(&mut point, text)?;
    /// }
    /// assert_eq!(point.mass().mh0(), Some(125.0));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn reparse(&self, document: &mut Document, input: impl AsRef<[u8]>) -> Result<()> {
        let load =
            &mut |source: &mut Source| input::load_bytes(source, input.as_ref(), self.max_size);
        self.fill(document, self.name.as_deref(), load)
    }

    /// Replaces a document by a stream, reusing its memory. After an error it is clear.
    pub fn reread_from(&self, document: &mut Document, mut stream: impl Read) -> Result<()> {
        let load =
            &mut |source: &mut Source| input::load_stream(source, &mut stream, 0, self.max_size);
        self.fill(document, self.name.as_deref(), load)
    }

    /// For text that is in memory already, where limits would protect nothing.
    pub(crate) fn without_limits() -> Reader {
        Reader::new().max_size(usize::MAX).max_line_length(usize::MAX)
    }

    /// Replaces a document by decoded text that came from `source`, whatever it looks like.
    pub(crate) fn reparse_text(
        &self,
        document: &mut Document,
        text: &[u8],
        source: &Source,
    ) -> Result<()> {
        self.fill(document, source.path(), &mut |target| {
            target.text.extend_from_slice(text);
            input::check_size(text.len(), self.max_size)
        })
    }

    /// Replaces a document by what another was read from.
    pub(crate) fn reread_source(&self, document: &mut Document, source: &Source) -> Result<()> {
        self.fill(document, source.path(), &mut |target| {
            target.clone_from(source);
            Ok(())
        })
    }

    /// Each line and section costs memory, however short it is. Real ones are far longer than this.
    fn limits(&self) -> pass::Limits {
        let size = self.max_size.max(DEFAULT_SIZE);
        pass::Limits { line_length: self.max_line_length, lines: size / 32, sections: size / 128 }
    }

    pub(super) fn fill(
        &self,
        document: &mut Document,
        path: Option<&Path>,
        load: &mut dyn FnMut(&mut Source) -> Result<()>,
    ) -> Result<()> {
        if !document.store.is_clear() {
            document.clear();
        }
        document.store.source.set_path(path);
        document.store.is_strict = self.strict;
        let outcome = load(&mut document.store.source)
            .and_then(|()| pass::run(document, self.limits()))
            .and_then(|()| match document.warnings().first() {
                Some(warning) if self.strict => Err(warning.clone().into()),
                _ => Ok(()),
            });
        outcome.map_err(|error| {
            document.clear();
            error.in_file(path)
        })
    }
}

fn new_document<S: Schema>(fill: impl FnOnce(&mut Document) -> Result<()>) -> Result<S> {
    let mut document = S::default();
    fill(&mut document).map(|()| document)
}
