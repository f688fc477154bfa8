//! Judges what the programs left behind.

use std::fs::{self, File};
use std::path::Path;
use std::process::ExitStatus;

use slha::{ErrorKind, Slha};

use super::finished::Status;
use super::plan::Plan;
use super::runner::{Runner, Step, end_of};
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
        let errors: Vec<_> = result.program_errors().into_iter().map(|error| error.text).collect();
        let (row, fault) = match scan.outcome(name, result) {
            Outcome::Row(row) => (Some(row), None),
            Outcome::Fault(fault) => (None, Some(fault.message)),
            Outcome::Invalid(_) | Outcome::Cut { .. } => (None, None),
        };
        match fault {
            _ if !errors.is_empty() => {
                Verdict { status: Status::Invalid, remark: Some(errors.join("; ")), row }
            }
            Some(cause) => Verdict::failed(cause),
            None => Verdict { status: Status::Ok, remark: None, row },
        }
    }

    /// Adds a doubt about a point that is otherwise in order.
    pub fn doubting(self, doubt: Option<String>, is_fatal: bool) -> Verdict {
        match doubt.filter(|_| self.status == Status::Ok) {
            Some(doubt) if is_fatal => Verdict::failed(doubt),
            doubt => Verdict { remark: self.remark.or(doubt), ..self },
        }
    }
}

/// A point's folder after one of its programs has ended.
#[derive(Clone, Copy)]
pub struct Ended<'a> {
    pub plan: &'a Plan,
    pub runner: &'a Runner,
    /// The place of that program among all.
    pub position: usize,
    pub folder: &'a Path,
    pub card: &'a Slha,
    pub card_text: &'a [u8],
}

