//! What all generated files say alike.

use slha_schema::Member;

pub const NOTICE: &str =
    "Generated from schema.toml by `SLHA_BLESS=1 cargo test --test accord`. Do not edit.";

/// A member's meaning and unit, as plain text on one line.
pub fn meaning(member: &Member) -> String {
    let unit =
        member.unit.as_deref().filter(|unit| !unit.is_empty()).map(|unit| format!(", in {unit}"));
    member.description().replace('`', "") + &unit.unwrap_or_default()
}
