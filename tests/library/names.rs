//! Queries by the names that a card's users know: parameters, placeholders and particles.

use slha::{ErrorKind, Query, Slha, WarningKind};

use crate::common;
use crate::common::{clean, number, text};

const CARD: &str = include_str!("../../samples/param_card.dat");

fn lenient(text: &str) -> Slha {
    Slha::parse(text).unwrap()
}

#[track_caller]
fn refused(point: &Slha, query: &str, kind: ErrorKind, words: &str) {
    let error = point.get(query).unwrap_err();
    assert!(error.kind() == kind && error.message().contains(words), "{query}: {error:?}");
}

#[test]
fn a_parameter_goes_by_its_comment_in_any_case() {
    let mut card = clean(CARD);
    let values =
        ["MT", "mt", "WT", "aS", "gzp2x2", "smeft:cW", "MASS:MZp"].map(|name| number(&card, name));
    assert_eq!(values, [172.76, 172.76, 1.33, 0.1179, 0.3, 0.25, 3000.0].map(Some));
    assert_eq!(text(&card, "WZp"), "Auto");
    for (name, value) in [("MT", "172"), ("wt", "Auto"), ("WZp", "30"), ("cHWtil", "-1e-3")] {
        card.set(name, value).unwrap();
    }
    let expected = CARD
        .replace("1.727600e+02", "172")
        .replace("32 Auto", "32 30")
        .replace("1.330000e+00", "Auto")
        .replace("0.000000e+00 # cHWtil", "-1e-3 # cHWtil");
    assert_eq!((card.to_string(), card.edit_warnings()), (expected, &[][..]));
    assert!(card.remove("cW").unwrap() && card.get("SMEFT:2").unwrap().is_none());
}

#[test]
fn a_dependent_row_is_not_the_parameter_that_it_mentions() {
    let mut card = clean(CARD);
    card.set("MW", 80.0).unwrap();
    assert_eq!(
        ["SMINPUTS:1", "MASS:24", "MASS:w+"].map(|query| number(&card, query)),
        [80.0, 80.387, 80.387].map(Some)
    );
    let card = clean(
        "Block mass\n 24 80.4 # W+ : MW\n 21 0 # g : 0.0\nBlock x\n 1 0.5 # g\nDECAY 21 0 # g : 0.0\n",
    );
    assert_eq!(
        Query::parse("MW").unwrap().absence(&card),
        "MW is absent; mass:24 only follows from it"
    );
    assert_eq!(["MW", "W+", "g"].map(|name| number(&card, name)), [None, None, Some(0.5)]);
}

#[test]
fn comments_name_their_values_and_not_functions_of_them() {
    let card = clean(
        "Block x\n 1 1.0 # mu(Q)\n 2 2.0 # mA(Q)^2\n 3 3.0 # mt pole mass\n 4 4.0 # m0 / 1000\n \
         5 5.0 # gx: dark coupling\n 6 6.0 # set of param :1*MD2, 1*MD3\n 7 7.0 # tan(beta)\n \
         8 8.0 # lam [GeV]\n 9 9.0 # lam times two\n 10 10.0 # ratio to MZ\nDECAY 1000021 5.5 # gluino decays\n",
    );
    let named =
        ["mu", "mu(Q)", "mt", "gx", "md3", "tan(beta)", "lam"].map(|name| number(&card, name));
    assert_eq!(named, [1.0, 1.0, 3.0, 5.0, 6.0, 7.0, 8.0].map(Some));
    assert_eq!(["mA", "m0", "MZ", "gluino"].map(|name| number(&card, name)), [None; 4]);
}

