//! What looks like a slip in a value that is about to be set, where the schema cannot refuse it.

use crate::blocks::block::Block;
use crate::decays::series::Series;
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::query::parse::{Form, Named};
use crate::query::target::{Target, TargetPart};
use crate::schema::defs::BlockKind;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::shape::Shape;
use crate::text::value::Given;

/// Rows that are compared with a new key, so that filling a long block takes linear time.
const MOST_COMPARED: usize = 100;

impl Document {
    #[inline]
    pub(super) fn slips(&self, form: &Form, text: &str, value: &Given) -> Vec<Warning> {
        let named = match form {
            Form::Named(named) => named,
            Form::Decay { keyword, tag, .. } => {
                return self.new_tag(Series { keyword: *keyword, tag }).into_iter().collect();
            }
            Form::CrossSection { .. } => return Vec::new(),
        };
        let Ok(target) = named.resolve(self, text) else { return Vec::new() };
        let key = match &target.part {
            TargetPart::Key(key) => &key[..],
            TargetPart::Whole => &[],
            TargetPart::Scale => return self.new_block(named, &target).into_iter().collect(),
            TargetPart::Text(_) | TargetPart::Slot(..) => return Vec::new(),
        };
        let mut slips = Vec::new();
        slips.extend(self.new_block(named, &target));
        slips.extend(target.last.and_then(|head| self.other_key_length(head, key)));
        if !matches!(value, Given::Real(_) | Given::Integer(_))
            && (target.last.is_some()
                || named.declared(self).is_none_or(|def| def.kind != BlockKind::Info))
        {
            let head = named.near_head(self, &target).or(target.last);
            let old = head.and_then(|head| self.store.find_by_key(head, key).1.pop());
            slips.extend(self.text_for_number(head, old.as_ref(), value));
        }
        slips
    }

    /// A document that is built from nothing gains blocks on purpose.
    #[inline]
    fn new_block(&self, named: &Named, target: &Target) -> Option<Warning> {
        if target.last.is_some() || self.store.source.text.is_empty() {
            return None;
        }
        let (is_bare, name) = (matches!(target.part, TargetPart::Whole), &target.name);
        let hint = match named.declared(self) {
            Some(_) if is_bare => {
                Some(self.near_parameter(&named.name)).filter(|hint| !hint.is_empty())?
            }
            Some(_) => return None,
            None => self.near_name(&named.name, is_bare),
        };
        let sought = if is_bare { "block, parameter or placeholder" } else { "block" };
        let message = format!("there is no {sought} `{name}`, so a new block is added{hint}");
        Some(Warning::new(WarningKind::NewBlock, 0, b"", 0, message))
    }

    /// `DECAY:glunio:21` has the form of a tag and a parent.
    #[inline]
    fn new_tag(&self, series: Series<'_>) -> Option<Warning> {
        let is_new = !series.tag.is_empty()
            && !self.store.source.text.is_empty()
            && !self.decay_tables().any(|table| table.is_in(series));
        is_new.then(|| {
            let message = format!(
                "a table with the new tag `{}` is added{}",
                series.tag,
                self.near_particle(series.tag)
            );
            Warning::new(WarningKind::NewBlock, 0, b"", 0, message)
        })
    }

    #[inline]
    fn other_key_length(&self, head: Id, key: &[i32]) -> Option<Warning> {
        let Shape::Free = self.store.shape(head) else { return None };
        let mut usual = None;
        for row in self.store.merged_rows(head).take(MOST_COMPARED) {
            if row.entry.value.start == key.len() {
                return None;
            }
            usual.get_or_insert(row.entry.value.start);
        }
        let (usual, header) = (usual?, self.store.header(head));
        let (block, length) = (Block::new(self, head), key.len());
        let message = format!(
            "the keys of {} have {usual} integer(s), but the new row's has {length}",
            block.name()
        );
        block
            .row(key)
            .is_none()
            .then(|| Warning::new(WarningKind::KeyLength, header.number, header.text, 0, message))
    }
}
