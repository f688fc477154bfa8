//! From one point to what became of it.

use std::fs::{self, File};
use std::path::Path;
use std::sync::atomic::AtomicBool;

use anyhow::{Context, Result};
use slha::Slha;

use super::finished::{Finished, Status};
use super::folders::Scratch;
use super::plan::Plan;
use super::runner::Runner;
use super::template;
use crate::points::grid::Point;
use crate::points::setting::Setting;
use crate::program::process::{self, Ending};
use crate::rows::{Outcome, Row};

struct Verdict {
    status: Status,
    remark: Option<String>,
    row: Option<Row>,
}

impl Verdict {
    fn without_values(status: Status, remark: Option<String>) -> Verdict {
        Verdict { status, remark, row: None }
    }

    fn failed(cause: String) -> Verdict {
        Verdict::without_values(Status::Failed, Some(cause))
    }
}

pub struct Worker<'a> {
    pub plan: &'a Plan,
    /// If there is a program.
    pub scratch: Option<&'a Scratch<'a>>,
    pub stop: &'a AtomicBool,
}

impl Worker<'_> {
    /// `None` if it was stopped. An error is a fault of the machine, and would hit every point.
    pub fn finish(&self, Point { number, settings }: Point) -> Result<Option<Finished>> {
        let plan = self.plan;
        let verdict = match (plan.template.fill(&settings), plan.runner.as_ref().zip(self.scratch))
        {
            (Err(cause), _) => Verdict::failed(format!("{cause:#}")),
            (Ok(card), None) => {
                if let Some(keep) = &plan.keep {
                    keep.write_card(number, &template::bytes(&card))?;
                }
                let mut verdict = self.judge(plan.template.name.clone(), &card);
                // Those of the template have been told.
                verdict.row.iter_mut().for_each(|row| row.warning = None);
                verdict
            }
            (Ok(card), Some((runner, scratch))) => {
                let folder = scratch.open(number)?;
                let ran = self.run(runner, &folder, &scratch.mark(number), &template::bytes(&card));
                let Some(verdict) = ran? else { return Ok(None) };
                scratch.close(number, &folder)?;
                verdict
            }
        };
        let Verdict { status, remark, row } = verdict;
        let row = row.unwrap_or_else(|| Row::of(vec![None; plan.scan.columns.len()]));
        let varied = settings.iter().map(Setting::value).collect();
        Ok(Some(Finished { number, varied, status, remark, row }))
    }

    fn run(
        &self,
        runner: &Runner,
        folder: &Path,
        mark: &str,
        card: &[u8],
    ) -> Result<Option<Verdict>> {
        let program = &runner.line.words[0];
        let command = runner.prepare(folder, card);
        let command =
            command.with_context(|| format!("{}: cannot write here", folder.display()))?;
        let ending = process::run(command, mark, runner.timeout, self.stop).with_context(|| {
            format!("cannot run `{program}` (a script needs a first line such as `#!/bin/sh`)")
        })?;
        let (exit, has_left_some) = match ending {
            Ending::Exited(exit, has_left_some) => (exit, has_left_some),
            Ending::Stopped => return Ok(None),
            Ending::TimedOut => {
                let (limit, words) =
                    (runner.timeout.unwrap_or_default(), runner.last_words(folder));
                let cause = format!("`{program}` was ended after {} s{words}", limit.as_secs_f64());
                return Ok(Some(Verdict::without_values(Status::Timeout, Some(cause))));
            }
        };
        let mut verdict = self.read(runner, folder, card);
        // Some generators give up on a point with both SPINFO 4 and an exit status.
        let is_explained = verdict.status == Status::Invalid && exit.code().is_some();
        if !exit.success() && !is_explained {
            let words = runner.last_words(folder);
            let how = exit.code().map_or_else(|| exit.to_string(), |code| format!("status {code}"));
            verdict = Verdict::failed(format!("`{program}` ended with {how}{words}"));
        } else if has_left_some && verdict.status == Status::Ok {
            verdict.remark = Some(format!(
                "`{program}` left processes running, which were ended; if they write the result, it \
                 must wait for them"
            ));
        }
        Ok(Some(verdict))
    }

    fn read(&self, runner: &Runner, folder: &Path, card: &[u8]) -> Verdict {
        let (path, program) = (folder.join(&runner.result), &runner.line.words[0]);
        let name = if runner.writes_stdout { "stdout" } else { &runner.result };
        let is_written = path.is_file()
            && (runner.result != runner.card || fs::read(&path).is_ok_and(|own| own != card));
        let Some(file) = is_written.then(|| File::open(&path).ok()).flatten() else {
            let words = runner.last_words(folder);
            return Verdict::failed(format!("`{program}` did not write {name}{words}"));
        };
        let verdict = match self.plan.scan.reader().name(name).read_from(file) {
            Ok(result) => self.judge(name.to_owned(), &result),
            Err(error) => Verdict::failed(error.to_string()),
        };
        match verdict {
            // Where nothing is asked of it, the result need not be SLHA.
            Verdict { status: Status::Ok | Status::Failed, .. }
                if self.plan.scan.columns.is_empty() =>
            {
                Verdict::without_values(Status::Ok, None)
            }
            Verdict { status: Status::Failed, remark: Some(cause), .. } => {
                Verdict::failed(cause + &runner.last_words(folder))
            }
            verdict => verdict,
        }
    }

    fn judge(&self, name: String, result: &Slha) -> Verdict {
        let errors = result.spinfo().errors();
        let (row, fault) = match self.plan.scan.outcome(name, result) {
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
