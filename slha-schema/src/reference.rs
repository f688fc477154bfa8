//! A schema in words: the block reference, and the phrases that rustdoc shares with it.

use crate::model::{Block, ColumnRole, Keys, Kind, Member, Schema, Symmetry, Twin, Type};
use crate::notation::spaced;
use crate::scope::{constant_name, method_name};

impl Member {
    /// The name with its index ranges, as in `MSf(1..2,1..4,1..3)`.
    pub fn signature(&self) -> String {
        let ranges = self.dimensions.iter().map(|dimension| &dimension.axis.range);
        let ranges: Vec<_> = ranges.map(|r| format!("{}..{}", r.start, r.end - 1)).collect();
        if ranges.is_empty() {
            self.name.clone()
        } else {
            format!("{}({})", self.name, ranges.join(","))
        }
    }

    /// Where the member stands in a file.
    pub fn place(&self) -> String {
        match &self.keys {
            Keys::Scale => "`Q=` in the header".to_owned(),
            Keys::Indices if self.dimensions.is_empty() => "no key".to_owned(),
            Keys::Indices => "keyed by its indices".to_owned(),
            Keys::Listed(keys) => {
                let noun = if keys.len() == 1 { "key" } else { "keys" };
                let keys: Vec<_> = keys.iter().map(|key| spaced(key)).collect();
                format!("{noun} {}", keys.join(", "))
            }
            Keys::Repeated(key) => format!("key {key}, repeated"),
            Keys::Joined(key) => format!("key {key}, repeats joined"),
            Keys::Alias(target) => format!("alias of `{target}`"),
            Keys::Span(parts) => format!("alias of `{}`", parts.join("`, `")),
        }
    }

    /// The meaning, followed by what `completed` may fill in.
    pub fn description(&self) -> String {
        let pair = |word, a: usize, b: usize| format!("{word} in indices {} and {}", a + 1, b + 1);
        let symmetry = match self.symmetry {
            Symmetry::None => None,
            Symmetry::Symmetric(a, b) => Some(pair("symmetric", a, b)),
            Symmetry::Hermitian(a, b) => Some(pair("hermitian", a, b)),
            Symmetry::Antisymmetric(a, b) => Some(pair("antisymmetric", a, b)),
        };
        let labels: Vec<_> =
            (0..).zip(&self.labels).map(|(value, label)| format!("{value} {label}")).collect();
        let labels = (!labels.is_empty()).then(|| labels.join(", "));
        let place = if self.diagonal_is_unknown { " off the diagonal" } else { "" };
        let zero = self.absent_is_zero.then(|| format!("absent means zero{place}"));
        let parts: Vec<_> =
            [self.meaning.clone(), labels, symmetry, zero].into_iter().flatten().collect();
        parts.join("; ")
    }
}

impl ColumnRole {
    /// The role in words.
    pub fn word(self) -> &'static str {
        match self {
            ColumnRole::Key => "key",
            ColumnRole::Value => "value",
            ColumnRole::Qualifier => "qualifier",
            ColumnRole::Counted => "count, then keys",
        }
    }
}

/// The Markdown reference of every block, group, index and particle.
pub fn reference(schema: &Schema) -> String {
    let mut page = Page::default();
    page.heading("## Revisions", "Revision | Source");
    for (name, source) in &schema.revisions {
        page.row(&[name, source]);
    }
    page.heading("## Named indices", "Type | Range | Meaning");
    for (_, axis) in schema.indices.iter().rev() {
        let range = format!("{}..{}", axis.range.start, axis.range.end - 1);
        page.row(&[&format!("`{}`", axis.name), &range, &axis.meaning]);
    }
    for block in schema.blocks.iter().filter(|block| !matches!(block.twin, Twin::Real(_))) {
        page.block(schema, block);
    }
    for group in &schema.groups {
        let blocks: Vec<_> =
            schema.blocks[group.blocks.clone()].iter().map(|b| &*b.header).collect();
        page.members(
            &format!(
                "## Group {}\n\n`{}()`. The last index, from {}, picks {}.",
                group.name,
                method_name(&group.name),
                group.axis.range.start,
                blocks.join(", ")
            ),
            &group.name,
            &group.members,
        );
    }
    page.heading(
"## Particles\n\nA constant is always its code. A name is its flavour, which in a file with SLHA2's \
         mixing blocks\n[may have another code](command.md#particles).",
"Name | Other names | Constant | Code | 3 × charge | Self-conjugate");
    for particle in &schema.particles {
        let aliases: Vec<_> = particle.aliases.iter().map(|alias| format!("`{alias}`")).collect();
        page.row(&[
            &particle.name,
            &aliases.join(", "),
            &format!("`pdg::{}`", constant_name(&particle.name)),
            &particle.code.to_string(),
            &particle.charge3.to_string(),
            if particle.self_conjugate { "yes" } else { "no" },
        ]);
    }
    page.0
}

#[derive(Default)]
struct Page(String);

impl Page {
    fn heading(&mut self, text: &str, columns: &str) {
        let rule = "---|".repeat(columns.split('|').count());
        self.0 += &format!("\n{text}\n\n| {columns} |\n|{rule}\n");
    }

    fn row(&mut self, cells: &[&str]) {
        let cells: Vec<_> = cells.iter().map(|cell| cell.replace('|', "\\|")).collect();
        self.0 += &format!("| {} |\n", cells.join(" | "));
    }

    fn block(&mut self, schema: &Schema, block: &Block) {
        let argument = if block.per_particle { "code" } else { "" };
        let mut text = format!(
            "## {}\n\n`{}({argument})`. {}. Since {}.",
            block.header,
            method_name(&block.name),
            block.meaning,
            block.since
        );
        if block.kind == Kind::Running {
            text += " May occur at several scales.";
        }
        if let Twin::Imaginary(twin) = block.twin {
            let Block { header, name, since, .. } = &schema.blocks[twin];
            text +=
                &format!(" Imaginary parts: {header}, `{}()`, since {since}.", method_name(name));
        }
        if block.columns.is_empty() {
            return self.members(&text, &block.name, &block.members);
        }
        self.heading(&text, "Column | Role | Type | Unit | Meaning");
        for column in &block.columns {
            let getter = format!("`{}()`", method_name(&column.name));
            self.row(&[
                &getter,
                column.role.word(),
                type_word(column.ty),
                &column.unit,
                &column.meaning,
            ]);
        }
    }

    fn members(&mut self, heading: &str, prefix: &str, members: &[Member]) {
        self.heading(heading, "Member | Getter | In the file | Type | Unit | Since | Meaning");
        for member in members {
            self.row(&[
                &format!("`{prefix}_{}`", member.signature()),
                &format!("`{}()`", method_name(&member.name)),
                &member.place(),
                type_word(member.ty),
                member.unit.as_deref().unwrap_or_default(),
                &member.since,
                &member.description(),
            ]);
        }
    }
}

fn type_word(ty: Type) -> &'static str {
    match ty {
        Type::Real => "real",
        Type::Integer => "int",
        Type::Text => "text",
    }
}
