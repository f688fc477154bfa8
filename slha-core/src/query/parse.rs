//! The query syntax.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use crate::diagnostic::error::{Error, Result};
use crate::query::named::{Named, Part, bad_query};
use crate::query::suffix::Suffix;
use crate::schema::key::Key;
use crate::syntax::header::is_tag;
use crate::syntax::line::Keyword;
use crate::text::{chars, number, placeholder};

/// The address of one value, parsed once for use on many documents.
///
/// | Query | Means |
/// |---|---|
/// | `MASS:25`, `NMIX:1,2`, `ALPHA` | An entry of any block, by its key |
/// | `HMIX:Q` | A block's scale |
/// | `GAUGE:3@1000` | An entry at a scale |
/// | `Mass_Mh0`, `Mass_MSf:1,3,3` | A member by SLHALib's name, in its exact case |
/// | `Mass.Mh0`, `mass.mh0`, `Mass.MSf(1,3,3)` | The same, as Rust code names it |
/// | `QNUMBERS:9000001:2`, `GAUGE:MLANDAU:3` | Header argument, then key |
/// | `HiggsCouplingsBosons:25,24,24` | A counted key, without its count |
/// | `DECAY:25`, `DECAY:25:5,-5` | A width; a branching ratio. Likewise `DECAY1L:25`, `DECAY:QCD:25` |
/// | `XSECTION:13000:1000021,1000021` | The central cross section in pb at the highest order present |
/// | `MT`, `gVXd`, `yukawa:ymt` | A parameter, by the name in its row's comment |
/// | `MSQ`, `%MSQ%` | A template's placeholder, in every place where it stands |
/// | `MASS:gluino`, `MASS:~t_1`, `DECAY:h0:b,bbar`, `MASS:lsp` | A [particle's name](crate::Document::particle_code) for its code |
/// | `MASS:stop1:code` | The code that a name stands for in this document |
/// | `DECAY:gluino:+-stop1,any` | The sum over channels, with either sign and any further daughters |
/// | `MASS:neutralino3:abs` | The absolute value |
/// | `DECAY:chargino1:ctau`, `:ctau_mm` | The decay length in metres, or millimetres |
///
/// ```
/// let query = slha::Query::parse("DECAY:25:5,-5")?;
/// let point = slha::Slha::parse("DECAY 25 0.004\n 0.58 2 -5 5\n")?;
/// assert_eq!(query.get(&point)?, Some(slha::Value::Number(0.58)));
/// # Ok::<(), slha::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Query {
    pub(super) text: String,
    pub(super) form: Form,
    pub(super) suffix: Option<Suffix>,
    pub(super) reserved: Option<Reserved>,
}

#[derive(Clone, Debug)]
pub enum Form {
    Named(Named),
    /// The parts between the colons: a tag or none, the parent, and daughters or none.
    Decay(Keyword, Vec<String>),
    /// The energy, and the particles of the final state.
    CrossSection(f64, Vec<String>),
}

/// A last word such as `Q` or `ctau`, read as the name of a row. Only a document can tell which it is.
#[derive(Clone, Debug)]
pub struct Reserved {
    pub block: Named,
    pub word: String,
    /// Whether the word is `Q`, and so leaves any suffix in place.
    pub is_scale: bool,
}

impl Query {
    /// Parses a query.
    ///
    /// # Errors
    /// [`BadQuery`](crate::ErrorKind::BadQuery), which says what was expected.
    pub fn parse(text: &str) -> Result<Query> {
        let (form, suffix) = parse(text.trim()).map_err(|cause| bad_query(text, &cause))?;
        let reserved = reserved(text.trim(), &form, suffix.is_some());
        Ok(Query { text: text.to_owned(), form, suffix, reserved })
    }

    /// Whether words stand for integers, so that an empty document cannot judge the query.
    #[doc(hidden)]
    pub fn has_words(&self) -> bool {
        let has_names = |part: &String| matches!(integers(part), Ok(None));
        match &self.form {
            Form::Named(named) => {
                !named.arguments.is_empty() || matches!(named.part, Part::Words(_))
            }
            Form::Decay(_, parts) => without_tag(parts).iter().any(has_names),
            Form::CrossSection(_, particles) => particles.iter().any(has_names),
        }
    }
}

