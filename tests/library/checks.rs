//! `check` finds what a file's author would mend, once for each cause.

use slha::{Severity, Slha};

use crate::common;

/// Each finding as `line code`, with `+` for its other lines and `?` for a note.
fn found(text: &str) -> String {
    let spelt = |finding: slha::Finding| {
        let others: String = finding.other_lines.iter().map(|line| format!("+{line}")).collect();
        let mark = if finding.severity == Severity::Note { "?" } else { "" };
        format!("{}{others} {}{mark}", finding.line.unwrap(), finding.code)
    };
    Slha::parse(text).unwrap().check().into_iter().map(spelt).collect::<Vec<_>>().join(", ")
}

#[test]
fn a_block_of_numbers_has_nothing_else() {
    for value in [
        "$(GX)",
        "{{ g }}",
        "1,5",
        "2.0 E+03",
        "2 000,5",
        "*******",
        "1,000.5",
        "\u{2013}1.0",
        "%.9g",
        "abc",
        "1.2.3",
        "None",
    ] {
        assert_eq!(
            found(&format!("Block fr\n 1 {value} # gx\n 2 1.0 # gy\n")),
            "2 not-a-number",
            "{value}"
        );
        assert_eq!(found(&format!("Block minpar\n 99 {value}\n")), "2 not-a-number", "{value}");
    }
    for (rows, expected) in [
        (" 1 $(GX)\n", "2 not-a-number"),
        (" 1 GX # gx\n", "2 not-a-number"),
        (" 1 1.O5 # coupling to quarks\n", "2 not-a-number"),
        (" 1 1,5 # conversion rate\n 2 v1 # vev\n 3 1.0\n", "2 not-a-number, 3 not-a-number"),
        (" 1 MX # mass of X\n 2 GX # coupling of X\n 3 1.0\n", "2 not-a-number, 3 not-a-number"),
        (" 1 1 0.5\n 1 2 abc\n 2 2 0.5\n", "3 not-a-number"),
        (" 1 0.5 0.1\n 2 0.5 ******\n", "3 not-a-number"),
        (" 1 0.5\n 2 # gy\n", "3 missing-value"),
        (" 1 200.0 # ms\n 1 500.0 # ms\n 2 1.0\n", "3 repeated-key"),
        (" 1 2 1.0\n 2 1 1.0\n 1 2 3.0\n", "4 repeated-key"),
    ] {
        assert_eq!(found(&format!("Block fr\n{rows}")), expected, "{rows}");
    }
}

#[test]
fn text_and_unknown_layouts_stay_quiet() {
    for rows in [
        " 1 MyProgram\n 2 1.0\n",
        " 1 first message\n 1 second message\n 2 1.5\n",
        " 0 v3.1.1\n 1 3.1.0\n 2 0.2\n 3 5.0\n 4 1.0\n",
        " 1 v2.4.1 # version\n 2 0.2\n 3 5.0\n",
        " 0 ||LandH||\n 1 0.5\n 2 0.5\n 3 0.5\n 4 0.5\n",
        " 1 0 T6WW\n 1 1 0.5\n 1 2 0.6\n 1 3 0.0\n 1 4 ATLAS-SUSY\n 1 5 SR2\n 1 6 0.1\n 1 7 0.1\n",
        " 1 0.5\n 2 T\n 3 .false.\n 4 Auto\n 5 scan:[1, 2]\n 6 'MIN' # the scale to use\n",
        " 25 0.1 2 5 -5\n 25 0.2 2 4 -4\n",
        " 0.1 # a\n 0.2 # b\n",
        " 1 0.1\n 1 0.2\n 1 0.3\n 1 0.4\n 1 0.5\n 1 0.6\n",
        " 1 2.0\n 1 2.0\n",
        " 1 results.dat # out\n 2 CT14nlo # pdfset\n 3 MSbar # scheme\n 4 1000 # nevents\n",
        " name fermi\n events 4\n",
    ] {
        assert_eq!(found(&format!("Block mine\n{rows}")), "", "{rows}");
    }
    assert_eq!(
        found("Block results\n 0 ||name||\n 1 NaN\nBlock lambdas\n 1 NaN\n 2 NaN\n"),
        "3 nan?, 5+6 nan"
    );
}

