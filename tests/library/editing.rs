//! Edits, and the bytes that they change.

use slha::{ErrorKind, Order, Slha, Value, Writer};

use crate::common;
use crate::common::{clean, contents, number, text};

/// The edit must turn `before` into `after`, and leave the document as a new read would find it.
#[track_caller]
pub fn edit(before: &str, change: impl FnOnce(&mut Slha), after: &str) {
    let mut point = Slha::parse(before).unwrap();
    change(&mut point);
    assert_eq!(point.to_string(), after);
    assert_eq!(contents(&point), contents(&Slha::parse(after).unwrap()));
}

#[track_caller]
fn set(before: &str, query: &str, value: impl Into<slha::NewValue>, after: &str) {
    edit(before, |point| point.set(query, value).unwrap(), after);
}

#[test]
fn an_edit_changes_one_field() {
    set(
        "Block minpar\r\n3\t1d1 tb#c\r\n 4 1",
        "MinPar_TB",
        20.0,
        "Block minpar\r\n3\t2.00000000E+01 tb#c\r\n 4 1",
    );
    set("BLOCK MINPAR\n 3 10,5 # c\n", "MINPAR:3", 10.5, "BLOCK MINPAR\n 3 1.05000000E+01 # c\n");
    set(
        "BLOCK MINPAR\n 3 # c\n",
        "MINPAR:3",
        "10.123456789012",
        "BLOCK MINPAR\n 3   10.123456789012 # c\n",
    );
    set("BLOCK MODSEL\n 1 1 sugra\n", "MODSEL:1", 2.0, "BLOCK MODSEL\n 1 2 sugra\n");
    set("BLOCK HMIX Q=1e3#c\n", "HMIX:Q", 5.0, "BLOCK HMIX Q=5.00000000E+00 #c\n");
    set("BLOCK HMIX # c\n", "HMix_Q", 5.0, "BLOCK HMIX Q= 5.00000000E+00 # c\n");
    set("DECAY 6 Auto # c\n 1 2 24 5\n", "DECAY:6", 1.5, "DECAY 6 1.50000000E+00 # c\n 1 2 24 5\n");
    set("DECAY 6 1 GeV\n", "DECAY:6", "Auto", "DECAY 6 Auto # GeV\n");
    set("DECAY 6 1\n 1 3 24 5\n", "DECAY:6:5,24", 0.5, "DECAY 6 1\n 5.00000000E-01 3 24 5\n");
    set("BLOCK X\n 1 2.5 GeV\n", "X:1", 3, "BLOCK X\n  1 3 # GeV\n");
    set(
        "BLOCK FWCOEF\n 0305 4422 00 0 1.\n",
        "FWCOEF:305,4422,0,0",
        2,
        "BLOCK FWCOEF\n 0305 4422 00 0 2\n",
    );
    let (before, after) = (
        "XSECTION 8e3 2212 2212 1 55\n 0 0 0 1 1 0 1. A 1.0\n",
        "XSECTION 8e3 2212 2212 1 55\n 0 0 0 1 1 0 2. A 1.0\n",
    );
    set(before, "XSECTION:8000:55", "2.", after);
}

#[test]
fn a_set_value_is_exact_in_memory_and_rounded_on_writing_unless_asked() {
    let third = 1.0 / 3.0;
    let mut point = clean("BLOCK HMIX Q=1e3\n 1 0.123456789012\n 2 1\nDECAY 6 1\n");
    point.hmix_mut().set_q(third).set_tb(third).set_vev(third);
    point.decays_mut().table(6).unwrap().set_width(third).add_channel(third, [24, 5]).unwrap();
    point.set("HiggsCouplingsFermions:25,5,5", [third, third]).unwrap();
    assert_eq!(
        [
            point.hmix().q(),
            point.hmix().tb(),
            number(&point, "HMIX:3"),
            point.decays().br(6, [5, 24])
        ],
        [Some(third); 4]
    );
    for canonical in [false, true] {
        let writer = Writer::new().canonical(canonical);
        let rounded = writer.to_string(&point);
        assert_eq!(rounded.matches("3.33333333E-01").count(), 7, "{rounded}");
        assert_eq!(clean(rounded).hmix().mue(), Some(0.123456789012));
        assert_eq!(
            contents(&clean(writer.full_precision(true).to_string(&point))),
            contents(&point)
        );
    }
}

