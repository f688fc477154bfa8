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
  slha get point.slha MASS:gluino DECAY:h0:b,bbar
  slha table -q mh=MASS:h0 -q tanb=MINPAR:3 scan/ -o scan.csv

A query, such as MASS:gluino or MINPAR:3, names one value in a file. `slha get --help` lists the
kinds of query, and every other command has a --help with examples too.

An input file may be plain SLHA, gzipped, a Les Houches event (LHE) file, or JSON that
`slha convert` wrote. Give - as its name to read standard input.

Exit status: 0 on success; 1 if a value is missing, files differ or a check fails; 2 on an error.";

/// Look at, check, compare, edit, plot, tabulate and scan SUSY Les Houches Accord (SLHA) files.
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
    /// Print a script that lets your shell complete slha's commands with the Tab key
    #[command(after_help = "Example:\n  source <(slha completions bash)", next_line_help = true)]
    Completions {
        /// The shell that you use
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
