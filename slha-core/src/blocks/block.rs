//! Reading any block.

use std::borrow::Cow;
use std::fmt;

use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::schema::defs::{BlockDef, Member};

use crate::store::block_id::BlockId;
use crate::store::by_key::{Access, EntryRows};
use crate::store::document::Document;
use crate::store::row::Row;
use crate::store::sections::Id;
use crate::syntax::entry::Fault;
use crate::syntax::shape::Shape;
use crate::text::scale::NEAR_SCALE;
use crate::text::value::Value;
use crate::text::{chars, format};

/// A block at one scale, declared or not.
///
/// If the file has it twice at that scale, this is both: later entries override earlier ones.
///
/// ```
/// let point = slha::Slha::parse("BLOCK MINE Q= 91\n 1 2 0.5 # a comment\n")?;
/// let block = point.block("mine").unwrap();
/// assert_eq!((block.scale(), block.number([1, 2])), (Some(91.0), Some(0.5)));
/// # Ok::<(), slha::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Block<'a> {
    document: &'a Document,
    id: Id,
    /// False for a single occurrence.
    is_merged: bool,
}

impl Document {
    /// The head of a block that is nearest to a scale, or an error that lists the scales.
    pub(crate) fn near_scale(&self, block_id: BlockId, name: &str, scale: f64) -> Result<Id> {
        const MOST_LISTED: usize = 20;
        let store = &self.store;
        store.catalog.nearest(&store.sections, block_id, scale, NEAR_SCALE).ok_or_else(|| {
            let scales = self.scales_of(block_id);
            let mut listed: Vec<_> =
                scales.iter().take(MOST_LISTED).map(|&q| format::shortest(q)).collect();
            if scales.len() > MOST_LISTED {
                listed.push(format!("and {} more", scales.len() - MOST_LISTED));
            }
            let known = match store.catalog.last(block_id) {
                None => "the block is absent".to_owned(),
                Some(_) if scales.is_empty() => "it has no scale".to_owned(),
                Some(_) => format!("its scales are {}", listed.join(", ")),
            };
            let message =
                format!("{name} is not given at Q = {}; {known}", format::shortest(scale));
            Error::new(ErrorKind::NoSuchScale, message).in_file(self.path())
        })
    }

    pub(crate) fn scales_of(&self, block_id: BlockId) -> Vec<f64> {
        let heads = self.store.catalog.heads(&self.store.sections, block_id);
        heads.into_iter().filter_map(|id| self.store.sections[id].scale()).collect()
    }
}

impl<'a> Block<'a> {
    pub(crate) fn new(document: &'a Document, head: Id) -> Block<'a> {
        Block { document, id: head, is_merged: true }
    }

    pub(crate) fn id(&self) -> Id {
        self.id
    }

    fn sections(&self) -> impl Iterator<Item = Id> + use<> {
        if self.is_merged {
            self.document.store.occurrences(self.id).into_iter()
        } else {
            smallvec::smallvec![self.id].into_iter()
        }
    }

    /// The name as the header spells it.
    pub fn name(&self) -> Cow<'a, str> {
        let header = self.document.store.block_header(self.id);
        chars::decode(header.map(|header| header.fields.get(1)).unwrap_or_default())
    }

