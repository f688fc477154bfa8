//! Picks a form for each block of the cards, and declares it.

use std::collections::HashSet;

use slha_schema::{Block, Kind, MAX_SLOTS, Named, Schema, Scope, is_header};

use crate::cards::{Field, Form, SeenBlock};
use crate::entries::{self, Entries, Entry};
use crate::members::MemberNamer;
use crate::toml::{Table, comment, quoted};
use crate::{columns, names};

/// The text, and the headers that it declares.
pub fn declare(seen: &[SeenBlock], accord: &Schema, extends: bool) -> (String, HashSet<String>) {
    let mut out = Output {
        accord,
        extends,
        scope: Scope::new(Named::Block),
        headers: HashSet::new(),
        free_slots: MAX_SLOTS,
        roles: Table::default(),
        text: String::new(),
        omitted: String::new(),
    };
    names::DOCUMENT_METHODS
        .split_whitespace()
        .for_each(|name| _ = out.scope.try_take(name, Named::Column));
    if extends {
        let taken = accord
            .blocks
            .iter()
            .map(|block| &block.name)
            .chain(accord.groups.iter().map(|group| &group.name));
        taken.for_each(|name| _ = out.scope.try_take(name, Named::Block));
    }
    for block in seen {
        out.block(block);
    }
    let heading = if out.omitted.is_empty() {
        ""
    } else {
        "\n# Not declared, and so reached by key or by query:\n"
    };
    (format!("{}{}{heading}{}", out.text, out.roles.section("roles"), out.omitted), out.headers)
}

struct Output<'a> {
    accord: &'a Schema,
    extends: bool,
    scope: Scope,
    headers: HashSet<String>,
    free_slots: usize,
    roles: Table,
    text: String,
    omitted: String,
}

/// What a block's rows are declared as.
enum Rows {
    Numbers(Vec<Table>),
    Texts(Vec<Table>),
    Columns(Vec<Table>),
}

