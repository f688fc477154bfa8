//! A row of a decay table: `BR NDA id1 ... idNDA`.

use crate::schema::key::Key;
use crate::syntax::entry::{Entry, Fault};
use crate::text::fields::Fields;
use crate::text::placeholder;

pub fn parse(fields: Fields<'_>) -> Entry<'_> {
    let Some(stated) = fields.whole(1) else { return Entry::unreadable(fields, 1) };
    let mut daughters: Key = (2..).map_while(|index| fields.whole(index)).collect();
    let (listed, words) = (daughters.len(), 2 + daughters.len());
    daughters.retain(|code| *code != 0);
    let mismatch =
        Fault::of_count(1, stated, listed).and(Fault::of_count(1, stated, daughters.len()));
    // With a wrong count, a real in its place is likely a partial-width column, a "ratio" such as
    // 10 is some program's other output, and a word after the daughters is likely one of them.
    if mismatch.is_some()
        && (fields.integer(1).is_none() || fields.integer(0).is_some_and(|br| br > 1))
    {
        return Entry::unreadable(fields, 1);
    }
    if daughters.is_empty() || mismatch.is_some() && words < fields.len() {
        return Entry::unreadable(fields, words);
    }
    let number = fields.real(0);
    let is_text = number.is_none() && !placeholder::is_request(fields.get(0));
    let fault = is_text.then_some(Fault::NotANumber(0)).or(mismatch);
    Entry { fields, key: Some(daughters), value: 0..1, number, words, fault }
}
