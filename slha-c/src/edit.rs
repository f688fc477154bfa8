//! An edit as data. C's functions make one and apply it, and Fortran's variables keep it, so that
//! doing it again cannot differ from doing it the first time.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};
use slha::{Complex64, NewValue, Slha};

use crate::names::Place;
use crate::packing;
use crate::status::{Fault, Outcome, Status};

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Given<'a> {
    Real(f64),
    Text(&'a str),
}

impl From<Given<'_>> for NewValue {
    fn from(given: Given<'_>) -> NewValue {
        match given {
            Given::Real(real) => real.into(),
            Given::Text(text) => text.into(),
        }
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Edit<'a> {
    Set(Place, f64),
    SetComplex(Place, [f64; 2]),
    Unset(Place),
    SetText(Place, &'a str),
    AddText(Place, &'a str),
    SetQuery(&'a str, Given<'a>),
    Remove(&'a str),
    SetEntry {
        block: &'a str,
        key: Cow<'a, [i32]>,
        value: Given<'a>,
        comment: Option<&'a str>,
    },
    NewDecay {
        parent: i32,
        width: f64,
    },
    AddDecay {
        parent: i32,
        br: f64,
        daughters: Cow<'a, [i32]>,
    },
    SpectrumProgram {
        name: &'a str,
        version: &'a str,
    },
    DecayProgram {
        name: &'a str,
        version: &'a str,
    },
    /// With the later document, packed.
    Overlay(#[serde(with = "serde_bytes")] &'a [u8]),
    /// No edit, but a mark in a Fortran variable's record.
    Version([u8; 8]),
}

impl Edit<'_> {
    pub fn apply(&self, point: &mut Slha) -> Outcome {
        match *self {
            Edit::Set(ref place, value) => place.resolve()?.set_one(point, value),
            Edit::SetComplex(ref place, [re, im]) => {
                let member = place.resolve()?;
                member.set_complex(point, &[member.complex_slot()?], &[Complex64::new(re, im)])
            }
            Edit::Unset(ref place) => place.resolve()?.unset(point),
            Edit::SetText(ref place, text) => place.resolve()?.set_text(point, text),
            Edit::AddText(ref place, text) => place.resolve()?.add_text(point, text),
            Edit::SetQuery(query, value) => Ok(point.set(query, value)?),
            Edit::Remove(query) => {
                point.remove(query)?.then_some(()).ok_or_else(|| Fault::absent(point, || query))
            }
            Edit::SetEntry { block, ref key, value, comment } => {
                set_entry(point, block, key, value, comment)
            }
            Edit::NewDecay { parent, width } => Ok(_ = point.decays_mut().new_table(parent, width)),
            Edit::AddDecay { parent, br, ref daughters } => {
                let mut table = point.decays_mut().table(parent).ok_or_else(|| {
                    let message = format!("particle {parent} has no decay table; start one first");
                    Fault(Status::BadEdit, message)
                })?;
                Ok(_ = table.add_channel(br, daughters)?)
            }
            Edit::SpectrumProgram { name, version } => {
                Ok(point.set_spectrum_program(name, version)?)
            }
            Edit::DecayProgram { name, version } => Ok(point.set_decay_program(name, version)?),
            Edit::Version(_) => Ok(()),
            Edit::Overlay(later) => packing::unpack(later).map(|later| point.overlay(&later)),
        }
    }
}

/// A refused value must not leave a new, empty block behind.
fn set_entry(
    point: &mut Slha,
    name: &str,
    key: &[i32],
    value: Given<'_>,
    comment: Option<&str>,
) -> Outcome {
    if point.block(name).is_none() {
        Slha::new().add_block(name)?.set(key, value)?;
    }
    let mut block = point.add_block(name)?;
    block.set(key, value)?;
    if comment.is_some() {
        block.set_row_comment(key, comment);
    }
    Ok(())
}
