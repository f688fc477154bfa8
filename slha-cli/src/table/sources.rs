//! Finds the points in files, directories, lists, streams and archives, in a fixed order.

use std::io::{BufRead, BufReader, Cursor, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use slha::PointText;
use walkdir::WalkDir;

use super::pipeline::{Job, Pipeline};
use crate::input;

pub fn feed(pipeline: &mut Pipeline<'_>, inputs: &[PathBuf], list: Option<&Path>) -> Result<()> {
    for path in inputs {
        // A mistyped argument is no bad point.
        if !input::is_stdin(path) {
            path.metadata()
                .with_context(|| format!("{}: cannot open the input", path.display()))?;
        }
    }
    inputs.iter().try_for_each(|path| any_input(pipeline, path))?;
    let Some(list) = list else { return Ok(()) };
    for line in BufReader::new(input::open(list)?).lines() {
        let line =
            line.with_context(|| format!("{}: cannot read the list", input::name(list).display()))?;
        let line = line.trim_start_matches('\u{feff}');
        if !line.trim().is_empty() {
            any_input(pipeline, Path::new(line))?;
        }
    }
    Ok(())
}

fn any_input(pipeline: &mut Pipeline<'_>, path: &Path) -> Result<()> {
    match path.metadata() {
        _ if input::is_stdin(path) => stream_file(pipeline, path),
        Ok(found) if found.is_dir() => directory(pipeline, path),
        // A pipe can be read only once.
        Ok(found) if !found.is_file() => stream_file(pipeline, path),
        _ => file(pipeline, path.to_owned()),
    }
}

fn is_hidden(name: &std::ffi::OsStr) -> bool {
    name.as_encoded_bytes().starts_with(b".")
}

fn is_wanted(pipeline: &Pipeline<'_>, inner_path: &Path) -> bool {
    let (filter, name) = (&pipeline.settings.filter, inner_path.file_name().unwrap_or_default());
    !is_hidden(name) && (filter.is_empty() || filter.is_match(name) || filter.is_match(inner_path))
}

fn is_archive(path: &Path) -> bool {
    let name = path.as_os_str().as_encoded_bytes();
    [".tar", ".tar.gz", ".tgz"].iter().any(|ending| name.ends_with(ending.as_bytes()))
}

fn directory(pipeline: &mut Pipeline<'_>, root: &Path) -> Result<()> {
    // Siblings sort alike by path and by name, and comparing paths as bytes is far quicker.
    let walk = WalkDir::new(root)
        .follow_links(true)
        .sort_by(|a, b| a.path().as_os_str().cmp(b.path().as_os_str()));
    for entry in
        walk.into_iter().filter_entry(|entry| entry.depth() == 0 || !is_hidden(entry.file_name()))
    {
        let path = match entry {
            Ok(entry) if entry.file_type().is_file() => entry.into_path(),
            Ok(_) => continue,
            Err(error) => {
                pipeline.push(Job::Fault(error.to_string()))?;
                continue;
            }
        };
        let is_output = |output: &PathBuf| {
            output.file_name() == path.file_name()
                && path.canonicalize().is_ok_and(|own| own == *output)
        };
        let is_output = pipeline.settings.old_output.as_ref().is_some_and(is_output);
        if !is_output && is_wanted(pipeline, path.strip_prefix(root).unwrap_or(&path)) {
            file(pipeline, path)?;
        }
    }
    Ok(())
}

fn file(pipeline: &mut Pipeline<'_>, path: PathBuf) -> Result<()> {
    match is_archive(&path) || pipeline.settings.separator.is_some() {
        true => stream_file(pipeline, &path),
        false => pipeline.push(Job::File(path)),
    }
}

pub fn stream_file(pipeline: &mut Pipeline<'_>, path: &Path) -> Result<()> {
    let name = input::name(path);
    let opened = input::open(path).and_then(|stream| {
        unpack(stream).with_context(|| format!("{}: cannot read the input", name.display()))
    });
    match opened {
        Ok((stream, true)) => archive(pipeline, name, stream),
        Ok((stream, false)) => points(pipeline, name, stream),
        Err(error) => pipeline.push(Job::Fault(format!("{error:#}"))),
    }
}

/// The stream without any gzip, and whether it is a tar archive.
fn unpack(stream: Box<dyn Read>) -> Result<(Box<dyn Read>, bool)> {
    const TAR_MAGIC: std::ops::Range<usize> = 257..262;
    let peek = |mut stream: Box<dyn Read>| -> Result<(Vec<u8>, Box<dyn Read>)> {
        let mut start = Vec::new();
        stream.by_ref().take(512).read_to_end(&mut start)?;
        Ok((start.clone(), Box::new(Cursor::new(start).chain(stream))))
    };
    let (start, stream) = match peek(stream)? {
        (start, stream) if start.starts_with(b"\x1f\x8b") => {
            peek(Box::new(flate2::read::MultiGzDecoder::new(stream)))?
        }
        plain => plain,
    };
    Ok((stream, start.get(TAR_MAGIC) == Some(b"ustar") && start.contains(&0)))
}

fn archive(pipeline: &mut Pipeline<'_>, name: &Path, stream: Box<dyn Read>) -> Result<()> {
    let fault = |error| Job::Fault(format!("{}: the archive is damaged: {error}", name.display()));
    let mut archive = tar::Archive::new(stream);
    for entry in archive.entries()? {
        let entry = match entry {
            Ok(entry) => entry,
            Err(error) => return pipeline.push(fault(error)),
        };
        let path = String::from_utf8_lossy(&entry.path_bytes()).into_owned();
        let (path, kind) = (path.trim_start_matches("./"), entry.header().entry_type());
        let source = PathBuf::from(format!("{}/{path}", name.display()));
        if !is_wanted(pipeline, Path::new(path)) {
            continue;
        } else if kind.is_file() {
            points(pipeline, &source, Whole { left: entry.size(), member: entry })?;
        } else if kind.is_hard_link() || kind.is_symlink() {
            pipeline.push(Job::Fault(format!(
                "{}: a link in an archive is not followed",
                source.display()
            )))?;
        }
    }
    // Only at its end does gzip verify its checksum.
    match std::io::copy(&mut archive.into_inner(), &mut std::io::sink()) {
        Ok(_) => Ok(()),
        Err(error) => pipeline.push(fault(error)),
    }
}

/// A member of an archive, which must not pass for whole if the archive is cut short.
struct Whole<R> {
    member: R,
    left: u64,
}

impl<R: Read> Read for Whole<R> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let count = self.member.read(buffer)?;
        self.left = self.left.saturating_sub(count as u64);
        match count == 0 && self.left > 0 && !buffer.is_empty() {
            true => Err(std::io::ErrorKind::UnexpectedEof.into()),
            false => Ok(count),
        }
    }
}

fn points(pipeline: &mut Pipeline<'_>, name: &Path, stream: impl Read) -> Result<()> {
    let mut points = pipeline.settings.reading.reader().name(name).points(stream);
    if let Some(separator) = &pipeline.settings.separator {
        points = points.separator(separator);
    }
    let (mut text, mut is_empty) = (PointText::default(), true);
    while let Some(found) = points.next_text(&mut text) {
        is_empty = false;
        pipeline.push(match found {
            Ok(()) if text.is_whole_input() => Job::Text(name.display().to_string(), text.clone()),
            Ok(()) => Job::Text(format!("{}#{}", name.display(), text.number()), text.clone()),
            Err(error) => Job::Fault(error.to_string()),
        })?;
    }
    if is_empty {
        pipeline.push(Job::Fault(super::pipeline::no_spectrum(name.display())))
    } else {
        Ok(())
    }
}
