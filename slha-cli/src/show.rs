//! `slha show`

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use slha_plot::summary::{self, Sheet};

use crate::input::{self, Reading};
use crate::status::Status;
use crate::terminal;

/// Summarise a file, or show one particle with all its decays
///
/// The summary lists the particles with their masses, widths and main decays. For an input file or
/// a MadGraph card, it lists the parameters too.
#[derive(Args)]
#[command(verbatim_doc_comment, next_line_help = true)]
#[command(after_help = "Examples:\n  slha show point.slha\n  slha show point.slha stop1")]
pub struct Show {
    /// The SLHA file to read
    file: PathBuf,
    /// The particle to show, by its name in the summary (stop1) or its PDG code (1000006)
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