#[test]
fn an_ambiguous_name_lists_its_places_and_changes_nothing() {
    let text =
        "Block one\n 1 1.0 # g\n 2 3.0 # MH\n 3 4.0 # Mh\nBlock two\n 7 2.0 # g\nDECAY 6 1.5 # g\n";
    let mut card = clean(text);
    refused(&card, "g", ErrorKind::Ambiguous, "one:1 (line 2), two:7 (line 6), DECAY:6 (line 7)");
    refused(&card, "mh", ErrorKind::Ambiguous, "one:2 (line 3), one:3 (line 4)");
    assert_eq!(["two:g", "MH", "Mh"].map(|name| number(&card, name)), [2.0, 3.0, 4.0].map(Some));
    for rival in ["mu (imaginary part)", "Mu"] {
        refused(
            &clean(format!("Block a\n 1 350 # mu(Q)\n 2 0.3 # {rival}\n")),
            "mu",
            ErrorKind::Ambiguous,
            "a:1",
        );
    }
    assert!(card.set("g", 3.0).is_err() && card.remove("g").is_err());
    assert_eq!(card.to_string(), text);
}

#[test]
fn a_name_never_gives_another_row_with_its_key() {
    let mut card = lenient(
        "Block x\n 5 1.0 # vS\n 5 2.0 # vX\nBlock y\n 0.1 # a\n 0.2 # b\nBlock minpar\n 1 1 # p\n 1 2 # q\n",
    );
    assert_eq!(
        ["vS", "vX", "a", "b"].map(|name| number(&card, name)),
        [1.0, 2.0, 0.1, 0.2].map(Some)
    );
    card.set("a", "0.5").unwrap();
    assert_eq!(["a", "b"].map(|name| number(&card, name)), [0.5, 0.2].map(Some));
    refused(&card, "p", ErrorKind::Ambiguous, "give each a key of its own");
}

#[test]
fn a_name_at_several_scales_is_one_parameter() {
    let card =
        clean("Block gauge Q= 1e3\n 3 1.06 # g3\n 2 0.6 # g2\nBlock gauge Q= 2e16\n 3 0.7 # g3\n");
    assert_eq!(["g3", "g3@1000", "g2"].map(|name| number(&card, name)), [0.7, 1.06, 0.6].map(Some));
    let note = |query| Query::parse(query).unwrap().scale_note(&card);
    for query in ["g3", "GAUGE:3", "Gauge_g3", "GAUGE:Q"] {
        assert!(
            note(query)
                .unwrap()
                .contains("at Q = 2e16, one of the 2 scales of gauge; for another, add @1000")
        );
    }
    assert_eq!([note("g3@1000"), note("MASS:25")], [None, None]);
}

#[test]
fn blocks_and_members_keep_their_names() {
    let mut card = clean(
        "Block alpha\n -0.1\nBlock mass\n 25 125 # alpha\n 35 400 # Mass_Mh0\nBlock kin\n 1 0.5 # kin\n 2 0.1 # nmix\n",
    );
    assert_eq!(
        ["alpha", "Mass_Mh0", "kin"].map(|name| number(&card, name)),
        [-0.1, 125.0, 0.5].map(Some)
    );
    assert!(
        !card.remove("NMIX").unwrap() && card.remove("kin").unwrap() && card.block("kin").is_none()
    );
    let mut card = clean("Block higgs\n 7 0.3 # alpha\n");
    assert_eq!([number(&card, "alpha"), number(&card, "ALPHA")], [Some(0.3), None]);
    card.set("ALPHA", 0.1).unwrap();
    assert_eq!((card.alpha().alpha(), number(&card, "higgs:7")), (Some(0.1), Some(0.3)));
    assert!(card.edit_warnings()[0].message().ends_with("did you mean `higgs:alpha`?"));
}

#[test]
fn a_whole_block_is_not_absent() {
    let point = clean("BLOCK NMIX\n 1 2 0.9\nBLOCK QNUMBERS 55\n 1 0\nBLOCK EMPTY\nBLOCK ALPHA\n");
    refused(
        &point,
        "nmix",
        ErrorKind::BadQuery,
        "whole block, not a value; give a key, as in `NMIX:1,2`",
    );
    refused(&point, "QNUMBERS:55", ErrorKind::BadQuery, "`QNUMBERS:55:1`");
    refused(&point, "EMPTY", ErrorKind::BadQuery, "no entries");
    assert_eq!([point.get("UMIX").unwrap(), point.get("ALPHA").unwrap()], [None, None]);
}

