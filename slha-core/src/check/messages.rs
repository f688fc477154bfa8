//! The warnings and errors of the program that wrote the file.

use crate::blocks::messages::ProgramMessage;
use crate::check::checker::Checker;
use crate::diagnostic::warning::Warning;

pub fn warnings(checker: &mut Checker<'_>) {
    report(checker, checker.point.program_warnings());
}

pub fn errors(checker: &mut Checker<'_>) {
    report(checker, checker.point.program_errors());
}

fn report(checker: &mut Checker<'_>, messages: Vec<ProgramMessage>) {
    for ProgramMessage { warning: Warning { line, message, .. }, .. } in messages {
        checker.report(Some(line).filter(|&line| line > 0), message);
    }
}
