//! `BLOCK`, `DECAY` and `XSECTION` lines.

use std::ops::Range;

use smallvec::SmallVec;

use crate::schema::definitions::Definitions;
use crate::schema::defs::BlockKind;
use crate::schema::key::Key;
use crate::syntax::entry::{Entry, Fault};
use crate::syntax::line::Keyword;
use crate::text::fields::Fields;
use crate::text::{chars, format, number};

/// What makes two sections the same block or table, scale aside.
pub type Label = SmallVec<[u8; 48]>;

pub struct BlockHeader<'a> {
    pub fields: Fields<'a>,
    pub scale: Option<Scale>,
    /// The name and the arguments, in upper case.
    pub label: Label,
    /// The schema's block, if this is one and no argument makes it a block of its own.
    pub declared: Option<usize>,
}

pub struct Scale {
    /// All its fields, as in `AT Q = 1e3 GeV`.
    pub words: Range<usize>,
    /// The field that holds the number, and the number's bytes in the line.
    pub field: usize,
    pub span: Range<usize>,
    pub value: Option<f64>,
    pub lacks_equals: bool,
}

impl<'a> BlockHeader<'a> {
    pub fn parse(line: &'a [u8], defs: &'static Definitions) -> Option<BlockHeader<'a>> {
        let fields = Fields::split(line);
        let mut label = Label::from_slice(&chars::visible(fields.get(1)));
        label.make_ascii_uppercase();
        if label.is_empty() || label.starts_with(b"Q=") {
            return None;
        }
        let known = defs.index().by_header.get(&*label).map(|&id| (id, &defs.blocks[id]));
        // Before a later block was declared, its number was an argument.
        let may_be_bare = known.is_some_and(|(_, block)| {
            matches!(block.kind, BlockKind::Running | BlockKind::Mixing)
                && !block.declared_by.keeps_undeclared_meaning()
        });
        let scale = (2..fields.len())
            .find_map(|index| Scale::at(&fields, index))
            .or_else(|| Scale::bare(&fields).filter(|_| may_be_bare));
        let mut header = BlockHeader { fields, scale, label: Label::new(), declared: None };
        let (mut count, mut codes) = (0, 0);
        for index in header.arguments() {
            label.push(b' ');
            match header.fields.integer(index) {
                Some(code) => {
                    label.extend_from_slice(&format::integer(code));
                    codes += 1;
                }
                None => label.extend(
                    chars::visible(header.fields.get(index)).iter().map(u8::to_ascii_uppercase),
                ),
            }
            count += 1;
        }
        header.label = label;
        header.declared = known
            .filter(|(_, block)| count == codes && count == usize::from(block.per_particle))
            .map(|(id, _)| id);
        Some(header)
    }

    /// The fields that are neither keyword, name nor scale.
    pub fn arguments(&self) -> impl Iterator<Item = usize> + use<> {
        let scale = self.scale.as_ref().map_or(0..0, |scale| scale.words.clone());
        (2..self.fields.len()).filter(move |index| !scale.contains(index))
    }

    /// The name of a declared block, if only words after it make this another block. They may be a
    /// comment without its `#`, and other programs ignore them. `MLANDAU= 1E13` is no such word.
    pub fn hidden_name(&self, defs: &'static Definitions) -> Option<Label> {
        let name = self.label.split(|&byte| byte == b' ').next()?;
        let block = &defs.blocks[*defs.index().by_header.get(name)?];
        let is_hidden =
            self.declared.is_none() && !block.per_particle && !self.label.contains(&b'=');
        is_hidden.then(|| Label::from_slice(name))
    }

    /// The field of the first such word, also after a particle's code. A block that was declared later
    /// had its arguments before, and gets no new warning.
    pub fn hiding_word(&self, defs: &'static Definitions) -> Option<usize> {
        let name = self.label.split(|&byte| byte == b' ').next()?;
        let block = &defs.blocks[*defs.index().by_header.get(name)?];
        let is_hidden = self.declared.is_none()
            && !block.declared_by.keeps_undeclared_meaning()
            && !self.label.contains(&b'=');
        self.arguments().nth(block.per_particle.into()).filter(|_| is_hidden)
    }

    pub fn scale_value(&self) -> Option<f64> {
        self.scale.as_ref()?.value
    }
}

