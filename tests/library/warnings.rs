//! Forms of input that are read with a warning, at which a strict read stops.

use slha::WarningKind::{self, *};
use slha::{ErrorKind, Reader, Slha};

use crate::common;
use crate::common::{number, text, warnings};

/// Parses input with one warning, which must say `words`.
#[track_caller]
fn warned(input: &str, line: usize, kind: WarningKind, words: &str) -> Slha {
    let point = Slha::parse(input).unwrap();
    assert_eq!(warnings(&point), [(line, kind)], "{input:?}");
    let warning = &point.warnings()[0];
    assert!(warning.message().contains(words), "{warning}");
    assert_eq!(warning.text(), input.lines().nth(line - 1).unwrap());
    assert_eq!(point.to_string(), input);
    let error = Reader::new().strict(true).parse::<Slha>(input).unwrap_err();
    assert_eq!((error.kind(), error.to_string()), (ErrorKind::BadLine(kind), warning.to_string()));
    point
}

#[test]
fn a_warning_has_path_line_and_column() {
    let point: Slha = Reader::new().name("card.dat").parse("BLOCK MINPAR\n\u{a0}3 10,5\n").unwrap();
    assert_eq!(
        point.warnings()[0].to_string(),
        "card.dat:2:4: `10,5` has a decimal comma; write a point; the value is unset until then"
    );
}

#[test]
fn a_key_twice() {
    let point =
        warned("BLOCK MINPAR\n 3 10\n 3 40\n", 3, RepeatedKey, "key 3 is already given on line 2");
    assert_eq!(point.minpar().tb(), Some(40.0));
    assert_eq!(
        number(&warned("BLOCK MASS\n 99 1\n 25 5\n 99 2\n", 4, RepeatedKey, "line 2"), "MASS:99"),
        Some(2.0)
    );
    warned("BLOCK ALPHA\n 0.1\n 0.2\n", 3, RepeatedKey, "the value");
    warned("BLOCK QNUMBERS 7\n 1 0\n 1 3\n", 3, RepeatedKey, "key 1");
    warned("BLOCK FMASS\n 5 4.2 1 0\n 5 4.8 0 0\n 5 4.9 0 0\n", 4, RepeatedKey, "line 3");
    let point = warned("BLOCK SPINFO\n 1 A\n 1 B\n", 3, RepeatedKey, "key 1");
    assert_eq!(point.spinfo().name().as_deref(), Some("B"));
    assert_eq!(number(&common::clean("BLOCK X\n 1 1\n 1 2\n"), "X:1"), Some(2.0));

    let point = Slha::parse("BLOCK MINPAR\n 3 10\n 3 x\n").unwrap();
    assert_eq!((point.minpar().tb(), point.warnings().len()), (None, 2));
}

#[test]
fn a_block_twice_at_one_scale() {
    let input = "BLOCK GAUGE Q= 1000\n 1 0.3\n 2 0.6\nBLOCK GAUGE Q= 1e16\n 3 0.7\nBLOCK gauge Q= 1000.0005\n 2 0.65\n";
    let point = warned(input, 6, RepeatedBlock, "on line 1");
    assert_eq!(
        [point.gauge().g1(), point.gauge().g2(), point.gauge().g3()],
        [Some(0.3), Some(0.65), None]
    );
    let each: Vec<_> = point
        .block("GAUGE")
        .unwrap()
        .occurrences()
        .map(|block| (block.line(), block.number([2])))
        .collect();
    assert_eq!(each, [(Some(1), Some(0.6)), (Some(6), Some(0.65))]);
    assert_eq!(
        number(&warned("BLOCK X\n 1 1\nBLOCK X\n 2 2\n", 3, RepeatedBlock, "`X`"), "X:1"),
        Some(1.0)
    );
    let point = warned(
        "BLOCK SPINFO\n 2 1\n 4 bad\nBLOCK SPINFO\n 2 2\n 4 worse\n",
        4,
        RepeatedBlock,
        "SPINFO",
    );
    assert_eq!([text(&point, "SPINFO:2"), text(&point, "SPINFO:4")], ["2", "bad; worse"]);
}

