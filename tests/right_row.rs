//! Look-ups, edits and merges pick the row that is meant, and drop no other.

mod common;

use common::{clean, number};
use slha::{Complex64, ErrorKind, Order, Slha, Tolerance, Value, WarningKind};

fn merged(first: &str, later: &str) -> Slha {
    let (mut point, later) = (Slha::parse(first).unwrap(), Slha::parse(later).unwrap());
    point.overlay(&later);
    let once = point.to_string();
    point.overlay(&later);
    assert_eq!(point.to_string(), once, "a second overlay must change nothing");
    point
}

fn rows(point: &Slha, block: &str) -> Vec<String> {
    point.block(block).unwrap().rows().map(|row| row.fields().join(" ")).collect()
}

#[test]
fn a_cross_section_is_the_central_one() {
    // Each row is scheme, factors and PDF; the expected one is marked.
    let lists = [
        "*0 1 1 90400, 0 2 2 90400, 0 1 1 90401, 0 1 1 90432",
        "0 0.5 0.5 90400, 0 1 1 90432, 0 1 1 90401, *0 1 1 90400",
        "*0 1 1 303600, 0 1 1 265000, 0 1 1 319300",
        "*0 1 1 10042, 0 2 1 10042",
        "*1 500 500 0",
        "0 2 2 0, 0 0.5 0.5 0",
        "0 2 2 0",
        "0 1 1 90401, 0 1 1 90402",
        "1 500 500 0, 1 1000 1000 0",
    ];
    for list in lists {
        let row = |row: &str| {
            let (scheme, rest) = row.trim_start_matches('*').split_once(' ').unwrap();
            format!(" {scheme} 1 0 {rest} {}. gen 1.0\n", if row.starts_with('*') { 7 } else { 1 })
        };
        let rows: String = list.split(", ").map(row).collect();
        let point = clean(format!("XSECTION 8e3 2212 2212 1 55\n 0 0 0 1 1 0 1. gen\n{rows}"));
        let expected =
            list.contains('*').then_some(Some(Value::Number(7.0))).ok_or(ErrorKind::Ambiguous);
        assert_eq!(point.get("XSECTION:8000:55").map_err(|error| error.kind()), expected, "{list}");
    }
}

#[test]
fn a_merge_writes_an_entry_once() {
    for name in ["MASS", "YUKAWA"] {
        for later in [" 25 2\n 25 3\n".to_owned(), format!(" 25 2\nBLOCK {name}\n 25 3\n")] {
            let point =
                merged(&format!("BLOCK {name}\n 25 1\n"), &format!("BLOCK {name}\n{later}"));
            assert_eq!(rows(&point, name), ["25 3"]);
        }
    }
    assert_eq!(rows(&merged("", "BLOCK MASS\n 25 2\n 25 3\n"), "MASS"), ["25 3"]);
    assert_eq!(
        rows(&merged("BLOCK MODSEL\n 21 1\n 21 2\n", "BLOCK MODSEL\n 21 3\n 21 4\n"), "MODSEL"),
        ["21 3", "21 4"]
    );
    let process = |value| format!("XSECTION 8e3 2212 2212 1 55\n 0 0 0 1 1 0 {value}.\n");
    assert_eq!(merged(&(process(1) + &process(2)), &process(3)).to_string(), process(3).repeat(2));
    let (old, new) = ("BLOCK PRECOBS\n 1 0.1 # DeltaRho\n", "BLOCK PRECOBS\n 1 0.2 # DeltaR\n");
    assert_eq!(rows(&merged(old, new), "PRECOBS"), ["2 0.1", "1 0.2"]);
}

#[test]
fn a_merge_keeps_the_rows_that_it_cannot_key() {
    let first = " 521 1 0.1 0.2 0 2 -15 16\n 521 1 0.3 0.4 0 3 421 -15 16\n";
    let both = |name: &str, later: &str| {
        rows(&merged(&format!("BLOCK {name}\n{first}"), &format!("BLOCK {name}\n{later}")), name)
    };
    let (old, other) = ("521 1 0.1 0.2 0 2 -15 16", "521 1 0.3 0.4 0 3 421 -15 16");
    for name in ["FOBSERR", "FOBSSMERR", "FPARAMERR"] {
        assert_eq!(both(name, " 521 1 0.9 0.9 0 2 -15 16\n"), ["521 1 0.9 0.9 0 2 -15 16", other]);
        assert_eq!(both(name, " 521 1 0.9 0 2 -15 16\n"), [old, other, "521 1 0.9 0 2 -15 16"]);
    }
    assert_eq!(
        both("MINE", " 521 1 0.9 0.9 0 2 -15 16\n"),
        [old, other, "521 1 0.9 0.9 0 2 -15 16"]
    );
    assert_eq!(both("MINE", " 521 1 0.9 0.2 0 2 -15 16\n"), ["521 1 0.9 0.2 0 2 -15 16", other]);
    assert_eq!(rows(&merged("BLOCK X\n 0.5 2 24 -24\n", "BLOCK X\n 0.2 2 5 -5\n"), "X").len(), 2);
    assert_eq!(
        rows(&merged("BLOCK X\n 1 a\n 1 b\n", "BLOCK X\n 1 c\n"), "X"),
        ["1 a", "1 b", "1 c"]
    );
    assert_eq!(rows(&merged("BLOCK X\n 1 0.1 0.2\n", "BLOCK X\n 1 0.3 0.4\n"), "X"), ["1 0.3 0.4"]);
}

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
fn scales_do_not_merge_or_part_in_silence() {
    let kinds = |point: &Slha| point.edit_warnings().iter().map(|w| w.kind()).collect::<Vec<_>>();
    let two = "BLOCK GAUGE Q= 1e16\n 3 0.7\nBLOCK GAUGE Q= 1000\n 3 1.1\n";
    let (mut by_query, mut typed) = (clean(two), clean(two));
    by_query.set("GAUGE:Q@1e16", 2e16).unwrap();
    assert_eq!(kinds(&by_query), []);
    by_query.set("GAUGE:Q@2e16", 1000.0001).unwrap();
    typed.gauge_mut().set_q(1e16);
    assert_eq!([kinds(&by_query), kinds(&typed)], [[WarningKind::RepeatedBlock]; 2]);
    assert_eq!(kinds(&merged("BLOCK GAUGE Q= 91\n", two)), [WarningKind::OtherScale]);
    assert_eq!([kinds(&merged("", two)), kinds(&merged(two, two))], [[]; 2]);
}

