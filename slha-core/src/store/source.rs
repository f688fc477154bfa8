//! The text that was read, and how its file was encoded.

use std::borrow::Cow;
use std::ops::Range;
use std::path::{Path, PathBuf};

use once_cell::sync::OnceCell;

use crate::container::encoding::Encoding;
use crate::container::lhe::EventFileRef;
use crate::store::home::Home;
use crate::text::lines;

#[derive(Clone, Debug, Default)]
pub struct Source {
    pub text: Vec<u8>,
    pub encoding: Encoding,
    pub event_file: Option<EventFileRef>,
    /// Lines of the input before the text.
    pub lines_before: usize,
    pub home: Home,
    /// The name for messages. Empty if there is none; not an `Option`, so that its buffer is reused.
    path: PathBuf,
    is_legacy: OnceCell<bool>,
}

impl Source {
    pub fn clear(&mut self) {
        self.text.clear();
        self.encoding = Encoding::default();
        self.event_file = None;
        self.lines_before = 0;
        self.home.clear();
        self.path.clear();
        self.is_legacy.take();
    }

    pub fn is_clear(&self) -> bool {
        let is_whole_input =
            self.event_file.is_none() && self.lines_before == 0 && self.home.path().is_none();
        self.text.is_empty() && self.encoding == Encoding::default() && is_whole_input
    }

    pub fn path(&self) -> Option<&Path> {
        Some(self.path.as_path()).filter(|path| !path.as_os_str().is_empty())
    }

    pub fn set_path(&mut self, path: Option<&Path>) {
        self.path.clear();
        self.path.extend(path);
    }

    /// Takes another text, and goes on knowing its file by the old one.
    pub fn replace_text(&mut self, text: Vec<u8>) {
        self.home.remember(self.home.state(&self.text));
        self.text = text;
    }

    pub fn slice(&self, span: &Range<u32>) -> &[u8] {
        &self.text[span.start as usize..span.end as usize]
    }

    /// The ending of new lines: that of the first line.
    pub fn line_ending(&self) -> &[u8] {
        let first = lines::lines(&self.text).next().map(|(_, ending)| ending);
        first.filter(|ending| !ending.is_empty()).unwrap_or(b"\n")
    }

    /// New text in the file's encoding. A file that is not UTF-8 is taken as Latin-1.
    pub fn encode<'a>(&self, text: &'a str) -> Cow<'a, [u8]> {
        let is_legacy = || *self.is_legacy.get_or_init(|| std::str::from_utf8(&self.text).is_err());
        let latin1 = || text.chars().map(|c| u8::try_from(c).ok()).collect::<Option<Vec<u8>>>();
        if !text.is_ascii() && is_legacy() {
            latin1().map_or(Cow::Borrowed(text.as_bytes()), Cow::Owned)
        } else {
            Cow::Borrowed(text.as_bytes())
        }
    }
}