#[test]
fn noise_is_a_note_and_a_fault_is_not() {
    let masses = "BLOCK MASS\n 25 110\n 35 120\n";
    for (channel, expected) in [
        ("-2.0E-22 2 36 11", "6 negative-br?"),
        ("-2.0E-3 2 4 -4", "6 negative-br"),
        ("2.0E-08 2 25 25", "6 closed-channel?"),
        ("2.0E-03 2 25 25", "6 closed-channel"),
        ("1.0E-10 2 11 11", "6 charge-violation"),
    ] {
        assert_eq!(found(&format!("{masses}DECAY 35 1\n 1.0 2 5 -5\n {channel}\n")), expected);
    }
    assert_eq!(found("BLOCK UMIX\n 1 1 0\n 1 2 1\n 2 1 0\n 2 2 0\n"), "1 not-unitary?");
    assert_eq!(found("BLOCK UMIX\n 1 1 0\n 1 2 0.5\n 2 1 0\n 2 2 0\n"), "1 not-unitary");
}

#[test]
fn one_cause_gives_one_finding() {
    let masses = "BLOCK MASS\n 1000006 900\n 1000021 500\n 1000023 400\n 1000025 450\n";
    let table = |parent| format!("DECAY {parent} 1\n 0.5 2 1000006 -6\n 0.5 2 -1000006 6\n");
    assert_eq!(
        found(&(masses.to_owned() + &table(1000021) + &table(1000023))),
        "7+8 closed-channel, 10+11 closed-channel"
    );
    assert_eq!(
        found(&(masses.to_owned() + &[1000021, 1000023, 1000025].map(table).concat())),
        "7+8+10+11+13+14 closed-channel"
    );
    let flipped = "DECAY 1000001 1\n 0.5 2 2 1000024\n 0.5 2 2 1000037\nDECAY 1000024 1\n 1.0 2 1000022 -24\n\
                   DECAY 1000037 1\n 1.0 2 1000024 23\nDECAY 6 1\n 1.0 2 5 -24\n";
    assert_eq!(found(flipped), "2+3+5 charge-violation, 9 charge-violation");
    assert_eq!(
        found("DECAY 25 -1\nDECAY 35 -1\nDECAY 36 -2\n"),
        "1+2 negative-width, 3 negative-width"
    );
    assert_eq!(
        found(&format!("DECAY 6 1\n{}", " 0.2 0.3 2 5 24\n".repeat(5))),
        "2+3+4+5+6 bad-row"
    );
    assert_eq!(found("BLOCK MASS\n 1 %M%\n 2 %M%\n"), "2 not-a-number, 3 not-a-number");
}

#[test]
fn hadrons_have_the_charges_of_their_quarks() {
    let point = Slha::new();
    let charged = [
        213, 323, 411, 431, 521, 541, 2212, 3222, 4122, 20213, 100211, 9000211, 1000612, 1009213,
        1092214,
    ];
    let negative = [-213, 3112, 3334, 1114, 5132, 1000522];
    let neutral =
        [113, 130, 310, 311, 421, 443, 511, 531, 2112, 3122, 9010221, 1000993, 1000622, 1000512];
    for (codes, charge3) in
        [(&charged[..], 3), (&negative, -3), (&neutral, 0), (&[2224, 1006223], 6)]
    {
        codes.iter().for_each(|&code| assert_eq!(point.charge3(code), Some(charge3), "{code}"));
    }
    for code in [250, 251, 1023, 999, 4900211, 9000006, 9900012, 5000001, 3000113, i32::MIN] {
        assert_eq!(point.charge3(code), None, "{code}");
    }
    assert_eq!(
        [113, 310, 311, 2112].map(|code| point.antiparticle(code)),
        [113, 310, -311, -2112].map(Some)
    );
    assert_eq!(found("DECAY 1000024 1e-15\n 1.0 2 1000022 -213\n"), "2 charge-violation");
    assert_eq!(found("DECAY 1000024 1e-15\n 1.0 2 1000022 213\n"), "");
}

