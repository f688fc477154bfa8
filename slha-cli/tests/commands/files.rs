//! The files that the command writes, and the containers that it reads.

use std::fs;
use std::io::Read;

use crate::common::{Folder, gzip, point, tar};

const EVENTS: &str = include_str!("../../../tests/cases/inside-lhe.lhe");
/// Each kind of output, for a path to follow.
const OUTPUTS: [&str; 6] = [
    "set p MASS:25=1 -o",
    "merge p p -o",
    "fmt p -o",
    "convert --to json p -o",
    "plot p -o",
    "table --format csv -q MASS:25 p -o",
];

fn gunzip(folder: &Folder, name: &str) -> String {
    let mut text = String::new();
    flate2::read::GzDecoder::new(fs::File::open(folder.path(name)).unwrap())
        .read_to_string(&mut text)
        .unwrap();
    text
}

#[cfg(unix)]
#[test]
fn every_output_has_the_same_guards() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};

    for command in OUTPUTS {
        let folder = Folder::with(&[
            ("p", &point(125)),
            ("events", EVENTS),
            ("locked", "old"),
            ("log", "kept\n"),
            ("theirs", ""),
        ]);
        folder.trouble(&format!("{command} events"), "destroy its events");
        fs::set_permissions(folder.path("locked"), fs::Permissions::from_mode(0o444)).unwrap();
        folder.trouble(&format!("{command} locked"), "read-only");
        assert_eq!([folder.read("events"), folder.read("locked")], [EVENTS, "old"]);

        symlink("target", folder.path("link")).unwrap();
        folder.ok(&format!("{command} link"));
        let expected = folder.read("target");
        folder.ok(&format!("{command} packed.gz"));
        assert_eq!(gunzip(&folder, "packed.gz"), expected);

        let log = fs::File::options().append(true).open(folder.path("log")).unwrap();
        assert!(
            folder
                .command(&format!("{command} /dev/stdout"))
                .stdout(log)
                .status()
                .unwrap()
                .success()
        );
        assert_eq!(folder.read("log"), format!("kept\n{expected}"));

        // Only root can give the file away; for others this shows that it stays their own.
        _ = chown(folder.path("theirs"), Some(1234), Some(5678));
        let owner =
            || folder.path("theirs").metadata().map(|file| (file.uid(), file.gid())).unwrap();
        let before = owner();
        folder.ok(&format!("{command} theirs"));
        assert_eq!(owner(), before);
    }
}

#[test]
fn a_gz_name_is_its_format_compressed() {
    let folder = Folder::with(&[("p", &point(125))]);
    folder.ok("convert p -o p.json.gz");
    assert!(gunzip(&folder, "p.json.gz").contains("slha_format"));
    assert_eq!(folder.ok("get p.json.gz MASS:25"), "125\n");
    folder.ok("table -q m=MASS:25 p -o t.tsv.gz");
    assert_eq!(gunzip(&folder, "t.tsv.gz"), "source\tm\np\t125\n");
    folder.trouble("set p MASS:25=1 -o q.json.gz", "`slha convert`");
}

#[test]
fn an_lhe_output_keeps_the_events() {
    let folder =
        Folder::with(&[("e", EVENTS), ("f", EVENTS), ("p", "BLOCK MASS\n        25     1\n")]);
    let expected = EVENTS.replace("1.25000000E+02", "1");
    folder.ok("set e MASS:25=1 -o a.lhe.gz");
    folder.ok("convert a.lhe.gz -o b.lhe");
    assert_eq!(folder.pipe(gzip(EVENTS.as_bytes()), "set - MASS:25=1 -o c.lhe").status, 0);
    folder.ok("merge e p -o d.lhe");
    folder.ok("set f MASS:25=1 -o ./f");
    folder.ok("set --in-place e MASS:25=1");
    for name in ["b.lhe", "c.lhe", "d.lhe", "e", "f"] {
        assert_eq!(folder.read(name), expected, "{name}");
    }
    folder.ok("fmt --in-place e");
    folder.ok("merge p e -o g.lhe");
    let events = EVENTS.split_once("</slha>").unwrap().1;
    assert!(["e", "g.lhe"].iter().all(|name| folder.read(name).ends_with(events)));
    assert!(folder.run("fmt e").err.contains("keeps the events"));
    folder.trouble("convert e -o e", "would replace");
}

