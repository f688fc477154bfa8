//! The `slha` command, for the binary and for the Python wheel. Each subcommand is a module, and a
//! thin user of the library.

mod bar;
mod check;
mod convert;
mod diff;
mod expressions;
mod fill;
mod format;
mod get;
mod input;
mod interruption;
mod merge;
mod output;
mod plot;
mod progress;
mod scan;
mod schema;
mod set;
mod show;
mod status;
mod table;
mod tabular;
mod terminal;

use std::ffi::OsString;
use std::io::Write;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use status::Status;

const AFTER_HELP: &str = "\
Examples:
  slha show point.slha
  slha get point.slha MASS:25 DECAY:25:5,-5
  slha table -q mh=MASS:25 -q MINPAR:3 scan/ -o scan.csv

A file may be gzipped, an LHE file, JSON from `slha convert`, or - for standard input.
Exit status: 0 fine, 1 findings, differences or absent values, 2 trouble.";

/// Look at, check, compare, edit, plot, tabulate and scan SLHA files.
#[derive(Parser)]
#[command(name = "slha", version, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    reading: input::Reading,
}

#[derive(Subcommand)]
enum Command {
    Show(show::Show),
    Get(get::Get),
    Set(set::Set),
    Check(check::Check),
    Diff(diff::Diff),
    Merge(merge::Merge),
    Fill(fill::Fill),
    Fmt(format::Format),
    Convert(convert::Convert),
    Plot(plot::Plot),
    Table(table::Table),
    Scan(Box<scan::Scan>),
    Schema(schema::Schema),
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  source <(slha completions bash)")]
    Completions {
        shell: clap_complete::Shell,
    },
}

/// Runs a command line, whose first word is the program's name, and gives the exit status.
pub fn run(words: impl IntoIterator<Item = OsString>) -> u8 {
    let parsed = Cli::command()
        .try_get_matches_from(words)
        .and_then(|matches| Ok((Cli::from_arg_matches(&matches)?, matches)));
    let (Cli { command, reading }, matches) = match parsed {
        Ok(parsed) => parsed,
        Err(usage) => {
            _ = usage.print().and_then(|()| std::io::stdout().flush());
            return if usage.use_stderr() { Status::Trouble } else { Status::Fine } as u8;
        }
    };
    let outcome = match command {
        Command::Show(command) => command.run(&reading),
        Command::Get(command) => command.run(&reading),
        Command::Set(command) => {
            command.run(&reading, matches.subcommand().map_or(&matches, |(_, inner)| inner))
        }
        Command::Check(command) => command.run(&reading),
        Command::Diff(command) => command.run(&reading),
        Command::Merge(command) => command.run(&reading),
        Command::Fill(command) => command.run(&reading),
        Command::Fmt(command) => command.run(&reading),
        Command::Convert(command) => command.run(&reading),
        Command::Plot(command) => command.run(&reading),
        Command::Table(command) => command.run(&reading),
        Command::Scan(command) => command.run(&reading),
        Command::Schema(command) => command.run(&reading),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "slha", &mut script);
            output::write_bytes(None, &script).map(|()| Status::Fine)
        }
    };
    terminal::or_trouble(outcome) as u8
}
