//! What a failed query says was meant. A hint never gives a value.

use slha::{ErrorKind, Query, Slha};

use crate::common::clean;
use crate::names::refused;

const SPECTRUM: &str = "\
BLOCK SMINPUTS\n 4 91.2 # mZ\nBLOCK MSOFT\n 31 500 # MSL
BLOCK MASS\n 5 4.8\n 25 125\n 35 900\n 1000021 2000\n 1000006 800\n 2000006 1200\n 1000022 300
DECAY 1000021 10\n 1 2 1000006 -6\n";

fn absence(point: &Slha, query: &str) -> String {
    assert_eq!(point.get(query).unwrap(), None, "{query}");
    Query::parse(query).unwrap().absence(point)
}

#[test]
fn a_symbol_or_a_particle_alone_leads_to_its_query() {
    let point = clean(SPECTRUM);
    for (query, hint) in [
        ("mh", "did you mean `MASS:h0` (the light CP-even Higgs boson) or `MASS:HH` (the heavy"),
        ("mhiggs", "`MASS:h0`"),
        ("mgl", "did you mean `MASS:gluino`?"),
        ("m_gluino", "did you mean `MASS:gluino`?"),
        ("mb", "did you mean `MASS:b`?"),
        ("mstop", "did you mean `MASS:stop1` or `MASS:stop2`?"),
        ("stop", "did you mean `MASS:stop1` or `MASS:stop2`?"),
        ("higgs", "`MASS:h0`"),
        ("b", "`MASS:b` and whose width is `DECAY:b`"),
        ("~g", "`MASS:~g`"),
        ("gluino", "`MASS:gluino`"),
        ("DECAY:stop:5", "did you mean `stop1` or `stop2`?"),
    ] {
        let message = absence(&point, query);
        assert!(message.contains(hint), "{message}");
    }
}

#[test]
fn a_name_of_two_letters_is_no_slip_for_another() {
    assert_eq!(absence(&clean("BLOCK SMINPUTS\n 4 91.2 # mZ\n"), "mh"), "mh is absent");
}

#[test]
fn a_near_placeholder_comes_before_a_mass() {
    let template = Slha::parse("BLOCK MASS\n 1000021 2000\n 1000022 %MGLU%\n").unwrap();
    assert_eq!(absence(&template, "MGL"), "MGL is absent; did you mean `MGLU`?");
}

#[test]
fn a_word_for_several_particles_lists_them() {
    let point = clean(SPECTRUM);
    for (query, hint) in [
        ("MASS:stop", "did you mean `stop1` or `stop2`?"),
        ("DECAY:Stops", "did you mean `stop1` or `stop2`?"),
        ("MASS:higgs", "did you mean `h0` (the light CP-even Higgs boson) or `HH`"),
        ("MASS:neutralino", "did you mean `neutralino1`?"),
        // The file has none of these.
        ("MASS:chargino", "did you mean `chargino1` or `chargino2`?"),
        ("MASS:slepton", "`stau2` or another of that kind?"),
    ] {
        refused(&point, query, ErrorKind::BadQuery, hint);
    }
}

#[test]
fn a_quantity_in_place_of_daughters_leads_to_its_query() {
    let point = clean(SPECTRUM);
    for (query, hint) in [
        ("DECAY:gluino:lifetime", "ask for `DECAY:gluino:ctau`"),
        ("DECAY:1000021:width", "ask for `DECAY:1000021`"),
        ("DECAY:gluino:BR", "list the daughters"),
    ] {
        refused(&point, query, ErrorKind::BadQuery, hint);
    }
}

#[test]
fn an_error_about_indices_says_what_they_mean() {
    let point = clean(SPECTRUM);
    for (query, meaning) in [
        ("Mass_MSf:3,3,3", "First index: sfermion state"),
        ("Mass_MSf", "Third index: (s)fermion generation"),
        ("NMix_ZNeu:5,1", "First index: the row, which is a mass state"),
        ("NMix_ZNeu:5,1", "Second index: the column, in the order bino, wino"),
        ("Mass_MCha:3", "The index: chargino state"),
        ("Mass_MNeu:6", "neutralino mass"),
        ("QNumbers_Spin", "PDG code in place of `code`"),
    ] {
        refused(&point, query, ErrorKind::BadQuery, meaning);
    }
}

#[test]
#[cfg(feature = "__bindings")]
fn the_bindings_say_what_the_indices_mean_too() {
    let views = slha::__private::bindings::View::all(<Slha as slha::Schema>::defs());
    let mass = views.iter().find(|view| view.name == "Mass").unwrap();
    let sfermions = mass.members.iter().find(|member| member.name == "MSf").unwrap();
    let error = mass.slot(sfermions, &[3, 3, 3]).unwrap_err();
    assert!(error.message().contains("Second index: 1 (s)neutrino"), "{error}");
}
