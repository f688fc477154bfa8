//! How a command ends.

use std::io;

use anyhow::Result;

/// In rising order of exit status.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Fine,
    Findings,
    Trouble,
}

impl Status {
    pub fn findings_if(found: bool) -> Status {
        if found { Status::Findings } else { Status::Fine }
    }
}

/// A reader such as `head` may stop listening, which is no fault.
pub fn unless_closed(outcome: Result<()>) -> Result<()> {
    match outcome {
        Err(error) if is_closed_pipe(&error) => Ok(()),
        other => other,
    }
}

pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let cause = error.downcast_ref().or_else(|| error.downcast_ref::<slha::Error>()?.io_error());
    cause.is_some_and(|cause: &io::Error| cause.kind() == io::ErrorKind::BrokenPipe)
}
