//! Lines that we read rightly and Pythia 8 does not.
//!
//! Those that break the Accord's format are mended. An exponent with `D` is proper Fortran, so it
//! keeps its bytes and gets a warning.

use crate::diagnostic::warning::WarningKind;
use crate::handoff::work::Work;
use crate::store::Store;
use crate::store::body::Draft;
use crate::store::sections::{Id, Kind};
use crate::syntax::entry::Fault;
use crate::syntax::shape::Shape;
use crate::text::fields::Fields;
use crate::text::{number, spelling};

pub fn mend(work: &mut Work<'_>) {
    let store = &work.point.store;
    let has_wrong_counts =
        store.warnings.iter().any(|warning| warning.kind == WarningKind::CountMismatch);
    let (mut mended, mut with_d) = (Vec::new(), None);
    for (id, section) in store.sections.iter() {
        let is_table = matches!(section.kind, Kind::Decay(_));
        let is_read = is_table || matches!(store.shape(id), Shape::Members(_));
        if !(is_read && may_have_odd_exponent(store, id) || is_table && has_wrong_counts) {
            continue;
        }
        for line in store.lines(id) {
            let (fields, mut draft) = (Fields::split(line.text), None::<Draft>);
            let mut replace = |field: usize, new: &Draft| {
                draft = Some(draft.take().unwrap_or_else(|| line.to_draft()).spliced(
                    fields.span(field..field + 1),
                    field..field + 1,
                    new,
                ));
            };
            let count = match (is_table && line.index > 0).then(|| Shape::Channel.parse(line.text))
            {
                Some(entry) if matches!(entry.fault, Some(Fault::Count { .. })) => {
                    entry.key.map(|daughters| daughters.len())
                }
                _ => None,
            };
            // From the last, so that the places of the others hold.
            for field in (0..fields.len()).rev() {
                let text = fields.get(field);
                match count.filter(|_| field == 1) {
                    Some(count) => replace(field, &Draft::integer(count as i32)),
                    None if number::plain_real(text).is_some() => {}
                    None => match spelling::mended(text) {
                        Some(_) if text.iter().any(|byte| byte.eq_ignore_ascii_case(&b'd')) => {
                            _ = with_d.get_or_insert(line)
                        }
                        Some(digits) => replace(field, &Draft::from_text(&digits)),
                        None => {}
                    },
                }
            }
            mended.extend(draft.map(|draft| (id, line.index, draft)));
        }
    }
    let message = "Pythia 8 ignores an exponent with D, as here; `slha fmt` spells them all with E";
    let warning =
        with_d.map(|line| store.warning_at(WarningKind::NextProgram, line, message.to_owned()));
    work.point.store.warn_all(warning);
    for (id, index, draft) in &mended {
        work.point.store.replace_line(*id, *index, draft);
    }
    if !mended.is_empty() {
        let lines =
            if mended.len() == 1 { "1 line".to_owned() } else { format!("{} lines", mended.len()) };
        work.note(format!("mended {lines} with a wrong number of daughters or an exponent without E, which Pythia 8 misreads"));
    }
}

/// Whether a digit is followed by an exponent's `D` or sign. It has no early exit, so that it is vectorised.
fn may_have_odd_exponent(store: &Store, id: Id) -> bool {
    let has_one = |text: &[u8]| {
        let is_sign = |byte: u8| (byte == b'+') | (byte == b'-');
        let triples = text
            .iter()
            .zip(text.get(1..).unwrap_or_default())
            .zip(text.get(2..).unwrap_or_default());
        triples.fold(false, |found, ((&a, &b), &c)| {
            found
                | (a.is_ascii_digit() | (a == b'.'))
                    & (is_sign(b) | (b | 0x20 == b'd'))
                    & (c.is_ascii_digit() | is_sign(c))
        })
    };
    match store.sections[id].body.get() {
        None => has_one(store.source.slice(&store.sections[id].span)),
        Some(_) => store.lines(id).any(|line| has_one(line.text)),
    }
}
