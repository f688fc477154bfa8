//! A program and all that it started: its process group and, on Linux, those that left the group,
//! as `timeout`, `setsid` and `mpirun` make them do.

use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command};

use rustix::process::{
    Pid, Signal, WaitId, WaitIdOptions, kill_process, kill_process_group, test_kill_process_group,
    waitid,
};

use super::procfs::{self, Process};

/// Tells a descendant whose parent has gone.
const MARK_VARIABLE: &str = "SLHA_SCAN_RUN";

pub struct ProcessTree {
    group: Pid,
    /// As it stands in an environment.
    mark: String,
    /// Those alive at the last look.
    members: Vec<Process>,
}

impl ProcessTree {
    pub fn start(command: &mut Command, mark: &str) -> io::Result<(Child, ProcessTree)> {
        let child = command.process_group(0).env(MARK_VARIABLE, mark).spawn()?;
        let (group, mark) = (Pid::from_child(&child), format!("{MARK_VARIABLE}={mark}"));
        Ok((child, ProcessTree { group, mark, members: Vec::new() }))
    }

    /// Quick, but true also of processes that have ended and not been waited for.
    pub fn may_have_members(&self) -> bool {
        test_kill_process_group(self.group).is_ok()
    }

    /// The whole group is halted for that, so its leader tells.
    pub fn waits_for_terminal(&self) -> bool {
        let options = WaitIdOptions::STOPPED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        let status = waitid(WaitId::Pid(self.group), options).ok().flatten();
        let signal = status.and_then(|status| status.stopping_signal());
        [Signal::TTIN, Signal::TTOU].iter().any(|stop| Some(stop.as_raw()) == signal)
    }

    /// `None` where the system does not list its processes.
    fn look(&mut self) -> Option<&[Process]> {
        let (mut members, mut others): (Vec<_>, Vec<_>) =
            procfs::younger_processes()?.into_iter().partition(|process| {
                process.group == self.group.as_raw_pid()
                    || self.members.iter().any(|known| known.is(process))
                    || process.has_in_environment(&self.mark)
            });
        let mut next = 0;
        while let Some(parent) = members.get(next).map(|member| member.id) {
            members.extend(others.extract_if(.., |other| other.parent == parent));
            next += 1;
        }
        self.members = members;
        Some(&self.members)
    }

    pub fn has_ended(&mut self) -> bool {
        self.look().map(<[_]>::is_empty).unwrap_or_else(|| !self.may_have_members())
    }

    fn signal(&mut self, signal: Signal) {
        let group = self.group;
        // The look comes first, while the parents are alive.
        let members = self.look();
        let has_left = |member: &&Process| member.group != group.as_raw_pid();
        // The number of an empty group may have gone to a stranger.
        if members.is_none_or(|all| all.iter().any(|member| !has_left(&member))) {
            _ = kill_process_group(group, signal);
        }
        for id in members
            .into_iter()
            .flatten()
            .filter(has_left)
            .filter_map(|process| Pid::from_raw(process.id))
        {
            _ = kill_process(id, signal);
        }
    }

    pub fn ask_to_end(&mut self) {
        self.signal(Signal::TERM);
        // A halted process would not hear of it.
        self.signal(Signal::CONT);
    }

    pub fn kill(&mut self) {
        self.signal(Signal::KILL);
    }
}
