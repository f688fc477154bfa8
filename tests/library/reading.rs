//! Forms of input that are read without complaint.

use std::io::Read;

use slha::{ErrorKind, Slha, Value};

use crate::common;
use crate::common::{clean, contents, number, project, sample, text};

#[test]
fn every_small_case_gives_its_expected_values() {
    let rows = common::expected(&project("tests/cases"));
    assert!(rows.len() > 90);
    // These lines are well-formed. Their physics is at fault, which is not the reader's concern.
    let not_for_the_reader = ["nan.slha", "spinfo-text.slha", "repeated-channel.slha"];
    for row in &rows {
        let point = Slha::read(project("tests/cases").join(&row.file)).unwrap();
        let expected_lines =
            rows.iter().filter(|other| other.file == row.file && other.query == "line");
        let expected_lines: Vec<usize> = expected_lines
            .filter(|other| !not_for_the_reader.contains(&other.file.as_str()))
            .map(|other| other.value.parse().unwrap())
            .collect();
        let lines: Vec<_> = point.warnings().iter().map(|warning| warning.line()).collect();
        assert_eq!(lines, expected_lines, "{}", row.file);
        if row.query != "line" {
            row.check(&point);
        }
    }
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn the_way_a_file_is_saved_changes_no_value_and_no_byte() {
    let original = sample();
    let source = format!("# µ → ∞\n{original}");
    let marked = format!("\u{feff}{source}");
    let variants = [
        ("CRLF", source.replace('\n', "\r\n").into_bytes()),
        ("CR", source.replace('\n', "\r").into_bytes()),
        ("no last newline", source.trim_end().into()),
        ("Ctrl-Z", format!("{source}\u{1a}").into()),
        ("UTF-8 mark", marked.clone().into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16LE without mark", utf16(&source, u16::to_le_bytes)),
        ("UTF-16BE without mark", utf16(&source, u16::to_be_bytes)),
        ("Latin-1", [&b"# \xb5 \xe9\x85\n"[..], &original.to_bytes()].concat()),
        (
            "Latin-1 no-break",
            original.to_bytes().iter().map(|&b| if b == b' ' { 0xA0 } else { b }).collect(),
        ),
        ("tabs", source.replace("   ", "\t").into()),
        ("no-break", source.replace(' ', "\u{a0}").into()),
        ("zero-width", source.replace('\n', "\n\u{200b}").replace('0', "0\u{200b}").into()),
        ("U+2212", source.replace('-', "\u{2212}").replace("slha\u{2212}", "slha-").into()),
        ("D exponent", source.replace("E+", "D+").replace("E-", "d-").into()),
        ("no exponent letter", source.replace("E+", "+0").replace("E-", "-0").into()),
        ("lower case", source.to_lowercase().into()),
        (
            "column 1",
            source.lines().flat_map(|line| [line.trim_start(), "\n"]).collect::<String>().into(),
        ),
        ("indented", source.replace('\n', "\n  ").into()),
        ("glued comments", source.replace("   #", "#").into()),
        ("blank lines", source.replace('\n', "\n\n").into()),
    ];
    for (name, bytes) in variants {
        let point = Slha::parse(&bytes).unwrap();
        assert_eq!(point.warnings(), [], "{name}");
        let plain = |all: Vec<String>| {
            all.iter().map(|item| item.replace("\\u{200b}", "")).collect::<Vec<_>>()
        };
        assert_eq!(plain(contents(&point)), contents(&original), "{name}");
        assert!(point.to_bytes() == bytes, "{name}");
    }
}

#[test]
fn reals_in_every_spelling() {
    let spellings = [
        ("1.5E+03", 1500.0),
        ("1d3", 1000.0),
        (".25", 0.25),
        ("2.", 2.0),
        ("+7e-1", 0.7),
        ("2.5-107", 2.5e-107),
        ("-1.00+05", -1e5),
        ("1000", 1000.0),
        ("12345678901", 12345678901.0),
        ("0.30000000000000004", 0.1 + 0.2),
        ("4.9406564584124654E-324", 5e-324),
        ("-0.0", -0.0),
        ("-0", -0.0),
        ("1e999", f64::INFINITY),
        ("-Infinity", f64::NEG_INFINITY),
        ("+Inf", f64::INFINITY),
        ("-1.#INF00e+000", f64::NEG_INFINITY),
        ("NaN", f64::NAN),
        ("-nan", f64::NAN),
        ("-nan(ind)", f64::NAN),
        ("1.#QNAN", f64::NAN),
    ];
    for (spelt, value) in spellings {
        let point = clean(format!(
            "BLOCK HMIX Q={spelt}\n 1 {spelt}\nBLOCK X\n 1 {spelt}\nDECAY 6 {spelt}\n {spelt} 2 5 24"
        ));
        let found = [
            point.hmix().q(),
            point.hmix().mue(),
            number(&point, "X:1"),
            point.decays().width(6),
            point.decays().br(6, [5, 24]),
        ];
        assert_eq!(
            found.map(|found| found.map(f64::to_bits)),
            [Some(value.to_bits()); 5],
            "{spelt}"
        );
    }
}

#[test]
fn a_comment_may_be_glued_to_a_number() {
    let point = clean("BLOCK HMIX Q=5!scale\n 1 3.5!bang\n 2 1.#in GeV\n");
    assert_eq!(
        [point.hmix().q(), point.hmix().mue(), point.hmix().tb()],
        [5.0, 3.5, 1.0].map(Some)
    );
}

#[test]
fn integers_may_be_spelt_as_reals() {
    let point = clean("BLOCK MODSEL\n 1 2.0E+00\nDECAY 2.5E+01 1\n 1 2.0 5.0 -5.0E+00\n");
    assert_eq!((point.modsel().model(), point.decays().br(25, [5, -5])), (Some(2), Some(1.0)));
}

#[test]
fn scales_in_every_spelling() {
    for header in [
        "Q=1e3",
        "Q = 1e3",
        "Q =1e3",
        "q= 1d3",
        "AT Q= 1000",
        "Q= 1000 GeV",
        "Q=1e3#x",
        "Q=1e3 ! x",
    ] {
        let point = clean(format!("BLOCK GAUGE {header}\n 3 1.1\n"));
        assert_eq!((point.gauge().q(), point.gauge().g3()), (Some(1000.0), Some(1.1)), "{header}");
    }
    assert_eq!(clean("BLOCK GAUGE # Q= 1e3\n").gauge().scale(), None);
    assert_eq!(clean("BLOCK NMIX Q= 500\n").nmix().scale(), Some(500.0));
}

#[test]
fn other_header_arguments_make_a_block_of_its_own() {
    let point = clean(
        "BLOCK GAUGE Q= 1e3\n 3 1.1\nBLOCK GAUGE MLANDAU= 1.1E+13\n 3 0.7\nBLOCK L/K\n 1 2\nBLOCK PHASES (rad)\n 1 3\n",
    );
    assert_eq!((point.gauge().g3(), point.gauge().scales()), (Some(1.1), vec![1000.0]));
    let found = ["GAUGE:MLANDAU:3", "l/k:1", "PHASES:1"].map(|query| number(&point, query));
    assert_eq!(found, [0.7, 2.0, 3.0].map(Some));
    assert_eq!(point.block("gauge mlandau= 1.1e+13").unwrap().arguments(), ["MLANDAU=", "1.1E+13"]);
    assert_eq!(clean("BLOCK GAUGE MLANDAU= 1E13\n 3 0.7\n").get("GAUGE:3").unwrap(), None);
    let two = clean("BLOCK X A\n 1 1\nBLOCK X B\n 1 2\n");
    assert_eq!(
        (two.get("X:1").unwrap_err().kind(), number(&two, "X:b:1")),
        (ErrorKind::Ambiguous, Some(2.0))
    );
}

#[test]
fn rows_of_every_form() {
    let point = clean(
        "BLOCK X\n 7.5\n -1 2.5\n 1 2 3 4 5 6 7 8.5\n 2 3\n 3 some text # c\n 4 1.5 words\n 5 2.5 ! bang\n 6 1.0 2.0 3.0\n name 7\n\
         BLOCK MODSEL\n 1 1 sugra\nBLOCK HMIX\n 1 2 0.5\n 101 private text\n",
    );
    let found = ["X:-1", "X:1,2,3,4,5,6,7", "X:2", "X:4", "X:5", "HMIX:1,2"]
        .map(|query| number(&point, query));
    assert_eq!(found, [2.5, 8.5, 3.0, 1.5, 2.5, 0.5].map(Some));
    assert_eq!(
        (text(&point, "X:3"), text(&point, "HMIX:101")),
        ("some text".into(), "private text".into())
    );
    assert_eq!(point.get("X:6").unwrap(), Some(Value::Numbers(vec![1.0, 2.0, 3.0])));
    assert_eq!((point.modsel().model(), point.hmix().mue()), (Some(1), None));
    let rows: Vec<_> = point.block("x").unwrap().rows().collect();
    assert_eq!(
        (rows[0].real(0), rows[8].fields(), rows[8].line()),
        (Some(7.5), vec!["name".into(), "7".into()], Some(10))
    );
    assert_eq!(rows[6].comment().as_deref(), Some("bang"));
}

#[test]
fn info_text_stays_as_spelt() {
    let point = clean(
        "BLOCK SPINFO\n 1 My  Gen!\n 2 4.10\n 2 built in May\n 3 one\n 3 # two\n 8 a\n 8 b\n",
    );
    assert_eq!(point.spinfo().name().as_deref(), Some("My  Gen!"));
    assert_eq!(point.spinfo().version().as_deref(), Some("4.10; built in May"));
    assert_eq!(
        (point.spinfo().warnings(), point.spinfo().errors()),
        (vec!["one".to_owned(), "two".into()], vec![])
    );
    assert_eq!(
        [text(&point, "SPINFO:3"), text(&point, "SPInfo_Warnings"), text(&point, "SPINFO:8")],
        ["one; two", "one; two", "a; b"]
    );
}

#[test]
fn scales_are_never_mixed() {
    let point = clean(
        "BLOCK GAUGE Q= 1e16\n 1 0.5\n 2 0.7\nBLOCK GAUGE Q= 1000\n 1 0.3\nBLOCK GAUGE Q= 1000.5\n 3 1.1\n",
    );
    let gauge = point.gauge();
    assert_eq!([gauge.q(), gauge.g1(), gauge.g3()], [Some(1000.5), None, Some(1.1)]);
    assert_eq!(gauge.at_scale(1.0005e16).unwrap().g2(), Some(0.7));
    assert_eq!(
        [1000.2, 1000.3].map(|q| gauge.at_scale(q).unwrap().q()),
        [Some(1000.0), Some(1000.5)]
    );
    assert_eq!(
        gauge.each_scale().map(|at| at.g1()).collect::<Vec<_>>(),
        [Some(0.5), Some(0.3), None]
    );
    let error = gauge.at_scale(500.0).unwrap_err();
    assert_eq!(
        error.to_string(),
        "GAUGE is not given at Q = 500; its scales are 1e16, 1000, 1000.5"
    );
    for impossible in [f64::NAN, f64::INFINITY, -1000.0] {
        assert_eq!(gauge.at_scale(impossible).unwrap_err().kind(), ErrorKind::NoSuchScale);
    }
}

#[test]
fn decay_tables_of_every_form() {
    let point = clean(
        "DECAY 6 -1\n -0.5 2 24 5 0 0\n 0 3 24 3 0\n 0.5 1 666 ! odd\nDECAY -6 0\nDECAY1L 6 2\n 1 2 24 5\n\
         DECAY QCD&EW 6 3\nDECAY 23 Auto@NLO\nDECAY 24 scan1:[1, 2] # c\n",
    );
    let decays = point.decays();
    assert_eq!(
        [decays.width(6), decays.br(6, [5, 24]), decays.br(6, [3, 24]), decays.br(6, [666])],
        [-1.0, -0.5, 0.0, 0.5].map(Some)
    );
    assert_eq!(
        [decays.width(-6), point.decays_1l().width(6), point.decays_tagged("qcd&ew").width(6)],
        [0.0, 2.0, 3.0].map(Some)
    );
    assert_eq!(number(&point, "DECAY:QCD&EW:6"), Some(3.0));
    assert_eq!(decays.iter().map(|table| table.parent()).collect::<Vec<_>>(), [6, -6, 23, 24]);
    let placeholders = [23, 24]
        .map(|code| (decays.width(code), decays.table(code).unwrap().placeholder().unwrap()));
    assert_eq!(placeholders, [(None, "Auto@NLO".into()), (None, "scan1:[1, 2]".into())]);
}

#[test]
fn cross_sections_at_the_highest_order() {
    let point = clean(
        "XSECTION 1.3E+04 2212 2212 2 1000021 -1000001\n 0 1 0 1 1 0 0.2 Code 1.0\n 0 2 0 1 1 10042 0.3 Codev2\n 0 2 0 2 2 0 0.25\n\
         XSECTION 13000 2212 2212 2 -1000001 1000021\n 0 0 0 0 0 0 0.1 Code 1.0\nXSECTION 8000 2212 2212 1 55\n 0 0 0 0 0 0 7 # none\n",
    );
    let best = point.cross_sections().get(13000.0, [-1000001, 1000021]).unwrap().unwrap();
    assert_eq!(
        (best.picobarn(), best.order().pdf, best.program().as_deref()),
        (Some(0.3), 10042, Some("Codev2"))
    );
    assert_eq!(
        ["XSECTION:8000:55", "XSECTION:13000:55"].map(|query| number(&point, query)),
        [Some(7.0), None]
    );
    assert_eq!(
        point.cross_sections().iter().map(|p| p.cross_sections().count()).collect::<Vec<_>>(),
        [3, 1, 1]
    );
    let two_beams = clean(
        "XSECTION 2e3 2212 2212 1 55\n 0 0 0 0 0 0 1.\nXSECTION 2e3 2212 -2212 1 55\n 0 0 0 0 0 0 2.\n",
    );
    assert_eq!(two_beams.get("XSECTION:2000:55").unwrap_err().kind(), ErrorKind::Ambiguous);
}

const LHE: &str = "<?xml version=\"1.0\"?>\n<LesHouchesEvents version=\"3.0\">\n<header>\n<!-- <slha>\nBLOCK MASS\n 25 1\n</slha> -->\n\
<initrwgt></initrwgt>\n<SLHA a=\"b\">\n<![CDATA[\nBLOCK MASS\n 25 125 # a < b\n<!-- 35 1\n 36 1 -->\n 37 x\nDECAY 6 1\n 1 2 24 5]]>\n  </SLHA>\n</header>\n";

#[test]
fn only_the_slha_section_of_an_lhe_file_is_read() {
    for bytes in [LHE.as_bytes().to_vec(), utf16(&format!("\u{feff}{LHE}"), u16::to_le_bytes)] {
        // The events never end, so this returns only if reading stops at the header.
        let point = Slha::read_from(bytes.chain(std::io::repeat(b' '))).unwrap();
        assert_eq!(
            [point.mass().mh0(), point.mass().ma0(), point.decays().br(6, [5, 24])],
            [Some(125.0), None, Some(1.0)]
        );
        assert_eq!(point.warnings().iter().map(|warning| warning.line()).collect::<Vec<_>>(), [15]);
    }
    let long_header =
        LHE.replace("<initrwgt>", &format!("<initrwgt>{}", "weights\n".repeat(100_000)));
    assert_eq!(Slha::parse(long_header).unwrap().mass().mh0(), Some(125.0));
}

#[test]
fn an_lhe_file_without_a_whole_slha_section_is_an_error() {
    let without =
        "<LesHouchesEvents>\n<header>\n</header>\n".as_bytes().chain(std::io::repeat(b' '));
    let error = Slha::read_from(without).unwrap_err();
    assert_eq!(error.to_string(), "<input>:3: this LHE header has no <slha> section");
    let error = Slha::parse("<header>\n<slha>\nBLOCK MASS\n 25 12").unwrap_err();
    assert_eq!((error.kind(), error.line()), (ErrorKind::NotSlha, Some(2)));
}

#[test]
fn input_with_no_section_is_not_slha_unless_it_is_empty() {
    for empty in ["", "\n\n", "# only a comment", "\u{feff}"] {
        assert_eq!(clean(empty).blocks().count(), 0);
    }
    for other in [
        "# c\nname,mass\nh,125\n",
        "# c\n 25 125\n",
        "\n<html><body>404</body></html>",
        "\nBlock\n",
    ] {
        let error = Slha::parse(other).unwrap_err();
        assert_eq!((error.kind(), error.line()), (ErrorKind::NotSlha, Some(2)), "{other}");
        assert!(error.message().contains("not SLHA"));
    }
}

#[test]
fn broken_utf16_is_an_error_with_its_line() {
    let start = utf16("\u{feff}BLOCK MASS\n 25 12", u16::to_le_bytes);
    for end in [&b"5"[..], b"\x00\xd8"] {
        let error = Slha::parse([&start, end].concat()).unwrap_err();
        assert_eq!((error.kind(), error.line()), (ErrorKind::BadEncoding, Some(2)));
    }
}

#[test]
fn a_reused_document_keeps_nothing_of_the_last_read() {
    let (mut point, reader) = (sample(), slha::Reader::new());
    point.set("NEW:1", 1.0).unwrap();
    reader.reparse(&mut point, "BLOCK MINPAR\n 3 x\n 4 1\n").unwrap();
    let fresh = Slha::parse("BLOCK MINPAR\n 3 x\n 4 1\n").unwrap();
    assert_eq!(
        (contents(&point), point.warnings(), point.path()),
        (contents(&fresh), fresh.warnings(), None)
    );
    reader.reparse(&mut point, "junk").unwrap_err();
    assert_eq!((contents(&point).len(), point.warnings().len()), (0, 0));
}
