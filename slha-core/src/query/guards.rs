//! What looks like a mistake in a value that is about to be set, where the schema cannot refuse it.

use crate::blocks::block::Block;
use crate::decays::series::Series;
use crate::diagnostic::error::{Error, Result};
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::query::address::Address;
use crate::query::named::Named;
use crate::query::parse::Query;
use crate::query::resolve::Purpose;
use crate::query::target::{Target, TargetPart};
use crate::schema::defs::{BlockKind, Keys};
use crate::store::by_key::Access;
use crate::store::document::Document;
use crate::store::sections::Id;
use crate::syntax::shape::Shape;
use crate::text::suggestion::{did_you_mean, ending};
use crate::text::value::Given;
use crate::text::{number, placeholder};

/// Rows that are compared with a new key, so that filling a long block takes linear time.
const MOST_COMPARED: usize = 100;

/// Fails if the edit can only be a mistake.
pub fn edit_warnings_for(
    document: &Document,
    address: &Address<'_>,
    value: &Given,
    query: &str,
) -> Result<Vec<Warning>> {
    let target = match address {
        Address::Entry(target)
            if !matches!(target.part, TargetPart::Text(_) | TargetPart::Slot(..)) =>
        {
            target
        }
        Address::Decay(decay) => return Ok(Vec::from_iter(new_tag(document, decay.series()))),
        _ => return Ok(Vec::new()),
    };
    if target.last.is_none() {
        refuse_mistake_as_header(document, &target.named, query)?;
    }
    let mut warnings = Vec::from_iter(why_missing(document, target).map(|(cause, hint)| {
        let message = format!("{cause}, so a new block is added{}", ending(hint));
        Warning::new(WarningKind::NewBlock, 0, b"", 0, message)
    }));
    let Some(key) = target.key() else {
        warnings.extend(scale_beside_key(document, &target.named));
        return Ok(warnings);
    };
    warnings.extend(target.last.and_then(|head| other_key_length(document, head, key)));
    let is_new_text_block = || {
        target.last.is_none()
            && target.named.declared(document).is_some_and(|def| def.kind == BlockKind::Info)
    };
    if !matches!(value, Given::Real(_) | Given::Integer(_)) && !is_new_text_block() {
        let head = target.near_head(document).or(target.last);
        let old = head.and_then(|head| document.store.find_entry(head, key, Access::ByKey).1.pop());
        warnings.extend(document.text_for_number(head, old.as_ref(), value));
    }
    Ok(warnings)
}

/// What the document lacks, and what may have been meant, if setting the query would warn of a new
/// block or tag.
pub fn missing_block(query: &Query, document: &Document) -> Option<(String, Option<String>)> {
    match query.resolve(document, Purpose::Edit).ok()?.address {
        Address::Entry(target) => why_missing(document, &target),
        Address::Decay(decay) if new_tag(document, decay.series()).is_some() => Some((
            format!("there is no table with the tag `{}`", decay.tag),
            document.near_particle(&decay.tag),
        )),
        _ => None,
    }
}

fn why_missing(document: &Document, target: &Target<'_>) -> Option<(String, Option<String>)> {
    // A document that is built from nothing gains blocks on purpose.
    if target.last.is_some() || document.store.source.text.is_empty() {
        return None;
    }
    let (is_bare, name) = (matches!(target.part, TargetPart::Whole), &target.named.name);
    let hint = match target.named.declared(document) {
        Some(_) if is_bare => Some(did_you_mean(&document.row_in_other_case(name)?)),
        Some(_) => return None,
        None => document.near_name(name, is_bare),
    };
    let sought = if is_bare { "block, parameter or placeholder" } else { "block" };
    Some((format!("there is no {sought} `{}`", target.label), hint))
}

/// Fails unless the query's words can be meant as the header of a new block. Other programs
/// ignore arguments, so they would take `BLOCK MASS 1000023` for the only MASS block.
fn refuse_mistake_as_header(document: &Document, named: &Named, query: &str) -> Result<()> {
    let declared = named.declared(document);
    let is_plain =
        |word: &String| word.chars().all(|c| c.is_alphanumeric() || "_-+./&'".contains(c));
    let takes_arguments = match declared {
        Some(def) => {
            def.per_particle
                && named.arguments.len() == 1
                && number::integer(named.arguments[0].as_bytes()).is_some()
        }
        None => document.find_block(&named.name).is_none(),
    };
    // `1000023=5` and `gluino=5` have lost their block.
    let is_particle = || {
        named.has_no_key()
            && (number::integer(named.name.as_bytes()).is_some()
                || document.named_particle(&named.name).is_ok_and(|particle| !particle.is_alias))
    };
    let cause = if declared.is_none()
        && let Some(name) = placeholder::whole(&named.name)
    {
        format!(
            "there is no placeholder `{}`{}",
            named.name,
            ending(document.near_name(name, true))
        )
    } else if !named.arguments.is_empty()
        && (!takes_arguments || !named.arguments.iter().all(is_plain))
    {
        format!(
            "`{query}` would add a block `{} {}`; if a key has several integers, put commas \
             between them, as in `NMIX:1,2`, and to set several entries, give each a query of \
             its own",
            named.name,
            named.arguments.join(" ")
        )
    } else if declared.is_none() && (!is_plain(&named.name) || is_particle()) {
        format!(
            "nothing is called `{}` in this file, and it cannot be the name of a new block{}",
            named.name,
            ending(document.near_name(&named.name, true))
        )
    } else {
        return Ok(());
    };
    Err(Error::bad_edit(cause).in_file(document.path()))
}

/// EXTPAR has its scale under key 0, where programs look for it.
fn scale_beside_key(document: &Document, named: &Named) -> Option<Warning> {
    let def = named.declared(document)?;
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

/// `DECAY:glunio:21` has the form of a tag and a parent.
fn new_tag(document: &Document, series: Series<'_>) -> Option<Warning> {
    let is_new = !series.tag.is_empty()
        && !document.store.source.text.is_empty()
        && !document.decay_tables().any(|table| table.is_in(series));
    is_new.then(|| {
        let message = format!(
            "a table with the new tag `{}` is added{}",
            series.tag,
            ending(document.near_particle(series.tag))
        );
        Warning::new(WarningKind::NewBlock, 0, b"", 0, message)
    })
}

fn other_key_length(document: &Document, head: Id, key: &[i32]) -> Option<Warning> {
    let Shape::Free = document.store.shape(head) else { return None };
    let mut usual = None;
    for row in document.store.merged_rows(head).take(MOST_COMPARED) {
        if row.entry.value.start == key.len() {
            return None;
        }
        usual.get_or_insert(row.entry.value.start);
    }
    let (usual, header) = (usual?, document.store.header(head));
    let (block, length) = (Block::new(document, head), key.len());
    let message = format!(
        "the keys of {} have {usual} integer(s), but the new row's has {length}",
        block.name()
    );
    block
        .row(key)
        .is_none()
        .then(|| Warning::new(WarningKind::KeyLength, header.number, header.text, 0, message))
}
