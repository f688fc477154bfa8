//! Finds the points in files, directories, lists, streams and archives, in a fixed order.

use std::fmt::Display;
use std::io::{BufRead, BufReader, Read};
use std::path::{Component, Path, PathBuf};

use anyhow::{Context, Result};
use slha::{PointText, Slha, Unpacked};
use walkdir::WalkDir;

use super::archive;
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
    let is_hidden = |part| matches!(part, Component::Normal(name) if is_hidden(name));
    !inner_path.components().any(is_hidden)
        && (filter.is_empty() || filter.is_match(name) || filter.is_match(inner_path))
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
    match pipeline.settings.split || pipeline.settings.separator.is_some() {
        true => stream_file(pipeline, &path),
        false => pipeline.push(Job::File(path)),
    }
}

pub fn stream_file(pipeline: &mut Pipeline<'_>, path: &Path) -> Result<()> {
    match input::open(path) {
        Ok(mut stream) => any_stream(pipeline, input::name(path), &mut stream, 0),
        Err(error) => pipeline.push(Job::Fault(format!("{error:#}"))),
    }
}

/// `depth` is the number of archives around it.
fn any_stream(
    pipeline: &mut Pipeline<'_>,
    name: &Path,
    stream: &mut dyn Read,
    depth: usize,
) -> Result<()> {
    /// An archive can be made to hold itself.
    const DEEPEST: usize = 8;
    let fault = |cause: &dyn Display| Job::Fault(format!("{}: {cause}", name.display()));
    let stream = match Unpacked::new(stream) {
        Ok(stream) if !stream.is_tar() => return points(pipeline, name, stream),
        Ok(stream) if depth < DEEPEST => stream,
        Ok(_) => return pipeline.push(fault(&"archives are nested too deeply here")),
        Err(error) => return pipeline.push(fault(&error)),
    };
    let damage = archive::each_member(stream, &mut |path, content| {
        let source = PathBuf::from(format!("{}/{path}", name.display()));
        match content {
            _ if !is_wanted(pipeline, Path::new(path)) => Ok(()),
            Some(content) => any_stream(pipeline, &source, content, depth + 1),
            None => pipeline.push(Job::Fault(format!(
                "{}: a link in an archive is not followed",
                source.display()
            ))),
        }
    })?;
    damage.map_or(Ok(()), |cause| {
        pipeline.push(fault(&format_args!("the archive is damaged: {cause}")))
    })
}

fn points(pipeline: &mut Pipeline<'_>, name: &Path, stream: impl Read) -> Result<()> {
    let mut points = pipeline.settings.reading.reader().name(name).points(stream);
    if let Some(separator) = &pipeline.settings.separator {
        points = points.separator(separator);
    }
    if pipeline.settings.split {
        points = points.split::<Slha>();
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