    /// What the header has besides the name and the scale, such as the code in `QNUMBERS 9000001`.
    pub fn arguments(&self) -> Vec<Cow<'a, str>> {
        let Some(header) = self.document.store.block_header(self.id) else { return Vec::new() };
        header.arguments().map(|index| chars::decode(header.fields.get(index))).collect()
    }

    /// Whether the schema declares this block.
    pub fn is_declared(&self) -> bool {
        self.document.store.sections[self.id].declared().is_some()
    }

    /// The header's comment, without its `#`.
    pub fn comment(&self) -> Option<Cow<'a, str>> {
        self.document.store.block_header(self.id)?.fields.comment().map(chars::decode)
    }

    /// The whole-line comments between the header and the next, without their `#`.
    pub fn comment_lines(&self) -> impl Iterator<Item = String> + use<'a> {
        let store = &self.document.store;
        self.sections().flat_map(|id| store.comment_lines(id))
    }

    /// The header's line in the file that was read; `None` for a new block.
    pub fn line(&self) -> Option<usize> {
        self.document.store.header(self.id).source_line()
    }

    /// The header's `Q=`, in GeV.
    pub fn scale(&self) -> Option<f64> {
        self.document.store.sections[self.id].scale()
    }

    /// The scales at which the document has this block, in the file's order.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK GAUGE Q= 91\n 3 1.2\nBLOCK GAUGE Q= 1000\n 3 1.06\n")?;
    /// assert_eq!(point.block("GAUGE").unwrap().scales(), [91.0, 1000.0]);
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn scales(&self) -> Vec<f64> {
        self.document.scales_of(self.document.store.sections[self.id].block_id)
    }

    /// The block at the nearest scale within a relative 10⁻³.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK GAUGE Q= 91\n 3 1.2\nBLOCK GAUGE Q= 1000\n 3 1.06\n")?;
    /// let gauge = point.block("GAUGE").unwrap();
    /// assert_eq!(gauge.at_scale(91.0)?.number([3]), Some(1.2));
    /// assert!(gauge.at_scale(500.0).is_err());
    /// # Ok::<(), slha::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::NoSuchScale`], which lists the scales.
    pub fn at_scale(&self, scale: f64) -> Result<Block<'a>> {
        let block_id = self.document.store.sections[self.id].block_id;
        Ok(Block::new(self.document, self.document.near_scale(block_id, &self.name(), scale)?))
    }

    /// Each time that the file has this block at this scale, alone.
    pub fn occurrences(&self) -> impl Iterator<Item = Block<'a>> + use<'a> {
        let document = self.document;
        self.sections().map(move |id| Block { document, id, is_merged: false })
    }

    /// Every row in the file's order, overridden ones too.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK MINE\n 1 0.5 # gVXd\n")?;
    /// let row = point.block("MINE").unwrap().rows().next().unwrap();
    /// assert_eq!((row.key(), row.comment().as_deref()), (Some(&[1][..]), Some("gVXd")));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> + use<'a> {
        let store = &self.document.store;
        let shape = store.shape(self.id);
        self.sections().flat_map(|id| store.rows(id)).map(move |located| Row { located, shape })
    }

    fn find(&self, key: &[i32], access: Access) -> EntryRows<'a> {
        let store = &self.document.store;
        if self.is_merged {
            store.find_entry(self.id, key, access)
        } else {
            (store.shape(self.id), store.find_in(self.id, key))
        }
    }

    /// The last row with this key.
    pub fn row(&self, key: impl AsRef<[i32]>) -> Option<Row<'a>> {
        self.last_row(key.as_ref(), Access::ByKey)
    }

    pub(crate) fn last_row(&self, key: &[i32], access: Access) -> Option<Row<'a>> {
        let (shape, mut rows) = self.find(key, access);
        rows.pop().map(|located| Row { located, shape })
    }

    /// The value under a key: that of the last row, except that repeats of an info key are joined
    /// by `; ` and those of a declared list give all its numbers. A particle and its
    /// antiparticle have one mass, and a coupling's particles may come in any order.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK SPINFO\n 1 SPheno\n")?;
    /// let program = point.block("SPINFO").unwrap().get([1]).unwrap();
    /// assert_eq!(program.as_text(), Some("SPheno"));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn get(&self, key: impl AsRef<[i32]>) -> Option<Value> {
        let key = key.as_ref();
        let (shape, rows) = self.find(key, Access::ByKey);
        let (last, def) = (&rows.last()?.entry, self.document.store.def(self.id));
        let Some(def) = def.filter(|_| !matches!(shape, Shape::Free)) else {
            return last.to_value(shape);
        };
        // A member that the Accord gained later leaves the key's value as it was.
        let (owner, later) = match def.owner(key) {
            Some(member) if member.declared_by.keeps_undeclared_meaning() => (None, true),
            owner => (owner, false),
        };
        match last.fault {
            Some(Fault::NotAnInteger(field)) if later => last.fields.real(field).map(Value::Number),
            _ => value_of(def, owner, (shape, rows)),
        }
    }

    /// The value under a key as its member is declared.
    pub(crate) fn declared_value(&self, key: &[i32]) -> Option<Value> {
        let def = self.document.store.def(self.id)?;
        value_of(def, def.owner(key), self.find(key, Access::Typed))
    }

    /// The [`Query`](crate::Query) for a key of this block, such as `NMIX:1,2`. It has the scale
    /// if the document has a later one.
    pub fn address(&self, key: &[i32]) -> String {
        let (store, mut text) = (&self.document.store, self.name().into_owned());
        for argument in self.arguments().iter().take_while(|argument| !argument.starts_with('=')) {
            text += &format!(":{}", argument.split('=').next().unwrap_or_default());
            if argument.contains('=') {
                break;
            }
        }
        for (position, part) in key.iter().enumerate() {
            text += &format!("{}{part}", if position == 0 { ':' } else { ',' });
        }
        let last = store.catalog.last(store.sections[self.id].block_id);
        match self
            .scale()
            .filter(|&scale| last.and_then(|last| store.sections[last].scale()) != Some(scale))
        {
            Some(scale) => format!("{text}@{}", format::shortest(scale)),
            None => text,
        }
    }

    /// The value under a key, if it is one number.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK NMIX\n 1 2 -0.05\n")?;
    /// let nmix = point.block("NMIX").unwrap();
    /// assert_eq!((nmix.number([1, 2]), nmix.number([2, 1])), (Some(-0.05), None));
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn number(&self, key: impl AsRef<[i32]>) -> Option<f64> {
        self.get(key)?.as_number()
    }
}

fn value_of(def: &BlockDef, owner: Option<&Member>, (shape, rows): EntryRows<'_>) -> Option<Value> {
    let (last, is_list) = (rows.last()?, owner.is_some_and(Member::is_list));
    match shape {
        Shape::Info if def.may_repeat(owner) => {
            // Messages add up over occurrences; a later version replaces an earlier one.
            let rows = rows.iter().filter(|row| is_list || row.section == last.section);
            Some(Value::Text(rows.map(|row| row.entry.message()).collect::<Vec<_>>().join("; ")))
        }
        _ if is_list && rows.len() > 1 => {
            let numbers: Option<_> = rows.iter().map(|row| row.entry.number).collect();
            numbers.map(Value::Numbers).or_else(|| last.entry.to_value(shape))
        }
        _ => last.entry.to_value(shape),
    }
}

impl fmt::Debug for Block<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ", chars::decode(&self.document.name_of(self.id)))?;
        if let Some(scale) = self.scale() {
            write!(f, "Q={} ", format::shortest(scale))?;
        }
        f.debug_list().entries(self.rows()).finish()
    }
}
