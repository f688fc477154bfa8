//! From one point to what became of it.

use std::sync::atomic::AtomicBool;

use anyhow::{Context, Result};
use slha::Slha;

use super::finished::{Finished, Status};
use super::folders::Scratch;
use super::keep::Keep;
use super::plan::Plan;
use super::point::Point;
use super::runner::Runner;
use super::template;
use super::verdict::{Ended, Verdict};
use crate::points::setting::Setting;
use crate::program::process::{self, Ending};
use crate::rows::Row;

pub struct Worker<'a> {
    pub plan: &'a Plan,
    pub keep: Option<&'a Keep>,
    /// If there is a program.
    pub scratch: Option<&'a Scratch<'a>>,
    pub stop: &'a AtomicBool,
}

impl Worker<'_> {
    /// `None` if it was stopped. An error is a fault of the machine, and would hit every point.
    pub fn finish(&self, point: &Point) -> Result<Option<Finished>> {
        let plan = self.plan;
        let fill = || plan.template.fill(&point.settings).map_err(|cause| format!("{cause:#}"));
        let verdict = match (
            point.fault.clone().map_or_else(fill, Err),
            plan.runner.as_ref().zip(self.scratch),
        ) {
            (Err(cause), _) => Verdict::failed(cause),
            (Ok(card), None) => self.take_as_result(point, card)?,
            (Ok(card), Some((runner, scratch))) => match self.run(runner, scratch, point, &card)? {
                Some(verdict) => verdict,
                None => return Ok(None),
            },
        };
        let Verdict { status, remark, row } = verdict;
        let row = row.unwrap_or_else(|| Row::of(vec![None; plan.scan.columns.len()]));
        let varied = point.settings.iter().map(Setting::value).collect();
        Ok(Some(Finished { number: point.number, varied, status, remark, row }))
    }

    /// Without a program, a card is its own result.
    fn take_as_result(&self, point: &Point, mut card: Slha) -> Result<Verdict> {
        let plan = self.plan;
        let has_columns = !plan.scan.columns.is_empty();
        if self.keep.is_some() || has_columns {
            let bytes = template::bytes(&card);
            self.keep.iter().try_for_each(|keep| keep.write_card(point, &bytes))?;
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
        point: &Point,
        card: &Slha,
    ) -> Result<Option<Verdict>> {
        let (plan, number, card_text) = (self.plan, point.number, &template::bytes(card));
        let (folder, longest) = (&scratch.open(number)?, scratch.folder_of(plan.grid.total));
        let cannot_write = || format!("{}: cannot write here", folder.display());
        runner.furnish(folder, card_text).with_context(cannot_write)?;
        let (mut time_left, mut left_running, mut verdict) = (runner.timeout, None, None);
        for (position, step) in runner.steps.iter().enumerate() {
            let (command, program) = (
                runner.command(step, folder, &longest).with_context(cannot_write)?,
                &*step.line.words[0],
            );
            let ending = process::run(command, &scratch.mark(number), &mut time_left, self.stop);
            let ending = ending.with_context(|| {
                format!("cannot run `{program}` (a script needs a first line such as `#!/bin/sh`)")
            })?;
            let ended = Ended { plan, runner, position, folder, card, card_text };
            verdict = match ending {
                Ending::Exited(exit, has_left_some) => {
                    left_running = left_running.or(has_left_some.then_some(program));
                    ended.exited(exit, left_running)
                }
                Ending::TimedOut => Some(ended.timed_out()),
                Ending::WantedTerminal => Some(ended.wanted_terminal()),
                Ending::Stopped => return Ok(None),
            };
            if verdict.is_some() {
                break;
            }
        }
        let verdict = verdict.context("there is no program")?;
        // Before this point's files are removed, which would make room.
        scratch.check_room(
            number,
            folder,
            verdict.status != Status::Invalid && verdict.remark.is_some(),
        )?;
        scratch.close(point, folder).map(|()| Some(verdict))
    }
}
