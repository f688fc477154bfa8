//! The paper's first program: reads an SLHA file, and writes it again under a program's name.
//!
//! `cargo run --example copy -- IN OUT`

use std::process::ExitCode;

use slha::Slha;

fn copy(input: &str, output: &str) -> slha::Result<()> {
    let mut point = Slha::read(input)?;
    for warning in point.warnings() {
        eprintln!("warning: {warning}");
    }
    point.write_as(output, "My Test Program", "1.0")?;
    let (blocks, tables) = (point.blocks().count(), point.decays().iter().count());
    eprintln!("copied {blocks} blocks and {tables} decay tables to {output}");
    Ok(())
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let outcome = match &arguments[..] {
        [input, output] => copy(input, output).map_err(|error| error.to_string()),
        _ => Err("usage: copy IN OUT".to_owned()),
    };
    outcome
        .map_err(|message| eprintln!("error: {message}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
