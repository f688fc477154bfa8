//! Queries by a particle's name, and the suffixes and sums that go with those.

use slha::{ErrorKind, Query, Slha};

use crate::common::{clean, number};
use crate::names::{doubts, lenient, refused};

const PARTICLES: &str = "\
BLOCK QNUMBERS 55 # y1\n 1 0\n 4 0\nBLOCK QNUMBERS 36 # H3\n 1 0\n 4 0\nBLOCK QNUMBERS 34 # WRm WRmc\n 1 -3\n 4 1
BLOCK QNUMBERS 52 # xd\n 1 0\n 4 1\nBLOCK QNUMBERS 1000024 # x1+\n 1 3\n 4 1
BLOCK MASS\n 1000021 1500\n 55 900\n 36 400\n 25 125 # h0\n 35 500 # H0\n 1000025 -300
BLOCK SMINPUTS\n 23 0.1\nBLOCK YUKAWA\n 6 170\nBLOCK DMASS\n 25 1.5
BLOCK HiggsCouplingsBosons\n 0.9 3 25 24 24
DECAY 25 0.004\n 0.6 2 5 -5\n 0.1 2 23 23\nDECAY QCD 25 0.005\n 0.7 2 5 -5
DECAY 55 10\n 0.5 2 52 -52\n 0.25 2 34 -34\n 0.125 2 1000024 -1000024\n 0.0625 1 21
XSECTION 13000 2212 2212 2 1000021 1000021\n 0 0 0 1 1 0 0.01 code\n";

#[test]
fn a_particle_goes_by_name_wherever_a_code_can_stand() {
    let mut point = clean(PARTICLES);
    for (query, value) in [
        ("MASS:gluino", 1500.0),
        ("mass:Gluino", 1500.0),
        ("MASS:Y1", 900.0),
        ("MASS:H3", 400.0),
        ("MASS:H0", 500.0),
        ("yukawa:top", 170.0),
        ("DMASS:h0", 1.5),
        ("QNUMBERS:WRm:1", -3.0),
        ("QNumbers_HasAnti:xd", 1.0),
        ("HiggsCouplingsBosons:h0,W,W", 0.9),
        ("DECAY:h0", 0.004),
        ("DECAY:h0:bottom,-bottom", 0.6),
        ("DECAY:25:Z,-Z", 0.1),
        ("DECAY:QCD:h0", 0.005),
        ("DECAY:QCD:h0:5,anti-bottom", 0.7),
        ("DECAY:y1:xd,xd~", 0.5),
        ("DECAY:y1:WRm,WRmc", 0.25),
        ("DECAY:y1:x1-,chargino1", 0.125),
        ("DECAY:y1:21", 0.0625),
        ("DECAY:y1:gluon", 0.0625),
        ("XSECTION:13000:gluino,gluino", 0.01),
    ] {
        assert_eq!(number(&point, query), Some(value), "{query}");
    }
    assert_eq!(
        ["W-", "tau+", "tau-"].map(|name| point.particle_code(name).unwrap()),
        [-24, -15, 15]
    );
    assert_eq!(number(&point, "DECAY:25:-23,any"), Some(0.1));
    refused(&clean("Block fr\n 1 0.5\n 2 0.25\n"), "fr:up", ErrorKind::BadQuery, "a row's name");
    refused(&point, "SMINPUTS:Z", ErrorKind::BadQuery, "expected an integer");
    refused(&point, "MASS:glunio", ErrorKind::BadQuery, "did you mean `gluino`?");
    refused(&point, "MASS:hh", ErrorKind::BadQuery, "no particle is called `hh`");
    point.set("MASS:stop1", 700.0).unwrap();
    point.set("DECAY:top", 1.5).unwrap();
    point.set("DECAY:top:W,bottom", 1.0).unwrap();
    assert_eq!(
        (point.pole_mass(1000006), point.decays().partial_width(6, [5, 24])),
        (Some(700.0), Some(1.5))
    );
    point.set("MASS:45", 1.0).unwrap();
    refused(&point, "MASS:H3", ErrorKind::Ambiguous, "particle 36 or 45");
    let other_model = clean("BLOCK QNUMBERS 1000021 # vlq\n 1 2\nBLOCK MASS\n 1000021 900\n");
    refused(&other_model, "MASS:gluino", ErrorKind::BadQuery, "no particle");
}