#[test]
fn a_new_entry_goes_into_its_block_and_a_new_block_before_the_decays() {
    edit(
        "BLOCK MINPAR\r\n 3 10\r\n# widths\r\nDECAY 6 1",
        |point| {
            point.minpar_mut().set_m0(100.0);
            point.set("Mine:1,2", 7).unwrap();
            point.modsel_mut().set_model(1);
            point.decays_mut().table(6).unwrap().add_channel(1.0, [9000001, -5]).unwrap();
        },
        "BLOCK MODSEL   # Model selection\r
     1     1   # Model: SUSY breaking\r
BLOCK MINPAR\r
 3 10\r
     1     1.00000000E+02   # M0: common scalar mass (GMSB: Lambda)\r
BLOCK Mine\r
  1  2                  7   #\r
# widths\r
DECAY 6 1\r
     1.00000000E+00    2     9000001        -5   # BR(top -> 9000001 anti-bottom)\r
",
    );
}

#[test]
fn new_text_is_in_the_encoding_of_the_file() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<u8>>();
    let cases = [
        (utf16("\u{feff}BLOCK X\n"), utf16("\u{feff}BLOCK X   # µ\n")),
        (b"#\xe9\nBLOCK X\n".to_vec(), b"#\xe9\nBLOCK X   # \xb5\n".to_vec()),
    ];
    for (before, after) in cases {
        let mut point = clean(before);
        point.block_mut("X").unwrap().set_comment(Some("µ"));
        assert_eq!(
            (point.to_bytes(), point.block("X").unwrap().comment().as_deref()),
            (after, Some("µ"))
        );
    }
}

#[test]
fn all_repeats_are_set_and_removed() {
    let twice = "BLOCK MINPAR\n 3 1\n 4 1\nBLOCK MINPAR\n 3 2\n 3 3\n";
    set(twice, "MINPAR:3", "9", "BLOCK MINPAR\n 3 9\n 4 1\nBLOCK MINPAR\n 3 9\n 3 9\n");
    let row = "     4     9.00000000E+00   # signMUE: sign of mu\n";
    set(
        twice,
        "MINPAR:4",
        "9",
        &format!("BLOCK MINPAR\n 3 1\n 4 9\nBLOCK MINPAR\n 3 2\n 3 3\n{row}"),
    );
    edit(twice, |point| _ = point.minpar_mut().unset_tb(), "BLOCK MINPAR\n 4 1\nBLOCK MINPAR\n");
    edit(twice, |point| assert!(point.remove("MINPAR").unwrap()), "");
    set(
        "DECAY 6 1\n 0.25 2 24 5\n 0.5 2 5 24\n",
        "DECAY:6:24,5",
        "0.5",
        "DECAY 6 1\n 0.5 2 5 24\n",
    );
    edit(
        "DECAY 6 1\n 1 2 24 5\nDECAY 25 1\nDECAY 6 2\n",
        |point| _ = point.decays_mut().new_table(6, 3.0),
        "DECAY 25 1\nDECAY         6     3.00000000E+00   # top decays\n",
    );
}

#[test]
fn each_scale_is_edited_alone() {
    let two = "BLOCK GAUGE Q= 1e16\n 3 0.7\nBLOCK GAUGE Q= 1000\n 3 1.1\n";
    let mut point = clean(two);
    assert_eq!(point.gauge().at_scale(1e16).unwrap().g3(), Some(0.7));
    point.gauge_mut().at_scale(1e16).unwrap().set_g3(0.75);
    assert_eq!(
        [point.gauge().at_scale(1e16).unwrap().g3(), point.gauge().g3()],
        [Some(0.75), Some(1.1)]
    );
    assert_eq!(point.gauge_mut().at_scale(91.0).unwrap_err().kind(), ErrorKind::NoSuchScale);
    point.gauge_mut().add_scale(91.0).set_g2(0.65);
    assert_eq!(
        (point.gauge().g2(), point.gauge().g3(), point.gauge().scales()),
        (Some(0.65), None, vec![1e16, 1000.0, 91.0])
    );

    set(
        two,
        "GAUGE:3@1.0001e16",
        "0.5",
        "BLOCK GAUGE Q= 1e16\n 3 0.5\nBLOCK GAUGE Q= 1000\n 3 1.1\n",
    );
    edit(
        two,
        |point| assert!(point.remove("GAUGE@1000").unwrap()),
        "BLOCK GAUGE Q= 1e16\n 3 0.7\n",
    );
    edit(
        two,
        |point| assert!(point.remove("GAUGE:Q").unwrap()),
        "BLOCK GAUGE Q= 1e16\n 3 0.7\nBLOCK GAUGE\n 3 1.1\n",
    );
    set(two, "GAUGE:Q@1e16", "1000", "BLOCK GAUGE Q= 1000\n 3 0.7\nBLOCK GAUGE Q= 1000\n 3 1.1\n");
}

