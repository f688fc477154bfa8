//! `slha get`

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use slha::Query;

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
  XSECTION:13000:1000021,1000021   the central cross section in pb, at the highest order
  MT  gVXd  yukawa:ymt             a parameter, by the name in its row's comment
  MSQ                              a placeholder such as %MSQ%, wherever it stands
  MASS:gluino  DECAY:h0:b,bbar     a particle by name; MASS:stop1 and 'MASS:~t_1' follow the mixing
  MASS:lsp  MASS:lsp:code          the lightest sparticle; the code that a name stands for
  DECAY:gluino:+-stop1,any         a sum of ratios: either sign, any further daughters
  MASS:1000025:abs                 the absolute value
  DECAY:chargino1:ctau             the decay length in metres (or :ctau_mm)";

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
        self.queries.iter().try_for_each(|query| query.check_words(&point))?;
        let (mut lines, mut status) = (String::new(), Status::Fine);
        for query in &self.queries {
            match query.get(&point) {
                Ok(Some(value)) => {
                    lines += &terminal::plain(value);
                    reading.warn_of(&query.warnings(&point))?;
                    reading.note(query.scale_note(&point));
                }
                absent => {
                    terminal::error(match absent {
                        Err(error) => error.to_string(),
                        Ok(_) => format!(
                            "{}: {}",
                            input::name(&self.file).display(),
                            query.absence(&point)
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