#[test]
fn a_placeholder_is_filled_wherever_it_stands() {
    let marks = [
        "%M%", "{{M}}", "{{ M }}", "$M$", "<M>", "$(M)", "${M}", "{M}", "{M:.3e}", "%(M).3e", "$M",
        "@M@", "@M", "_M", "__M__",
    ];
    for mark in marks {
        let template = "BLOCK MASS\n 25 ? # ? stays\n 35 -?\n 36 %MM%\nBLOCK HMIX Q= ?\n 1 ?\nBLOCK X\n 1 ?\n \
                        ? 2.0\nDECAY 6 ?\nDECAY 6 ?\n ? 2 5 24\n 0.5 2 ? 24\nDECAY ? 1.0\n 1.0 2 1 2\n\
                        XSECTION 13000 2212 2212 1 25\n 0 0 0 1 1 0 ? code\n";
        let mut card = lenient(&template.replace('?', mark));
        assert_eq!(card.placeholders(), ["M", "MM"], "{mark}");
        assert_eq!(text(&card, mark), mark);
        card.set("m", "7").unwrap();
        assert_eq!(
            card.to_string(),
            template.replace("# ?", &format!("# {mark}")).replace('?', "7")
        );
        let queries =
            ["Mass_Mh0", "HMIX:1@7", "X:1", "DECAY:6", "DECAY:6:5,24", "XSECTION:13000:25"];
        assert_eq!(queries.map(|query| number(&card, query)), [Some(7.0); 6], "{mark}");
        assert_eq!((card.mass().mhh(), card.decays().width(7)), (Some(-7.0), Some(1.0)));
    }
}

#[test]
fn filling_reaches_the_accessors_and_is_all_or_nothing() {
    let template = "BLOCK MODSEL\n 1 %N%\nBLOCK MASS\n 25 MH\n 35 -%X%\n 36 %X%\n 37 <MASS>\nDECAY 6 _W\n %B% 2 5 24\n";
    let mut card = lenient(template);
    for (name, value) in [("X", "1,5"), ("MH", "big"), ("N", "0.5"), ("W", "1 2")] {
        let error = card.set(name, value).unwrap_err();
        assert!(error.kind() == ErrorKind::BadEdit && error.line().is_some(), "{error:?}");
    }
    assert_eq!(card.to_string(), template);
    for name in ["N", "MH", "X", "MASS", "W", "B"] {
        card.set(name, 1.0).unwrap();
    }
    assert_eq!(
        (card.modsel().model(), card.mass().mhh(), card.mass().mhp()),
        (Some(1), Some(-1.0), Some(1.0))
    );
    assert_eq!(
        (card.decays().partial_width(6, [24, 5]), card.placeholders().len()),
        (Some(1.0), 0)
    );
    assert!(card.to_string().starts_with("BLOCK MODSEL\n 1 1\n") && card.check().is_empty());
}

