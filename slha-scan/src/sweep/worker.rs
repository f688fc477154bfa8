//! From one point to what became of it.

use std::sync::atomic::AtomicBool;

use anyhow::{Context, Result};
use slha::Slha;

use super::finished::{Finished, Status};
use super::folders::Scratch;
use super::plan::Plan;
use super::runner::Runner;
use super::template;
use super::verdict::{Ended, Verdict};
use crate::points::grid::Point;
use crate::points::setting::Setting;
use crate::program::process::{self, Ending};
use crate::rows::Row;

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
            (Ok(card), None) => self.take_as_result(number, card)?,
            (Ok(card), Some((runner, scratch))) => {
                match self.run(runner, scratch, number, &template::bytes(&card))? {
                    Some(verdict) => verdict,
                    None => return Ok(None),
                }
            }
        };
        let Verdict { status, remark, row } = verdict;
        let row = row.unwrap_or_else(|| Row::of(vec![None; plan.scan.columns.len()]));
        let varied = settings.iter().map(Setting::value).collect();
        Ok(Some(Finished { number, varied, status, remark, row }))
    }

    /// Without a program, a card is its own result.
    fn take_as_result(&self, number: u64, mut card: Slha) -> Result<Verdict> {
        let plan = self.plan;
        let has_columns = !plan.scan.columns.is_empty();
        if plan.keep.is_some() || has_columns {
            let bytes = template::bytes(&card);
            plan.keep.iter().try_for_each(|keep| keep.write_card(number, &bytes))?;
            // A number that was computed, as a width from its length is, is rounded in the text.
            if has_columns && let Ok(written) = Slha::parse(bytes) {
                card = written;
            }
        }
        let mut verdict = Verdict::of(&plan.scan, plan.template.name.clone(), &card);
        // Those of the template have been told.
        verdict.row.iter_mut().for_each(|row| row.warning = None);
        Ok(verdict)
    }

    fn run(
        &self,
        runner: &Runner,
        scratch: &Scratch<'_>,
        number: u64,
        card: &[u8],
    ) -> Result<Option<Verdict>> {
        let folder = &scratch.open(number)?;
        let command = runner.prepare(folder, card);
        let command =
            command.with_context(|| format!("{}: cannot write here", folder.display()))?;
        let ending = process::run(command, &scratch.mark(number), runner.timeout, self.stop);
        let ending = ending.with_context(|| {
            let program = &runner.line.words[0];
            format!("cannot run `{program}` (a script needs a first line such as `#!/bin/sh`)")
        })?;
        let ended = Ended { scan: &self.plan.scan, runner, folder, card };
        let verdict = match ending {
            Ending::Exited(exit, has_left_some) => ended.exited(exit, has_left_some),
            Ending::TimedOut => ended.timed_out(),
            Ending::WantedTerminal => ended.wanted_terminal(),
            Ending::Stopped => return Ok(None),
        };
        // Before this point's files are removed, which would make room.
        scratch.check_room(
            number,
            folder,
            verdict.status != Status::Invalid && verdict.remark.is_some(),
        )?;
        scratch.close(number, folder).map(|()| Some(verdict))
    }
}
