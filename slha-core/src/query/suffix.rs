//! The last word of `MASS:1000025:abs`: a quantity that follows from the addressed value.

use crate::decays::table::{length_of_width, width_of_length};
use crate::diagnostic::error::{Error, Result};
use crate::query::address::Address;
use crate::query::decay::{Daughters, DecayAddress};
use crate::query::named::bad_query;
use crate::query::target::TargetPart;
use crate::store::document::Document;
use crate::text::number;
use crate::text::value::{Given, Value};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Suffix {
    Abs,
    /// With the number of its units in a metre.
    DecayLength(f64),
    /// The particle's code, which needs no value.
    Code,
}

const SPELLINGS: [(&str, Suffix); 4] = [
    ("abs", Suffix::Abs),
    ("code", Suffix::Code),
    ("ctau", Suffix::DecayLength(1.0)),
    ("ctau_mm", Suffix::DecayLength(1e3)),
];

impl Suffix {
    /// A query's text without its suffix, and that suffix.
    pub fn split_off(text: &str) -> (&str, Option<Suffix>) {
        let (start, last) = text.rsplit_once(':').unwrap_or((text, ""));
        let found = SPELLINGS.iter().find(|(word, _)| last.eq_ignore_ascii_case(word));
        found.map_or((text, None), |&(_, suffix)| (start, Some(suffix)))
    }

    /// `particle` is the last that the query gives by its name.
    pub fn get(
        self,
        document: &Document,
        address: &Address<'_>,
        particle: Option<i32>,
        query: &str,
    ) -> Result<Option<Value>> {
        Ok(match self {
            Suffix::Abs => address.get(document, query)?.map(|value| match value {
                Value::Number(number) => Value::Number(number.abs()),
                Value::Numbers(all) => Value::Numbers(all.into_iter().map(f64::abs).collect()),
                text => text,
            }),
            Suffix::DecayLength(units) => {
                check_is_width(address, query)?;
                address.get(document, query)?.and_then(|value| match value {
                    Value::Number(width) => Some(Value::Number(units * length_of_width(width)?)),
                    text => Some(text),
                })
            }
            Suffix::Code => {
                code(document, address, particle, query)?.map(|code| Value::Number(code.into()))
            }
        })
    }

    /// The value to put at the address, so that the query gives `wanted`.
    pub fn value_for(self, wanted: &Given, address: &Address<'_>, query: &str) -> Result<Given> {
        let cause = match self {
            Suffix::DecayLength(units) => {
                check_is_width(address, query)?;
                return width_for(wanted, units).map(Given::Real);
            }
            Suffix::Abs => {
                "has lost its sign, so it cannot be set; leave out `:abs` to set the value \
                 itself"
            }
            Suffix::Code => "is a particle's code, which no edit changes",
        };
        Err(Error::bad_edit(format!("`{query}` {cause}")))
    }
}

fn check_is_width(address: &Address<'_>, query: &str) -> Result<()> {
    match address {
        Address::Decay(DecayAddress { daughters: Daughters::None, .. }) => Ok(()),
        _ => Err(bad_query(query, "only a width has a decay length, as in `DECAY:25:ctau`")),
    }
}

fn width_for(length: &Given, units: f64) -> Result<f64> {
    let length = match length {
        Given::Real(length) => Some(*length),
        Given::Integer(length) => Some(f64::from(*length)),
        Given::Text(text) => number::real(text.trim().as_bytes()),
        Given::Reals(_) => None,
    };
    let width = length.filter(|&length| length > 0.0).map(|length| width_of_length(length / units));
    width
        .filter(|width| width.is_finite())
        .ok_or_else(|| Error::bad_edit("a decay length must be a number above 0"))
}

/// None for a name that the document does not know.
fn code(
    document: &Document,
    address: &Address<'_>,
    particle: Option<i32>,
    query: &str,
) -> Result<Option<i32>> {
    let not_one = || bad_query(query, "only one particle has a code, as in `MASS:stop1:code`");
    let target = match address {
        Address::Decay(DecayAddress { parent, daughters: Daughters::None, .. }) => {
            return Ok(Some(*parent));
        }
        Address::Entry(target) => target,
        _ => return Err(not_one()),
    };
    let has_codes = target.named.declared(document).is_some_and(|def| def.keyed_by_particle);
    match (&target.part, particle) {
        (TargetPart::Whole, _) => Ok(particle),
        (TargetPart::Key(key), Some(_)) if key.len() == 1 && target.named.arguments.is_empty() => {
            Ok(particle)
        }
        (TargetPart::Key(key), None) if key.len() == 1 && has_codes => Ok(Some(key[0])),
        _ => Err(not_one()),
    }
}