#[test]
fn a_bare_word_is_filled_even_where_a_block_may_have_text() {
    let template = "BLOCK MASS\n 32 ?\nBLOCK ALONE\n 1 ? # ?\nBLOCK PLAIN\n 1 -?\n 2 MHS\n 3 1e-10\n\
                    BLOCK DM\n 1 ? # mass in the model\n 2 1.0\nBLOCK MINPAR\n 77 ? # scheme\n\
                    BLOCK TOOL\n 3 ? # program\n";
    let texts = "BLOCK SPINFO\n 1 MZD\nBLOCK RUNINFO\n 1 MZD\nBLOCK FILES\n 1 MZD.dat\n 2 mzd\n";
    let mut card = lenient(&(template.replace('?', "MZD") + texts));
    card.set("MZD", "7").unwrap();
    assert_eq!(card.to_string(), template.replace("# ?", "# MZD").replace('?', "7") + texts);

    // A marked placeholder says nothing of words, and `T` is Fortran's true.
    for (mark, name) in [("%NLO%", "NLO"), ("T", "T")] {
        let mut card = lenient(&format!("BLOCK MASS\n 32 {mark}\nBLOCK X\n 1 {name}\n"));
        card.set(name, "7").unwrap();
        assert_eq!((number(&card, "MASS:32"), text(&card, "X:1").as_str()), (Some(7.0), name));
    }
    let mut card = lenient("BLOCK X\n 1 1.0\n 2 GDM # dark coupling\n 3 -%S%\n");
    card.set("S", "+5").unwrap();
    card.set("GDM", "1").unwrap();
    assert_eq!([number(&card, "X:3"), number(&card, "X:2")], [Some(-5.0), Some(1.0)]);
}

#[test]
fn a_placeholder_takes_a_sign_but_no_arithmetic() {
    let mut card = lenient(
        "BLOCK NMIX\n 1 1 -%S%\n 1 2 -ST\n 1 3 +%S%\nBLOCK MASS\n 25 %M%+5\n 35 {{ m.h-2 }}\n",
    );
    assert_eq!(card.placeholders(), ["S", "ST", "M", "m.h-2"]);
    card.set("S", -0.5).unwrap();
    card.set("ST", "0.8").unwrap();
    assert_eq!(
        ["NMIX:1,1", "NMIX:1,2", "NMIX:1,3"].map(|query| number(&card, query)),
        [0.5, -0.8, -0.5].map(Some)
    );
    assert!(
        card.set("M", 100.5).unwrap_err().message().contains("`100.5+5`, which is not a number")
    );
}

#[test]
fn blanks_do_not_hide_an_expression() {
    let rows = ["-2 * %M%", "2* -%M%", "%M% + 5", "{{ M }} - 50", "%M%\t/2", "%M% ** 2", "- %M%"];
    for header in ["BLOCK MINPAR\n 5", "BLOCK X\n 5", "DECAY 6", "BLOCK HMIX Q="] {
        for row in rows {
            let text = format!("{header} {row}\n");
            let mut card = lenient(&text);
            let error = card.set("%M%", 100).unwrap_err();
            assert!(error.message().contains("in an expression"), "{text}: {error}");
            assert_eq!(card.to_string(), text);
        }
    }
    let text = "BLOCK SPINFO\n 1 run - %M%\nBLOCK X\n 1 %M% # * 2\n 2 %M% / # end\n\
                DECAY 6 1.0\n %M% 2 -%M% -24\n";
    let mut card = lenient(text);
    card.set("M", "5").unwrap();
    assert_eq!(card.to_string(), text.replace("%M%", "5"));
}

