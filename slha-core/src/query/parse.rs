//! The query syntax.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use crate::diagnostic::error::{Error, ErrorKind, Result};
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
    pub(super) parsed: Parsed,
    pub(super) derived: Option<Derived>,
    pub(super) reserved: Option<Reserved>,
}

/// A last word such as `Q` or `ctau`, read as the name of a row. Only a document can tell which it is.
#[derive(Clone, Debug)]
pub struct Reserved {
    pub block: Named,
    pub word: String,
    /// Whether the word is `Q`, and so leaves any suffix in place.
    pub is_scale: bool,
}

/// A quantity that follows from the value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Derived {
    Abs,
    /// With the number of its units in a metre.
    DecayLength(f64),
    /// The particle's code, which needs no value.
    Code,
}

#[derive(Clone, Debug)]
pub enum Parsed {
    Keyed(Form),
    /// These have words in place of integers, which only a document can resolve.
    Entry(Named, Vec<String>),
    Decay(Keyword, Vec<String>),
    CrossSection(f64, Vec<String>),
}

/// An address in integers.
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
    #[inline]
    pub fn parse(text: &str) -> Result<Query> {
        let (parsed, derived) = parse(text.trim()).map_err(|cause| bad_query(text, &cause))?;
        let reserved = reserved(text.trim(), &parsed, derived.is_some());
        Ok(Query { text: text.to_owned(), parsed, derived, reserved })
    }
}

#[inline]
pub fn bad_query(text: &str, cause: &str) -> Error {
    Error::new(
        ErrorKind::BadQuery,
        format!("bad query {}: {cause}", chars::quoted(text.as_bytes())),
    )
}

#[inline]
fn parse(text: &str) -> Result<(Parsed, Option<Derived>), String> {
    if placeholder::whole(text).is_some() && text.contains(['@', ':', ' ']) {
        return Ok((parse_named(text, &[], None)?, None));
    }
    // The scale may stand before a suffix or after it.
    let (text, last) = without_suffix(text);
    let (text, scale) = match text.split_once('@') {
        Some((text, scale)) => (text, Some(real(scale, "a scale")?)),
        None => (text, None),
    };
    let (text, derived) = if last.is_some() { (text, last) } else { without_suffix(text) };
    let parts: Vec<&str> = text.split(':').collect();
    let is_foreign = |c: char| {
        chars::is_blank(c) || chars::is_invisible(c) || c.is_control() || "#!=".contains(c)
    };
    if parts.iter().any(|part| part.is_empty() || part.contains(is_foreign)) {
        return Err("expected a name and then keys, with no blanks, as in `NMIX:1,2`".to_owned());
    }
    let keyword = Keyword::parse(parts[0].as_bytes()).filter(|&keyword| keyword != Keyword::Block);
    let parsed = match (keyword, &parts[1..]) {
        (None, rest) => parse_named(parts[0], rest, scale)?,
        _ if scale.is_some() => return Err("only a block has a scale".to_owned()),
        (Some(Keyword::XSection), [energy, codes]) => {
            let energy = real(energy, "an energy")?;
            match integers(codes)? {
                Some(final_state) => Parsed::Keyed(Form::CrossSection { energy, final_state }),
                None => Parsed::CrossSection(energy, words(codes)),
            }
        }
        (Some(Keyword::XSection), _) => {
            return Err("expected `XSECTION:energy:code,code`".to_owned());
        }
        (Some(keyword), rest) => parse_decay(keyword, rest)?,
    };
    Ok((parsed, derived))
}

fn reserved(text: &str, parsed: &Parsed, has_suffix: bool) -> Option<Reserved> {
    let (Parsed::Keyed(Form::Named(named)) | Parsed::Entry(named, _)) = parsed else { return None };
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

fn without_suffix(text: &str) -> (&str, Option<Derived>) {
    let (start, suffix) = text.rsplit_once(':').unwrap_or((text, ""));
    match suffix.to_ascii_lowercase().as_str() {
        "abs" => (start, Some(Derived::Abs)),
        "code" => (start, Some(Derived::Code)),
        "ctau" => (start, Some(Derived::DecayLength(1.0))),
        "ctau_mm" => (start, Some(Derived::DecayLength(1e3))),
        _ => (text, None),
    }
}

#[inline]
fn parse_decay(keyword: Keyword, all: &[&str]) -> Result<Parsed, String> {
    let (tag, parts) = match all {
        [tag, rest @ ..] if is_tag(tag.as_bytes()) && !rest.is_empty() => (*tag, rest),
        _ => ("", all),
    };
    let expected =
        || format!("expected `{0}:code` or `{0}:code:daughter,daughter`", keyword.word());
    if !(1..=2).contains(&parts.len())
        || all[0].contains(',')
        || all.len() == 3 && all[1].contains(',')
    {
        return Err(expected());
    }
    let daughters = parts.get(1).map(|daughters| integers(daughters)).transpose()?;
    let parent = integers(parts[0]).map_err(|_| expected())?;
    Ok(match (parent.as_deref(), daughters) {
        (Some(&[parent]), daughters @ (None | Some(Some(_)))) => Parsed::Keyed(Form::Decay {
            keyword,
            tag: tag.to_owned(),
            parent,
            daughters: daughters.flatten(),
        }),
        _ => Parsed::Decay(keyword, all.iter().map(|&part| part.to_owned()).collect()),
    })
}

#[inline]
fn parse_named(name: &str, parts: &[&str], scale: Option<f64>) -> Result<Parsed, String> {
    let (last, arguments) = parts.split_last().unwrap_or((&"", parts));
    let arguments = arguments.iter().map(|&argument| argument.to_owned()).collect();
    let mut named = Named { name: name.to_owned(), arguments, part: Part::Key(Key::new()), scale };
    if last.eq_ignore_ascii_case("Q") {
        named.part = Part::Scale;
    } else if !last.is_empty() {
        let Some(key) = integers(last)? else { return Ok(Parsed::Entry(named, words(last))) };
        named.part = Part::Key(key);
    }
    Ok(Parsed::Keyed(Form::Named(named)))
}

#[inline]
pub fn words(text: &str) -> Vec<String> {
    text.split(',').map(str::to_owned).collect()
}

/// `None` if there are names among them.
#[inline]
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

#[inline]
fn real(text: &str, what: &str) -> Result<f64, String> {
    let number = number::real(text.as_bytes()).filter(|number| number.is_finite());
    number.ok_or_else(|| format!("expected {what} in GeV, not `{text}`"))
}

impl FromStr for Query {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Query> {
        Query::parse(text)
    }
}

/// Queries are equal if they are spelt alike.
impl PartialEq for Query {
    #[inline]
    fn eq(&self, other: &Query) -> bool {
        self.text == other.text
    }
}

impl Eq for Query {}

impl Hash for Query {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}

impl fmt::Display for Query {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}