#[test]
fn what_others_would_misread_is_warned_of() {
    let folder = Folder::with(&[
        ("p", &point(125)),
        ("long", &point("1.2345678901234567E-12")),
        ("lost", "BLOCK MASS spectrum\n 25 1\n"),
    ]);
    for command in [
        "set p MASS:25=1.2345678901234567E-12",
        "fmt long",
        "merge p long",
        "convert long -o q.slha",
    ] {
        let run = folder.run(command);
        assert!(run.status == 0 && run.err.contains("MadGraph keeps 20 characters"), "{run:?}");
    }
    assert!(folder.ok("check long").contains("note[long-number]"));
    for command in ["set --quiet lost MASS:25=2", "merge --quiet lost p"] {
        assert!(folder.run(command).err.contains("lost:2:1: `25 1` is not read as the entry"));
    }
}

#[test]
fn an_archive_is_refused_as_a_spectrum_and_left_whole() {
    let (folder, archive) =
        (Folder::with(&[]), gzip(&tar(&[("a", point(1).as_bytes()), ("b", point(2).as_bytes())])));
    folder.write("both", &archive);
    for command in ["get both MASS:25", "fmt --in-place both", "set --in-place both MASS:25=1"] {
        folder.trouble(command, "both: this is a tar archive");
    }
    assert_eq!(fs::read(folder.path("both")).unwrap(), archive);
    folder.write("packed", b"PK\x03\x04\nBLOCK MASS\n 25 1\n");
    let run = folder.run("table -q m=MASS:25 both packed");
    assert_eq!((run.status, &*run.out), (1, "source,m\nboth/a,1\nboth/b,2\n"));
    assert!(run.err.contains("packed: this is packed with zip"));
}

/// A member of POSIX's sparse format 1.0: a comment that is all hole, and then a point.
fn sparse_tar() -> Vec<u8> {
    let (tail, mut archive) = (format!("\n{}", point(5)), tar::Builder::new(Vec::new()));
    let size = (4096 + tail.len()).to_string();
    let fields = [("major", "1"), ("minor", "0"), ("name", "holes"), ("realsize", &size)]
        .map(|(key, value)| (format!("GNU.sparse.{key}"), value));
    archive
        .append_pax_extensions(fields.iter().map(|(key, value)| (key.as_str(), value.as_bytes())))
        .unwrap();
    let data = format!("{:\0<512}# {tail}", format!("2\n0\n2\n4096\n{}\n", tail.len()));
    let mut header = tar::Header::new_ustar();
    header.set_size(data.len() as u64);
    archive.append_data(&mut header, "GNUSparseFile.1/holes", data.as_bytes()).unwrap();
    archive.into_inner().unwrap()
}

#[test]
fn an_archive_gives_the_rows_of_its_folder() {
    let inner = gzip(&tar(&[("x", point(1).as_bytes()), ("y", point(2).as_bytes())]));
    let outer = tar(&[
        ("d/.old/z", point(9).as_bytes()),
        ("d/inner", &inner),
        ("d/z", point(3).as_bytes()),
    ]);
    let (mut old_style, mut header) = (tar::Builder::new(Vec::new()), tar::Header::new_old());
    header.set_size(point(4).len() as u64);
    old_style.append_data(&mut header, "v7", point(4).as_bytes()).unwrap();
    let folder = Folder::with(&[]);
    folder.write("t", [old_style.into_inner().unwrap(), outer.clone(), sparse_tar()].concat());
    assert_eq!(
        folder.ok("table -q m=MASS:25 t"),
        "source,m\nt/v7,4\nt/d/inner/x,1\nt/d/inner/y,2\nt/d/z,3\nt/holes,5\n"
    );
    folder.write("cut", &outer[..outer.len() - 2048]);
    let run = folder.run("table -q m=MASS:25 cut");
    assert!(run.status == 1 && run.err.contains("cut short"), "{run:?}");
}

#[test]
fn joined_spectra_give_no_blended_row() {
    let joined: String =
        (1..=3).map(|mass| format!("BLOCK SPINFO\n 1 Gen\n{}", point(mass))).collect();
    let folder = Folder::with(&[("all", &joined), ("one", &point(4))]);
    let run = folder.run("table -q m=MASS:25 all one");
    assert_eq!((run.status, &*run.out), (1, "source,m\none,4\n"));
    assert!(run.err.contains("all:5:1: a spectrum starts again") && run.err.contains("--split"));
    assert_eq!(
        folder.ok("table --split -q m=MASS:25 all one"),
        "source,m\nall#1,1\nall#2,2\nall#3,3\none,4\n"
    );
    assert_eq!(folder.ok("table --quiet --no-split -q m=MASS:25 all"), "source,m\nall,3\n");
    assert!(
        folder.run("get all MASS:25").err.starts_with("warning: all:5:1: a spectrum starts again")
    );
}
