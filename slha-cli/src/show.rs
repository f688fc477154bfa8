//! `slha show`

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use slha_plot::summary::{self, Sheet};

use crate::input::{self, Reading};
use crate::status::Status;
use crate::terminal;

/// Summarise a spectrum or a card, or show one particle in full
#[derive(Args)]
#[command(after_help = "Examples:\n  slha show point.slha\n  slha show point.slha stop1")]
pub struct Show {
    file: PathBuf,
    /// A name as the summary has it, or a PDG code
    #[arg(allow_negative_numbers = true)]
    particle: Option<String>,
    /// List every particle and parameter, however many there are
    #[arg(short, long)]
    all: bool,
}

impl Show {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        let point = reading.read(&self.file)?;
        reading.warn_of(&point.flavour_warnings())?;
        let Some(name) = &self.particle else { return print(&summary::overview(&point, self.all)) };
        let code = name.parse().or_else(|_| point.particle_code(name))?;
        // This fails if the decay tables have another code for the name.
        if point.has_misnumbered_decays() {
            point.get(format!("DECAY:{name}"))?;
        }
        match summary::particle(&point, code) {
            Some(sheets) => print(&sheets),
            None => {
                let file = input::name(&self.file).display();
                terminal::error(format_args!("{file}: {name} has no mass and no decay table"));
                Ok(Status::Findings)
            }
        }
    }
}

fn print(sheets: &[Sheet]) -> Result<Status> {
    let text = |sheet: &Sheet| {
        let table = terminal::columns(&sheet.rows, sheet.has_heading, sheet.numbers);
        match sheet.omitted {
            0 => table,
            more => format!("{table}and {more} more, which --all lists\n"),
        }
    };
    terminal::print(&sheets.iter().map(text).collect::<Vec<_>>().join("\n")).map(|()| Status::Fine)
}
