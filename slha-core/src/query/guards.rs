//! What looks like a slip in a value that is about to be set, where the schema cannot refuse it.

use crate::blocks::block::Block;
use crate::decays::series::Series;
use crate::diagnostic::error::{Error, Result};
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::query::parse::{Form, Named, Part};
use crate::query::target::{Target, TargetPart};
use crate::schema::defs::{BlockKind, Keys};
use crate::schema::key::Key;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::shape::Shape;
use crate::text::value::Given;
use crate::text::{number, placeholder};

/// Rows that are compared with a new key, so that filling a long block takes linear time.
const MOST_COMPARED: usize = 100;

impl Document {
    #[inline]
    pub(super) fn slips(&self, form: &Form, text: &str, value: &Given) -> Result<Vec<Warning>> {
        let named = match form {
            Form::Named(named) => named,
            Form::Decay { keyword, tag, .. } => {
                return Ok(self.new_tag(Series { keyword: *keyword, tag }).into_iter().collect());
            }
            Form::CrossSection { .. } => return Ok(Vec::new()),
        };
        let target = named.resolve(self, text)?;
        if target.last.is_none()
            && matches!(target.part, TargetPart::Key(_) | TargetPart::Whole | TargetPart::Scale)
        {
            self.refuse_slip_as_header(named, text)?;
        }
        let key = match &target.part {
            TargetPart::Key(key) => &key[..],
            TargetPart::Whole => &[],
            TargetPart::Scale => {
                return Ok(self
                    .new_block(named, &target)
                    .into_iter()
                    .chain(self.scale_beside_key(named))
                    .collect());
            }
            TargetPart::Text(_) | TargetPart::Slot(..) => return Ok(Vec::new()),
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
        Ok(slips)
    }

    /// Fails unless the query's words can be meant as the header of a new block. Other programs
    /// ignore arguments, so they would take `BLOCK MASS 1000023` for the only MASS block.
    fn refuse_slip_as_header(&self, named: &Named, text: &str) -> Result<()> {
        let declared = named.declared(self);
        let is_plain =
            |word: &String| word.chars().all(|c| c.is_alphanumeric() || "_-+./&'".contains(c));
        let takes_arguments = match declared {
            Some(def) => {
                def.per_particle
                    && named.arguments.len() == 1
                    && number::integer(named.arguments[0].as_bytes()).is_some()
            }
            None => self.find_block(&named.name).is_none(),
        };
        // `1000023=5` and `gluino=5` have lost their block.
        let is_particle = || {
            named.part == Part::Key(Key::new())
                && (number::integer(named.name.as_bytes()).is_some()
                    || self.named_particle(&named.name).is_ok_and(|particle| !particle.is_alias))
        };
        let cause = if declared.is_none() && placeholder::whole(&named.name).is_some() {
            format!(
                "there is no placeholder `{}`{}",
                named.name,
                self.near_name(placeholder::whole(&named.name).unwrap_or_default(), true)
            )
        } else if !named.arguments.is_empty()
            && (!takes_arguments || !named.arguments.iter().all(is_plain))
        {
            format!(
                "`{text}` would add a block `{} {}`; a key's integers have commas between them, and each entry needs a query of its own",
                named.name,
                named.arguments.join(" ")
            )
        } else if declared.is_none() && (!is_plain(&named.name) || is_particle()) {
            format!(
                "nothing is called `{}`, and that is no name for a new block{}",
                named.name,
                self.near_name(&named.name, true)
            )
        } else {
            return Ok(());
        };
        Err(Error::bad_edit(cause).in_file(self.path()))
    }

    /// EXTPAR has its scale under key 0, where programs look for it.
    fn scale_beside_key(&self, named: &Named) -> Option<Warning> {
        let def = named.declared(self)?;
        let member = def
            .members
            .iter()
            .find(|member| member.name == "Q" && matches!(member.keys, Keys::Listed(_)))?;
        let message = format!(
            "this sets `Q=` in the header; the block's own Q is `{}_Q`, {}",
            def.name, member.place
        );
        Some(Warning::new(WarningKind::DoubtfulName, 0, b"", 0, message))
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
