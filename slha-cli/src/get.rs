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
  A query names one value in a file. Most have the form BLOCK:KEY, where the key is the integer
  (or integers) at the start of the row. A particle can be given by its name or its PDG code.

  MASS:gluino  MASS:1000021        the gluino's mass; `slha show FILE` lists the particles' names
  MASS:stop1  'MASS:~t_1'          the lighter stop's mass, whichever code the file gives it
  MASS:lsp                         the mass of the lightest supersymmetric particle
  MASS:lsp:code                    the PDG code of that particle
  MASS:neutralino3:abs             the absolute value, for a mass that may be negative
  DECAY:gluino                     the total width in GeV
  DECAY:gluino:ctau                the lifetime times c, in metres (:ctau_mm for millimetres)
  DECAY:h0:b,bbar  DECAY:25:5,-5   the branching ratio into these daughters
  DECAY:gluino:+-stop1,any         the sum of the ratios into stop1 or its antiparticle (+-),
                                   together with any other daughters (any)
  MINPAR:3  NMIX:1,2  ALPHA        a value of any block, by its key; ALPHA's one row has no key
  HMIX:Q                           the scale after Q= in the block's header
  GAUGE:3@1000                     a value from the copy of the block at Q = 1000 GeV
  QNUMBERS:9000001:2               key 2 of the block whose header is BLOCK QNUMBERS 9000001
  XSECTION:13000:gluino,gluino     the cross section in pb at 13000 GeV: the central value, at
                                   the highest order that the file has
  MT  gVXd  yukawa:ymt             the row whose comment has this name, as in a MadGraph card
  Mass_Mh0  Mass_MSf:1,3,3         a value by its name in SLHALib; `slha schema MASS` lists them
  MSQ                              the placeholder %MSQ%, which marks a value to be filled in";

/// Print values from a file, such as a mass or a branching ratio
///
/// Each value gets a line of its own. If the file lacks one, its line is empty and the exit status
/// is 1.
#[derive(Args)]
#[command(verbatim_doc_comment, next_line_help = true)]
#[command(after_help = format!("{QUERIES}\n\nExample:\n  slha get point.slha MASS:gluino DECAY:h0:b,bbar"))]
pub struct Get {
    /// The SLHA file to read
    file: PathBuf,
    /// The values to print, such as MASS:gluino or MINPAR:3 (see Queries below)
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