#[test]
fn typed_and_untyped_access_share_one_value() {
    let mut point = Slha::new();
    point
        .add_block("mass")
        .unwrap()
        .set([25], 125.0)
        .unwrap()
        .push_row("35 7d2", Some("heavy"))
        .unwrap();
    assert_eq!([point.mass().mh0(), point.mass().mhh()], [Some(125.0), Some(700.0)]);
    point.mass_mut().set_mh0(126.0);
    assert_eq!(point.block("MASS").unwrap().number([25]), Some(126.0));
    point.block_mut("MASS").unwrap().retain_rows(|row| row.comment().is_none());
    assert_eq!(
        (point.mass().mhh(), point.block_mut("MASS").unwrap().remove([25]), point.mass().mh0()),
        (None, true, None)
    );
    point.set("QNUMBERS:9000001:2", 3).unwrap();
    point.qnumbers_mut(9000001).set_colour(8);
    assert_eq!(
        (point.qnumbers(9000001).spin(), number(&point, "QNumbers_Colour:9000001")),
        (Some(3), Some(8.0))
    );
    assert!(point.remove("QNUMBERS:9000001").unwrap() && !point.qnumbers(9000001).exists());
}

#[test]
fn comments_and_header_arguments() {
    let before = "# top\nBLOCK GAUGE Q= 5 # old\n# inside\n 3 1.1 # g3\n 2 0.6\n# after\nBLOCK X\n";
    let point = clean(before);
    assert_eq!(point.comment_lines().collect::<Vec<_>>(), ["top"]);
    assert_eq!(
        point.block("GAUGE").unwrap().comment_lines().collect::<Vec<_>>(),
        ["inside", "after"]
    );
    edit(
        before,
        |point| {
            point.add_comment_line("two\nlines");
            let mut block = point.block_mut("GAUGE").unwrap();
            block
                .set_comment(Some("new"))
                .retain_comment_lines(|comment| comment != "after")
                .add_comment_line("end");
            assert!(
                block.set_row_comment([3], None)
                    && block.set_row_comment([2], Some("g2"))
                    && !block.set_row_comment([1], None)
            );
            block.set_arguments("GUT").unwrap();
            assert_eq!(point.gauge().g3(), None);
        },
        "# top\n# two\n# lines\nBLOCK GAUGE GUT Q= 5 # new\n# inside\n 3 1.1\n 2 0.6   # g2\n# end\nBLOCK X\n",
    );
    edit(
        "BLOCK GAUGE A\n 1 1\n 3 3\nBLOCK GAUGE\n 3 4\n",
        |point| _ = point.block_mut("GAUGE A").unwrap().set_arguments("").unwrap(),
        "BLOCK GAUGE\n 1 1\n 3 3\nBLOCK GAUGE\n 3 4\n",
    );
    edit(before, |point| assert!(point.remove_block("gauge")), "# top\n# after\nBLOCK X\n");
}

