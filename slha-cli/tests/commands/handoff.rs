//! `convert --to slha1`, `--to slha2` and `fill`.

use crate::common::{Folder, project};

fn folder() -> Folder {
    let folder = Folder::with(&[]);
    for (name, source) in [
        ("point.spc", "spheno-cmssm.slha2"),
        ("trap.slha", "trap-spheno-flavour-states.slha"),
        ("card.dat", "card.dat"),
    ] {
        folder.write(name, std::fs::read(project("tests/spectra").join(source)).unwrap());
    }
    folder
}

#[test]
fn a_conversion_says_what_it_drops() {
    let folder = folder();
    let run = folder.run("--strict convert point.spc --to slha1 -o one.slha");
    assert!(run.status == 0 && run.err.contains("note: point.spc: dropped USQMIX"), "{run:?}");
    assert_eq!(folder.ok("get one.slha MASS:1000006"), "1027.30279\n");
    folder.ok("--quiet convert one.slha --to slha2 -o two.slha");
    assert_eq!(folder.ok("get two.slha MASS:1000002"), "1027.30279\n");
    assert!(folder.run("convert one.slha --to slha1").err.contains("nothing to convert"));
    assert_eq!(folder.ok("convert point.spc --to slha"), folder.read("point.spc"));
}

#[test]
fn a_refusal_writes_nothing() {
    let folder = folder();
    folder.trouble(
        "convert trap.slha --to slha1 -o out.slha",
        "trap.slha:251: the file contradicts itself",
    );
    folder.trouble("fill card.dat trap.slha -o out.slha", "trap.slha:251");
    assert!(!folder.path("out.slha").exists());

    let events = format!(
        "<LesHouchesEvents>\n<header>\n<slha>\n{}</slha>\n</header>\n<init>\n</init>\n</LesHouchesEvents>\n",
        folder.read("point.spc")
    );
    folder.write("events.lhe", &events);
    folder.trouble("convert events.lhe --to slha1 -o events.lhe", "events cannot be converted");
    assert_eq!(folder.read("events.lhe"), events);
}

#[test]
fn fill_lists_what_it_keeps_and_needs_leave_for_a_mixing() {
    let folder = folder();
    folder.ok("set point.spc --remove ALPHA -o without.spc");
    folder.trouble("fill card.dat without.spc", "--allow FRALPHA:1");
    let run = folder.run("fill card.dat without.spc --allow FRALPHA -o new.dat");
    assert!(run.status == 0 && run.err.contains("kept the card's FRALPHA:1 (alp)"), "{run:?}");
    assert_eq!(folder.ok("get new.dat alp tb"), "-0.2\n9.61960053\n");
    assert!(folder.run("merge card.dat point.spc").err.contains("use `fill`"));
}