fn parse(text: &str) -> Result<(Form, Option<Suffix>), String> {
    if placeholder::whole(text).is_some() && text.contains(['@', ':', ' ']) {
        return Ok((parse_named(text, &[], None)?, None));
    }
    // The scale may stand before a suffix or after it.
    let (text, last) = Suffix::split_off(text);
    let (text, scale) = match text.split_once('@') {
        Some((text, scale)) => (text, Some(real(scale, "a scale")?)),
        None => (text, None),
    };
    let (text, suffix) = if last.is_some() { (text, last) } else { Suffix::split_off(text) };
    let parts: Vec<&str> = text.split(':').collect();
    let is_foreign = |c: char| {
        chars::is_blank(c) || chars::is_invisible(c) || c.is_control() || "#!=".contains(c)
    };
    if parts.iter().any(|part| part.is_empty() || part.contains(is_foreign)) {
        return Err("expected a name and then keys, with no blanks, as in `NMIX:1,2`".to_owned());
    }
    let keyword = Keyword::parse(parts[0].as_bytes()).filter(|&keyword| keyword != Keyword::Block);
    let form = match (keyword, &parts[1..]) {
        (None, rest) => parse_named(parts[0], rest, scale)?,
        _ if scale.is_some() => return Err("only a block has a scale".to_owned()),
        (Some(Keyword::XSection), [energy, codes]) => {
            let energy = real(energy, "an energy")?;
            integers(codes)?;
            Form::CrossSection(energy, words(codes))
        }
        (Some(Keyword::XSection), _) => {
            return Err("expected `XSECTION:energy:code,code`".to_owned());
        }
        (Some(keyword), rest) => parse_decay(keyword, rest)?,
    };
    Ok((form, suffix))
}

fn reserved(text: &str, form: &Form, has_suffix: bool) -> Option<Reserved> {
    let Form::Named(named) = form else { return None };
    let is_scale = named.part == Part::Scale;
    if !is_scale && !has_suffix {
        return None;
    }
    let mut parts: Vec<_> =
        text.split(':').filter_map(|part| part.split('@').next()).map(str::to_owned).collect();
    parts.truncate(parts.len() - usize::from(is_scale && has_suffix));
    let (word, arguments) = (parts.pop()?, parts.get(1..)?.to_vec());
    Some(Reserved {
        block: Named { arguments, part: Part::Key(Key::new()), ..named.clone() },
        word,
        is_scale,
    })
}

/// The parts of a decay after a first word that is spelt as a tag can be.
fn without_tag(parts: &[String]) -> &[String] {
    match parts {
        [tag, rest @ ..] if is_tag(tag.as_bytes()) && !rest.is_empty() => rest,
        _ => parts,
    }
}

fn parse_decay(keyword: Keyword, all: &[&str]) -> Result<Form, String> {
    let all: Vec<_> = all.iter().map(|&part| part.to_owned()).collect();
    let expected =
        || format!("expected `{0}:code` or `{0}:code:daughter,daughter`", keyword.word());
    let parts = without_tag(&all);
    if !(1..=2).contains(&parts.len())
        || all[0].contains(',')
        || all.len() == 3 && all[1].contains(',')
    {
        return Err(expected());
    }
    if let Some(daughters) = parts.get(1) {
        integers(daughters)?;
    }
    integers(&parts[0]).map_err(|_| expected())?;
    Ok(Form::Decay(keyword, all))
}

fn parse_named(name: &str, parts: &[&str], scale: Option<f64>) -> Result<Form, String> {
    let (last, arguments) = parts.split_last().unwrap_or((&"", parts));
    let arguments = arguments.iter().map(|&argument| argument.to_owned()).collect();
    let part = match *last {
        "" => Part::Key(Key::new()),
        "Q" | "q" => Part::Scale,
        _ => integers(last)?.map_or_else(|| Part::Words(words(last)), Part::Key),
    };
    Ok(Form::Named(Named { name: name.to_owned(), arguments, part, scale }))
}

fn words(text: &str) -> Vec<String> {
    text.split(',').map(str::to_owned).collect()
}

/// `None` if there are names among them.
fn integers(text: &str) -> Result<Option<Key>, String> {
    let mut key = Some(Key::new());
    for part in text.split(',') {
        let is_name = part.contains(|c: char| !c.is_ascii_digit() && !"+-.".contains(c))
            && number::real(part.as_bytes()).is_none_or(|number| !number.is_finite());
        let has_either_sign =
            part.strip_prefix("+-").is_some_and(|code| number::integer(code.as_bytes()).is_some());
        match number::integer(part.as_bytes()) {
            Some(integer) => key.iter_mut().for_each(|key| key.push(integer)),
            None if is_name || has_either_sign => key = None,
            None => return Err(format!("expected an integer, not `{part}`")),
        }
    }
    Ok(key)
}

fn real(text: &str, what: &str) -> Result<f64, String> {
    let number = number::real(text.as_bytes()).filter(|number| number.is_finite());
    number.ok_or_else(|| format!("expected {what} in GeV, not `{text}`"))
}

impl FromStr for Query {
    type Err = Error;

    fn from_str(text: &str) -> Result<Query> {
        Query::parse(text)
    }
}

/// Queries are equal if they are spelt alike.
impl PartialEq for Query {
    fn eq(&self, other: &Query) -> bool {
        self.text == other.text
    }
}

impl Eq for Query {}

impl Hash for Query {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}

impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}