#[test]
fn inclusive_ratios_count_each_channel_once() {
    let mut point = clean(
        "DECAY 1000021 1.0\n 0.25 2 1000006 -6\n 0.125 2 -1000006 6\n 0.5 3 1000022 1 -1\n \
         0.0625 2 1000022 21\n 0.03125 3 1000022 6 -6\nDECAY 6 1.5\nDECAY 25 1\n Auto 2 5 -5\n 0.5 2 4 -4\n",
    );
    for (daughters, sum) in [
        ("1000022,any", 0.59375),
        ("any,neutralino1", 0.59375),
        ("+-1000006,any", 0.375),
        ("+-stop1,+-top", 0.375),
        ("stop1,any", 0.25),
        ("+-6,any", 0.40625),
        ("+-6,6,any", 0.03125),
        ("6,6,any", 0.0),
        ("1000022,21,any", 0.0625),
        ("1000022,+-1", 0.0),
        ("any", 0.96875),
    ] {
        assert_eq!(number(&point, &format!("DECAY:gluino:{daughters}")), Some(sum), "{daughters}");
    }
    assert_eq!(
        ["DECAY:6:any", "DECAY:7:any", "DECAY:25:4,any"].map(|query| number(&point, query)),
        [None, None, Some(0.5)]
    );
    refused(&point, "DECAY:25:any", ErrorKind::Ambiguous, "no number");
    refused(
        &lenient("DECAY 6 1\n 0.5 2 5 24\n 0.5 x\n"),
        "DECAY:6:24,any",
        ErrorKind::Ambiguous,
        "not read",
    );
    refused(&point, "MASS:+-25", ErrorKind::BadQuery, "only among the daughters");
    assert_eq!(point.set("DECAY:gluino:+-6,any", 1.0).unwrap_err().kind(), ErrorKind::BadEdit);
    assert!(point.remove("DECAY:gluino:+-6,any").unwrap());
    assert_eq!(number(&point, "DECAY:gluino:any"), Some(0.5625));
}

#[test]
fn absolute_values_and_decay_lengths() {
    let mut point = clean(
        "BLOCK MASS\n 1000025 -300 # mn3\nDECAY 1000024 1.973269804593025e-16 # WX\nDECAY 22 0\nDECAY 1 -1\n",
    );
    for query in ["MASS:1000025:abs", "mn3:abs", "Mass_MNeu:3:abs"] {
        assert_eq!(number(&point, query), Some(300.0));
    }
    let is_near = |point: &Slha, query, value: f64| {
        (number(point, query).unwrap() / value - 1.0).abs() < 1e-12
    };
    assert!(is_near(&point, "DECAY:chargino1:ctau", 1.0) && is_near(&point, "WX:ctau_mm", 1000.0));
    assert_eq!(
        [number(&point, "DECAY:22:ctau"), number(&point, "DECAY:1:ctau")],
        [Some(f64::INFINITY), None]
    );
    refused(&point, "MASS:25:ctau", ErrorKind::BadQuery, "only a width");
    point.set("DECAY:1000024:ctau_mm", "100").unwrap();
    assert!(is_near(&point, "WX", 1.973269804593025e-15));
    assert!(point.set("WX:ctau", 0.0).is_err() && point.set("mn3:abs", 1.0).is_err());
}

#[test]
fn the_names_that_generators_print_are_known() {
    let point = Slha::new();
    for (name, code) in [
        ("~g", 1000021),
        ("~G", 1000039),
        ("~t_1", 1000006),
        ("~t_1*", -1000006),
        ("~u_L", 1000002),
        ("~d_R", 2000001),
        ("~chi_10", 1000022),
        ("~chi_40", 1000035),
        ("~chi_1+", 1000024),
        ("~chi_2-", -1000037),
        ("~tau_1-", 1000015),
        ("~e_L+", -1000011),
        ("~nu_eL", 1000012),
        ("b", 5),
        ("bbar", -5),
        ("tbar", -6),
        ("t~", -6),
        ("e-", 11),
        ("mu+", -13),
        ("nu_ebar", -12),
        ("gamma", 22),
        ("g", 21),
        ("Z0", 23),
        ("H-", -37),
        ("pi-", -211),
    ] {
        assert_eq!(point.particle_code(name).unwrap(), code, "{name}");
    }
    for name in ["B", "d+", "H0", "h", "~u_1", "lsp"] {
        assert_eq!(
            point.particle_code(name).unwrap_err().kind(),
            ErrorKind::UnknownParticle,
            "{name}"
        );
    }
}

#[test]
fn a_new_name_leaves_an_old_one_its_meaning() {
    let point = clean(
        "BLOCK QNUMBERS 6000006 # T\n 1 2\nBLOCK QNUMBERS 9000001 # s\n 1 0\nBLOCK MASS\n 2 0.002 # MU\n 5 4.7\n 6 173\n \
         13 0.1\n 6000005 800 # B\n 6000006 900\n 9000001 50\n 9000002 60 # c\nBLOCK FR\n 1 0.5 # b\n 5 0.7\n",
    );
    let queries = ["MASS:T", "MASS:t", "MASS:B", "MASS:b", "MASS:s", "MASS:c", "MASS:mu", "FR:b"];
    assert_eq!(
        queries.map(|query| number(&point, query)),
        [900.0, 173.0, 800.0, 4.7, 50.0, 60.0, 0.002, 0.5].map(Some)
    );
    assert!(doubts(&point, "MASS:mu")[0].ends_with("the particle of that name is 13"));
}