#[test]
fn the_mixing_matrix_decides_a_squarks_family() {
    let family =
        |text: &str, code| Slha::parse(text).unwrap().known_particle(code).unwrap().family();
    let (squarks, stops) = (family("", 1000002), family("", 1000006));
    let mixed = "BLOCK USQMIX\n 1 3 0.6\n 1 1 0.7\n 3 2 1.0\nBLOCK IMUSQMIX\n 1 6 0.39\n";
    assert_ne!(squarks, stops);
    assert_eq!(
        [1000002, 1000006, 2000006].map(|code| family(mixed, code)),
        [stops, squarks, stops]
    );
}

#[test]
fn the_lightest_is_unknown_while_a_mass_is() {
    let lightest = |mass| {
        Slha::parse(format!("BLOCK MASS\n 1000021 900\n 25 %H%\n 1000022 {mass}\n"))
            .unwrap()
            .lightest_sparticle()
    };
    assert_eq!(["-100", "{{M}}", "NaN", ""].map(lightest), [Some(1000022), None, None, None]);
}

#[test]
#[ignore = "needs the corpus"]
fn the_corpus_fails_for_its_known_faults_alone() {
    let mut lines = String::new();
    for (name, path) in common::corpus_files() {
        let findings = Slha::read(&path).unwrap().check();
        let mut counts = std::collections::BTreeMap::<_, usize>::new();
        for finding in findings.iter().filter(|finding| finding.severity > Severity::Note) {
            *counts.entry(finding.code).or_default() += 1;
        }
        let counts: Vec<_> = counts.iter().map(|(code, count)| format!("{count} {code}")).collect();
        if !counts.is_empty() {
            lines += &format!("{name}: {}\n", counts.join(", "));
        }
    }
    let judged = common::project("tests/corpus-findings.txt");
    if std::env::var_os("SLHA_BLESS").is_some() {
        std::fs::write(&judged, &lines).unwrap();
    }
    assert_eq!(lines, std::fs::read_to_string(judged).unwrap());
}

#[test]
fn neither_a_comment_nor_another_row_hides_a_fault() {
    for comment in ["pT cut", "generator pT cut", "version of the model", "file name", "scheme"] {
        for value in ["1,5", "$KIND", "MX", "MXD"] {
            let text = format!("Block cuts\n 1 2.5 # eta\n 2 {value} # {comment}\n 3 'a label'\n");
            assert_eq!(found(&text), "3 not-a-number", "{text}");
        }
    }
    assert_eq!(found("Block a\n 1 first message\n 2 1,5\n"), "3 not-a-number");
    assert_eq!(
        found("Block spinfo\n 1 run %N%\nBlock a\n 1 '{{X}}'\n"),
        "2 not-a-number, 4 not-a-number"
    );
    assert_eq!(found("Block a\n 1 v1.2\n 2 0.5\n 2 0.6\n"), "4 repeated-key");
}

#[test]
fn values_that_no_look_up_gives_are_found() {
    assert_eq!(found("BLOCK MASS spectrum\n 25 125\n"), "1 header-words");
    assert_eq!(found("BLOCK HMIX Q= 1000 Higgs mixing\n 1 500\n"), "1 header-words");
    assert_eq!(
        found("BLOCK QNUMBERS 55 y1\n 1 0\nBLOCK GAUGE MLANDAU= 1E13\n 1 0.5\n"),
        "1 header-words"
    );
    assert_eq!(
        found("DECAY 1000022 0.0\n 1.0 3 2 1 3\nDECAY 22 0\n 0.0 2 11 -11\n"),
        "1 zero-width"
    );
    assert_eq!(found("BLOCK MASS\n 24 80.4\n -24 79\n 37 300\n -37 300\n"), "3 antiparticle-mass");
}

#[test]
fn a_finding_prints_with_its_line_and_code() {
    let findings = Slha::parse("DECAY 6 -1\n").unwrap().check();
    assert_eq!(
        findings[0].to_string(),
        "line 1: error[negative-width]: the width of top is negative: -1e0 GeV"
    );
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
