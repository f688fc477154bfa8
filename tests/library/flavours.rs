//! A sfermion's name means its flavour, whatever code the mixing matrix gives that.

use slha::{ErrorKind, Query, Severity, Slha, WarningKind};

use crate::common;
use crate::common::{clean, number};

const MASSES: &str = "BLOCK MASS\n 1000022 150\n 1000002 400\n 1000004 900\n 1000006 910\n \
                      2000002 920\n 2000004 930\n 2000006 1100\n";
/// The rows are stop1, ~u_R, ~c_R, ~u_L, ~c_L and stop2.
const MIXING: &str =
    "BLOCK USQMIX\n 1 3 0.6\n 1 6 0.8\n 2 4 1\n 3 5 1\n 4 1 1\n 5 2 1\n 6 3 0.8\n 6 6 -0.6\n";

fn spectrum(more: &str) -> Slha {
    clean(format!("{MASSES}{MIXING}{more}"))
}

fn doubts(point: &Slha, query: &str) -> Vec<WarningKind> {
    Query::parse(query).unwrap().warnings(point).iter().map(|warning| warning.kind()).collect()
}

#[test]
fn names_follow_the_matrix_and_codes_stay() {
    let point = spectrum("DECAY 1000021 30\n 0.7 2 1000002 -6\n 0.3 2 1000006 -4\n");
    for (name, code) in [
        ("stop1", 1000002),
        ("~t_2", 2000006),
        ("~u_R", 1000004),
        ("scharm2", 1000006),
        ("sup1", 2000002),
        ("~c_L", 2000004),
        ("~u_3", 1000006),
        ("~t_1*", -1000002),
        ("sbottom1", 1000005),
    ] {
        assert_eq!(point.particle_code(name).unwrap(), code, "{name}");
        assert_eq!(point.particle_code(&point.particle_name(code)).unwrap(), code, "{name}");
        assert_eq!(number(&point, &format!("MASS:{name}:code")), Some(code.into()));
    }
    let values =
        ["MASS:stop1", "MASS:1000006", "Mass_MSf:1,3,3", "DECAY:~g:~t_1,tbar", "stop1:code"];
    assert_eq!(
        values.map(|query| number(&point, query)),
        [400.0, 910.0, 910.0, 0.7, 1000002.0].map(Some)
    );
    let known = point.known_particle(1000002).unwrap();
    assert_eq!((known.name(), known.symbol()), ("stop1", "~t_1"));
    assert_eq!(
        (point.pole_mass(slha::pdg::STOP1), doubts(&point, "MASS:stop1")),
        (Some(910.0), vec![])
    );
}

#[test]
fn imaginary_parts_and_sleptons_count_too() {
    let point = clean(
        "BLOCK SELMIX\n 1 3 0.6\n 3 1 1\n 6 6 0.6\nBLOCK IMSELMIX\n 1 6 0.8\n 6 3 0.8\nBLOCK SNUMIX\n 1 3 1\n 2 2 1\n 3 1 1\n",
    );
    let names = ["stau1", "stau2", "~e_L", "~nu_tauL", "snu_e1"];
    assert_eq!(
        names.map(|name| point.particle_code(name).unwrap()),
        [1000011, 2000015, 1000015, 1000012, 1000016]
    );
}

#[test]
fn a_card_in_flavour_order_keeps_its_names() {
    for rows in ["", " 3 3 0.6\n 3 6 0.8\n 6 3 0.8\n 6 6 -0.6\n", " 1 1 1\n 2 2 0\n"] {
        let point = clean(format!("BLOCK MASS\n 1000006 900\n 2000006 400\nBLOCK USQMIX\n{rows}"));
        let codes = ["stop1", "stop2", "~c_L"].map(|name| point.particle_code(name).unwrap());
        assert_eq!(
            (codes, point.check().len()),
            ([1000006, 2000006, 1000004], usize::from(rows.contains(" 0\n")))
        );
    }
}

#[test]
fn masses_are_set_one_after_the_other() {
    let mut point = spectrum("");
    point.set("MASS:stop1", 2000.0).unwrap();
    point.set("MASS:stop2", 2500.0).unwrap();
    point.set("DECAY:stop1", 1.0).unwrap();
    assert_eq!([1000002, 2000006].map(|code| point.pole_mass(code)), [Some(2000.0), Some(2500.0)]);
    assert!(
        point.edit_warnings().is_empty() && point.to_string().ends_with("# ~u_1 decays\n"),
        "{point}"
    );
    // Only its reader cannot know why the masses are out of order.
    assert_eq!(doubts(&clean(point.to_string()), "MASS:stop1"), [WarningKind::DoubtfulFlavour]);
}