#[test]
fn two_tables_for_one_particle() {
    let point = warned("DECAY 6 1\n 1 2 24 5\nDECAY 6 2\n 1 2 37 5\n", 3, RepeatedTable, "line 1");
    assert_eq!([point.decays().width(6), point.decays().br(6, [24, 5])], [Some(2.0), None]);
    assert_eq!(point.get("DECAY:6:24,5").unwrap(), None);
    assert_eq!(
        point.decay_tables().map(|table| table.is_replaced()).collect::<Vec<_>>(),
        [true, false]
    );
}

#[test]
fn one_final_state_twice_is_summed_and_does_not_stop_a_strict_read() {
    let point: Slha =
        Reader::new().strict(true).parse("DECAY 6 1\n 0.25 2 24 5\n 0.5 2 5 24\n").unwrap();
    assert_eq!(
        (point.decays().br(6, [24, 5]), point.decays().table(6).unwrap().channels().count()),
        (Some(0.75), 2)
    );
}

#[test]
fn a_count_that_differs_from_the_codes() {
    for stated in [0, 2, 4, -1, 2_000_000_000] {
        let point = warned(&format!("DECAY 6 1\n 0.5 {stated} 5 1 -2\n"), 2, CountMismatch, "to 3");
        assert_eq!(point.decays().br(6, [5, 1, -2]), Some(0.5));
    }
    let point = warned("BLOCK HiggsCouplingsBosons\n 0.5 4 25 24 24\n", 2, CountMismatch, "to 3");
    assert_eq!(number(&point, "HiggsCouplingsBosons:25,24,24"), Some(0.5));
    warned("XSECTION 8e3 2212 2212 2 55\n", 1, CountMismatch, "to 1");
}

#[test]
fn a_scale_without_its_equals_sign() {
    for header in ["RVHMIX 1.0E+03", "GAUGE 1000", "GAUGE 1000 GeV", "X Q 1000"] {
        let point = warned(&format!("BLOCK {header}\n"), 1, BareScale, "write `Q=`");
        assert_eq!(point.blocks().next().unwrap().scale(), Some(1000.0));
    }
    assert_eq!(common::clean("BLOCK X 1000\n").blocks().next().unwrap().scale(), None);
}

#[test]
fn an_unknown_word_ends_the_section() {
    let lines = [
        ("XS 1 2", "put `#`"),
        ("BLOCKMES AE", "`BLOCK`"),
        ("  BLOKC AE", "`BLOCK`"),
        ("DECAY6 1", "`DECAY`"),
        ("=======", "merge"),
    ];
    for (line, words) in lines {
        let point = warned(
            &format!("BLOCK AD\n 3 3 -8\n{line}\n 3 3 -2\nmore\nBLOCK MASS\n 25 125\n"),
            3,
            UnknownLine,
            words,
        );
        assert_eq!((point.ad().ab(), point.mass().mh0()), (Some(-8.0), Some(125.0)));
        assert_eq!(
            point.unread_lines().collect::<Vec<_>>(),
            [(3, line.into()), (4, " 3 3 -2".into()), (5, "more".into())]
        );
    }
    let point = warned("DECAY 6 1\ndebug\n 1 2 24 5\n", 2, UnknownLine, "`debug`");
    assert_eq!(point.decays().br(6, [24, 5]), None);
    warned(" 25 125\nBLOCK MASS\n", 1, UnknownLine, "`25`");
    warned("<<<<<<< HEAD\nBLOCK MASS\n", 1, UnknownLine, "merge");
}

#[test]
fn a_header_that_lacks_a_part_takes_its_rows_with_it() {
    for header in [
        "Block",
        "BLOCK Q= 5",
        "DECAY",
        "DECAY %PID% 1.0",
        "Decay is closed",
        "XSECTION 7 1000001 -1000001",
    ] {
        let point = warned(&format!("BLOCK MASS\n{header}\n 25 1\n"), 2, BadHeader, "kept as text");
        assert_eq!(point.mass().mh0(), None);
    }
}

