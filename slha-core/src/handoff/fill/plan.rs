//! All that a fill will do to the card. It is made before any line changes, since it may be refused.

use crate::diagnostic::warning::Warning;
use crate::handoff::fill::doubts::Widths;
use crate::handoff::fill::kept::Kept;
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::store::rows::Place;
use crate::store::sections::Id;

#[derive(Default)]
pub struct Plan {
    /// Each with the head of its block.
    pub rows: Vec<(Id, Place, Draft)>,
    /// Heads whose values come from another scale than their header had.
    pub scales: Vec<(Id, f64)>,
    pub tables: Vec<Table>,
    pub kept: Vec<Kept>,
    pub warnings: Vec<Warning>,
    pub widths: Widths,
}

pub struct Table {
    /// None for a table that the card lacks.
    pub id: Option<Id>,
    pub header: Draft,
    pub channels: Vec<Draft>,
}

impl Plan {
    /// Returns `widths`.
    pub fn apply(self, card: &mut Document) -> Widths {
        for rows in self.rows.chunk_by(|a, b| a.0 == b.0) {
            rows.iter().for_each(|(_, place, draft)| card.store.replace_value(*place, draft));
            card.refresh_all(rows[0].0);
        }
        for (head, scale) in self.scales {
            card.set_scale(head, Some(&Draft::real(scale)));
        }
        for Table { id, header, channels } in self.tables {
            let store = &mut card.store;
            if let Some(id) = id {
                store.replace_line(id, 0, &header);
                store.remove_lines(&store.rows(id).map(|row| row.place()).collect::<Vec<_>>());
            }
            let Some(id) = id.or_else(|| store.new_table(&header)) else { continue };
            channels.iter().for_each(|channel| _ = store.push_line(id, channel));
        }
        // These name the spectrum's file where they are about that.
        card.store.edit_warnings.extend(self.warnings);
        self.widths
    }
}
