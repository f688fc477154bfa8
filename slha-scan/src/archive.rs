//! The files in a tar archive, each as unpacking would give it.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Read};
use std::ops::Range;

use anyhow::Result;

const BLOCK: u64 = 512;
/// No text file has more holes.
const MOST_PIECES: u64 = 1 << 20;

/// Takes a member's path, and its content with its size unless it is a link.
pub type Visit<'a> = dyn FnMut(&str, Option<(&mut dyn Read, u64)>) -> Result<()> + 'a;

/// Visits the members in the archive's order. Returns the damage that ended it early, if any.
pub fn each_member(stream: impl Read, visit: &mut Visit<'_>) -> Result<Option<io::Error>> {
    let mut archive = tar::Archive::new(Ending { stream, zeros: 0 });
    // This reads on through archives that were joined, and up to gzip's checksum.
    archive.set_ignore_zeros(true);
    for entry in archive.entries()? {
        let mut entry = match entry {
            Ok(entry) => entry,
            Err(damage) => return Ok(Some(damage)),
        };
        let (path, kind) = (
            String::from_utf8_lossy(&entry.path_bytes()).into_owned(),
            entry.header().entry_type(),
        );
        // In the old style, only its slash marks a folder.
        let is_file = (kind.is_file() || kind.is_contiguous() || kind.is_gnu_sparse())
            && !path.ends_with('/');
        if kind.is_hard_link() || kind.is_symlink() {
            visit(path.trim_start_matches("./"), None)?;
        } else if is_file {
            let (path, mut content) = match Content::of(&mut entry) {
                Ok((name, content)) => (name.unwrap_or(path), content),
                Err(damage) => return Ok(Some(damage)),
            };
            let size = content.size;
            visit(path.trim_start_matches("./"), Some((&mut content, size)))?;
        }
    }
    let is_cut_short = archive.into_inner().zeros < BLOCK;
    Ok(is_cut_short.then(|| io::Error::other("it has no end mark, so it is cut short")))
}

/// Counts the zeros that a stream ends with.
struct Ending<R> {
    stream: R,
    zeros: u64,
}

impl<R: Read> Read for Ending<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.stream.read(buffer)?;
        let zeros = buffer[..count].iter().rev().take_while(|&&byte| byte == 0).count();
        self.zeros = zeros as u64 + if zeros == count { self.zeros } else { 0 };
        Ok(count)
    }
}

/// A member with its holes filled. It fails where the archive is cut short.
struct Content<R> {
    stored: BufReader<R>,
    /// The parts of the file that are stored.
    pieces: VecDeque<Range<u64>>,
    position: u64,
    size: u64,
}

impl<'e, 'a, R: Read> Content<&'e mut tar::Entry<'a, R>> {
    /// With the member's real name if it is sparse in the POSIX format, of which the `tar` crate
    /// knows nothing.
    fn of(entry: &'e mut tar::Entry<'a, R>) -> io::Result<(Option<String>, Self)> {
        let number = |text: &str| text.trim().parse::<u64>().map_err(io::Error::other);
        let (mut name, mut size, mut map, mut map_is_in_data) = (None, None, Vec::new(), false);
        for field in entry.pax_extensions()?.into_iter().flatten().flatten() {
            let value = String::from_utf8_lossy(field.value_bytes());
            match field.key_bytes().strip_prefix(b"GNU.sparse.") {
                Some(b"name") => name = Some(value.into_owned()),
                Some(b"size" | b"realsize") => size = Some(number(&value)?),
                Some(b"major") => map_is_in_data = value == "1",
                Some(b"map" | b"offset" | b"numbytes") => {
                    map.extend(value.split(',').map(number).collect::<io::Result<Vec<_>>>()?);
                }
                _ => {}
            }
        }
        if size.is_none() {
            map = vec![0, entry.size()];
        }
        let (size, mut stored) = (size.unwrap_or(entry.size()), BufReader::new(entry));
        if map_is_in_data {
            let mut len = 0;
            let mut next = || {
                let mut line = String::new();
                len += stored.by_ref().take(32).read_line(&mut line)? as u64;
                number(&line)
            };
            map = (0..2 * next()?.min(MOST_PIECES)).map(|_| next()).collect::<io::Result<_>>()?;
            io::copy(
                &mut stored.by_ref().take(len.next_multiple_of(BLOCK) - len),
                &mut io::sink(),
            )?;
        }
        let pieces = map.as_chunks().0.iter().map(|&[start, len]| start..start.saturating_add(len));
        Ok((name, Content { stored, pieces: pieces.collect(), position: 0, size }))
    }
}

impl<R: Read> Read for Content<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.pieces.pop_front_if(|piece| piece.end <= self.position).is_some() {}
        let piece = self.pieces.front().cloned().unwrap_or(self.size..self.size);
        let is_hole = self.position < piece.start;
        let left = if is_hole { piece.start } else { piece.end }.saturating_sub(self.position);
        let len = left.min(buffer.len() as u64) as usize;
        let count = if is_hole {
            io::repeat(0).read(&mut buffer[..len])?
        } else {
            self.stored.read(&mut buffer[..len])?
        };
        self.position += count as u64;
        if count == 0 && len > 0 { Err(io::ErrorKind::UnexpectedEof.into()) } else { Ok(count) }
    }
}
