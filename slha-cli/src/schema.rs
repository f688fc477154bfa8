//! `slha schema`

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use slha::Slha;
use slha::declared::Member;
use slha_infer::Base;

use crate::input::{self, Reading};
use crate::status::Status;
use crate::terminal;

/// List the declared blocks or one block's members, or write a schema for your model's cards
#[derive(Args)]
#[command(
    after_help = "Examples:\n  slha schema\n  slha schema minpar\n  slha schema --from param_card.dat > model.toml"
)]
pub struct Schema {
    /// The block whose keys, names, units and meanings to list
    block: Option<String>,
    /// Print a schema for these cards, for `#[derive(slha::Schema)]`
    #[arg(long, value_name = "CARD", num_args = 1.., conflicts_with = "block")]
    from: Vec<PathBuf>,
    /// Declare only what the Accord lacks, and take the rest from it
    #[arg(long, requires = "from")]
    extend: bool,
}

impl Schema {
    pub fn run(self, reading: &Reading) -> Result<Status> {
        if self.from.is_empty() {
            return self.list();
        }
        input::check_one_stdin(&self.from)?;
        let cards: Vec<_> =
            self.from.iter().map(|path| reading.read(path)).collect::<Result<_>>()?;
        for (path, _) in
            self.from.iter().zip(&cards).filter(|(_, card)| card.blocks().next().is_none())
        {
            terminal::note(format_args!("{} has no block to declare", input::name(path).display()));
        }
        let base = if self.extend { Base::Accord } else { Base::None };
        terminal::print(&slha_infer::schema(&cards, base)?).map(|()| Status::Fine)
    }

    fn list(self) -> Result<Status> {
        let point = Slha::new();
        let Some(name) = self.block else {
            let rows: Vec<_> = point
                .declared_blocks()
                .map(|b| vec![b.name().into(), b.meaning().into()])
                .collect();
            return terminal::print(&terminal::columns(&rows, false, &[])).map(|()| Status::Fine);
        };
        let block = point.declared_block(&name).with_context(|| {
            let known = point.declared_blocks().map(|block| block.name().to_owned());
            format!("no block `{name}` is declared{}", terminal::suggestion(&name, known))
        })?;
        let mut rows = vec![["name", "in the file", "unit", "meaning"].map(str::to_owned).to_vec()];
        rows.extend(block.members().flat_map(|member| member_rows(block.prefix(), &member)));
        terminal::print(&format!(
            "{}: {}\n\n{}",
            block.name(),
            block.meaning(),
            terminal::columns(&rows, true, &[])
        ))?;
        Ok(Status::Fine)
    }
}

/// A long list of keys runs on over further rows.
fn member_rows(prefix: &str, member: &Member) -> Vec<Vec<String>> {
    const KEYS_PER_ROW: usize = 4;
    let name = match (member.is_column, member.indices.is_empty()) {
        (true, _) => member.name.to_owned(),
        (false, true) => format!("{prefix}_{}", member.name),
        (false, false) => format!("{prefix}_{}:{}", member.name, member.indices),
    };
    let labels: String =
        (0..).zip(member.labels).map(|(value, label)| format!("; {value} {label}")).collect();
    let keys: Vec<_> = member.place.split_inclusive(", ").collect();
    let mut rows: Vec<_> =
        keys.chunks(KEYS_PER_ROW).map(|keys| vec![String::new(), keys.concat()]).collect();
    rows[0][0] = name;
    rows[0].extend([member.unit.to_owned(), format!("{}{labels}", member.meaning)]);
    rows
}
