//! The few forms of TOML that a schema is written in, laid out for a person to edit.

use std::fmt::Display;

/// Text from a card in quotes, without what a schema or the compiler would refuse.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", printable(text).replace('\\', "\\\\").replace('"', "\\\""))
}

pub fn comment(text: &str) -> String {
    format!("# {}\n", printable(text))
}

fn printable(text: &str) -> String {
    let turns_direction = |c| matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    let text = text.replace(|c: char| c.is_control() || turns_direction(c), " ");
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The fields of a table, in the order in which they are added.
#[derive(Clone, Debug, Default)]
pub struct Table(Vec<String>);

impl Table {
    pub fn with(mut self, field: &str, value: impl Display) -> Table {
        self.0.push(format!("{field} = {value}"));
        self
    }

    pub fn with_if(self, is_wanted: bool, field: &str, value: impl Display) -> Table {
        if is_wanted { self.with(field, value) } else { self }
    }

    /// An empty text is left out.
    pub fn with_text(self, field: &str, text: &str) -> Table {
        self.with_if(!printable(text).is_empty(), field, quoted(text))
    }

    /// An empty list is left out.
    pub fn with_texts(self, field: &str, texts: &[impl AsRef<str>]) -> Table {
        let items: Vec<_> = texts.iter().map(|text| quoted(text.as_ref())).collect();
        self.with_if(!items.is_empty(), field, format_args!("[{}]", items.join(", ")))
    }

    pub fn with_list(self, field: &str, items: &[Table]) -> Table {
        let lines: String = items.iter().map(|item| format!("  {},\n", item.inline())).collect();
        self.with(field, format_args!("[\n{lines}]"))
    }

    pub fn inline(&self) -> String {
        format!("{{ {} }}", self.0.join(", "))
    }

    /// Under a `[title]`; nothing if it is empty.
    pub fn section(&self, title: &str) -> String {
        if self.0.is_empty() {
            String::new()
        } else {
            format!("\n[{title}]\n{}\n", self.0.join("\n"))
        }
    }
}
