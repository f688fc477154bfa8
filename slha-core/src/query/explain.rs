//! What front ends tell the user beside a query's answer.

use crate::blocks::block::Block;
use crate::diagnostic::error::{ErrorKind, Result};
use crate::query::bind::{Address, Purpose};
use crate::query::parse::{Form, Parsed, Part, Query};
use crate::store::document::Document;
use crate::store::sections::{Id, Kind, Section};
use crate::text::format;

impl Query {
    /// Says that this query's value is absent, and what may have been meant.
    ///
    /// ```
    /// let card = slha::Slha::parse("BLOCK DMINPUTS\n 1 0.25 # gVXd\n")?;
    /// let query = slha::Query::parse("gVXdd")?;
    /// assert_eq!(query.absence(&card), "gVXdd is absent; did you mean `gVXd`?");
    /// # Ok::<(), slha::Error>(())
    /// ```
    #[inline]
    pub fn absence(&self, document: &Document) -> String {
        let hint = match &self.parsed {
            _ if let Err(error) = self.bind(document, Purpose::Value)
                && error.kind() == ErrorKind::MissingValues =>
            {
                format!("; {}", error.message())
            }
            _ if let Some(cause) = self.incomplete_table(document) => format!("; {cause}"),
            Parsed::Keyed(Form::Named(named)) | Parsed::Entry(named, _)
                if named.declared(document).is_none()
                    && document.find_block(&named.name).is_none() =>
            {
                let is_bare = matches!(&self.parsed, Parsed::Keyed(_))
                    && named.part == Part::Key(Default::default());
                let is_member = named
                    .resolve(document, &self.text)
                    .is_ok_and(|target| target.name != named.name);
                if is_member { String::new() } else { document.near_name(&named.name, is_bare) }
            }
            Parsed::Keyed(Form::Decay { tag, .. }) => document.near_particle(tag),
            Parsed::Decay(_, parts) if parts.len() == 2 => document.near_particle(&parts[0]),
            _ => String::new(),
        };
        format!("{self} is absent{hint}")
    }

    /// Says which scale this query takes, if it names none and its block has several.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK GAUGE Q= 1e3\n 3 1.06\nBLOCK GAUGE Q= 2e16\n 3 0.7\n")?;
    /// assert!(slha::Query::parse("GAUGE:3")?.scale_note(&point).unwrap().contains("Q = 2e16"));
    /// assert_eq!(slha::Query::parse("GAUGE:3@1000")?.scale_note(&point), None);
    /// # Ok::<(), slha::Error>(())
    /// ```
    #[inline]
    pub fn scale_note(&self, document: &Document) -> Option<String> {
        const MOST_LISTED: usize = 5;
        let (Parsed::Keyed(Form::Named(typed)) | Parsed::Entry(typed, _)) = &self.parsed else {
            return None;
        };
        let store = &document.store;
        let has_several = |(id, section): (Id, &Section)| {
            matches!(section.kind, Kind::Block(_))
                && !section.superseded
                && store.catalog.last(section.family) != Some(id)
        };
        if typed.scale.is_some() || !store.sections.iter().any(has_several) {
            return None;
        }
        let Address::Keyed(form) = self.bind(document, Purpose::Value).ok()?.address else {
            return None;
        };
        let Form::Named(named) = &*form else { return None };
        let head = named.near_head(document, &named.resolve(document, &self.text).ok()?)?;
        let count = store.catalog.heads(&store.sections, store.sections[head].family).len();
        if count < 2 {
            return None;
        }
        let block = Block::new(document, head);
        let others = block.scales().into_iter().filter(|&other| Some(other) != block.scale());
        let others: Vec<_> =
            others.take(MOST_LISTED).map(|other| format!("@{}", format::shortest(other))).collect();
        let own = block.scale().map_or("without a scale".to_owned(), |own| {
            format!("at Q = {}", format::shortest(own))
        });
        let hint = if others.is_empty() {
            String::new()
        } else {
            format!("; for another, add {}", others.join(" or "))
        };
        Some(format!("{self} is taken {own}, one of the {count} scales of {}{hint}", block.name()))
    }

    /// Fails if a word that stands for an integer means nothing in this document.
    #[doc(hidden)]
    #[inline]
    pub fn check_words(&self, document: &Document) -> Result<()> {
        if self.has_words() { self.bind_if_present(document).map(drop) } else { Ok(()) }
    }

    /// Whether words stand for integers, so that an empty document cannot judge the query.
    #[doc(hidden)]
    #[inline]
    pub fn has_words(&self) -> bool {
        match &self.parsed {
            Parsed::Keyed(Form::Named(named)) => !named.arguments.is_empty(),
            Parsed::Keyed(_) => false,
            _ => true,
        }
    }
}
