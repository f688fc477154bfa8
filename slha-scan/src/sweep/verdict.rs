//! Judges what a program left behind.

use std::fs::{self, File};
use std::path::Path;
use std::process::ExitStatus;

use slha::{ErrorKind, Slha};

use super::finished::Status;
use super::runner::{Runner, end_of};
use crate::rows::{Outcome, Row};
use crate::scan::Scan;

pub struct Verdict {
    pub status: Status,
    pub remark: Option<String>,
    pub row: Option<Row>,
}

impl Verdict {
    pub fn failed(cause: String) -> Verdict {
        Verdict { status: Status::Failed, remark: Some(cause), row: None }
    }

    pub fn of(scan: &Scan, name: String, result: &Slha) -> Verdict {
        let errors = result.spinfo().errors();
        let (row, fault) = match scan.outcome(name, result) {
            Outcome::Row(row) => (Some(row), None),
            Outcome::Fault(cause) => (None, Some(cause)),
            Outcome::Invalid(_) => (None, None),
        };
        match fault {
            _ if !errors.is_empty() => {
                Verdict { status: Status::Invalid, remark: Some(errors.join("; ")), row }
            }
            Some(cause) => Verdict::failed(cause),
            None => Verdict { status: Status::Ok, remark: None, row },
        }
    }
}

/// One run of the program, which has ended.
#[derive(Clone, Copy)]
pub struct Ended<'a> {
    pub scan: &'a Scan,
    pub runner: &'a Runner,
    pub folder: &'a Path,
    pub card: &'a [u8],
}

impl Ended<'_> {
    fn program(&self) -> &str {
        &self.runner.line.words[0]
    }

    fn result_name(&self) -> &str {
        if self.runner.writes_stdout { "stdout" } else { &self.runner.result }
    }

    fn failed(&self, cause: &str) -> Verdict {
        Verdict::failed(format!("{cause}{}", self.runner.last_words(self.folder)))
    }

    pub fn timed_out(&self) -> Verdict {
        let limit = self.runner.timeout.unwrap_or_default().as_secs_f64();
        let cause = format!("`{}` was ended after {limit} s", self.program());
        Verdict { status: Status::Timeout, ..self.failed(&cause) }
    }

    pub fn wanted_terminal(&self) -> Verdict {
        self.failed(&format!(
            "`{}` waited for the terminal, which no point has; to keep it from trying, start the \
             command with `setsid -w`",
            self.program()
        ))
    }

    /// `has_left_some` if processes that it left running were ended.
    pub fn exited(&self, exit: ExitStatus, has_left_some: bool) -> Verdict {
        let (verdict, program, name) = (self.read(), self.program(), self.result_name());
        // Some generators give up on a point with both SPINFO 4 and an exit status.
        let is_explained = verdict.status == Status::Invalid && exit.code().is_some();
        if !exit.success() && !is_explained {
            let how = exit.code().map_or_else(|| exit.to_string(), |code| format!("status {code}"));
            return self.failed(&format!("`{program}` ended with {how}"));
        }
        let left = || format!("`{program}` left processes running, which were ended");
        let cut = || format!("{name} ends within a line, so it may be cut short");
        match (verdict.status, has_left_some, verdict.row.is_some() && self.ends_within_a_line()) {
            (Status::Ok, true, true) => Verdict::failed(format!("{}, and {}", left(), cut())),
            (Status::Ok, false, true) if self.scan.strict => Verdict::failed(cut()),
            (Status::Ok, false, true) => Verdict { remark: Some(cut()), ..verdict },
            (Status::Ok, true, false) => Verdict { remark: Some(left()), ..verdict },
            _ => verdict,
        }
    }

    fn read(&self) -> Verdict {
        let (Ended { scan, runner, folder, card }, name) = (*self, self.result_name());
        let path = folder.join(&runner.result);
        let has_content = |metadata: fs::Metadata| {
            metadata.is_file() && (metadata.len() > 0 || runner.writes_stdout)
        };
        let is_written = path.metadata().is_ok_and(has_content)
            && (runner.result != runner.card || fs::read(&path).is_ok_and(|result| result != card));
        let Some(file) = is_written.then(|| File::open(&path).ok()).flatten() else {
            return self.failed(&format!(
                "`{}` did not write {name}{}",
                self.program(),
                self.other_files()
            ));
        };
        let verdict = match scan.reader().name(name).read_from(file) {
            Ok(result) => Verdict::of(scan, name.to_owned(), &result),
            Err(error) if error.kind() == ErrorKind::SeveralSpectra => {
                Verdict::failed(format!("{name} has several spectra, but a point has one row"))
            }
            Err(error) => Verdict::failed(error.to_string()),
        };
        match verdict {
            // Where nothing is asked of it, the result need not be SLHA.
            Verdict { status: Status::Ok | Status::Failed, .. } if scan.columns.is_empty() => {
                Verdict { status: Status::Ok, remark: None, row: None }
            }
            Verdict { status: Status::Failed, remark: Some(cause), .. } if runner.writes_stdout => {
                self.failed(&(cause + &self.other_files()))
            }
            Verdict { status: Status::Failed, remark: Some(cause), .. } => self.failed(&cause),
            verdict => verdict,
        }
    }

    /// For the end of a message, since the result may be one of them.
    fn other_files(&self) -> String {
        const MOST_LISTED: usize = 5;
        let names = fs::read_dir(self.folder).into_iter().flatten().flatten();
        let names = names.map(|entry| entry.file_name().to_string_lossy().into_owned());
        let mut names: Vec<_> = names.filter(|name| !self.runner.has_file(name)).collect();
        names.sort();
        names.truncate(MOST_LISTED);
        if names.is_empty() {
            String::new()
        } else if self.runner.writes_stdout {
            format!(" (it wrote {}; see --result)", names.join(", "))
        } else {
            format!(" (it wrote {})", names.join(", "))
        }
    }

    /// The one sign of a program that died while writing, if a script hides its exit status.
    fn ends_within_a_line(&self) -> bool {
        let last_line = self.card.rsplit(|byte| b"\r\n".contains(byte)).next().unwrap_or_default();
        let end = end_of(&self.folder.join(&self.runner.result), last_line.len() as u64 + 1);
        // A program may copy a card's unended last line. Zeros end UTF-16, and gzip's length.
        end.is_some_and(|end| {
            let is_copy = !last_line.is_empty() && end.ends_with(last_line);
            !is_copy && !matches!(end[..], [.., b'\n' | b'\r' | 0])
        })
    }
}