#[test]
fn text_where_a_declared_number_belongs() {
    let texts = [
        ("$MB$", "placeholder"),
        ("****", "overflowed"),
        ("10,5", "decimal comma"),
        ("10.5,", "followed by a comma"),
        ("\u{2013}1.5", "dash"),
        ("1.5 E+03", "blank in it"),
        ("1 000,5", "blank in it"),
        ("1.5E+", "not a number"),
        ("1-3", "not a number"),
        ("0x10", "not a number"),
        ("1.5GeV", "not a number"),
    ];
    for (spelt, words) in texts {
        let point = warned(&format!("BLOCK MASS\n 25 {spelt} # c\n"), 2, NotANumber, words);
        assert_eq!(
            (point.mass().mh0(), text(&point, "MASS:25"), text(&point, "Mass_Mh0")),
            (None, spelt.into(), spelt.into())
        );
        warned(&format!("BLOCK MASS\n 9000001 {spelt}\n"), 2, NotANumber, words);
        let point = warned(&format!("DECAY 6 {spelt}\n"), 1, NotANumber, words);
        assert_eq!((point.decays().width(6), text(&point, "DECAY:6")), (None, spelt.into()));
    }
    let point = warned("DECAY 6 1\n 0,5 2 24 5\n", 2, NotANumber, "comma");
    assert_eq!(
        (text(&point, "DECAY:6:5,24"), point.decays().table(6).unwrap().br_sum()),
        ("0,5".into(), None)
    );
    let point = warned("BLOCK HMIX Q= $Q$\n 1 5\n", 1, NotANumber, "scale");
    assert_eq!(
        (point.hmix().q(), point.hmix().mue(), text(&point, "HMIX:Q")),
        (None, Some(5.0), "$Q$".into())
    );
    for spelt in ["1.5", "3e9", "NaN"] {
        assert_eq!(
            warned(&format!("BLOCK MODSEL\n 1 {spelt}\n"), 2, NotANumber, "integer")
                .modsel()
                .model(),
            None
        );
    }
}

#[test]
fn a_missing_or_extra_value() {
    assert_eq!(
        warned("BLOCK MINPAR\n 3 # tb\n", 2, MissingValue, "missing").get("MINPAR:3").unwrap(),
        None
    );
    assert_eq!(
        warned("BLOCK NMIX\n 1 1\n", 2, MissingValue, "missing").nmix().zneu().at::<1, 1>(),
        None
    );
    assert_eq!(warned("DECAY 6\n", 1, MissingValue, "missing").decays().width(6), None);
    warned("BLOCK HMIX Q=\n", 1, MissingValue, "`Q=`");
    assert_eq!(
        warned("BLOCK MASS\n 25 125.0 0.5\n", 2, ExtraValue, "`0.5`").mass().mh0(),
        Some(125.0)
    );
}

#[test]
fn a_row_of_another_layout_gives_no_number() {
    let inputs = [
        "BLOCK NMIX\n 1 0.5\n",
        "BLOCK MASS\n 1000025-3.5E+02\n",
        "BLOCK MASS\n h0 125\n",
        "BLOCK SPINFO\n 0.5\n",
        "BLOCK FWCOEF\n 0305 4422 00 0 1 0.5\n",
        "BLOCK HiggsCouplingsFermions\n 0.9\n",
        "DECAY 6 1\n 3.0E-01 1.5E-02 2 24 5\n",
        "DECAY 6 1\n 3.0E-01 1.0E+00 2 24 5\n",
        "DECAY 6 1\n 0.5 3 24 5 $X$\n",
        "DECAY 6 1\n 1. 2 0 0\n",
        "DECAY 6 1\n10 113 705 705 710\n",
        "XSECTION 8e3 2212 2212 1 55\n 0 0 0 1 1 10042 10042 0.5 0.1 0.1 Code\n",
    ];
    for input in inputs {
        let point = warned(input, 2, BadRow, "does not have the form");
        assert!(!point.exists(0, slha::layout::N));
        assert!(point.blocks().flat_map(|block| block.rows()).all(|row| row.value().is_none()));
        assert!(
            point
                .decays()
                .iter()
                .all(|table| table.channels().count() == 0 && table.rows().count() == 1)
        );
        assert!(point.cross_sections().iter().all(|process| process.cross_sections().count() == 0));
    }
}

#[test]
fn warnings_are_in_the_order_of_the_file_and_safe_to_print() {
    let point = Slha::parse("BLOCK X\nBLOCK X\nBLOCK MASS\n 25 1\n 25 2\n 35 \x1b[2J\n").unwrap();
    assert_eq!(warnings(&point), [(2, RepeatedBlock), (5, RepeatedKey), (6, NotANumber)]);
    assert!(point.warnings()[2].to_string().contains("`\\u{1b}[2J`"));
}
