//! Values that have several addresses, each of which finds and sets the same row.

use slha::{ErrorKind, Slha};

use crate::common::{clean, number};
use crate::merging::merged;
use crate::merging::rows;

#[test]
fn uncertainties_have_columns_and_answer_as_undeclared_blocks_do() {
    let mut point = clean("BLOCK FOBSERR\n 521 1 0.1 0.2 0 2 -15 16\n 5 1 0.3 0 2 3 22\n");
    let row = point.fobserr().get([521, 1, -15, 16]).unwrap();
    assert_eq!(
        (row.minus(), row.plus(), point.fobserr().iter().count()),
        (Some(0.1), Some(0.2), 1)
    );
    let spelt = |point: &Slha, query| point.get(query).unwrap().unwrap().to_string();
    assert_eq!(spelt(&point, "FOBSERR:521,1,-15,16"), "0.1 0.2");
    assert_eq!(spelt(&point, "FOBSERR:521,1"), "0.1 0.2 0 2 -15 16");
    point.set("FOBSERR:5,1", "0.4 0 2 3 22").unwrap();
    point.set("FPARAM:1", 2.5).unwrap();
    assert_eq!([spelt(&point, "FOBSERR:5,1"), spelt(&point, "FPARAM:1")], ["0.4 0 2 3 22", "2.5"]);
    assert!(point.remove("FOBSERR:5,1").unwrap());
    assert_eq!(rows(&point, "FOBSERR").len(), 1);
}

#[test]
fn a_mass_under_a_negative_code_is_found_and_set() {
    let mut point = clean("BLOCK MASS\n -13 0.1\n 37 200\n -37 201\n -1000024 300\n");
    assert_eq!(
        [
            point.pole_mass(13),
            point.pole_mass(-13),
            number(&point, "MASS:13"),
            point.mass().mf().at::<2, 2>()
        ],
        [Some(0.1); 4]
    );
    assert_eq!((point.mass().mhp(), point.particles()), (Some(200.0), vec![13, 37, 1000024]));
    point.set("MASS:13", "0.2").unwrap();
    point.mass_mut().unset_mhp();
    point.overlay(&clean("BLOCK MASS\n 1000024 400\n"));
    assert_eq!(point.to_string(), "BLOCK MASS\n -13 0.2\n 1000024 400\n");
    assert_eq!((point.mass().mf().at::<2, 2>(), point.mass().mhp()), (Some(0.2), None));
    let both = "BLOCK MASS\n -37 1\n 37 2\n";
    assert_eq!(rows(&merged("BLOCK MASS\n 37 5\n", both), "MASS").len(), 2);
}

#[test]
fn a_member_may_be_named_with_a_dot() {
    let mut point = clean("BLOCK MINPAR\n 3 10\nBLOCK MASS.X\n 1 5\n");
    point.set("MinPar.TB", 20.0).unwrap();
    point.set("Mass.MSf(1,3,3)", 900.0).unwrap();
    let queries = ["MINPAR:3", "minpar.tb", "MASS:1000006", "Mass.MSf:1,3,3", "MASS.X:1"];
    assert_eq!(
        queries.map(|query| number(&point, query)),
        [20.0, 20.0, 900.0, 900.0, 5.0].map(Some)
    );
    for (query, words) in
        [("MINPAR.tanb", "`MINPAR.TB`"), ("MINPAR.3", "`MINPAR:3`"), ("Mass.MH0", "`Mass.Mh0`")]
    {
        assert!(point.set(query, 1.0).unwrap_err().message().contains(words), "{query}");
    }
}

#[test]
fn a_pole_mass_is_set_where_it_is_read() {
    let mut point = clean("BLOCK SMINPUTS\n 4 91\n 6 173\nBLOCK MASS\n 23 91\n -24 80\n");
    for (code, mass) in [(23, 1.0), (-6, 2.0), (24, 3.0), (15, 4.0), (9000001, 5.0)] {
        point.set_pole_mass(code, mass).unwrap();
        assert_eq!(point.pole_mass(code), Some(mass));
    }
    let values =
        ["SMINPUTS:4", "MASS:23", "SMINPUTS:6", "MASS:6", "MASS:-24", "MASS:15", "SMINPUTS:7"]
            .map(|query| number(&point, query));
    assert_eq!(values, [Some(1.0), Some(1.0), Some(2.0), None, Some(3.0), Some(4.0), None]);
    let mut both = clean("BLOCK MASS\n -6 170\n 6 171\n");
    both.set_pole_mass(6, 172.0).unwrap();
    assert_eq!(["MASS:6", "MASS:-6"].map(|query| number(&both, query)), [Some(172.0); 2]);
    for code in [0, i32::MIN] {
        assert_eq!(point.set_pole_mass(code, 1.0).unwrap_err().kind(), ErrorKind::BadEdit);
    }
}

#[test]
fn the_four_neutralinos_are_one_array() {
    let point = clean("BLOCK MASS\n 1000022 1\n 1000023 2\n 1000025 -3\n 1000035 4\n");
    assert_eq!(point.mass().mneumssm().to_array(), Some([1.0, 2.0, -3.0, 4.0]));
}
