//! A schema in words: the block reference, and the phrases that rustdoc shares with it.

use crate::member::MAX_RANK;
use crate::model::{
    Block, ColumnRole, Dimension, Keys, Kind, Member, Schema, Symmetry, Twin, Type,
};
use crate::notation::spaced;
use crate::scope::{constant_name, python_name};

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

    /// What each index stands for; empty where the schema does not say.
    ///
    /// The two indices of a mixing matrix share a range but not a meaning. Its rows are mass states,
    /// and its own meaning lists the columns.
    #[doc(hidden)]
    pub fn index_meanings(&self) -> Vec<String> {
        let mut meanings: Vec<_> =
            self.dimensions.iter().map(|dimension| dimension.axis.meaning.clone()).collect();
        let columns = self.meaning.as_deref().and_then(|meaning| meaning.strip_prefix("columns: "));
        if let (Some(columns), [row, column, ..]) = (columns, &mut meanings[..]) {
            *row = "the row, which is a mass state".to_owned();
            *column = format!("the column, in the order {columns}");
        }
        meanings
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

/// What the page calls a member's indices.
const LETTERS: [&str; MAX_RANK] = ["i", "j", "k", "l"];

const PARTICLES: &str = "\
## Particles

Use a particle's name, or one of its other names, in a query: `MASS:gluino`, `DECAY:h0:b,bbar`.
The last column is its PDG code as a Python constant, after `from slha import pdg`. Rust writes
`pdg::GLUINO`. A charge of `0*` marks a particle that is its own antiparticle.

A constant is always the code that is shown here. A sfermion's name means its flavour, so in a file
with SLHA2's mixing blocks the name
[may stand for another code](reference/queries.md#particle-names).";

const GROUPS: &str = "\
## Groups of blocks

A group joins blocks of the same shape into one array, whose last index picks the block. It is only
another way to reach their values: no file has a block with the group's name.
";

const NAMED_INDICES: &str = "\
## Named indices

In Rust, these types stand for the indices that many arrays share.";

const REVISIONS: &str = "\
## Revisions

Each block above says which of these papers or programs introduced it.";

/// The Markdown reference of every particle, block, group and index.
pub fn reference(schema: &Schema) -> String {
    let mut page = Page::default();
    page.particles(schema);
    for block in schema.blocks.iter().filter(|block| !matches!(block.twin, Twin::Real(_))) {
        page.block(schema, block);
    }
    page.0 += &format!("\n{GROUPS}");
    for group in &schema.groups {
        let blocks = (group.axis.range.start..).zip(&schema.blocks[group.blocks.clone()]);
        let blocks: Vec<_> =
            blocks.map(|(index, block)| format!("{index} for {}", block.header)).collect();
        let text = format!("### Group {}\n\nThe last index is {}.", group.name, blocks.join(", "));
        page.heading(&text, "Meaning | Query | Python | Fortran, C");
        for member in &group.members {
            let [query, python, fortran] = names(&group.name, member, false);
            page.row(&[&meaning(member, None), &query, &python, &fortran]);
        }
        page.indices(&group.members);
    }
    page.heading(NAMED_INDICES, "Type | Range | Meaning");
    for (_, axis) in schema.indices.iter().rev() {
        let range = format!("{}..{}", axis.range.start, axis.range.end - 1);
        page.row(&[&format!("`{}`", axis.name), &range, &axis.meaning]);
    }
    page.heading(REVISIONS, "Revision | Source");
    for (name, source) in &schema.revisions {
        page.row(&[name, source]);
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

    fn particles(&mut self, schema: &Schema) {
        self.heading(PARTICLES, "Name | Other names | Meaning | Code | Charge | Python");
        for particle in &schema.particles {
            let aliases: Vec<_> =
                particle.aliases.iter().map(|alias| format!("`{alias}`")).collect();
            let charge = match particle.charge3 {
                0 if particle.self_conjugate => "`0*`".to_owned(),
                0 => "0".to_owned(),
                thirds if thirds % 3 == 0 => format!("{:+}", thirds / 3),
                thirds => format!("{thirds:+}/3"),
            };
            let meaning = match (&*particle.meaning, particle.family) {
                ("", Some(family)) if schema.families[family].0.ends_with('s') => {
                    format!("one of the {}", schema.families[family].0)
                }
                (meaning, _) => meaning.to_owned(),
            };
            self.row(&[
                &format!("`{}`", particle.name),
                &aliases.join(", "),
                &meaning,
                &particle.code.to_string(),
                &charge,
                &format!("`pdg.{}`", constant_name(&particle.name)),
            ]);
        }
    }

    fn block(&mut self, schema: &Schema, block: &Block) {
        let Block { header, meaning: about, since, .. } = block;
        let mut text = format!("## {header}\n\n{about}. Introduced by {since}.");
        if block.kind == Kind::Running {
            text += " A file may have this block at several scales.";
        }
        if block.per_particle {
            text += " Each particle has a block of its own; `code` is its PDG code.";
        }
        if let Twin::Imaginary(twin) = block.twin {
            let Block { header, name, since, .. } = &schema.blocks[twin];
            let python = python_name(name, "");
            text += &format!(" The imaginary parts are in {header} (Python: `{python}`; {since}).");
        }
        if !block.columns.is_empty() {
            return self.columns(text, block);
        }
        self.heading(&text, "Key | Meaning | Query | Python | Fortran, C");
        for member in &block.members {
            let [by_name, python, fortran] = names(&block.name, member, block.per_particle);
            let (key, query) = key_and_query(block, member);
            let query = query.unwrap_or(by_name);
            self.row(&[&key, &meaning(member, Some(since)), &query, &python, &fortran]);
        }
        self.indices(&block.members);
    }

    /// A block whose rows have several fields each.
    fn columns(&mut self, mut text: String, block: &Block) {
        let keys = block.columns.iter().filter_map(|column| match column.role {
            ColumnRole::Key => Some(python_name(&column.name, "")),
            ColumnRole::Counted => Some(python_name(&column.name, "") + "..."),
            ColumnRole::Value | ColumnRole::Qualifier => None,
        });
        text += &format!(
            "\n\nEach row has the columns below. The query `{}:{}` picks a row by the integers of its \
             key. In Python, `for row in point.{}` gives the rows.",
            block.header,
            keys.collect::<Vec<_>>().join(","),
            python_name(&block.name, "")
        );
        self.heading(&text, "Column | Meaning | Role | Python");
        for (position, column) in (1..).zip(&block.columns) {
            let role = match column.role {
                ColumnRole::Key => "key",
                ColumnRole::Counted => "a count, then that many keys; a query leaves the count out",
                ColumnRole::Value => "value",
                ColumnRole::Qualifier => "says how the value is defined",
            };
            self.row(&[
                &position.to_string(),
                &with_notes(&column.meaning, &[&column.unit, type_note(column.ty)]),
                role,
                &format!("`row.{}`", python_name(&column.name, "")),
            ]);
        }
    }

    /// Says what the indices mean, once for all the arrays that have the same ones.
    fn indices(&mut self, members: &[Member]) {
        let mut lists: Vec<(Vec<String>, String)> = Vec::new();
        let arrays = members.iter().filter(|member| !member.dimensions.is_empty());
        for member in arrays.filter(|member| flattened(member).is_none()) {
            let indices = LETTERS.iter().zip(&member.dimensions).zip(member.index_meanings());
            let items = indices.map(|((letter, Dimension { axis, .. }), meaning)| {
                let (first, last) = (axis.range.start, axis.range.end - 1);
                let joint = if meaning.is_empty() { "" } else { ": " };
                format!("- `{letter}` is {first} to {last}{joint}{meaning}\n")
            });
            let (name, items) = (format!("`{}`", python_name(&member.name, "")), items.collect());
            match lists.iter_mut().find(|(_, known)| *known == items) {
                Some((names, _)) => names.push(name),
                None => lists.push((vec![name], items)),
            }
        }
        for (names, items) in lists {
            self.0 += &format!("\nIn {}:\n\n{items}", names.join(", "));
        }
    }
}

/// A member's query by name, its name in Python, and its name in Fortran and C.
fn names(prefix: &str, member: &Member, per_particle: bool) -> [String; 3] {
    let letters = &LETTERS[..member.dimensions.len()];
    let arguments = per_particle.then_some("code").into_iter().chain(letters.iter().copied());
    let arguments = arguments.collect::<Vec<_>>().join(",");
    let around = |open: &str, inside: &str, close: &str| match inside {
        "" => String::new(),
        _ => format!("{open}{inside}{close}"),
    };
    let name = format!("{prefix}_{}", member.name);
    [
        format!("`{name}{}`", around(":", &arguments, "")),
        format!(
            "`{}{}.{}{}`",
            python_name(prefix, ""),
            if per_particle { "[code]" } else { "" },
            python_name(&member.name, ""),
            around("[", &letters.join(","), "]")
        ),
        format!("`{name}{}`", around("(", &arguments, ")")),
    ]
}

/// A member's key or keys, and its query by key if one query fits all its elements.
fn key_and_query(block: &Block, member: &Member) -> (String, Option<String>) {
    let code = if block.per_particle { ":code" } else { "" };
    let query = |key: &str| Some(format!("`{}{code}{key}`", block.header));
    let letters = &LETTERS[..member.dimensions.len()];
    let keys = match &member.keys {
        Keys::Scale => return ("`Q=`".to_owned(), query(":Q")),
        Keys::Indices if letters.is_empty() => return ("none".to_owned(), query("")),
        Keys::Indices => {
            return (format!("`{}`", letters.join(" ")), query(&format!(":{}", letters.join(","))));
        }
        Keys::Repeated(key) => return (format!("{key}, may repeat"), None),
        Keys::Joined(key) => return (format!("{key}, repeats are joined"), None),
        Keys::Listed(keys) => keys.clone(),
        Keys::Alias(_) | Keys::Span(_) if flattened(member).is_some() => Vec::new(),
        Keys::Alias(_) | Keys::Span(_) => keys_of_alias(block, member).unwrap_or_default(),
    };
    match &keys[..] {
        [] => ("as above".to_owned(), None),
        [key] if key.is_empty() => ("none".to_owned(), query("")),
        [key] => (spaced(key), query(&format!(":{}", spaced(key).replace(' ', ",")))),
        _ => (keys.iter().map(|key| spaced(key)).collect::<Vec<_>>().join(", "), None),
    }
}

/// The keys of the rows whose values an alias renames.
fn keys_of_alias(block: &Block, alias: &Member) -> Option<Vec<Vec<i32>>> {
    let key_at = |slot| {
        block.members.iter().filter(|member| member.ty != Type::Text).find_map(|member| {
            slots(member).zip(member.row_keys()).find(|(at, _)| *at == slot).map(|(_, key)| key)
        })
    };
    slots(alias).map(key_at).collect()
}

/// With the first index fastest.
fn slots(member: &Member) -> impl Iterator<Item = usize> {
    (0..member.count()).map(|position| {
        let indices = member.indices(position).into_iter().zip(&member.dimensions);
        let steps = indices.map(|(index, d)| (index - d.axis.range.start) * d.stride);
        member.slot + steps.sum::<usize>()
    })
}

/// The matrix that this member shows as one list.
fn flattened(member: &Member) -> Option<&str> {
    match (&member.keys, &member.dimensions[..]) {
        (Keys::Alias(matrix), [only]) if only.axis.flat => Some(matrix),
        _ => None,
    }
}

/// With its unit, and its revision if that is not the block's.
fn meaning(member: &Member, block_since: Option<&str>) -> String {
    if let Some(matrix) = flattened(member) {
        let (matrix, count) = (python_name(matrix, ""), member.count());
        return format!("`{matrix}` as one list of {count}, with its first index changing fastest");
    }
    let is_later = block_since.is_some_and(|since| since != member.since);
    let since = if is_later { &member.since } else { "" };
    let unit = member.unit.as_deref().unwrap_or_default();
    with_notes(&member.description(), &[unit, type_note(member.ty), since])
}

fn with_notes(meaning: &str, notes: &[&str]) -> String {
    let notes: Vec<_> = notes.iter().copied().filter(|note| !note.is_empty()).collect();
    if notes.is_empty() { meaning.to_owned() } else { format!("{meaning} [{}]", notes.join(", ")) }
}

fn type_note(ty: Type) -> &'static str {
    match ty {
        Type::Real => "",
        Type::Integer => "integer",
        Type::Text => "text",
    }
}
