//! No edit loses data in silence, and a strict document refuses those that would.

use slha::{ErrorKind, Reader, Slha, WarningKind};

use crate::common::clean;

const CARD: &str = "BLOCK MASS\n 25 124\n";

pub fn kinds(point: &Slha) -> Vec<WarningKind> {
    point.edit_warnings().iter().map(|warning| warning.kind()).collect()
}

#[test]
fn new_sections_go_before_the_end_mark() {
    let process = "XSECTION 13000 2212 2212 1 25\n 0 0 0 1 1 0 1.0 code\n";
    for start in [CARD, process, "DECAY 6 1\nBlock\n", "BLOCK X\n 1 1\nsome words\n"] {
        for mark in ["ENDOFPARAMETERFILE\n", "ENDOFPARAMETERPOINT\n# end\nENDOFPARAMETERFILE"] {
            let mut point = Slha::parse(format!("{start}{mark}")).unwrap();
            point.set("DECAY:25", 0.004).unwrap();
            point.set("MINPAR:3", 10.0).unwrap();
            let text = point.to_string();
            assert!(text.ends_with(mark) && Slha::parse(&text).unwrap() == point, "{text}");
        }
    }
}

#[test]
fn fewer_numbers_than_a_row_had_are_told() {
    let text = "BLOCK LIMITS\n 1 0.5 0.125 0.25 # lim\n";
    let edits: [fn(&mut Slha) -> slha::Result<()>; 3] = [
        |point| point.set("LIMITS:1", 0.75),
        |point| point.set("lim", "0.75 0.1"),
        |point| point.add_block("LIMITS")?.set([1], 0.75).map(drop),
    ];
    for edit in edits {
        let (mut point, mut strict) =
            (clean(text), Reader::new().strict(true).parse(text).unwrap());
        edit(&mut point).unwrap();
        assert!(
            kinds(&point) == [WarningKind::DroppedValues]
                && point.edit_warnings()[0].message().contains("0.25`")
        );
        assert!(edit(&mut strict).is_err() && strict.to_string() == text);
    }
    let mut point = clean(text);
    point.set("LIMITS:1", [0.75, 0.1, 0.2]).unwrap();
    assert_eq!(kinds(&point), []);
}

#[test]
fn a_removed_block_takes_its_imaginary_parts() {
    let at =
        |scale: u32| format!("BLOCK HMIX Q= {scale}\n 1 500\nBLOCK IMHMIX Q= {scale}\n 1 40\n");
    let point = clean(at(100) + &at(900));
    let (mut all, mut one, mut last) = (point.clone(), point.clone(), point);
    assert!(all.remove_block("HMIX") && one.remove("HMIX@100").unwrap());
    last.block_mut("HMIX").unwrap().delete();
    assert_eq!([all, one, last].map(|point| point.to_string()), [String::new(), at(900), at(100)]);

    let mut undeclared = clean("BLOCK ZNMIX\n 1 1 1\nBLOCK IMZNMIX\n 1 1 1\n");
    assert!(undeclared.remove_block("ZNMIX") && kinds(&undeclared) == [WarningKind::StaleValue]);
}

#[test]
fn a_scale_given_late_or_a_header_that_was_not_read_is_told() {
    let mut point = Slha::new();
    point.hmix_mut().set_mue(500.0);
    point.hmix_mut().add_scale(1000.0).set_tb(10.0);
    point.hmix_mut().add_scale(2000.0).set_tb(9.0);
    assert_eq!(kinds(&point), [WarningKind::OtherScale]);

    for opening in ["TABLE = \"\"\"", "  card = \""] {
        let mut script =
            Slha::parse(format!("{opening}BLOCK MASS\n 36 400\nBLOCK MINPAR\n 3 10\n")).unwrap();
        script.set("MASS:36", 500.0).unwrap();
        assert_eq!(script.edit_warnings()[0].line(), 2);
    }
}

#[test]
fn a_strict_document_refuses_what_would_warn() {
    let text = "BLOCK MASS\n 6 173 # MT\nBLOCK GAUGE Q= 91\n 3 1.2\n";
    let mut point: Slha = Reader::new().strict(true).parse(text).unwrap();
    let error = point.set("MTOP", 172.5).unwrap_err();
    assert!(
        error.kind() == ErrorKind::BadEdit && point.to_string() == text && kinds(&point).is_empty()
    );
    point.set("MT", 172.5).unwrap();

    let folder = tempfile::tempdir().unwrap();
    point.overlay(&clean("BLOCK GAUGE Q= 1000\n 3 1.0\n"));
    assert!(
        point.write(folder.path().join("out")).is_err()
            && folder.path().read_dir().unwrap().count() == 0
    );
    point.set_strict(false);
    point.write(folder.path().join("out")).unwrap();
}

#[test]
fn values_that_an_edit_or_a_merge_overwrites_unasked_are_told() {
    for (rows, kind) in [
        (" 1 0.7\n 1 85.0\n", WarningKind::RepeatedKey),
        (" 1 0.5 0.1 0.2\n", WarningKind::DroppedValues),
    ] {
        let mut set = clean(format!("BLOCK X\n{rows}"));
        let mut merged = set.clone();
        set.set("X:1", 0.8).unwrap();
        merged.overlay(&clean("BLOCK X\n 1 0.8\n"));
        assert_eq!([kinds(&set), kinds(&merged)], [[kind], [kind]]);
    }
    let mut point = clean("BLOCK HMIX\n 1 500\nBLOCK IMHMIX\n 1 40\n");
    assert!(point.remove("HMIX:1").unwrap() && kinds(&point) == [WarningKind::StaleValue]);
}