impl Scale {
    /// The scale whose `Q` is this field.
    fn at(fields: &Fields<'_>, index: usize) -> Option<Scale> {
        let has_equals = |index: usize, start: &str| {
            number::starts_with_word(&chars::visible(fields.get(index)), start).then_some(index)
        };
        let is_q = fields.is(index, "Q");
        let equals =
            has_equals(index, "Q=").or_else(|| has_equals(index + 1, "=").filter(|_| is_q));
        let mut scale = match equals {
            Some(equals) => {
                let whole = fields.span(equals..equals + 1);
                let mut glued =
                    whole.start + memchr::memchr(b'=', fields.get(equals))? + 1..whole.end;
                while let Some((c, len)) = chars::first(&fields.line[glued.clone()])
                    && chars::is_invisible(c)
                {
                    glued.start += len;
                }
                if glued.is_empty() {
                    Scale::in_field(fields, equals + 1, fields.span(equals + 1..equals + 2))
                } else {
                    Scale::in_field(fields, equals, glued)
                }
            }
            None if is_q && fields.real(index + 1).is_some() => {
                Scale::in_field(fields, index + 1, fields.span(index + 1..index + 2))
            }
            None => return None,
        };
        scale.lacks_equals = equals.is_none();
        scale.words.start = index - (2..index).rev().take_while(|&i| fields.is(i, "AT")).count();
        Some(scale)
    }

    /// A number that is the header's only argument.
    fn bare(fields: &Fields<'_>) -> Option<Scale> {
        let scale = Scale::in_field(fields, 2, fields.span(2..3));
        (scale.value.is_some() && scale.words.end == fields.len()).then_some(scale)
    }

    fn in_field(fields: &Fields<'_>, field: usize, span: Range<usize>) -> Scale {
        let units = (field + 1..).take_while(|&index| fields.is(index, "GeV")).count();
        let value = number::real(&fields.line[span.clone()]);
        Scale { words: field..field + 1 + units, field, span, value, lacks_equals: true }
    }
}

pub struct DecayHeader<'a> {
    pub keyword: Keyword,
    /// The word before the code, as in `DECAY QCD 25`; usually empty.
    pub tag: &'a [u8],
    pub parent: i32,
    /// The line as a row whose value is the width.
    pub width: Entry<'a>,
}

impl<'a> DecayHeader<'a> {
    pub fn parse(line: &'a [u8]) -> Option<DecayHeader<'a>> {
        let fields = Fields::split(line);
        let keyword = Keyword::parse(&chars::visible(fields.get(0)))?;
        let (tag, code) = match fields.whole(1) {
            None if fields.len() > 3 && is_tag(fields.get(1)) => (fields.get(1), 2),
            _ => (&line[..0], 1),
        };
        let parent = fields.whole(code)?;
        let width = Entry::with_one_value(fields, Key::from_slice(&[parent]), code + 1);
        Some(DecayHeader { keyword, tag, parent, width })
    }
}

pub fn is_tag(word: &[u8]) -> bool {
    word.first().is_some_and(u8::is_ascii_alphabetic)
        && word.iter().all(|byte| byte.is_ascii_alphanumeric() || b"_&+-/".contains(byte))
}

/// Starts with a blank, which no block's label does.
pub fn decay_label(keyword: Keyword, tag: &[u8], parent: i32) -> Label {
    let [a, b, c, d] = parent.to_le_bytes();
    let mut label = Label::from_slice(&[b' ', keyword as u8, a, b, c, d]);
    tag.iter().for_each(|letter| label.push(letter.to_ascii_uppercase()));
    label
}

#[derive(Clone)]
pub struct ProcessHeader<'a> {
    pub fields: Fields<'a>,
    pub energy: f64,
    pub beams: [i32; 2],
    pub final_state: Key,
    pub fault: Option<Fault>,
}

impl<'a> ProcessHeader<'a> {
    pub const COUNT_FIELD: usize = 4;

    pub fn parse(line: &'a [u8]) -> Option<ProcessHeader<'a>> {
        let fields = Fields::split(line);
        let (energy, beams) = (fields.real(1)?, [fields.whole(2)?, fields.whole(3)?]);
        let count = fields.whole(Self::COUNT_FIELD)?;
        let codes = Self::COUNT_FIELD + 1..fields.len();
        let final_state: Key = codes.map_while(|index| fields.whole(index)).collect();
        let fault = Fault::of_count(Self::COUNT_FIELD, count, final_state.len());
        (!final_state.is_empty()).then_some(ProcessHeader {
            fields,
            energy,
            beams,
            final_state,
            fault,
        })
    }
}
