//! No edit and no write loses data in silence.

mod common;

use std::fs::{self, File};

use common::clean;
use slha::{ErrorKind, FromSlha, Reader, Slha, Tolerance, WarningKind};

const CARD: &str = "BLOCK MASS\n 25 124\n";

fn events(run: u32) -> String {
    format!(
        "<LesHouchesEvents>\n<header>\n<slha>\n{CARD}</slha>\n</header>\n<event>\n{run}\n</event>\n"
    )
}

fn kinds(point: &Slha) -> Vec<WarningKind> {
    point.edit_warnings().iter().map(|warning| warning.kind()).collect()
}

#[test]
fn only_a_whole_read_by_path_is_written_in_place() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("scan");
    fs::write(&path, CARD).unwrap();
    let (reader, mut point) = (Reader::new().name(&path), Slha::read(&path).unwrap());
    reader.points(File::open(&path).unwrap()).read_next(&mut point).unwrap().unwrap();
    for mut point in
        [point, reader.parse(CARD).unwrap(), reader.read_from(CARD.as_bytes()).unwrap()]
    {
        point.mass_mut().set_mh0(1.0);
        assert_eq!(point.write_in_place().unwrap_err().kind(), ErrorKind::CannotWrite);
    }
    assert_eq!(fs::read_to_string(path).unwrap(), CARD);
}

#[test]
fn a_file_that_another_has_changed_is_not_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("card");
    for (first, second) in [
        (CARD.to_owned(), CARD.replace('4', "5")),
        (events(1), events(22)),
        (events(1), events(1).replace('4', "5")),
    ] {
        fs::write(&path, first).unwrap();
        let point = Slha::read(&path).unwrap();
        fs::write(&path, &second).unwrap();
        assert!(point.write_in_place().unwrap_err().message().contains("has changed"));
        assert_eq!(
            point.write(folder.path().join("copy.lhe")).is_err(),
            point.is_from_event_file()
        );
        assert_eq!(fs::read_to_string(&path).unwrap(), second);
    }
}

#[test]
fn a_documents_own_writes_are_no_change() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("card");
    for text in [format!("\u{feff}{CARD}BLOCK HMIX Q= %Q%\n"), events(1)] {
        fs::write(&path, text).unwrap();
        let mut point = Slha::read(&path).unwrap();
        for mass in [125.0, 126.0, 127.0] {
            point.mass_mut().set_mh0(mass);
            point.write_in_place().unwrap();
            if !point.placeholders().is_empty() {
                point.set("%Q%", 91).unwrap();
                point.write(&path).unwrap();
            }
        }
        assert_eq!(Slha::read(&path).unwrap(), point);
    }
}

/// The one test here that may use a relative path, since the folder belongs to the process.
#[test]
fn a_change_of_folder_does_not_change_the_file() {
    let (folders, start) =
        ([(); 2].map(|()| tempfile::tempdir().unwrap()), std::env::current_dir().unwrap());
    for (folder, run) in folders.iter().zip([1, 2]) {
        fs::write(folder.path().join("run.lhe"), events(run)).unwrap();
    }
    std::env::set_current_dir(&folders[0]).unwrap();
    let mut point = Slha::read("run.lhe").unwrap();
    std::env::set_current_dir(&folders[1]).unwrap();
    point.set("MASS:25", "9").unwrap();
    let outcomes = [point.write("copy.lhe"), point.write_in_place()];
    std::env::set_current_dir(start).unwrap();

    let text = |folder: usize, name| fs::read_to_string(folders[folder].path().join(name)).unwrap();
    let edited = events(1).replace("124", "9");
    assert!(outcomes.iter().all(Result::is_ok), "{outcomes:?}");
    assert_eq!(
        [text(0, "run.lhe"), text(1, "copy.lhe"), text(1, "run.lhe")],
        [edited.clone(), edited, events(2)]
    );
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

#[test]
fn diff_compares_every_number() {
    for text in [
        "XSECTION 13000 2212 2212 1 25\n 0 0 0 1 1 0 ? One 1.0\n 0 0 0 1 1 0 0.12 Two 2.0\n",
        "BLOCK EXTPAR\n 200 1.5 ?\n",
        "BLOCK EXTPAR\n 200 1.5 GeV ?\n",
        "BLOCK MASS\n 25 125.0 ?\n",
        "DECAY 25 0.004 ?\n",
        "DECAY 6 1\n 0.6 2 5 24 ?\n",
        "XSECTION 13000 2212 2212 1 25\n 0 0 0 1 1 0 ? One\n 0 0 0 1 1 0 0.12 One\n",
    ] {
        let [a, b] = ["0.10", "0.11"].map(|value| Slha::parse(text.replace('?', value)).unwrap());
        assert_eq!(
            [0.0, 0.2].map(|allowed| a.diff(&b, Tolerance::new().relative(allowed)).len()),
            [1, 0],
            "{text}"
        );
    }
}

#[test]
fn the_last_scale_is_part_of_the_meaning() {
    let [low, high] = [100, 1000].map(|scale| format!("BLOCK HMIX Q= {scale}\n 1 {scale}.0\n"));
    assert_ne!(clean(format!("{low}{high}")), clean(format!("{high}{low}")));
    let (source, mut copy) = (Slha::parse(format!("{low}{high}{low}")).unwrap(), Slha::new());
    copy.overlay(&source);
    assert_eq!((copy.hmix().mue(), &copy), (Some(100.0), &source));
}

#[test]
fn the_four_neutralinos_are_one_array() {
    let point = clean("BLOCK MASS\n 1000022 1\n 1000023 2\n 1000025 -3\n 1000035 4\n");
    assert_eq!(point.mass().mneumssm().to_array(), Some([1.0, 2.0, -3.0, 4.0]));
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