#[test]
fn the_lightest_sparticle_and_codes_have_names() {
    let point = clean(
        "BLOCK MASS\n 25 125 # MH\n 1000022 -200\n 1000015 300\nDECAY 1000015 1\n 1 2 1000022 15\n",
    );
    let queries = [
        "MASS:lsp:abs",
        "MASS:LSP:code",
        "DECAY:stau1:lsp,any",
        "DECAY:stau1:code",
        "MH:code",
        "MASS:W-:code",
    ];
    assert_eq!(
        queries.map(|query| number(&point, query)),
        [200.0, 1000022.0, 1.0, 1000015.0, 25.0, -24.0].map(Some)
    );
    refused(&point, "NMIX:1,1:code", ErrorKind::BadQuery, "only one particle");
    assert_eq!(point.clone().set("MASS:lsp:code", 1).unwrap_err().kind(), ErrorKind::BadEdit);
    let (without, query) = (clean("BLOCK MASS\n 25 125\n"), Query::parse("MASS:lsp").unwrap());
    assert!(
        query.get(&without).unwrap().is_none() && query.absence(&without).contains("no sparticle")
    );
}

#[test]
fn a_comment_takes_over_no_name_of_the_schema() {
    for comment in ["heavy top", "top partner", "top", "Top quark"] {
        let text = format!(
            "BLOCK QNUMBERS 6000006 # {comment}\n 1 2\n 4 1\nBLOCK SMINPUTS\n 6 173\nBLOCK MASS\n 6000006 1500 # {comment}\n"
        );
        let mut point = clean(text);
        assert_eq!(point.particle_code("top").unwrap(), 6, "{comment}");
        assert_ne!(point.particle_name(6000006).to_lowercase(), "top");
        point.set("MASS:top", 172.0).unwrap();
        assert_eq!([6, 6000006].map(|code| point.pole_mass(code)), [Some(172.0), Some(1500.0)]);
        assert_eq!(point.edit_warnings().len(), usize::from(comment == "top"));
    }
    let point = clean(
        "BLOCK MASS\n 25 125 # h0\n 35 900 # HH\n 36 800 # a\n 7 600 # top partner\nBLOCK YUKAWA\n 6 1.0\n 7 0.5 # top partner\n",
    );
    for query in ["MASS:H0", "MASS:A"] {
        refused(&point, query, ErrorKind::BadQuery, "no particle");
    }
    refused(&point, "top", ErrorKind::Ambiguous, "MASS:7");
    assert_eq!(["H0", "YUKAWA:top"].map(|query| number(&point, query)), [None, Some(1.0)]);
}

#[test]
fn a_particle_and_its_antiparticle_have_one_mass() {
    for (rows, after) in [
        (" 24 80\n", " 24 79\n"),
        (" -24 80\n", " -24 79\n"),
        (" 24 80\n -24 80\n", " 24 79\n -24 79\n"),
    ] {
        for query in ["MASS:W-", "MASS:-24", "MASS:24", "Mass_MW"] {
            let mut point = clean(format!("BLOCK MASS\n{rows}"));
            assert_eq!(number(&point, query), Some(80.0));
            point.set(query, 81.0).unwrap();
            point.set(query, "79").unwrap();
            assert_eq!(
                (point.to_string(), point.mass().mw()),
                (format!("BLOCK MASS\n{after}"), Some(79.0))
            );
        }
    }
    let mut point = Slha::new();
    point.set("MASS:~chi_1-", 300.0).unwrap();
    assert_eq!(point.block("MASS").unwrap().rows().next().unwrap().key(), Some(&[1000024][..]));
}

#[test]
fn a_coupling_is_the_same_in_any_order() {
    let block = |rows: &str| clean(format!("BLOCK HiggsCouplingsBosons\n{rows}"));
    let mut point = block(" 0.1 3 36 25 23\n");
    assert_eq!(number(&point, "HiggsCouplingsBosons:h0,A0,Z"), Some(0.1));
    assert_eq!(point.higgscouplingsbosons().get([23, 25, 36]).unwrap().coupling(), Some(0.1));
    assert_eq!(point, block(" 0.1 3 25 36 23\n"));
    point.set("HiggsCouplingsBosons:25,36,23", "0.2").unwrap();
    assert_eq!(point.to_string(), block(" 0.2 3 36 25 23\n").to_string());
    point.overlay(&block(" 0.3 3 23 36 25\n"));
    assert_eq!(point, block(" 0.3 3 36 25 23\n"));
    assert!(point.remove("HiggsCouplingsBosons:25,23,36").unwrap() && point == block(""));

    assert_eq!(
        doubts(&block(" 0.1 3 25 24 24\n 0.8 3 24 25 24\n"), "HiggsCouplingsBosons:25,24,24").len(),
        1
    );
    let mut twice = block(" 0.1 3 36 25 23\n 0.1 3 25 36 23\n");
    twice.set("HiggsCouplingsBosons:25,36,23", "0.2").unwrap();
    assert_eq!(twice.to_string(), block(" 0.2 3 36 25 23\n 0.2 3 25 36 23\n").to_string());
    assert_eq!(
        number(&clean("BLOCK EffHiggsCouplings\n 25 22 23 0.5\n"), "EffHiggsCouplings:25,23,22"),
        Some(0.5)
    );
}
