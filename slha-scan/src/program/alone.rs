//! Stands in for `tree` on systems without process groups, where only the program itself is ended.

use std::io;
use std::process::{Child, Command};

pub struct ProcessTree;

impl ProcessTree {
    pub fn start(command: &mut Command, _mark: &str) -> io::Result<(Child, ProcessTree)> {
        Ok((command.spawn()?, ProcessTree))
    }

    pub fn may_have_members(&self) -> bool {
        false
    }

    pub fn waits_for_terminal(&self) -> bool {
        false
    }

    pub fn has_ended(&mut self) -> bool {
        true
    }

    pub fn ask_to_end(&mut self) {}

    pub fn kill(&mut self) {}
}
