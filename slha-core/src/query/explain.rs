//! What front ends tell the user beside a query's answer.

use crate::blocks::block::Block;
use crate::diagnostic::error::ErrorKind;
use crate::query::address::Address;

use crate::query::parse::{Form, Query};
use crate::query::resolve::{Purpose, Resolved};
use crate::query::unknown::why_unknown;
use crate::store::document::Document;
use crate::store::sections::{Id, Kind, Section};
use crate::syntax::header::is_tag;
use crate::text::scale::{SAME_SCALE, is_within};
use crate::text::{format, suggestion};

impl Query {
    /// Says that this query's value is absent, and what may have been meant.
    ///
    /// ```
    /// let card = slha::Slha::parse("BLOCK DMINPUTS\n 1 0.25 # gVXd\n")?;
    /// let query = slha::Query::parse("gVXdd")?;
    /// assert_eq!(query.absence(&card), "gVXdd is absent; did you mean `gVXd`?");
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn absence(&self, document: &Document) -> String {
        format!("{self} is absent{}", suggestion::ending(absence_hint(self, document)))
    }

    /// Says which scale this query takes, if it names none and its block has several.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK GAUGE Q= 1e3\n 3 1.06\nBLOCK GAUGE Q= 2e16\n 3 0.7\n")?;
    /// assert!(slha::Query::parse("GAUGE:3")?.scale_note(&point).unwrap().contains("Q = 2e16"));
    /// assert_eq!(slha::Query::parse("GAUGE:3@1000")?.scale_note(&point), None);
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn scale_note(&self, document: &Document) -> Option<String> {
        const MOST_LISTED: usize = 5;
        let Form::Named(typed) = &self.form else {
            return None;
        };
        let store = &document.store;
        let has_several = |(id, section): (Id, &Section)| {
            matches!(section.kind, Kind::Block(_))
                && !section.superseded
                && store.catalog.last(section.block_id) != Some(id)
        };
        if typed.scale.is_some() || !store.sections.iter().any(has_several) {
            return None;
        }
        let Address::Entry(target) = self.resolve(document, Purpose::Value).ok()?.address else {
            return None;
        };
        let head = target.near_head(document)?;
        let count = store.catalog.heads(&store.sections, store.sections[head].block_id).len();
        if count < 2 {
            return None;
        }
        let block = Block::new(document, head);
        let others = block.scales().into_iter().filter(|&other| Some(other) != block.scale());
        let others: Vec<_> =
            others.take(MOST_LISTED).map(|other| format!("@{}", format::shortest(other))).collect();
        let taken = block.scale().map_or("without a scale".to_owned(), |scale| {
            format!("at Q = {}", format::shortest(scale))
        });
        let hint = if others.is_empty() {
            String::new()
        } else {
            format!("; for another, add {}", others.join(" or "))
        };
        Some(format!(
            "{self} is taken {taken}, one of the {count} scales of {}{hint}",
            block.name()
        ))
    }
}

/// Why a query's value is absent, or what may have been meant.
fn absence_hint(query: &Query, document: &Document) -> Option<String> {
    let resolved = match query.resolve(document, Purpose::Value) {
        Err(error) if error.kind() == ErrorKind::MissingValues => {
            return Some(error.message().to_owned());
        }
        resolved => resolved.ok(),
    };
    let cause = resolved.as_ref().and_then(|resolved| why_unknown(resolved, document));
    cause
        .or_else(|| near_spelling(query, resolved, document))
        .or_else(|| other_energies(query, document))
}

/// For a cross section at an energy that the file does not have, such as 13 for 13000.
fn other_energies(query: &Query, document: &Document) -> Option<String> {
    const MOST_LISTED: usize = 10;
    let Form::CrossSection(wanted, _) = query.form else { return None };
    let mut energies: Vec<_> =
        document.store.processes().map(|(_, header)| header.energy).collect();
    energies.sort_by(f64::total_cmp);
    energies.dedup();
    let is_there = energies.iter().any(|&energy| is_within(SAME_SCALE, energy, wanted));
    let listed: Vec<_> = energies.into_iter().take(MOST_LISTED).map(format::shortest).collect();
    (!is_there && !listed.is_empty())
        .then(|| format!("the file has cross sections at {} GeV", listed.join(", ")))
}

/// What may have been meant by a name that is neither in the document nor in the schema.
pub fn spelling_hint(query: &Query, document: &Document) -> Option<String> {
    match query.resolve(document, Purpose::Value) {
        // `lsp` is spelt right, though there is none.
        Err(error) if error.kind() == ErrorKind::MissingValues => None,
        resolved => near_spelling(query, resolved.ok(), document),
    }
}

fn near_spelling(
    query: &Query,
    resolved: Option<Resolved<'_>>,
    document: &Document,
) -> Option<String> {
    match &query.form {
        Form::Named(named)
            if named.declared(document).is_none() && document.find_block(&named.name).is_none() =>
        {
            let is_member = matches!(resolved, Some(Resolved { address: Address::Entry(target), .. })
                if target.label != named.name );
            if is_member { None } else { document.near_name(&named.name, named.has_no_key()) }
        }
        Form::Decay(_, parts) if parts.len() > 1 && is_tag(parts[0].as_bytes()) => {
            document.near_particle(&parts[0])
        }
        _ => None,
    }
}
