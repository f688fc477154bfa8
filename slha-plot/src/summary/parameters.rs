//! The values of a card that are not masses or widths.

use slha::{Block, Slha, Value};

use crate::summary::sheet::Sheet;

/// A comment may go on for a page.
const LONGEST_MEANING: usize = 64;

pub fn parameters(point: &Slha, most: usize) -> Option<Sheet> {
    // The facts and the particles have these.
    let shown = [point.spinfo().untyped(), point.dcinfo().untyped(), point.mass().untyped()];
    let particles = point.qnumbers_all().take(1).map(|(_, block)| block.untyped());
    let shown: Vec<_> =
        shown.into_iter().chain(particles).flatten().map(|block| block.name()).collect();
    let is_shown =
        |block: &Block<'_>| shown.iter().any(|name| name.eq_ignore_ascii_case(&block.name()));
    let mut sheet = Sheet::with_heading(&["parameter", "value", "meaning"], &[1]);
    for block in point.blocks().filter(|block| !is_shown(block)) {
        let declared = point.declared_block(&block.name()).filter(|_| block.is_declared());
        for row in block.rows() {
            let Some(key) = row.key() else { continue };
            if sheet.rows.len() > most {
                sheet.omitted += 1;
                continue;
            }
            let member =
                || declared?.members().find(|member| member.key.is_some_and(|part| key == [part]));
            let meaning =
                row.comment().or_else(|| Some(member()?.meaning.into())).unwrap_or_default();
            let value = row.value().as_ref().map_or("-".to_owned(), Value::to_string);
            sheet.rows.push(vec![
                block.address(key),
                value,
                meaning.chars().take(LONGEST_MEANING).collect(),
            ]);
        }
    }
    (sheet.rows.len() > 1).then_some(sheet)
}