impl Ended<'_> {
    fn step(&self) -> &Step {
        &self.runner.steps[self.position]
    }

    fn is_last(&self) -> bool {
        self.position + 1 == self.runner.steps.len()
    }

    /// With its place and first argument if there are several, since all may be `sh`.
    fn program(&self) -> String {
        let words = &self.step().line.words;
        match self.runner.steps.len() {
            1 => format!("`{}`", words[0]),
            _ => format!(
                "program {} (`{}`)",
                self.position + 1,
                words[..words.len().min(2)].join(" ")
            ),
        }
    }

    fn spelt(&self, position: usize) -> String {
        match (self.runner.takes_stdout, self.runner.steps.len()) {
            (true, 1) => "stdout".to_owned(),
            (true, _) => format!("stdout of program {}", position + 1),
            (false, _) => self.runner.results[position].clone(),
        }
    }

    fn failed(&self, cause: &str) -> Verdict {
        Verdict::failed(format!("{cause}{}", self.runner.last_words(self.step(), self.folder)))
    }

    pub fn timed_out(&self) -> Verdict {
        let limit = self.runner.timeout.unwrap_or_default().as_secs_f64();
        let cause = format!("{} was ended after {limit} s", self.program());
        Verdict { status: Status::Timeout, ..self.failed(&cause) }
    }

    pub fn wanted_terminal(&self) -> Verdict {
        self.failed(&format!(
            "{} waited for the terminal, which a program in a scan cannot use; to keep it from \
             trying, start the command with `setsid -w`",
            self.program()
        ))
    }

    /// The point's verdict, unless the next program is to run. `left_running` names a program whose
    /// processes had to be ended.
    pub fn exited(&self, exit: ExitStatus, left_running: Option<&str>) -> Option<Verdict> {
        let verdict = self.read();
        // Some generators give up on a point with both SPINFO 4 and an exit status.
        if verdict.status == Status::Invalid && exit.code().is_some() {
            return Some(verdict);
        }
        if !exit.success() {
            let how = exit.code().map_or_else(|| exit.to_string(), |code| format!("status {code}"));
            return Some(self.failed(&format!("{} ended with {how}", self.program())));
        }
        if !self.is_last() {
            return None;
        }
        let left = left_running
            .map(|program| format!("`{program}` left processes running, which were ended"));
        let cut = (0..self.runner.results.len())
            .find(|&at| verdict.row.is_some() && self.ends_within_a_line(at));
        let cut =
            cut.map(|at| format!("{} ends within a line, so it may be cut short", self.spelt(at)));
        Some(match (left, cut) {
            (Some(left), Some(cut)) => verdict.doubting(Some(format!("{left}, and {cut}")), true),
            (None, cut) => verdict.doubting(cut, self.plan.scan.strict),
            (left, None) => verdict.doubting(left, false),
        })
    }

    /// `None` if it has not been written.
    fn open(&self, name: &str) -> Option<File> {
        let path = self.folder.join(name);
        // Of several programs, not each need print a result.
        let may_be_empty = self.runner.takes_stdout && self.runner.steps.len() == 1;
        let has_content =
            |metadata: fs::Metadata| metadata.is_file() && (metadata.len() > 0 || may_be_empty);
        let is_written = path.metadata().is_ok_and(has_content)
            && (name != self.runner.card
                || fs::read(&path).is_ok_and(|result| result != self.card_text));
        is_written.then(|| File::open(&path).ok())?
    }

    fn parse(&self, file: File, name: &str) -> Result<Slha, String> {
        let result =
            self.plan.scan.reader().name(name).read_from(file).map_err(|error| {
                match error.kind() {
                    ErrorKind::SeveralSpectra => {
                        format!("{name} has several spectra, but a point has one row")
                    }
                    _ => error.to_string(),
                }
            })?;
        self.plan.scan.check_is_one_spectrum(name, &result).map(|()| result)
    }

    /// Of the results that are there so far, merged.
    fn read(&self) -> Verdict {
        let (scan, runner) = (&self.plan.scan, self.runner);
        let (mut merged, mut names, mut missing, mut fault) =
            (None::<Slha>, Vec::new(), None, None);
        let mut doubt = None;
        for (position, name) in runner.results.iter().enumerate() {
            let spelt = self.spelt(position);
            match self.open(name).map(|file| self.parse(file, &spelt)) {
                None => missing = missing.or(Some(spelt).filter(|_| !runner.takes_stdout)),
                Some(Err(cause)) => fault = fault.or(Some(cause)),
                Some(Ok(result)) => {
                    names.push(spelt);
                    // Each by itself, since a later one that copies the card would hide an earlier one's value.
                    doubt =
                        doubt.or_else(|| self.plan.varied_rows.contradiction(self.card, &result));
                    match &mut merged {
                        Some(earlier) => earlier.overlay(&result),
                        None => merged = Some(result),
                    }
                }
            }
        }
        let verdict = merged.as_ref().map(|merged| self.judge(names.join(" + "), merged));
        let hint = || if runner.takes_stdout { self.other_files() } else { String::new() };
        let verdict = match (verdict, missing, fault) {
            (Some(verdict), ..) if verdict.status == Status::Invalid => verdict,
            (_, Some(name), _) => {
                let who = if runner.steps.len() == 1 {
                    self.program() + " did not write"
                } else {
                    "no program wrote".to_owned()
                };
                self.failed(&format!("{who} {name}{}", self.other_files()))
            }
            // Where nothing is asked of it, a result need not be SLHA.
            _ if scan.columns.is_empty() => Verdict { status: Status::Ok, remark: None, row: None },
            (_, _, Some(cause))
            | (Some(Verdict { status: Status::Failed, remark: Some(cause), .. }), ..) => {
                self.failed(&(cause + &hint()))
            }
            (Some(verdict), ..) => verdict,
            (None, ..) => self.failed(&format!("no program printed a result{}", hint())),
        };
        verdict.doubting(doubt, scan.strict)
    }

    fn judge(&self, name: String, result: &Slha) -> Verdict {
        let mut verdict = Verdict::of(&self.plan.scan, name, result);
        if let Some(row) = &mut verdict.row {
            row.warning = row.warning.take().or_else(|| result.edit_warnings().first().cloned());
        }
        verdict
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
        } else if self.runner.takes_stdout {
            format!(" (it wrote {}; see --result)", names.join(", "))
        } else {
            format!(" (it wrote {})", names.join(", "))
        }
    }

    /// The one sign of a program that died while writing, if a script hides its exit status.
    fn ends_within_a_line(&self, position: usize) -> bool {
        let last_line =
            self.card_text.rsplit(|byte| b"\r\n".contains(byte)).next().unwrap_or_default();
        let end =
            end_of(&self.folder.join(&self.runner.results[position]), last_line.len() as u64 + 1);
        // A program may copy a card's unended last line. Zeros end UTF-16, and gzip's length.
        end.is_some_and(|end| {
            let is_copy = !last_line.is_empty() && end.ends_with(last_line);
            !is_copy && !matches!(end[..], [] | [.., b'\n' | b'\r' | 0])
        })
    }
}
