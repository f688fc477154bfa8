//! MadGraph's `scan:[...]` lists in a card.

use anyhow::{Context, Result, ensure};
use slha::__private::placeholder::scan_list;
use slha::Slha;

use super::axis::Axis;
use super::setting::Setting;
use super::texts::{TextValue, place, texts};
use super::vary::Variable;
use crate::expression::lists;

/// The lists with one label, as `scan1:` gives it, or one list without a label.
struct Group {
    label: String,
    variables: Vec<Variable>,
    lists: Vec<Vec<Setting>>,
}

/// A list or tuple of plain numbers, which keep their spelling.
fn numbers(text: &str) -> Option<Vec<Setting>> {
    let inside = |open, close| text.strip_prefix(open)?.strip_suffix(close);
    let items = inside('[', ']').or_else(|| inside('(', ')')).unwrap_or(text).trim();
    let items = items.strip_suffix(',').unwrap_or(items).split(',');
    items.map(|item| Setting::parse(item).ok().filter(|setting| setting.number.is_some())).collect()
}

/// The card's lists in the order of their first lines. `name` is the card's, for messages.
pub fn lists(card: &Slha, name: &str) -> Result<(Vec<Variable>, Vec<Axis>)> {
    let mut groups = Vec::<Group>::new();
    for TextValue { line, address, text } in texts(card) {
        let Some((label, items)) = scan_list(&text) else { continue };
        let place = place(name, line);
        let computed =
            || lists::numbers(items).map(|list| list.into_iter().map(Setting::computed).collect());
        let list = numbers(items)
            .map_or_else(computed, Ok)
            .with_context(|| format!("{place}: cannot read `{text}`"))?;
        let variable = Variable::parse(&address).with_context(|| place.clone())?;
        match groups.iter_mut().find(|group| !label.is_empty() && group.label == label) {
            Some(group) => {
                let (length, other) = (list.len(), group.lists[0].len());
                ensure!(
                    length == other,
                    "{place}: the lists of `scan{label}:` move together, but this one has {length} \
                     value(s) and that of {} has {other}",
                    group.variables[0].name
                );
                group.variables.push(variable);
                group.lists.push(list);
            }
            None => groups.push(Group {
                label: label.to_owned(),
                variables: vec![variable],
                lists: vec![list],
            }),
        }
    }
    let variables = groups.iter().flat_map(|group| group.variables.clone()).collect();
    Ok((variables, groups.into_iter().map(|group| Axis::Lists(group.lists)).collect()))
}
