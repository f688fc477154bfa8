//! From paths, bytes and file objects to a document.

use std::io::{self, Read, Write};
use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::types::PyBytes;
use slha::__private::bindings::Snapshot;
use slha::{OutputFile, Reader, Slha, Unpacked};

use crate::document::{Document, Home, Lines};
use crate::errors::{self, OrRaise};

/// Whether to be strict, the most bytes, and the name for messages.
pub type Options = (bool, Option<usize>, Option<PathBuf>);

pub fn reader((strict, max_size, name): Options) -> Reader {
    let reader = max_size.into_iter().fold(Reader::new().strict(strict), Reader::max_size);
    name.into_iter().fold(reader, Reader::name)
}

#[pyfunction]
pub fn read(py: Python<'_>, path: PathBuf, options: Options) -> PyResult<Document> {
    Ok(Document::of(py.detach(|| reader(options).read(path)).or_raise()?))
}

#[pyfunction]
pub fn parse(py: Python<'_>, data: &[u8], options: Options) -> PyResult<Document> {
    Ok(Document::of(py.detach(|| reader(options).parse(data)).or_raise()?))
}

/// A stream of the chunks that a function gives, of which an empty one is the last.
pub struct Chunks<F> {
    next: F,
    chunk: io::Cursor<Vec<u8>>,
}

impl<F: FnMut() -> io::Result<Vec<u8>>> Chunks<F> {
    pub fn new(next: F) -> Chunks<F> {
        Chunks { next, chunk: io::Cursor::default() }
    }
}

impl<F: FnMut() -> io::Result<Vec<u8>>> Read for Chunks<F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.chunk.position() == self.chunk.get_ref().len() as u64 {
            self.chunk = io::Cursor::new((self.next)()?);
        }
        self.chunk.read(buffer)
    }
}

pub fn next_chunk(function: &Bound<'_, PyAny>) -> PyResult<Vec<u8>> {
    Ok(function.call0()?.cast::<PyBytes>()?.as_bytes().to_vec())
}

#[pyfunction]
pub fn read_stream(chunks: &Bound<'_, PyAny>, options: Options) -> PyResult<Document> {
    let stream = Chunks::new(|| next_chunk(chunks).map_err(io::Error::other));
    Ok(Document::of(reader(options).read_from(stream).or_raise()?))
}

fn json_fault(py: Python<'_>, path: Option<&PathBuf>, cause: serde_json::Error) -> PyErr {
    let place = path.map(|path| format!("{}: ", path.display())).unwrap_or_default();
    let message = format!("{place}cannot read this as the JSON of an SLHA document: {cause}");
    let [line, column] =
        [cause.line(), cause.column()].map(|number| Some(number).filter(|&number| number > 0));
    errors::raised(
        py,
        "SlhaError",
        (message, path.map(|path| path.as_os_str()), line, column, "NotSlha"),
    )
}

#[pyfunction]
pub fn from_json(py: Python<'_>, data: &[u8]) -> PyResult<Document> {
    Ok(Document::of(serde_json::from_slice(data).map_err(|cause| json_fault(py, None, cause))?))
}

/// `None` if the file, which may be gzipped, is no JSON.
#[pyfunction]
pub fn read_json(py: Python<'_>, path: PathBuf) -> PyResult<Option<Document>> {
    let stream = Unpacked::new(std::fs::File::open(&path)?).or_raise()?;
    if !stream.start().trim_ascii_start().starts_with(b"{") {
        return Ok(None);
    }
    let point = serde_json::from_reader(io::BufReader::new(stream));
    Ok(Some(Document::of(point.map_err(|cause| json_fault(py, Some(&path), cause))?)))
}

/// Pickles of format 1 end after the name.
#[pyfunction]
#[pyo3(signature = (file, exact_lines, name, is_strict=false, home=None, events=None))]
pub fn restore(
    file: Vec<u8>,
    exact_lines: Lines,
    name: Option<PathBuf>,
    is_strict: bool,
    home: Option<Home>,
    events: Option<(u64, usize)>,
) -> PyResult<Document> {
    let (mut point, home) =
        (Slha::new(), home.map(|(path, stamp, text)| (path.into(), stamp, text)));
    Snapshot { file, exact_lines, is_strict, home, events }
        .restore(&mut point, name.as_deref())
        .or_raise()?;
    Ok(Document::of(point))
}

/// With the guards of every file that the library writes.
#[pyfunction]
pub fn write_file(py: Python<'_>, path: PathBuf, data: &[u8]) -> PyResult<()> {
    py.detach(|| {
        let mut file = OutputFile::create(path).or_raise()?;
        file.write_all(data)?;
        file.finish().or_raise()
    })
}

/// Fails if those guards forbid a write to this regular file, and changes nothing.
#[pyfunction]
pub fn check_target(path: PathBuf) -> PyResult<()> {
    OutputFile::create(path).map(drop).or_raise()
}
