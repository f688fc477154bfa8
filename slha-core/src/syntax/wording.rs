//! What is wrong with a line, in words.

use crate::diagnostic::warning::{Warning, WarningKind};
use crate::schema::defs::ColumnRole;
use crate::syntax::entry::Fault;
use crate::syntax::shape::Shape;
use crate::text::chars::{self, quoted};
use crate::text::fields::Fields;
use crate::text::placeholder::why_no_number;

impl Warning {
    /// A warning about the byte `offset` of a line.
    pub(crate) fn new(
        kind: WarningKind,
        line: usize,
        text: &[u8],
        offset: usize,
        message: String,
    ) -> Warning {
        /// Enough to recognise a line by, and no burden when a file has very many warnings.
        const LONGEST_TEXT: usize = 1024;
        let column = 1 + chars::decode(&text[..offset]).chars().count();
        let text = chars::decode(text).chars().take(LONGEST_TEXT).collect();
        Warning { kind, path: None, line, column, text, message }
    }
}

/// The kind, field and message of the warning for a fault.
pub fn describe(fields: &Fields<'_>, fault: Fault, shape: Shape) -> (WarningKind, usize, String) {
    match fault {
        Fault::Unreadable(field) => {
            let form = row_form(shape);
            let message = format!(
                "this row does not have the form `{form}`, so it is kept as text only, and \
                     its value is not read"
            );
            (WarningKind::BadRow, field, message)
        }
        Fault::NotANumber(field) => {
            let is_split = fields.real(field).is_some() && shape.columns().is_empty();
            let cause = if is_split {
                format!(
                    "{} is a number with a blank in it; remove the blank",
                    quoted(fields.text(field..field + 2))
                )
            } else {
                why_no_number(fields.get(field))
            };
            (WarningKind::NotANumber, field, cause)
        }
        Fault::NotAnInteger(field) => {
            let message =
                format!("{} is not an integer; put one in its place", quoted(fields.get(field)));
            (WarningKind::NotANumber, field, message)
        }
        Fault::MissingValue(field) => (
            WarningKind::MissingValue,
            field,
            "the value is missing; add it, or remove the line".to_owned(),
        ),
        Fault::ExtraValue(field) => {
            let message = format!(
                "one value belongs here, so {} is not read; put `#` before it if it is a \
                 comment",
                quoted(fields.get(field))
            );
            (WarningKind::ExtraValue, field, message)
        }
        Fault::Count { field, stated, listed } => {
            let message = format!(
                "the count is {stated} but {listed} code(s) follow it; all these particle codes \
                 are read, so correct the count to {listed} if they are right"
            );
            (WarningKind::CountMismatch, field, message)
        }
    }
}

fn row_form(shape: Shape) -> String {
    match shape {
        Shape::Channel => "BR NDA id1 ... idNDA".to_owned(),
        Shape::Info => "key text".to_owned(),
        Shape::Free => "key... value".to_owned(),
        Shape::Members(block) => "key ".repeat(block.shortest_key()) + "value",
        Shape::Columns(_) | Shape::CrossSection => {
            let names = shape.columns().iter().map(|column| match column.role {
                ColumnRole::Counted => format!("count {}...", column.name),
                _ => column.name.replace(' ', "-"),
            });
            names.collect::<Vec<_>>().join(" ")
        }
    }
}