#[test]
fn a_mixed_state_has_no_flavour_and_the_candidates_are_listed() {
    let mixing = "BLOCK USQMIX\n 1 6 1\n 2 2 0.707\n 2 3 0.707\n 3 2 0.707\n 3 3 -0.707\n 4 1 1\n 5 4 1\n 6 5 1\n";
    let mut point = clean(format!("{}{mixing}", MASSES.replace(" 900", " 900 # ~c_L")));
    assert_eq!(
        (number(&point, "MASS:stop1"), point.particle_name(1000004)),
        (Some(400.0), "~u_2".into())
    );
    for query in ["MASS:stop2", "MASS:~c_L", "~c_L", "DECAY:scharm1", "DECAY:gluino:+-stop2,any"] {
        let error = point.get(query).unwrap_err();
        let listed = "1000004 (50% of that flavour, 900.0 GeV), 1000006 (50%";
        assert!(
            error.kind() == ErrorKind::Ambiguous && error.message().contains(listed),
            "{error}"
        );
        assert!(error.line() == Some(9) && point.set(query, 1.0).is_err());
    }
}

#[test]
fn a_comment_does_not_outrank_the_matrix() {
    let point = clean(format!("{}{MIXING}", MASSES.replace(" 910", " 910 # ~t_1")));
    assert_eq!(number(&point, "MASS:~t_1"), Some(400.0));
    assert_eq!(point.get("~t_1").unwrap_err().kind(), ErrorKind::Ambiguous);
}

#[test]
fn tables_that_keep_their_old_flavours_are_not_taken_by_name() {
    let point = spectrum("DECAY 1000002 5\n 1 2 2 1000022\nDECAY 1000006 7\n 1 2 6 1000022\n");
    let error = point.get("DECAY:stop1").unwrap_err();
    assert!(error.message().contains("1000002 by the mixing but seems to be 1000006"), "{error}");
    assert_eq!(
        [number(&point, "MASS:stop1"), number(&point, "DECAY:1000006")],
        [Some(400.0), Some(7.0)]
    );
    assert!(
        point
            .check()
            .iter()
            .any(|found| (found.code, found.severity) == ("doubtful-flavour", Severity::Warning))
    );
    // A light stop may decay to an up quark.
    assert_eq!(number(&spectrum("DECAY 1000002 5\n 1 2 2 1000022\n"), "DECAY:stop1"), Some(5.0));
}

#[test]
fn a_file_with_both_forms_or_r_parity_violation_is_doubted() {
    let both =
        clean(format!("{}{MIXING}BLOCK STOPMIX\n 1 1 1\n 2 2 1\n", MASSES.replace("910", "300")));
    assert_eq!(
        (number(&both, "MASS:stop1"), doubts(&both, "MASS:stop1")),
        (Some(300.0), vec![WarningKind::DoubtfulFlavour])
    );
    assert_eq!(both.get("MASS:~u_R").unwrap_err().kind(), ErrorKind::Ambiguous);
    let rpv = clean("BLOCK MASS\n 1000015 217\nBLOCK RVLMIX\n 1 1 1\n");
    assert_eq!(
        ["MASS:stau1", "MASS:1000015", "MASS:stop1"].map(|query| doubts(&rpv, query).len()),
        [1, 0, 0]
    );
}

#[test]
#[ignore = "needs the corpus"]
fn one_point_has_the_same_masses_by_name_in_both_conventions() {
    let read = |name: &str| Slha::read(common::corpus().join(name)).unwrap();
    let mass = |point: &Slha, name: &str| number(point, &format!("MASS:{name}")).unwrap();
    assert_eq!((mass(&read("softsusy/v4-flavour-violation.slha"), "stop1") * 10.0).round(), 8117.0);

    let pair = |name: &str| read(&format!("../handoff/pairs/spheno-cmssm.{name}"));
    let (slha1, slha2) = (pair("slha1-same-run"), pair("slha2"));
    let sfermions =
        slha1.particles().into_iter().filter(|code| code % 1000000 < 17 && *code > 1000000);
    let names: Vec<_> = sfermions.map(|code| slha1.particle_name(code)).collect();
    assert_eq!(names.len(), 21);
    for name in names {
        assert_eq!(mass(&slha2, &name), mass(&slha1, &name), "{name}");
    }
    assert!(read("../handoff/pairs/softsusy-cmssm.slha2").get("DECAY:stop1").is_err());
    assert!(slha2.get("DECAY:stop1").unwrap().is_some());
}

#[test]
fn masses_that_are_numbered_unlike_the_blocks_are_told() {
    let flavour_states = clean(format!("{}{MIXING}", MASSES.replace(" 910", " 300 # ~t_1")));
    assert!(flavour_states.get("MASS:stop1").unwrap_err().message().contains("SLHA1's codes"));
    let forced = clean(format!("{MASSES}BLOCK STOPMIX\n 1 1 1\n"));
    assert_eq!(doubts(&forced, "MASS:stop1"), [WarningKind::DoubtfulFlavour]);
    assert_eq!(common::sample().flavour_warnings(), []);
}
