//! One document laid over another, and one block or table copied.

use slha::{Slha, WarningKind};

use crate::common::{clean, contents, number, text};
use crate::editing::edit;
use crate::schemas::thdm::Thdm;

pub fn merged(first: &str, later: &str) -> Slha {
    let (mut point, later) = (Slha::parse(first).unwrap(), Slha::parse(later).unwrap());
    point.overlay(&later);
    let once = point.to_string();
    point.overlay(&later);
    assert_eq!(point.to_string(), once, "a second overlay must change nothing");
    point
}

pub fn rows(point: &Slha, block: &str) -> Vec<String> {
    point.block(block).unwrap().rows().map(|row| row.fields().join(" ")).collect()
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
fn a_copied_block_replaces_the_old_one_in_its_place() {
    let other = clean(
        "BLOCK HMIX Q= 5 # theirs\n# a remark\n 1 1.23456789012 # mu\nBLOCK HMIX Q= 6\n 1 2\nBLOCK X\n 1 1\n",
    );
    let own = "BLOCK HMIX Q= 6\n 1 9\n 2 10\nBLOCK IMHMIX Q= 6\n 1 4\nBLOCK HMIX Q= 7\n 1 8\nBLOCK MASS\n 25 125\n";
    let mut point = clean(own);
    assert!(point.copy_block(&other, "hmix") && !point.copy_block(&other, "MASS"));
    let text = point.to_string();
    assert!(
        text.starts_with("BLOCK HMIX Q= 5 # theirs\n") && text.contains("# mu\n# a remark\n"),
        "{text}"
    );
    for point in [clean(text), point] {
        assert_eq!(
            (point.hmix().scales(), point.hmix().tb(), point.mass().mh0()),
            (vec![5.0, 6.0], None, Some(125.0))
        );
        assert_eq!(
            (point.hmix().mue_complex(), number(&point, "HMIX:1@5")),
            (Some(2.0.into()), Some(1.23456789012))
        );
    }

    let mut point = clean(own);
    assert!(point.copy_block(&other.convert::<Thdm>(), "HMIX Q= 6"));
    assert_eq!(
        ["HMIX:1@6", "HMIX:2@6", "HMIX:1@7", "IMHMIX:1"].map(|query| number(&point, query)),
        [Some(2.0), None, Some(8.0), None]
    );
    assert!(point.copy_block(&other, "HMIX Q= 5"));
    assert_eq!(point.edit_warnings()[0].kind(), WarningKind::OtherScale);
}

#[test]
fn a_copied_table_replaces_the_old_one() {
    let (other, mut point) = (
        clean("DECAY 6 Auto # top\n 0.5 2 24 5 # main\n"),
        clean("DECAY 6 1.5\n 1.0 2 24 3\nDECAY 25 0.004\n"),
    );
    assert_ne!(point.decays().table(6), other.decays().table(6));
    assert!(point.copy_decay_table(&other, 6) && !point.copy_decay_table(&other, 25));
    for point in [clean(point.to_string()), point] {
        let table = point.decays().table(6).unwrap();
        assert_eq!((Some(table), point.decays().width(25)), (other.decays().table(6), Some(0.004)));
        assert_eq!(
            table.into_iter().map(|channel| channel.comment()).collect::<Vec<_>>(),
            [Some("main".into())]
        );
    }
}

#[test]
fn an_overlay_overrides_entry_by_entry_and_table_by_table() {
    let mut point = clean(
        "BLOCK SPINFO\n 1 A\n 4 bad\nBLOCK MASS\n 25 125\n 35 700\nBLOCK GAUGE Q= 1000\n 1 0.3\nBLOCK FMASS\n 5 4.2 1 0\n 5 4.8 0 0\n\
         DECAY 6 1\n 1 2 24 5\nDECAY 25 1\nXSECTION 8e3 2212 2212 1 55\n 0 0 0 1 1 0 1.\n 0 1 0 1 1 0 2.\n",
    );
    let other = Slha::parse(
        "# second\nBLOCK SPINFO\n 1 B\n 4 worse\nBLOCK MASS\n 25 0.123456789012 # new\nBLOCK GAUGE Q= 91\n 2 0.6\nBLOCK FMASS\n 5 4.3 1 0\n\
         BLOCK X\n 1 1\n 1 2\ndebug\nDECAY 6 2\n 1 2 37 5\nXSECTION 8e3 2212 2212 1 55\n 0 1 0 1 1 0 3.\n",
    )
    .unwrap();
    point.overlay(&other);
    assert_eq!(point.warnings(), other.warnings());
    let written = point.to_string();
    assert!(
        ["# second", "# new", "# unread: debug"].iter().all(|comment| written.contains(comment)),
        "{written}"
    );
    let again = clean(&written);
    assert_eq!(contents(&again), contents(&point));
    let queries = [
        "MASS:25",
        "MASS:35",
        "GAUGE:1@1000",
        "GAUGE:2",
        "X:1",
        "DECAY:6:37,5",
        "DECAY:25",
        "XSECTION:8000:55",
    ];
    assert_eq!(
        queries.map(|query| number(&again, query)),
        [0.123456789012, 700.0, 0.3, 0.6, 2.0, 1.0, 1.0, 3.0].map(Some)
    );
    assert_eq!([number(&again, "GAUGE:1"), number(&again, "DECAY:6:24,5")], [None; 2]);
    assert_eq!([text(&again, "SPINFO:1"), text(&again, "SPINFO:4")], ["B", "bad; worse"]);
    assert_eq!(again.fmass().iter().map(|row| row.mass().unwrap()).collect::<Vec<_>>(), [4.3, 4.8]);
    point.overlay(&other);
    assert_eq!(point.to_string(), written);
}

#[test]
fn a_missing_scale_does_not_keep_overlaid_blocks_apart() {
    let overlay = |text: &'static str| move |point: &mut Slha| point.overlay(&clean(text));
    edit(
        "BLOCK HMIX Q= 5\n 1 1\n 2 2\n",
        overlay("BLOCK HMIX\n 1 9\n"),
        "BLOCK HMIX Q= 5\n 1 9\n 2 2\n",
    );
    edit(
        "BLOCK MASS\n 6 1\n 25 2\n",
        overlay("BLOCK MASS Q=5\n 6 9\n"),
        "BLOCK MASS Q= 5\n 6 9\n 25 2\n",
    );
    let both = "BLOCK X\n 1 1\nBLOCK X Q= 5\n 1 2\n";
    edit(both, overlay(both), both);
}