impl Output<'_> {
    fn omit(&mut self, block: &SeenBlock, what: &str) {
        self.omitted += &comment(&format!("{}: {what}", block.name));
    }

    fn omit_rows(&mut self, block: &SeenBlock, kept: &Entries<'_>) {
        let count = block.rows.len() - kept.values().map(Entry::rows).sum::<usize>();
        if count > 0 {
            self.omit(block, &format!("{count} row(s) of another layout than the rest"));
        }
    }

    fn block(&mut self, block: &SeenBlock) {
        let header = block.name.to_ascii_uppercase();
        let known = self.accord.blocks.iter().position(|known| known.header == header);
        let fits =
            |&id: &usize| self.accord.blocks[id].per_particle == (block.form == Form::Particle);
        match (&block.form, known.filter(fits)) {
            (Form::Words(words), _) => {
                self.omit(block, &format!("the header that goes on with `{words}`"))
            }
            _ if !is_header(&header) => self.omit(block, "a name that a schema cannot have"),
            (_, Some(known)) if self.extends => self.extension(block, &self.accord.blocks[known]),
            // Declaring it would take the name from the block that the Accord or the cards mean by it.
            (Form::Particle, None) if known.is_some() => {
                self.omit(block, "the headers that go on with a number")
            }
            (_, None) if known.is_some() && self.extends => {
                self.omit(block, "the header without a particle's code")
            }
            (_, known) => self.declare_block(block, header, known),
        }
    }

    fn extension(&mut self, block: &SeenBlock, known: &Block) {
        if !known.columns.is_empty() {
            let count = block.rows.iter().filter(|row| !row.fits_accord).count();
            return if count > 0 {
                self.omit(block, &format!("{count} row(s) of another layout than the Accord's"))
            };
        }
        let is_text = known.kind == Kind::Info;
        let mut entries = if is_text {
            entries::texts(&block.rows)
        } else {
            entries::numbers(&block.rows, Some(known))
        };
        // A key of a new length would change how the Accord's own rows are read.
        let lengths = entries::key_lengths(Some(known));
        entries.retain(|key, _| lengths.contains(&key.len()));
        self.omit_rows(block, &entries);
        let mut members = MemberNamer::new(Some(known));
        members.extend_known(&mut entries);
        members.add_each(&entries, is_text);
        // The imaginary parts take as many again.
        match self.free_slots.checked_sub(2 * members.slots) {
            Some(_) if entries.is_empty() => {}
            Some(free) => {
                let table =
                    Table::default().with("extend", true).with_list("members", &members.declared);
                self.text += &table.section(&format!("block.{}", known.name));
                self.free_slots = free;
            }
            None => self.omit(block, "more values than a schema holds"),
        }
    }

    fn declare_block(&mut self, block: &SeenBlock, header: String, id: Option<usize>) {
        let known = id.map(|id| &self.accord.blocks[id]);
        if self.headers.contains(&header) {
            return self.omit(block, "the headers of another form than the first");
        }
        let Some(rows) = self.rows(block, known) else { return };
        let legal = names::legal(&block.name);
        let name =
            names::take(&mut self.scope, Named::Block, Some(&legal), &format!("{legal}_block"));
        if block.is_complex {
            self.scope.try_take(&format!("Im{name}"), Named::Block);
        }
        let (kind, field, items) = match &rows {
            Rows::Texts(members) => ("info", "members", members),
            Rows::Numbers(members) => {
                (if block.has_scale { "running" } else { "" }, "members", members)
            }
            Rows::Columns(columns) => {
                (if block.has_scale { "running" } else { "" }, "columns", columns)
            }
        };
        let has_masses =
            matches!(rows, Rows::Numbers(_)) && known.is_some_and(|known| known.keyed_by_particle);
        let table = Table::default()
            .with_if(!name.eq_ignore_ascii_case(&header), "header", quoted(&header))
            .with_text("meaning", &block.comment)
            .with_text("kind", kind)
            .with_if(block.is_complex, "complex", true)
            .with_if(block.form == Form::Particle, "argument", quoted("particle"))
            .with_if(has_masses, "keyed_by", quoted("particle"))
            .with_if(known.is_some_and(|known| !known.comment_lines), "comment_lines", false)
            .with_list(field, items);
        self.text += &table.section(&format!("block.{name}"));
        self.headers.insert(header);
        if let Some(id) = id {
            self.add_roles(id, &name, has_masses);
        }
    }

    /// A block with roles is declared as the Accord does, so it can keep them.
    fn add_roles(&mut self, id: usize, name: &str, has_masses: bool) {
        let mut roles = std::mem::take(&mut self.roles);
        roles = roles.with_if(has_masses && self.accord.masses == Some(id), "masses", quoted(name));
        for role in self.accord.roles.iter().filter(|role| role.block == id) {
            let members = &self.accord.blocks[id].members;
            for member in members.iter().filter(|member| member.row_keys() == [[role.key]]) {
                roles = roles.with_text(&role.name, &format!("{name}_{}", member.name));
            }
        }
        self.roles = roles;
    }

    fn rows(&mut self, block: &SeenBlock, known: Option<&Block>) -> Option<Rows> {
        let (rows, is_plain) = (&block.rows, block.form == Form::Plain);
        if let Some(known) = known
            .filter(|known| !known.columns.is_empty() && rows.iter().all(|row| row.fits_accord))
        {
            return Some(Rows::Columns(columns::copy(&known.columns)));
        }
        let mut entries = entries::numbers(rows, known);
        let has_only_text = entries.is_empty()
            && rows
                .iter()
                .any(|row| matches!(row.fields[..], [Field::Integer(_), Field::Word, ..]));
        let is_info = known.is_some_and(|known| known.kind == Kind::Info);
        let is_text = is_info || has_only_text && is_plain && known.is_none();
        let as_columns = || columns::infer(rows).filter(|_| is_plain).map(Rows::Columns);
        if is_text {
            entries = entries::texts(rows);
        } else if entries.values().map(Entry::rows).sum::<usize>() < rows.len()
            && let Some(columns) = as_columns()
        {
            return Some(columns);
        }
        self.omit_rows(block, &entries);
        let mut members = MemberNamer::new(known);
        members.is_complex = block.is_complex;
        if block.has_scale && !is_text {
            members.scope.try_take("Q", Named::Value);
        }
        if is_info || known.is_some_and(|known| known.per_particle) {
            members.copy_known(&mut entries);
        }
        members.add_matrices(&mut entries, &names::legal(&block.name));
        members.add_each(&entries, is_text);
        let Some(free) =
            self.free_slots.checked_sub((members.slots + 1) * (1 + usize::from(block.is_complex)))
        else {
            return as_columns().or_else(|| {
                self.omit(block, "more values than a schema holds");
                None
            });
        };
        self.free_slots = free;
        let rows = if is_text { Rows::Texts } else { Rows::Numbers };
        (!members.declared.is_empty()).then(|| rows(members.declared))
    }
}
