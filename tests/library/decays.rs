//! Decay tables: what follows from them, and ratios that do not add up or are not known.

use slha::{ErrorKind, FromSlha, Reader, Slha, WarningKind, pdg};

use crate::common::{clean, contents};
use crate::edit_warnings::kinds;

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
fn partial_widths_and_lifetimes() {
    // The muon lives for 2.19698 µs, and its cτ is 658.638 m.
    let point = clean(
        "DECAY 13 2.99598E-19\n 0.5 3 11 -12 14\nDECAY 22 0\nDECAY 6 -1\nDECAY 23 Auto\n 1 2 5 -5\n",
    );
    let table = |code| point.decays().table(code).unwrap();
    assert!((table(13).lifetime_seconds().unwrap() / 2.19698e-6 - 1.0).abs() < 1e-5);
    assert!((table(13).ctau_metres().unwrap() / 658.638 - 1.0).abs() < 1e-5);
    assert_eq!(point.decays().partial_width(13, [14, 11, -12]), Some(1.49799e-19));
    assert_eq!(
        [22, 6, 23].map(|code| table(code).ctau_metres()),
        [Some(f64::INFINITY), None, None]
    );
    assert_eq!([13, 22].map(|code| table(code).br_sum()), [Some(0.5), Some(0.0)]);
    assert_eq!(table(23).partial_width([5, -5]), None);
}

#[test]
fn an_antiparticle_has_the_conjugate_channels() {
    let tables = "DECAY 1000024 1\n 0.5 2 1000022 211\n 0.25 3 9000001 9000002 -9000003\n";
    let numbers = "BLOCK QNUMBERS 9000001\n 4 0\nBLOCK QNUMBERS 9000002\n 4 1\n";
    let point = clean(format!("{numbers}{tables}"));
    let conjugate = point.decays().channels_of(-pdg::CHARGINO1).unwrap().unwrap();
    assert_eq!(
        conjugate,
        [(vec![1000022, -211], Some(0.5)), (vec![9000001, -9000002, 9000003], Some(0.25))]
    );
    assert_eq!(point.decays().channels_of(pdg::CHARGINO1).unwrap().unwrap()[0].0, [1000022, 211]);
    assert_eq!(point.decays().channels_of(pdg::TOP).unwrap(), None);

    let error = clean(tables).decays().channels_of(-pdg::CHARGINO1).unwrap_err();
    assert!(error.kind() == ErrorKind::UnknownParticle && error.message().contains("9000001"));
    let own_table = clean(format!("{tables}DECAY -1000024 2\n 1 1 11\n"));
    assert_eq!(
        own_table.decays().channels_of(-pdg::CHARGINO1).unwrap().unwrap(),
        [(vec![11], Some(1.0))]
    );
    // A Dirac gluino: the file outranks the schema.
    assert_eq!(
        clean("BLOCK QNUMBERS 1000021\n 4 1\n").antiparticle(pdg::GLUINO),
        Some(-pdg::GLUINO)
    );
}

#[test]
fn prune_normalise_and_sort_each_do_one_thing() {
    let mut point = clean("DECAY 6 2\n# BR\n 0.1 2 24 3 # s\n 1e-9 2 24 1 # d\n 0.3 2 24 5 # b");
    point.decays_mut().table(6).unwrap().prune(1e-6).sort();
    assert_eq!(point.to_string(), "DECAY 6 2\n# BR\n 0.3 2 24 5 # b\n 0.1 2 24 3 # s\n");
    assert_eq!(contents(&point), contents(&clean(point.to_string())));
    let lines: Vec<_> = point
        .decays()
        .table(6)
        .unwrap()
        .channels()
        .map(|c| (c.line(), c.comment().unwrap().into_owned()))
        .collect();
    assert_eq!(lines, [(Some(5), "b".into()), (Some(3), "s".into())]);
    point.decays_mut().table(6).unwrap().normalise().unwrap();
    assert_eq!(
        point.to_string(),
        "DECAY 6 2\n# BR\n 7.50000000E-01 2 24 5 # b\n 2.50000000E-01 2 24 3 # s\n"
    );
}

#[test]
fn ratios_with_no_meaningful_sum_are_not_normalised() {
    for rows in
        ["", " 0 2 24 5\n", " NaN 2 24 5\n", " Auto 2 24 5\n", " 0.9 2 24 5\n -0.1 2 24 3\n"]
    {
        let text = format!("DECAY 6 2\n{rows}");
        let mut point = clean(&text);
        assert_eq!(
            point.decays_mut().table(6).unwrap().normalise().unwrap_err().kind(),
            ErrorKind::BadEdit
        );
        point.decays_mut().table(6).unwrap().prune(0.0).sort();
        assert_eq!(point.to_string(), text);
    }
}

#[test]
fn spoilt_ratios_are_told_until_they_are_mended() {
    let text = "DECAY 1000021 2.0\n 0.7 2 1000006 -6\n 0.3 2 1000005 -5\n";
    let mut point: Slha = Reader::new().strict(true).parse(text).unwrap();
    point.set("DECAY:gluino:stop1,tbar", 0.6).unwrap();
    assert!(kinds(&point) == [WarningKind::BrSum] && point.write_to(Vec::new()).is_err());
    point.set("DECAY:gluino:sbottom1,bbar", 0.4).unwrap();
    point.write_to(Vec::new()).unwrap();

    assert!(
        point.remove("DECAY:gluino:stop1,any").unwrap() && kinds(&point) == [WarningKind::BrSum]
    );
    point.decays_mut().table(1000021).unwrap().normalise().unwrap().set_width(0.0);
    assert_eq!(kinds(&point), [WarningKind::ZeroWidth]);
    point.decays_mut().new_table(1000021, 1.0).add_channel(0.5, [21, 1000022]).unwrap();
    assert_eq!(kinds(&point), []);
}

#[test]
fn no_default_stands_for_a_ratio_that_is_not_known() {
    #[derive(Debug, FromSlha, PartialEq)]
    struct Higgs {
        #[slha(br(25, [5, -5]), default)]
        typed: f64,
        #[slha("DECAY:h0:b,any", default)]
        queried: f64,
    }
    let error = Higgs::from_slha(&clean("DECAY 25 Auto\n")).unwrap_err();
    assert!(error.message().contains("`typed`") && error.message().contains("`queried`"));
    assert_eq!(
        Higgs::from_slha(&clean("DECAY 25 0\n")).unwrap(),
        Higgs { typed: 0.0, queried: 0.0 }
    );
}
