//! Gives particles new codes, everywhere at once.

use smallvec::SmallVec;

use crate::conventions::numbers::refusal_on;
use crate::diagnostic::error::Result;
use crate::diagnostic::warning::WarningKind;
use crate::handoff::renumbering::Renumbering;
use crate::handoff::work::Work;
use crate::schema::defs::Type;
use crate::store::Store;
use crate::store::body::{Draft, Line};
use crate::store::document::Document;
use crate::store::sections::{Id, Kind};
use crate::syntax::header::{DecayHeader, ProcessHeader};
use crate::syntax::line::{LineKind, classify};
use crate::syntax::shape::Shape;
use crate::text::chars;
use crate::text::fields::Fields;
use crate::write::comments::{push_channel_comment, push_member_comment, push_width_comment};

/// The document must have its new mixing blocks already, since they decide the particles' names.
pub fn everywhere(work: &mut Work<'_>, renumbering: &Renumbering) -> Result<()> {
    if renumbering.is_empty() {
        return Ok(());
    }
    let ids: Vec<Id> = work.point.store.sections.iter().map(|(id, _)| id).collect();
    let (mut changes, mut moved, mut undeclared) = (Vec::new(), Vec::new(), Vec::new());
    for id in ids {
        let store = &mut work.point.store;
        if store.trailer(id).any(|comment| renumbering.is_in(comment)) {
            // That makes them lines of the section, which can be edited.
            store.retain_comment_lines(id, &mut |_| true);
        }
        let section = Relabelling { point: work.point, renumbering, id };
        if section.changes(&mut changes)? {
            undeclared.push(id);
        }
        let has_new_header = changes.first().is_some_and(|&(index, _)| index == 0);
        let store = &mut work.point.store;
        if has_new_header && !matches!(store.sections[id].kind, Kind::CrossSection | Kind::Loose) {
            moved.push(id);
        }
        replace_lines(work.point, id, &mut changes);
    }
    let store = &mut work.point.store;
    store.arena.renumber(|code| renumbering.new_code(code));
    store.sections.tables_mut().for_each(|table| table.parent = renumbering.new_code(table.parent));
    store.processes.take();
    refile(store, &moved);

    work.note(renumbering.summary());
    for id in undeclared {
        let name = work.point.name_of(id);
        let message = format!(
            "{} seems to have sfermions' codes, and keeps the old ones, since the Accord does not say what it holds",
            chars::decode(&name)
        );
        work.warn(WarningKind::StaleValue, Some(id), message);
    }
    Ok(())
}

fn replace_lines(point: &mut Document, id: Id, changes: &mut Vec<(usize, Draft)>) {
    if changes.is_empty() {
        return;
    }
    let body = point.store.body_mut(id);
    body.reserve(changes.iter().map(|(_, draft)| draft.text.len() + 2).sum());
    changes.drain(..).for_each(|(index, draft)| body.replace(index, &draft));
    body.forget_layout();
    if let Some(block) = point.store.sections[id].declared() {
        point.reload(block);
    }
}

/// Files sections under the labels that their new headers have. They are in the file's order, and
/// their labels have only changed places.
fn refile(store: &mut Store, moved: &[Id]) {
    for &id in moved {
        let block_id = store.sections[id].block_id;
        store.catalog.remove(&mut store.sections, block_id, |_| true);
    }
    for &id in moved {
        let Some(label) = store.label(id) else { continue };
        let block_id = store.catalog.find_or_add(&label);
        store.catalog.add(&mut store.sections, id, block_id);
    }
    let repeated = moved.iter().filter(|&&id| store.sections[id].earlier.is_some());
    let mut repeated: Vec<_> = repeated.map(|&id| store.sections[id].block_id).collect();
    repeated.sort_unstable();
    repeated.dedup();
    for block_id in repeated {
        store.catalog.link(&mut store.sections, block_id);
    }
}

/// One section.
struct Relabelling<'a> {
    point: &'a Document,
    renumbering: &'a Renumbering,
    id: Id,
}

