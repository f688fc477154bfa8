//! Who wrote a document, for which model, and what it holds.

use slha::Slha;

use crate::summary::cells::{mass, rounded};
use crate::summary::sheet::Sheet;

pub fn facts(point: &Slha) -> Sheet {
    let (spectrum, decays) = (point.spinfo(), point.dcinfo());
    let program = |name: Option<String>, version: Option<String>| {
        Some(format!("{} {}", name?, version.unwrap_or_default()))
    };
    let switches = point.declared_block("MODSEL").into_iter().flat_map(|block| block.members());
    let model = switches.filter(|member| !member.labels.is_empty()).filter_map(|member| {
        let value = point.modsel().untyped()?.number([member.key?])?;
        let label = member.labels.get(value as usize).filter(|_| value >= 0.0);
        let label = label.map_or(value.to_string(), |&label| label.to_owned());
        (value != 0.0 || member.name == "Model").then(|| format!("{}: {label}", member.meaning))
    });
    let messages = |all: Vec<String>| match &all[..] {
        [] => None,
        [only] => Some(only.clone()),
        [first, rest @ ..] => Some(format!("{first} (and {} more)", rest.len())),
    };
    let lightest = point
        .lightest_sparticle()
        .map(|code| format!("{}, {} GeV", point.particle_name(code), mass(point, code, rounded)));
    let (blocks, tables, processes) = (
        point.blocks().count(),
        point.decay_tables().filter(|table| !table.is_replaced()).count(),
        point.cross_sections().iter().count(),
    );
    let facts = [
        ("Spectrum by", program(spectrum.name(), spectrum.version())),
        ("Decays by", program(decays.name(), decays.version())),
        ("Errors", messages([spectrum.errors(), decays.errors()].concat())),
        ("Warnings", messages([spectrum.warnings(), decays.warnings()].concat())),
        ("Model", Some(model.collect::<Vec<_>>().join(", ")).filter(|model| !model.is_empty())),
        ("Lightest sparticle", lightest),
        ("To fill", Some(point.placeholders().join(", ")).filter(|names| !names.is_empty())),
        (
            "Contents",
            Some(format!("{blocks} blocks, {tables} decay tables, {processes} cross sections")),
        ),
    ];
    Sheet::of_facts(facts)
}
