//! The particles of the cards: those with a QNUMBERS block, and those that the Accord knows.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use slha::__private::comment;
use slha::Slha;
use slha_schema::{Flavours, Named, OffShell, Particle, Schema, Scope};

use crate::names;
use crate::toml::{Table, quoted};

/// What a QNUMBERS block says of a positive code.
struct Stated {
    name: Option<String>,
    charge3: i32,
    self_conjugate: bool,
}

fn stated(cards: &[Slha]) -> BTreeMap<i32, Stated> {
    let mut found = BTreeMap::new();
    for (code, block) in cards.iter().flat_map(Slha::qnumbers_all) {
        let charge3 = block.charge3().and_then(|charge3| charge3.checked_mul(code.signum()));
        let (Some(code @ 1..), Some(charge3)) = (code.checked_abs(), charge3) else { continue };
        let comment = block.untyped().and_then(|block| block.comment());
        let name = comment.and_then(|text| {
            comment::identifier(
                comment::particle_names(&text, |word| {
                    slha::pdg::code(word).is_some_and(|other| other != code)
                })
                .0?,
            )
        });
        let self_conjugate = charge3 == 0 && block.hasanti() == Some(0);
        found.entry(code).or_insert(Stated { name, charge3, self_conjugate });
    }
    found
}

/// `headers` are those of the blocks that the new schema declares.
pub fn declare(
    cards: &[Slha],
    accord: &Schema,
    extends: bool,
    headers: &HashSet<String>,
) -> String {
    let mut stated = stated(cards);
    let matrices: Vec<_> =
        accord.flavours.iter().filter(|matrix| headers.contains(&matrix.header)).collect();
    let mut listed: BTreeSet<i32> = cards.iter().flat_map(|card| card.particles()).collect();
    listed.extend(matrices.iter().flat_map(|matrix| &matrix.rows));
    let mut copied = BTreeMap::new();
    let agrees = |known: &Particle, in_card: &Stated| {
        (known.charge3, known.self_conjugate) == (in_card.charge3, in_card.self_conjugate)
    };
    let (mut scope, mut particles, mut families) =
        (Scope::new(Named::Particle), Table::default(), BTreeSet::new());
    for known in &accord.particles {
        // The Standard Model's particles are in no family, and cards leave out their quantum numbers.
        let is_wanted = !stated.contains_key(&known.code)
            && (known.family.is_none() || listed.contains(&known.code));
        if extends {
            scope.try_take(&known.name, Named::Particle);
            stated.retain(|&code, in_card| code != known.code || !agrees(known, in_card));
        } else if is_wanted && scope.try_take(&known.name, Named::Particle) {
            particles = particles.with(&known.name, copy(known, accord).inline());
            families.extend(known.family);
            copied.insert(known.code, &*known.name);
        }
    }
    for (code, in_card) in stated {
        let other = format!("{}_{code}", in_card.name.as_deref().unwrap_or("particle"));
        let name = names::take(&mut scope, Named::Particle, in_card.name.as_deref(), &other);
        particles = particles
            .with(&name, quantum_numbers(code, in_card.charge3, in_card.self_conjugate).inline());
    }
    let families = families.into_iter().map(|family| &accord.families[family]).fold(
        Table::default(),
        |table, (name, susy)| {
            table.with(&quoted(name), Table::default().with("susy", susy).inline())
        },
    );
    let flavours: String =
        matrices.into_iter().filter_map(|matrix| flavours(matrix, &copied, headers)).collect();
    families.section("families") + &particles.section("particles") + &flavours
}

/// The Accord's table again, unless the cards have names of their own for its particles.
fn flavours(
    matrix: &Flavours,
    names: &BTreeMap<i32, &str>,
    headers: &HashSet<String>,
) -> Option<String> {
    let named = |codes: &[i32]| {
        codes
            .iter()
            .map(|code| names.get(code).copied())
            .collect::<Option<Vec<_>>>()
            .unwrap_or_default()
    };
    let rows = Some(named(&matrix.rows)).filter(|rows| !rows.is_empty())?;
    let pair: Vec<_> = matrix.pair.into_iter().flatten().map(|column| rows[column]).collect();
    let table = Table::default()
        .with_texts("rows", &rows)
        .with_text("row_name", &matrix.row_name)
        .with_texts("pair", &pair)
        .with_if(headers.contains(&matrix.pair_block), "pair_block", quoted(&matrix.pair_block))
        .with_texts("fermions", &named(&matrix.fermions));
    Some(table.section(&format!("flavours.{}", matrix.header)))
}

fn quantum_numbers(code: i32, charge3: i32, self_conjugate: bool) -> Table {
    Table::default().with("code", code).with_if(!self_conjugate, "charge3", charge3).with_if(
        self_conjugate,
        "self_conjugate",
        true,
    )
}

fn copy(known: &Particle, accord: &Schema) -> Table {
    let table = quantum_numbers(known.code, known.charge3, known.self_conjugate)
        .with_texts("aliases", &known.aliases)
        .with_text("family", known.family.map_or("", |family| &accord.families[family].0));
    match known.off_shell {
        OffShell::Never => table,
        OffShell::Always => table.with("off_shell", true),
        OffShell::ExceptFromSparticles => table.with_text("off_shell", "except from sparticles"),
    }
}