#[test]
fn a_placeholder_and_a_comment_with_one_name_are_told_apart() {
    let mut card =
        lenient("BLOCK MASS\n 25 %M1% # M1\n 35 M0\nBLOCK X\n 1 5.0 # M1\n 2 6.0 # m0\n");
    refused(&card, "M1", ErrorKind::Ambiguous, "the placeholder `%M1%`, X:1 (line 5)");
    card.set("%M1%", 1.0).unwrap();
    card.set("M0", 2.0).unwrap();
    assert_eq!(
        ["MASS:25", "MASS:35", "X:1", "X:2"].map(|query| number(&card, query)),
        [1.0, 2.0, 5.0, 6.0].map(Some)
    );
}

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
fn setting_warns_of_slips_in_any_block() {
    use WarningKind::{ExtraValue, KeyLength, NewBlock, NotANumber};
    let card = "Block yukawa\n 6 1.73e+02 # ymt\nBlock eft\n 1 1 2 0.0e+00 # c112\nBlock minpar\n 3 10\n\
                Block about\n 1 Some program\nBlock open\n 1 $(GX)\n";
    for (query, value, expected, words) in [
        ("yukawa:6", "172,5", Some(NotANumber), "decimal comma"),
        ("ymt", "heavy", Some(NotANumber), "not a number"),
        ("yukawa:5", "4.7.", Some(NotANumber), "not a number"),
        ("minpar:99", "x", Some(NotANumber), "not a number"),
        ("GX", "1,5", Some(NotANumber), "decimal comma"),
        ("ymt", "1.0 2.0", Some(ExtraValue), "2 numbers"),
        ("eft:1,1", "5", Some(KeyLength), "have 3 integer(s), but the new row's has 2"),
        ("eft", "5.0", Some(KeyLength), "has 0"),
        ("NOSUCHNAME", "3", Some(NewBlock), "a new block is added"),
        ("ymtt", "3", Some(NewBlock), "did you mean `ymt`?"),
        ("GXX", "3", Some(NewBlock), "did you mean `GX`?"),
        ("yukwa:6", "3", Some(NewBlock), "did you mean `YUKAWA`?"),
        ("DECAY:glunio:21", "3", Some(NewBlock), "did you mean `gluino`?"),
        ("yukawa:5", "4.7", None, ""),
        ("ymt", "scan:[1,2]", None, ""),
        ("about:2", "its version", None, ""),
        ("MASS:25", "125", None, ""),
        ("SPINFO:1", "1,5", None, ""),
    ] {
        let mut point = clean(card);
        point.set(query, value).unwrap();
        let warnings = point.edit_warnings();
        assert_eq!(
            warnings.iter().map(|warning| warning.kind()).collect::<Vec<_>>(),
            expected.as_slice(),
            "{query}"
        );
        assert!(warnings.iter().all(|warning| warning.message().contains(words)), "{warnings:?}");
    }
    let mut new = Slha::new();
    new.set("MINE:1", 1.0).unwrap();
    assert!(new.edit_warnings().is_empty());
}

#[test]
#[ignore = "needs the corpus"]
fn a_name_in_the_corpus_gives_its_own_row_and_every_template_can_be_filled() {
    let (mut found, mut filled) = (0, 0);
    for (name, path) in common::corpus_files() {
        let mut point = Slha::read(&path).unwrap();
        let is_card = name.starts_with("madgraph/");
        for (block, row) in point
            .blocks()
            .flat_map(|block| block.rows().map(move |row| (block, row)))
            .filter(|_| is_card)
        {
            let Some(name) =
                row.comment().filter(|comment| comment.chars().all(char::is_alphanumeric))
            else {
                continue;
            };
            match point.get(format!("{}:{name}", block.name())) {
                Ok(value) if name.starts_with(char::is_alphabetic) && block.scales().len() < 2 => {
                    assert_eq!(value, row.value(), "{path:?}: {name}");
                    found += 1;
                }
                _ => {}
            }
        }
        let names = point.placeholders();
        names.iter().for_each(|name| point.set(format!("%{name}%"), 100.0).unwrap());
        filled += names.len();
        assert!(
            point.placeholders().is_empty() && Slha::parse(point.to_bytes()).unwrap() == point,
            "{path:?}"
        );
    }
    assert!(found > 500 && filled > 15, "{found} names, {filled} placeholders");
}

