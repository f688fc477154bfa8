//! What `check` and `overlay` say of files with both conventions, and of what Pythia stumbles on.

use slha::{Severity, Slha, WarningKind};

use crate::common::{clean, said, spectrum};
use crate::conventions::{SQUARKS, STOPMIX};

#[test]
fn check_finds_two_conventions_and_what_pythia_stumbles_on() {
    for (text, code, severity) in [
        (SQUARKS.to_owned() + STOPMIX, "two-conventions", Severity::Warning),
        (
            "BLOCK TU\n 3 3 100\nBLOCK YU\n 3 3 0.5\nBLOCK AU\n 3 3 100\n".to_owned(),
            "two-conventions",
            Severity::Warning,
        ),
        (
            "BLOCK MSOFT\n 46 50\nBLOCK MSU2\n 3 3 -2500\n".to_owned(),
            "two-conventions",
            Severity::Warning,
        ),
        (
            "BLOCK ALPHA\n -0.1\nBLOCK FRALPHA\n 1 -0.2\n".to_owned(),
            "two-conventions",
            Severity::Warning,
        ),
        (
            "BLOCK GAUGE Q= 2e16\n 1 0.7\nBLOCK GAUGE Q= 1000\n 1 0.36\n".to_owned(),
            "high-scale-first",
            Severity::Note,
        ),
        (
            "BLOCK STOPMIX\n 1 1 0.35\n 1 2 0.94\n 2 1 -0.94\n 2 2 0.35\n".to_owned(),
            "not-unitary",
            Severity::Note,
        ),
        (format!("BLOCK MODSEL\n 6 1\n{SQUARKS}"), "missing-block", Severity::Note),
    ] {
        let found: Vec<_> =
            clean(&text).check().iter().map(|finding| (finding.code, finding.severity)).collect();
        assert_eq!(found, [(code, severity)], "{text}");
    }
    // A row's sign is free, and a later GAUGE does no harm.
    let agreeing = "BLOCK STOPMIX\n 1 1 -0.6\n 1 2 -0.8\n 2 1 0.8\n 2 2 -0.6\nBLOCK GAUGE Q= 1000\n 1 0.36\nBLOCK GAUGE Q= 2e16\n 1 0.7\n";
    assert_eq!(clean(SQUARKS.to_owned() + agreeing).check(), []);
    let idle_switch = clean(format!("BLOCK MODSEL\n 1 0\n 6 1\n{SQUARKS}")).to_slha2().unwrap();
    assert_eq!(idle_switch.check(), []);
}

#[test]
fn an_overlay_warns_of_two_conventions() {
    let conflicts = |point: &Slha| {
        point
            .edit_warnings()
            .iter()
            .filter(|warning| warning.kind() == WarningKind::TwoConventions)
            .count()
    };
    let mut card = spectrum("card.dat");
    card.overlay(&spectrum("softsusy-cmssm.slha1"));
    assert_eq!(conflicts(&card), 12);
    assert!(said(&card).contains("STOPMIX") && said(&card).contains("`fill`"));

    let mut card = spectrum("card.dat");
    card.overlay(&clean(SQUARKS));
    assert!(said(&card).contains("by flavour, and the other by mass"));

    let mut point = clean("BLOCK MSOFT\n 46 50\n");
    point.overlay(&clean("BLOCK MSU2\n 3 3 3600\n"));
    assert_eq!(conflicts(&point), 1);
    point.overlay(&clean("BLOCK MSOFT\n 46 60\n"));
    assert_eq!(conflicts(&point), 0);
}
