//! The values and widths of a card that are no numbers.

use slha::{Slha, Value};

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct TextValue {
    pub line: Option<usize>,
    /// As a query.
    pub address: String,
    pub text: String,
}

/// `name:line`, for messages. A new row has no line.
pub fn place(name: &str, line: Option<usize>) -> String {
    line.map_or_else(|| name.to_owned(), |line| format!("{name}:{line}"))
}

/// In the order of their lines.
pub fn texts(card: &Slha) -> Vec<TextValue> {
    let mut found = Vec::new();
    for block in card.blocks() {
        for row in block.rows() {
            if let (Some(key), Some(Value::Text(text))) = (row.key(), row.value()) {
                let address = block.address(key).to_ascii_uppercase();
                found.push(TextValue { line: row.line(), address, text });
            }
        }
    }
    let widths = card.decay_tables().filter(|table| !table.is_replaced());
    found.extend(widths.filter_map(|table| {
        Some(TextValue { line: table.line(), address: table.address(), text: table.placeholder()? })
    }));
    found.sort();
    found
}