#[test]
fn a_complex_value_reads_back_at_each_scale_and_moves_with_it() {
    let mut point = Slha::new();
    point.hmix_mut().add_scale(100.).set_mue_complex(Complex64::new(1., 0.));
    point.hmix_mut().add_scale(1000.).set_mue_complex(Complex64::new(2., 3.));
    point.hmix_mut().set_q(2000.);
    point.set("HMIX:Q@100", 200.).unwrap();
    for point in [clean(point.to_string()), point] {
        let values = [200., 2000.].map(|q| point.hmix().at_scale(q).unwrap().mue_complex());
        assert_eq!(values, [Some(Complex64::new(1., 0.)), Some(Complex64::new(2., 3.))]);
    }
}

#[test]
fn a_computed_scale_is_the_same_after_writing() {
    let (mut point, scale) = (Slha::new(), 4.0 / 3.0);
    let mut order = Order::new(1, 0);
    (order.scheme, order.kappa_f, order.kappa_r) = (1, scale, scale);
    for value in [1.0, 2.0] {
        point.fmass_mut().set(4, value, 3, scale);
        point.cross_sections_mut().set(scale, [2212; 2], [55], order, value, "gen").unwrap();
        let mut written = clean(point.to_bytes());
        assert_eq!(point.diff(&written, Tolerance::new()), []);
        written.overlay(&point);
        point = clean(written.to_bytes());
    }
    assert_eq!(point.fmass().iter().count(), 1);
    assert_eq!(point.cross_sections().iter().flat_map(|process| process.rows()).count(), 1);
    let twice = Slha::parse("BLOCK FMASS\n 4 1 3 1.333333\n 4 2 3 1.33333333\n").unwrap();
    assert_eq!((twice.warnings().len(), number(&twice, "FMASS:4")), (1, Some(2.0)));
}

#[test]
fn a_table_with_an_unread_row_has_no_sum() {
    for unread in [" 1.0E+00 0.5 2 5 -5\n", "oops\n 0.5 2 5 -5\n"] {
        let mut point =
            Slha::parse(format!("DECAY 25 2\n 0.25 2 22 22\n 0.25 2 21 21\n{unread}")).unwrap();
        assert_eq!(point.decays().table(25).unwrap().br_sum(), None);
        let error = point.decays_mut().table(25).unwrap().normalise().unwrap_err();
        assert!(error.message().contains("not read"));
    }
}

#[test]
fn pruning_judges_the_whole_final_state() {
    let mut point =
        clean("DECAY 25 1\n 0.006 2 5 -5\n 0.006 2 -5 5\n 0.006 2 4 -4\n 0.982 2 22 22\n");
    point.decays_mut().table(25).unwrap().prune(0.01);
    assert_eq!([[5, -5], [4, -4]].map(|to| point.decays().br(25, to)), [Some(0.012), None]);
}

#[test]
fn check_sees_edits() {
    let found = |point: &Slha| point.check().iter().map(|f| (f.code, f.line)).collect::<Vec<_>>();
    let mut point =
        Slha::parse("# c\nBLOCK MINPAR\n 3 1\n 3 2\n# c\nBLOCK MASS\n 25 $MH$\n 35 $MHH$\n")
            .unwrap();
    point.mass_mut().set_mh0(125.);
    point.remove("MINPAR:3").unwrap();
    point.set("MODSEL:1", 1).unwrap();
    assert_eq!(found(&point), [("not-a-number", Some(8))]);
    point.mass_mut().unset_mhh();
    point.block_mut("MASS").unwrap().push_row("25 126", None).unwrap();
    assert_eq!((found(&point), point.warnings().len()), (vec![("repeated-key", None)], 3));
}
