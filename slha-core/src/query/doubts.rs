//! What is doubtful about a query's answer, though it is one.

use crate::decays::series::Series;
use crate::decays::soundness::VOID_CHANNELS;
use crate::decays::table::DecayTable;
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::query::bind::{Address, Purpose};
use crate::query::parse::{Form, Parsed, Part, Query};
use crate::query::target::TargetPart;
use crate::store::document::Document;

impl Query {
    /// Why this query's answer may not be what was meant: a name is only a part of its row's comment,
    /// a key has several values, the file's masses contradict its mixing, or the channel's table has
    /// the width 0 or is yet to be computed. The command and Python show these by themselves.
    ///
    /// ```
    /// let point = slha::Slha::parse("BLOCK MINE\n 1 9e4 # mB (mass squared)\n")?;
    /// let warnings = slha::Query::parse("mB")?.warnings(&point);
    /// assert_eq!(warnings[0].message(), "`mB` is taken as MINE:1, whose comment is `mB (mass squared)`");
    /// # Ok::<(), slha::Error>(())
    /// ```
    pub fn warnings(&self, document: &Document) -> Vec<Warning> {
        // Most queries are a declared block and a key, whose faults the reader has reported.
        if let Parsed::Keyed(Form::Named(named)) = &self.parsed
            && matches!(&named.part, Part::Key(key) if !key.is_empty())
            && named.arguments.is_empty()
            && self.reserved.is_none()
            && named.declared(document).is_some_and(|def| def.columns.is_empty())
        {
            return Vec::new();
        }
        let Ok(bound) = self.bind(document, Purpose::Value) else { return Vec::new() };
        let (store, mut doubts) = (&document.store, bound.doubts);
        if let Some(table) = table_of_channels(&bound.address, document) {
            let at_header =
                |kind, message| store.warning_at(kind, store.header(table.id()), message);
            if table.has_void_channels() {
                doubts.push(at_header(
                    WarningKind::ZeroWidth,
                    format!("the width of {} {VOID_CHANNELS}", table.parent()),
                ));
            }
            // Most tables are plainly complete, which spares a second look-up.
            let may_be_incomplete =
                table.width().is_none() || store.is_edited || document.warning_count() > 0;
            if may_be_incomplete && let Some(cause) = self.incomplete_table(document) {
                doubts.push(at_header(
                    WarningKind::UnknownChannel,
                    format!("{self} is not known: {cause}"),
                ));
            }
        } else if let Address::Keyed(form) = &bound.address
            && let Form::Named(named) = &**form
            && let Ok(target) = named.resolve(document, &self.text)
            && let Some(head) = named.near_head(document, &target)
        {
            doubts.extend(match &target.part {
                TargetPart::Key(key) => store.doubt_of_key(head, key),
                TargetPart::Whole => store.doubt_of_key(head, &[]),
                _ => None,
            });
        }
        doubts
    }

    /// Why this ratio, which is absent, may not be 0.
    pub(super) fn incomplete_table(&self, document: &Document) -> Option<String> {
        let table =
            table_of_channels(&self.bind(document, Purpose::Value).ok()?.address, document)?;
        // A listed ratio is the common case, and far quicker to find than an unread row.
        matches!(self.get(document), Ok(None)).then(|| table.why_incomplete())?
    }
}

/// Whether a query's value is absent only for now, so that no default may stand for it.
pub fn is_pending(document: &Document, query: &str) -> bool {
    Query::parse(query).is_ok_and(|query| query.incomplete_table(document).is_some())
}

fn table_of_channels<'a>(address: &Address<'_>, document: &'a Document) -> Option<DecayTable<'a>> {
    let (keyword, tag, parent) = match address {
        Address::Channels(channels) => (channels.keyword, &channels.tag, channels.parent),
        Address::Keyed(form)
            if let Form::Decay { keyword, tag, parent, daughters: Some(_) } = &**form =>
        {
            (*keyword, tag, *parent)
        }
        _ => return None,
    };
    DecayTable::new(document, Series { keyword, tag }.find(document, parent)?)
}
