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

/// List the standard blocks, or explain the keys of one block
///
/// A schema is a description of blocks: their keys, and the name, unit and meaning of each value.
/// slha has one built in for the standard blocks. Files may have other blocks too, and every
/// command reads those. You need --from only to write a Rust program for a model of your own.
#[derive(Args)]
#[command(verbatim_doc_comment, next_line_help = true)]
#[command(
    after_help = "Examples:\n  slha schema\n  slha schema minpar\n  slha schema --from param_card.dat > model.toml"
)]
pub struct Schema {
    /// The block to explain, such as MINPAR. Without it, all standard blocks are listed
    block: Option<String>,
    /// Print a schema that describes the blocks of these files, in TOML. A Rust program can use
    /// it with `#[derive(slha::Schema)]`
    #[arg(long, value_name = "CARD", num_args = 1.., conflicts_with = "block", verbatim_doc_comment)]
    from: Vec<PathBuf>,
    /// With --from, describe only what the built-in schema lacks, and build on that schema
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
