//! Queries by the name in a row's comment, and names that are mistakes.

use slha::{ErrorKind, Query, Slha, WarningKind};

use crate::common;
use crate::common::{clean, number, text};

const CARD: &str = include_str!("../../samples/param_card.dat");

pub fn lenient(text: &str) -> Slha {
    Slha::parse(text).unwrap()
}

#[track_caller]
pub fn refused(point: &Slha, query: &str, kind: ErrorKind, words: &str) {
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

pub fn doubts(point: &Slha, query: &str) -> Vec<String> {
    Query::parse(query)
        .unwrap()
        .warnings(point)
        .iter()
        .map(|warning| warning.message().to_owned())
        .collect()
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