impl Relabelling<'_> {
    /// Lists the new text of each line that changes. Returns whether codes seem to stay behind.
    fn changes(&self, changes: &mut Vec<(usize, Draft)>) -> Result<bool> {
        let (store, renumbering) = (&self.point.store, self.renumbering);
        let kind = &store.sections[self.id].kind;
        let table = match kind {
            Kind::Decay(table) => Some(table),
            _ => None,
        };
        let mut channels =
            table.into_iter().flat_map(|table| store.arena.channels(table)).peekable();
        let may_have_codes = match store.shape(self.id) {
            Shape::Members(block) => {
                block.def.has_codes()
                    || block.def.members.iter().any(|member| member.ty == Type::Integer)
            }
            Shape::Info | Shape::CrossSection => false,
            Shape::Free | Shape::Columns(_) | Shape::Channel => true,
        };
        let mut has_old_codes = false;
        for line in self.lines(may_have_codes) {
            let channel = channels.next_if(|channel| channel.line as usize == line.index);
            let draft = match (kind, channel) {
                (Kind::Decay(table), Some(channel)) => {
                    self.channel(line, table.parent, store.arena.daughters(channel))
                }
                (Kind::Decay(table), None) if line.index == 0 => self.width(line, table.parent),
                (Kind::CrossSection, _) if line.index == 0 => Some(self.process(line)),
                _ if !renumbering.is_in(line.text) && !self.names_particles() => None,
                _ if classify(line.text) == LineKind::Empty => Some(self.comment(line)),
                (Kind::Block(None), _) => {
                    let fields = Fields::split(line.text);
                    has_old_codes |= renumbering.is_in(fields.text(0..fields.len()));
                    None
                }
                (Kind::Block(_), _) if line.index == 0 => self.particle_header(line),
                _ => self.row(line)?,
            };
            let is_new = |draft: &Draft| {
                line.index == 0 && !matches!(kind, Kind::CrossSection | Kind::Loose)
                    || draft.text != line.text
            };
            changes.extend(draft.filter(is_new).map(|draft| (line.index, draft)));
        }
        Ok(has_old_codes)
    }

    /// A block that has no place for codes may still have them in the comment lines that were read.
    fn lines(&self, may_have_codes: bool) -> impl Iterator<Item = Line<'_>> {
        let is_read = self.point.store.sections[self.id].line > 0;
        let lines = (may_have_codes
            || is_read
            || matches!(self.point.store.shape(self.id), Shape::CrossSection))
        .then(|| self.point.store.lines(self.id));
        let is_comment = |line: &Line<'_>| line.text.trim_ascii_start().starts_with(b"#");
        lines
            .into_iter()
            .flatten()
            .filter(move |line| may_have_codes || line.index == 0 || is_comment(line))
    }

    /// Whether the comments of this block are particles' names, which are rewritten even where a code stays.
    fn names_particles(&self) -> bool {
        self.point.store.def(self.id).is_some_and(|def| def.keyed_by_particle || def.per_particle)
    }

    fn channel(&self, line: Line<'_>, parent: i32, daughters: &[i32]) -> Option<Draft> {
        let renumbering = self.renumbering;
        daughters.iter().chain([&parent]).find_map(|&code| renumbering.get(code))?;
        let new: SmallVec<[i32; 4]> =
            daughters.iter().map(|&code| renumbering.new_code(code)).collect();
        let name = |out: &mut Vec<u8>| {
            push_channel_comment(out, &self.point.store, renumbering.new_code(parent), &new)
        };
        let changed = daughters.iter().zip(&new).filter(|(old, new)| old != new).count();
        renumbering.plain_channel(line, changed, name).or_else(|| {
            let fields = Fields::split(line.text);
            Some(renumbering.line(line, &fields, 2..fields.len(), Some(&name)))
        })
    }

    fn width(&self, line: Line<'_>, parent: i32) -> Option<Draft> {
        let (new, width) = (self.renumbering.get(parent)?, DecayHeader::parse(line.text)?.width);
        let name = |out: &mut Vec<u8>| push_width_comment(out, &self.point.store, new);
        Some(self.renumbering.line(line, &width.fields, 1..width.value.start, Some(&name)))
    }

    fn process(&self, line: Line<'_>) -> Draft {
        let fields = Fields::split(line.text);
        self.renumbering.line(line, &fields, ProcessHeader::COUNT_FIELD + 1..fields.len(), None)
    }

    fn comment(&self, line: Line<'_>) -> Draft {
        let mut draft = Draft::default();
        self.renumbering.push_text(&mut draft.text, line.text);
        draft
    }

    fn particle_header(&self, line: Line<'_>) -> Option<Draft> {
        let header = self.point.store.block_header(self.id)?;
        let new = header
            .arguments()
            .find_map(|field| self.renumbering.get(header.fields.integer(field)?))?;
        let name = |out: &mut Vec<u8>| push_member_comment(out, &self.point.store, Some(new), None);
        Some(self.renumbering.line(line, &header.fields, header.arguments(), Some(&name)))
    }

    /// A row of a declared block, or a line that was not read.
    fn row(&self, line: Line<'_>) -> Result<Option<Draft>> {
        let (store, renumbering) = (&self.point.store, self.renumbering);
        let (shape, def) = (store.shape(self.id), store.def(self.id));
        let entry = shape.parse(line.text);
        let (fields, data) = (&entry.fields, entry.fields.text(0..entry.fields.len()));
        let Some((key, def)) = entry.key.as_deref().zip(def) else {
            if !renumbering.is_in(data) {
                return Ok(None);
            }
            let message = format!(
                "{} was not read, so its sfermion cannot get its new code; mend or remove the line",
                chars::quoted(data)
            );
            return Err(refusal_on(self.point, line.source_line(), message));
        };
        let is_integer = def.owner(key).is_some_and(|member| member.ty == Type::Integer);
        let codes = (0..fields.len()).filter(|field| !entry.value.contains(field) || is_integer);
        let codes =
            codes.filter(|&field| field < entry.value.start || fields.integer(field).is_some());
        let particle =
            key.first().filter(|_| def.keyed_by_particle).and_then(|&code| renumbering.get(code));
        let name = |out: &mut Vec<u8>| push_member_comment(out, store, particle, None);
        Ok(Some(renumbering.line(line, fields, codes, particle.map(|_| &name as _))))
    }
}
