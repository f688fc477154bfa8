//! `slha get`

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use slha::{Query, Slha};

use crate::input::{self, Reading};
use crate::status::Status;
use crate::terminal;

pub const QUERIES: &str = "\
Queries:
  MASS:25  NMIX:1,2  ALPHA         an entry of any block
  HMIX:Q                           a block's scale
  GAUGE:3@1000                     an entry at a scale
  Mass_Mh0  Mass_MSf:1,3,3         a member by name (see `slha schema MASS`)
  QNUMBERS:9000001:2               header argument, then key
  DECAY:25  DECAY:25:5,-5          a width; a branching ratio
  XSECTION:13000:1000021,1000021   the central cross section in pb, at the highest order";

/// Print values, one line for each query
#[derive(Args)]
#[command(after_help = format!("{QUERIES}\n\nExample:\n  slha get point.slha MASS:25 DECAY:25:5,-5"))]
pub struct Get {
    file: PathBuf,
    #[arg(required = true, value_name = "QUERY")]
    queries: Vec<Query>,
}

impl Get {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        let point = reading.read(&self.file)?;
        let (mut lines, mut status) = (String::new(), Status::Fine);
        for query in &self.queries {
            match query.get(&point) {
                Ok(Some(value)) => lines += &terminal::plain(value),
                absent => {
                    terminal::error(match absent {
                        Err(error) => error.to_string(),
                        Ok(_) => format!(
                            "{}: {}",
                            input::name(&self.file).display(),
                            absence(&point, query)
                        ),
                    });
                    status = Status::Findings;
                }
            }
            lines.push('\n');
        }
        terminal::print(&lines).map(|()| status)
    }
}

pub fn absence(point: &Slha, query: &Query) -> String {
    let text = query.to_string();
    let name = text.split([':', '@']).next().unwrap_or_default();
    let blocks = point.blocks().map(|block| block.name().to_uppercase());
    let members = point
        .declared_blocks()
        .flat_map(|block| block.members().map(move |m| format!("{}_{}", block.prefix(), m.name)));
    let known: Vec<_> =
        blocks.chain(members).chain(["DECAY", "DECAY1L", "XSECTION"].map(str::to_owned)).collect();
    let is_known = point.declared_block(name).is_some()
        || known.iter().any(|known| known.eq_ignore_ascii_case(name));
    format!(
        "{text} is absent{}",
        if is_known { String::new() } else { terminal::suggestion(name, known) }
    )
}
