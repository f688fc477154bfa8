//! The query syntax.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use crate::diagnostic::error::{Error, ErrorKind, Result};
use crate::schema::key::Key;
use crate::syntax::header::is_tag;
use crate::syntax::line::Keyword;
use crate::text::{chars, number};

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
}

#[derive(Clone, Debug)]
pub enum Form {
    Named(Named),
    Decay { keyword: Keyword, tag: String, parent: i32, daughters: Option<Key> },
    CrossSection { energy: f64, final_state: Key },
}

/// A block's entry or a member: which of the two depends on the schema.
#[derive(Clone, Debug)]
pub struct Named {
    pub name: String,
    pub arguments: Vec<String>,
    pub part: Part,
    pub scale: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Key(Key),
    Scale,
}

impl Query {
    /// Parses a query.
    ///
    /// # Errors
    /// [`ErrorKind::BadQuery`], which says what was expected.
    pub fn parse(text: &str) -> Result<Query> {
        let form = parse_form(text.trim()).map_err(|cause| bad_query(text, &cause))?;
        Ok(Query { text: text.to_owned(), form })
    }
}

pub fn bad_query(text: &str, cause: &str) -> Error {
    Error::new(
        ErrorKind::BadQuery,
        format!("bad query {}: {cause}", chars::quoted(text.as_bytes())),
    )
}

fn parse_form(text: &str) -> Result<Form, String> {
    let (text, scale) = match text.split_once('@') {
        Some((text, scale)) => (text, Some(real(scale, "a scale")?)),
        None => (text, None),
    };
    let parts: Vec<&str> = text.split(':').collect();
    let is_foreign = |c: char| {
        chars::is_blank(c) || chars::is_invisible(c) || c.is_control() || "#!=".contains(c)
    };
    if parts.iter().any(|part| part.is_empty() || part.contains(is_foreign)) {
        return Err("expected a name and then keys, with no blanks, as in `NMIX:1,2`".to_owned());
    }
    let keyword = Keyword::parse(parts[0].as_bytes()).filter(|&keyword| keyword != Keyword::Block);
    match (keyword, &parts[1..]) {
        (None, rest) => parse_named(parts[0], rest, scale).map(Form::Named),
        _ if scale.is_some() => Err("only a block has a scale".to_owned()),
        (Some(Keyword::XSection), [energy, codes]) => Ok(Form::CrossSection {
            energy: real(energy, "an energy")?,
            final_state: integers(codes)?,
        }),
        (Some(Keyword::XSection), _) => Err("expected `XSECTION:energy:code,code`".to_owned()),
        (Some(keyword), rest) => parse_decay(keyword, rest),
    }
}

fn parse_decay(keyword: Keyword, parts: &[&str]) -> Result<Form, String> {
    let (tag, parts) = match parts {
        [tag, rest @ ..] if is_tag(tag.as_bytes()) && !rest.is_empty() => (*tag, rest),
        _ => ("", parts),
    };
    let expected =
        || format!("expected `{0}:code` or `{0}:code:daughter,daughter`", keyword.word());
    let (parent, daughters) = match parts {
        [parent] => (parent, None),
        [parent, daughters] => (parent, Some(integers(daughters)?)),
        _ => return Err(expected()),
    };
    let parent = number::integer(parent.as_bytes()).ok_or_else(expected)?;
    Ok(Form::Decay { keyword, tag: tag.to_owned(), parent, daughters })
}

fn parse_named(name: &str, parts: &[&str], scale: Option<f64>) -> Result<Named, String> {
    let (part, arguments) = match parts.split_last() {
        None => (Part::Key(Key::new()), parts),
        Some((last, arguments)) if last.eq_ignore_ascii_case("Q") => (Part::Scale, arguments),
        Some((last, arguments)) => (Part::Key(integers(last)?), arguments),
    };
    let arguments = arguments.iter().map(|&argument| argument.to_owned()).collect();
    Ok(Named { name: name.to_owned(), arguments, part, scale })
}

fn integers(text: &str) -> Result<Key, String> {
    let integer = |part: &str| {
        number::integer(part.as_bytes()).ok_or_else(|| format!("expected an integer, not `{part}`"))
    };
    text.split(',').map(integer).collect()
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
