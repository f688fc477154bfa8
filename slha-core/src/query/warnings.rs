//! What is doubtful about a query's answer, though it is one.

use crate::decays::soundness::VOID_CHANNELS;
use crate::decays::table::DecayTable;
use crate::diagnostic::warning::{Warning, WarningKind};
use crate::query::address::Address;
use crate::query::decay::Daughters;
use crate::query::named::Part;
use crate::query::parse::{Form, Query};
use crate::query::resolve::{Purpose, Resolved};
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
        if let Form::Named(named) = &self.form
            && matches!(&named.part, Part::Key(key) if !key.is_empty())
            && named.arguments.is_empty()
            && self.reserved.is_none()
            && named.declared(document).is_some_and(|def| def.columns.is_empty())
        {
            return Vec::new();
        }
        let Ok(resolved) = self.resolve(document, Purpose::Value) else { return Vec::new() };
        let (store, mut of_value) = (&document.store, Vec::new());
        if let Some(table) = table_of_channels(&resolved.address, document) {
            let at_header =
                |kind, message| store.warning_at(kind, store.header(table.id()), message);
            if table.has_void_channels() {
                let message = format!("the width of {} {VOID_CHANNELS}", table.parent());
                of_value.push(at_header(WarningKind::ZeroWidth, message));
            }
            // Most tables are plainly complete, which spares a second look-up.
            let may_be_incomplete =
                table.width().is_none() || store.is_edited || document.warning_count() > 0;
            if may_be_incomplete && let Some(cause) = why_not_zero(&resolved, document) {
                let message = format!("{self} is not known: {cause}");
                of_value.push(at_header(WarningKind::UnknownChannel, message));
            }
        } else if let Address::Entry(target) = &resolved.address
            && let (Some(head), Some(key)) = (target.near_head(document), target.key())
        {
            of_value.extend(store.repeated_key_warning(head, key));
        }
        [resolved.warnings, of_value].concat()
    }
}

/// Why a ratio, which is absent, may not be 0.
pub fn why_not_zero(resolved: &Resolved<'_>, document: &Document) -> Option<String> {
    let table = table_of_channels(&resolved.address, document)?;
    // A listed ratio is the common case, and far quicker to find than an unread row.
    matches!(resolved.address.get(document, ""), Ok(None)).then(|| table.why_incomplete())?
}

fn table_of_channels<'a>(address: &Address<'_>, document: &'a Document) -> Option<DecayTable<'a>> {
    match address {
        Address::Decay(decay) if !matches!(decay.daughters, Daughters::None) => {
            decay.table(document)
        }
        _ => None,
    }
}
