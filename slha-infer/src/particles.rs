//! The particles of the cards: those with a QNUMBERS block, and those that the Accord knows.

use std::collections::{BTreeMap, BTreeSet};

use slha::Slha;
use slha_schema::{Named, OffShell, Particle, Schema, Scope};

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
        let name =
            comment.and_then(|comment| names::from_comment(comment.split_whitespace().next()?));
        let self_conjugate = charge3 == 0 && block.hasanti() == Some(0);
        found.entry(code).or_insert(Stated { name, charge3, self_conjugate });
    }
    found
}

pub fn declare(cards: &[Slha], accord: &Schema, extends: bool) -> String {
    let mut stated = stated(cards);
    let listed: BTreeSet<i32> = cards.iter().flat_map(|card| card.particles()).collect();
    let agrees = |known: &Particle, own: &Stated| {
        (known.charge3, known.self_conjugate) == (own.charge3, own.self_conjugate)
    };
    let (mut scope, mut particles, mut families) =
        (Scope::new(Named::Particle), Table::default(), BTreeSet::new());
    for known in &accord.particles {
        // The Standard Model's particles are in no family, and cards leave out their quantum numbers.
        let is_wanted = !stated.contains_key(&known.code)
            && (known.family.is_none() || listed.contains(&known.code));
        if extends {
            scope.try_take(&known.name, Named::Particle);
            stated.retain(|&code, own| code != known.code || !agrees(known, own));
        } else if is_wanted && scope.try_take(&known.name, Named::Particle) {
            particles = particles.with(&known.name, copy(known, accord).inline());
            families.extend(known.family);
        }
    }
    for (code, own) in stated {
        let other = format!("{}_{code}", own.name.as_deref().unwrap_or("particle"));
        let name = names::take(&mut scope, Named::Particle, own.name.as_deref(), &other);
        particles =
            particles.with(&name, quantum_numbers(code, own.charge3, own.self_conjugate).inline());
    }
    let families = families.into_iter().map(|family| &accord.families[family]).fold(
        Table::default(),
        |table, (name, susy)| {
            table.with(&quoted(name), Table::default().with("susy", susy).inline())
        },
    );
    families.section("families") + &particles.section("particles")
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
        .with_text("family", known.family.map_or("", |family| &accord.families[family].0));
    match known.off_shell {
        OffShell::Never => table,
        OffShell::Always => table.with("off_shell", true),
        OffShell::ExceptFromSparticles => table.with_text("off_shell", "except from sparticles"),
    }
}