fn doubts(point: &Slha, query: &str) -> Vec<String> {
    Query::parse(query)
        .unwrap()
        .warnings(point)
        .iter()
        .map(|warning| warning.message().to_owned())
        .collect()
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

#[test]
fn a_reserved_word_hides_no_row() {
    let mut point = clean(
        "BLOCK EXTPAR\n 0 445 # Q\nBLOCK DM Q= 91\n 1 2 # q\n 2 0.3 # Ctau\n 3 7 # code\nBLOCK RUN Q= 91\n 1 5 # Q\n",
    );
    let queries = ["EXTPAR:Q", "EXTPAR:Q:abs", "DM:Q", "DM:Ctau", "DM:code"];
    assert_eq!(
        queries.map(|query| number(&point, query)),
        [445.0, 445.0, 91.0, 0.3, 7.0].map(Some)
    );
    for query in ["RUN:Q", "DM:q"] {
        refused(&point, query, ErrorKind::Ambiguous, "the scale in the block's header");
    }
    point.set("EXTPAR:Q", "1000").unwrap();
    assert!(point.to_string().starts_with("BLOCK EXTPAR\n 0 1000 # Q\n"));

    let mut unnamed = clean("BLOCK EXTPAR\n 0 445\n");
    unnamed.set("EXTPAR:Q", 1000.0).unwrap();
    assert!(unnamed.edit_warnings()[0].message().contains("`ExtPar_Q`, key 0"));
}

#[test]
fn a_doubtful_answer_shows_its_row() {
    let mut point = clean(
        "BLOCK MINE\n 1 4e4 # mA Squared\n 2 9e4 # mB (mass squared)\n 3 1 # mC\n 4 0.7\n 4 85\n 5 2\n 5 2.0\n\
         DECAY 25 Auto\nDECAY 1000022 0\n 1 3 2 1 3\n",
    );
    for (query, words) in [
        ("mA", "`mA Squared`"),
        ("MINE:mB", "`mB (mass squared)`"),
        ("MINE:4", "the row on line 5 has `0.7`"),
        ("DECAY:25:5,-5", "yet to be computed"),
        ("DECAY:1000022:any", "never happen"),
    ] {
        assert!(matches!(&doubts(&point, query)[..], [only] if only.contains(words)), "{query}");
    }
    assert!(
        ["mC", "MINE:5", "MINE:1", "DECAY:25"].iter().all(|query| doubts(&point, query).is_empty())
    );
    point.set("mB", 300.0).unwrap();
    assert_eq!(
        (point.edit_warnings()[0].kind(), point.edit_warnings()[0].line()),
        (WarningKind::DoubtfulName, 3)
    );
}

#[test]
fn a_word_that_is_asked_for_is_filled() {
    let mut card = clean(
        "Block IN\n 1 KIND # version of the model\n 2 RATIO # tan(beta)\n 3 HEAVY # mH\n 4 T\nBlock B\n 1 5 # heavy\n",
    );
    for (name, value) in [("%RATIO%", "1.5"), ("HEAVY", "500"), ("KIND", "2"), ("T", "3")] {
        card.set(name, value).unwrap();
    }
    let values = ["IN:1", "IN:2", "IN:3", "IN:4", "B:1"].map(|query| number(&card, query));
    assert_eq!((values, card.edit_warnings()), ([2.0, 1.5, 500.0, 3.0, 5.0].map(Some), &[][..]));

    let mut card = lenient("BLOCK MASS\n 32 %MX%\nBLOCK DM\n 1 MX\n");
    card.set("MX", 7).unwrap();
    assert!(card.edit_warnings()[0].message().contains("stays text"));
}

#[test]
fn a_slip_makes_no_block() {
    let text = "BLOCK MASS\n 1000023 200\nBLOCK MINE\n 1 2\n";
    for query in [
        "MASS:1000023,MASS:1000024",
        "MASS:1000023:1000024",
        "NMIX:1:2",
        "MINE:1:2",
        "QNUMBERS:55:1:2",
        "%TANBETA%",
        "{{X}}",
        "$X",
        "_X",
        "MASS[25]",
        "MASS,25",
        "~g",
        "NEW:1,NEW:2",
        "1000023",
        "gluino",
    ] {
        let mut point = clean(text);
        assert!(point.set(query, 100.0).is_err() && point.to_string() == text, "{query}");
    }
    let mut point = clean(text);
    for query in ["QNUMBERS:55:1", "NEW:7:1", "L/K:1"] {
        point.set(query, 3).unwrap();
    }
}
