//! Makes the cross sections of a document equal to a list, changing as few lines as that allows.

use hashbrown::HashMap;

use crate::cross_sections::process::{CrossSection, Order};
use crate::diagnostic::error::{Error, Result};
use crate::schema::key::{Key, sorted};
use crate::store::body::Draft;
use crate::store::document::Document;
use crate::store::row::Row;
use crate::store::rows::Located;
use crate::store::sections::Id;
use crate::syntax::header::ProcessHeader;
use crate::syntax::shape::Shape;
use crate::text::order;

/// One row of a process.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub energy: f64,
    pub order: Order,
    /// NaN for a placeholder.
    pub picobarn: f64,
    /// Its words with one blank between them; may be empty.
    pub program: String,
}

/// A process at all its energies.
pub struct Wanted<'a> {
    pub beams: [i32; 2],
    pub final_state: Vec<i32>,
    pub outcomes: Vec<Outcome>,
    /// The document that has its comments and spelling.
    pub origin: Option<&'a Document>,
}

impl Outcome {
    pub fn of(energy: f64, result: &CrossSection<'_>) -> Outcome {
        let program =
            result.program().unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ");
        Outcome {
            energy,
            order: result.order(),
            picobarn: result.picobarn().unwrap_or(f64::NAN),
            program,
        }
    }

    fn is_like(&self, other: &Outcome) -> bool {
        (self.energy, self.order, &self.program) == (other.energy, other.order, &other.program)
    }

    fn is_same(&self, other: &Outcome) -> bool {
        self.is_like(other)
            && (self.picobarn == other.picobarn
                || self.picobarn.is_nan() && other.picobarn.is_nan())
    }
}

fn identity(beams: &[i32], final_state: &[i32]) -> (Key, Key) {
    (sorted(beams), sorted(final_state))
}

fn sections(document: &Document) -> HashMap<(Key, Key), Vec<Id>> {
    let mut all = HashMap::<_, Vec<Id>>::new();
    for (id, header) in document.store.processes() {
        all.entry(identity(&header.beams, &header.final_state)).or_default().push(id);
    }
    all
}

/// One for each process, where several have the same states.
fn joined<'a>(wanted: &[Wanted<'a>]) -> Vec<Wanted<'a>> {
    let groups = order::grouped(wanted, |process| identity(&process.beams, &process.final_state));
    let join = |alike: Vec<&Wanted<'a>>| Wanted {
        outcomes: alike.iter().flat_map(|process| process.outcomes.iter().cloned()).collect(),
        final_state: alike[0].final_state.clone(),
        ..*alike[0]
    };
    groups.into_iter().map(join).collect()
}

/// `round` is applied to each number that has to be written.
pub fn rewrite_processes(
    document: &mut Document,
    wanted: &[Wanted<'_>],
    round: &dyn Fn(f64) -> f64,
) -> Result<()> {
    let (mut unclaimed, mut origins) = (sections(document), HashMap::new());
    for process in &joined(wanted) {
        let identity = identity(&process.beams, &process.final_state);
        let mut claimed = unclaimed.remove(&identity).unwrap_or_default();
        if let Some(origin) = process.origin.filter(|_| claimed.is_empty()) {
            let theirs = origins
                .entry(std::ptr::from_ref(origin).addr())
                .or_insert_with(|| sections(origin));
            for &id in theirs.get(&identity).into_iter().flatten() {
                let header = document.adopt(origin.store.header(id));
                let Some(parsed) = ProcessHeader::parse(&header.text) else { continue };
                let copy = document.store.ensure_process(&parsed, &header);
                let is_repeat = claimed.contains(&copy);
                claimed.extend((!is_repeat).then_some(copy));
                document.copy_lines(copy, origin.store.lines(id).skip(is_repeat.into()));
            }
        }
        rewrite(document, &claimed, process, round)?;
    }
    for id in unclaimed.into_values().flatten() {
        document.store.remove_section(id);
    }
    Ok(())
}

fn rewrite(
    document: &mut Document,
    sections: &[Id],
    process: &Wanted<'_>,
    round: &dyn Fn(f64) -> f64,
) -> Result<()> {
    let (store, mut beams, mut old) =
        (&document.store, process.beams, Vec::<(Outcome, Located<'_>)>::new());
    for (id, header) in
        sections.iter().filter_map(|&id| Some((id, ProcessHeader::parse(store.header(id).text)?)))
    {
        beams = header.beams;
        for located in store.rows(id).filter(|row| row.entry.key.is_some()) {
            let result =
                CrossSection { row: Row { located: located.clone(), shape: Shape::CrossSection } };
            old.push((Outcome::of(header.energy, &result), located));
        }
    }
    let (mut new, mut changes) = (process.outcomes.iter().collect::<Vec<_>>(), Vec::new());
    for fits in [Outcome::is_same, Outcome::is_like] {
        new.retain(|outcome| {
            let Some(at) = old.iter().position(|(other, _)| fits(other, outcome)) else {
                return true;
            };
            let (other, row) = old.remove(at);
            if !other.is_same(outcome) {
                changes.push((
                    row.place(),
                    row.line
                        .to_draft()
                        .with_value(&row.entry, &Draft::real(round(outcome.picobarn))),
                ));
            }
            false
        });
    }
    let gone: Vec<_> = old.into_iter().map(|(_, row)| row.place()).collect();
    changes.iter().for_each(|((id, index), draft)| document.store.replace_line(*id, *index, draft));
    document.store.remove_lines(&gone);
    for outcome in new {
        push(document, beams, &process.final_state, outcome, round)?;
    }
    for &id in sections.iter().filter(|&&id| gone.iter().any(|place| place.0 == id)) {
        if document.store.rows(id).next().is_none() {
            document.store.remove_section(id);
        }
    }
    Ok(())
}

fn push(
    document: &mut Document,
    beams: [i32; 2],
    final_state: &[i32],
    outcome: &Outcome,
    round: &dyn Fn(f64) -> f64,
) -> Result<()> {
    let header = Draft::process_header(outcome.energy, beams, final_state);
    let parsed = ProcessHeader::parse(&header.text)
        .ok_or_else(|| Error::bad_edit("the final state is empty"))?;
    let program = Some(&outcome.program).filter(|program| !program.is_empty());
    let program =
        program.map(|program| Draft::user_text(program, &document.store.source)).transpose()?;
    let row = Draft::result(outcome.order, round(outcome.picobarn), program)?;
    let id = document.store.ensure_process(&parsed, &header);
    document.store.push_line(id, &row);
    Ok(())
}