#[test]
fn hostile_text_cannot_make_a_line_or_hide_a_value() {
    let before = "BLOCK SPINFO\n 1 Gen\nBLOCK MASS\n 25 125\nBLOCK X\n 1 a\nDECAY 6 1\n 1 2 24 5\n";
    let breaks = ["\n", "\r", "\r\n", "\u{b}", "\u{c}", "\u{85}", "\u{2028}", "\0"];
    for hostile in breaks
        .map(|end| format!("x{end}BLOCK MASS{end} 25 1"))
        .into_iter()
        .chain(["a#b".into(), " ".into()])
    {
        let mut point = clean(before);
        let refusals = [
            point.set_spectrum_program(&hostile, "1"),
            point.set_decay_program("Fine", &hostile),
            point.set("X:1", &hostile),
            point.set("NEW:1", &hostile),
            point.spinfo_mut().add_to_warnings(&hostile).map(drop),
            point.add_block(&hostile).map(drop),
            point.block_mut("X").unwrap().push_row(&hostile, None).map(drop),
            point
                .cross_sections_mut()
                .set(8e3, [2212; 2], [55], Order::new(0, 0), 1.0, &hostile)
                .map(drop),
        ];
        assert!(
            refusals.iter().all(|result| result.as_ref().unwrap_err().kind() == ErrorKind::BadEdit)
        );
        assert_eq!(point.to_string(), before);

        point.add_comment_line(&hostile);
        point
            .block_mut("MASS")
            .unwrap()
            .set_comment(Some(&hostile))
            .add_comment_line(&hostile)
            .set_row_comment([25], Some(&hostile));
        point
            .decays_mut()
            .table(6)
            .unwrap()
            .set_comment(Some(&hostile))
            .add_comment_line(&hostile)
            .set_channel_comment([5, 24], Some(&hostile));
        let written = point.to_string();
        assert!(!written.contains(|c: char| c != '\n' && c.is_control() || c == '\u{2028}'));
        assert_eq!(contents(&clean(written)), contents(&clean(before)));
    }
}

#[test]
fn an_edit_that_would_read_back_otherwise_is_refused() {
    let mut point = clean("DECAY 6 1\n");
    let edits = [
        ("MINPAR:3", "10,5"),
        ("MINPAR:3", "1.0 2.0"),
        ("MODSEL:1", "1.5"),
        ("NMIX:1", "0.5"),
        ("X:1", "2 3"),
        ("X:1", "a ! b"),
        ("X", "DECAY 6 0"),
        ("HMIX:Q", "high"),
        ("DECAY:6", "wide"),
        ("DECAY:6:0", "1"),
        ("DECAY:25:5,-5", "1"),
        ("XSECTION:8000:55", "1"),
        ("HiggsCouplingsFermions:25,5,5", "1.0"),
    ];
    for (query, value) in edits {
        assert_eq!(
            point.set(query, value).unwrap_err().kind(),
            ErrorKind::BadEdit,
            "{query} = {value}"
        );
    }
    assert_eq!(point.to_string(), "DECAY 6 1\n");
    point.set("MASS:25", "scan:[1, 2]").unwrap();
    assert_eq!(
        (point.mass().mh0(), text(&clean(point.to_string()), "MASS:25")),
        (None, "scan:[1, 2]".into())
    );
}

#[test]
fn bad_queries_say_what_was_expected() {
    let point = common::sample();
    let queries = [
        ("", "expected a name"),
        ("MASS: 25", "no blanks"),
        ("MASS:h", "expected an integer"),
        ("GAUGE:3@high", "expected a scale"),
        ("DECAY", "`DECAY:code`"),
        ("DECAY:25@5", "only a block"),
        ("XSECTION:13000", "`XSECTION:energy"),
        ("Mass_MH0", "did you mean `Mass_Mh0`"),
        ("MINPAR_TBB", "did you mean `MINPAR_TB`"),
        ("Mass_MSf:3,3,3", "`Mass_MSf:1..2,1..4,1..3`"),
        ("Mass_Mh0:1", "takes no index"),
        ("QNumbers_Spin", "`QNumbers_Spin:code`"),
    ];
    for (query, words) in queries {
        let error = point.get(query).unwrap_err();
        assert!(error.kind() == ErrorKind::BadQuery && error.message().contains(words), "{error}");
    }
    assert_eq!(
        ["MASS_SPLITTINGS:1", "NOPE:1@5", "mass_Mh0"].map(|query| number(&point, query)),
        [None, None, Some(124.6)]
    );
    let schemes = clean("BLOCK FMASS\n 5 4.2 1 0\n 5 4.8 0 0\n");
    assert_eq!(schemes.get("FMASS:5").unwrap_err().kind(), ErrorKind::Ambiguous);
    assert_eq!(Value::Numbers(vec![0.8, 1e-9, 125.0, f64::NAN]).to_string(), "0.8 1e-9 125 NaN");
}
