//! `slha scan`: `--let`, `--where` and `--name`.

use std::fs;

use crate::common::Folder;

const TEMPLATE: &str = "BLOCK MASS\n 23 91.2\n 1000021 %MGLU%\n 1000022 %MLSP%\n 1000024 %MCHI%\n";
const GRID: &str = "scan t --vary MGLU=400,800 --vary MLSP=0..600:300";
const HALFWAY: &str = "--let 'MCHI=(MGLU + MLSP) / 2'";

fn folder() -> Folder {
    Folder::with(&[("t", TEMPLATE)])
}

fn names_in(folder: &Folder, name: &str) -> String {
    let names = fs::read_dir(folder.path(name)).unwrap().map(|entry| entry.unwrap().file_name());
    let mut names: Vec<_> = names.map(|name| name.into_string().unwrap()).collect();
    names.sort();
    names.join(" ")
}

#[test]
fn a_simplified_model_has_a_tied_mass_a_cut_and_names() {
    let folder = folder();
    let run = folder.run(&format!(
        "{GRID} {HALFWAY} --where 'MLSP < MGLU - 175' --keep k --name 'T5_{{MGLU}}_{{MLSP}}'"
    ));
    assert_eq!(
        run.out,
        "point,MGLU,MLSP,MCHI,status\n1,400,0,200,ok\n4,800,0,400,ok\n5,800,300,550,ok\n6,800,600,700,ok\n"
    );
    assert_eq!((run.status, run.err.as_str()), (0, "note: 6 point(s): 4 ok, 2 cut\n"));
    assert_eq!(
        names_in(&folder, "k"),
        ".slha-scan T5_400_0.slha T5_800_0.slha T5_800_300.slha T5_800_600.slha"
    );
    assert_eq!(folder.ok("get k/T5_800_300.slha MASS:1000024"), "550\n");
    folder.run(&format!("{GRID} {HALFWAY} --shard 1/6 --keep one --name '{{MGLU}}_{{MLSP}}.slha'"));
    assert_eq!(names_in(&folder, "one"), ".slha-scan 400_0.slha");
}

#[test]
fn definitions_go_in_order_and_see_the_card_so_far() {
    let lets = "--let 'MCHI=MLSP + r*[MASS:23]' --let 'z=MASS:23=[MASS:chargino1]/3' --let 'MASS:25=[MASS:Z]*3 - z'";
    let run = folder().run(&format!("scan t --vary MGLU=900 --vary MLSP=0.1 --vary r=0.5,10 {lets} --where '[MASS:h0] < MGLU/2' -q c=MASS:1000024"));
    assert_eq!(
        run.out,
        "point,MGLU,MLSP,r,MCHI,z,MASS:25,status,c\n1,900,0.1,0.5,45.7,15.23333333333,30.46666666666,ok,45.7\n"
    );
    assert!(run.err.contains("r is not in t, so it goes into no card"), "{run:?}");
}

#[test]
fn shards_and_resuming_keep_the_numbers_of_the_whole_grid() {
    let (folder, scan) =
        (folder(), format!("{GRID} {HALFWAY} --quiet --where 'MCHI != 350' --where 'MCHI != 550'"));
    let rows = |flags: &str| {
        folder.run(&format!("{scan} {flags}")).out.split_once('\n').unwrap().1.to_owned()
    };
    assert_eq!(rows(""), "1,400,0,200,ok\n3,400,600,500,ok\n4,800,0,400,ok\n6,800,600,700,ok\n");
    assert_eq!(
        (1..=6).map(|shard| rows(&format!("--shard {shard}/6"))).collect::<String>(),
        rows("")
    );

    folder.ok(&format!("{scan} -o t.csv -j1"));
    let (table, journal) = (folder.read("t.csv"), folder.read(".t.csv.resume"));
    assert!(journal.contains("\n[\"cut\",2,2]\n"));
    for kept in 1..=journal.lines().count() {
        folder.write(".t.csv.resume", journal.split_inclusive('\n').take(kept).collect::<String>());
        folder.ok(&format!("{scan} -o t.csv --resume -j1"));
        assert_eq!([folder.read("t.csv"), folder.read(".t.csv.resume")], [&*table, &*journal]);
    }
    folder.ok(&format!("{scan} -o t.csv"));
    folder.trouble(&format!("{scan} --where 1 -o t.csv --resume"), "has changed: --where;");
}

#[test]
fn a_cut_may_leave_few_points_of_many_or_none() {
    let grid = "scan t --vary MGLU=1..700:1 --vary MLSP=1..700:1 --let MCHI=1 --keep k";
    let run = folder().run(&format!("{grid} --where 'MGLU == 333 and MLSP == 2*MGLU'"));
    assert_eq!(run.out, "point,MGLU,MLSP,MCHI,status\n233066,333,666,1,ok\n");
    assert!(run.err.contains("489999 cut"), "{run:?}");
    let run = folder().run(&format!("{GRID} {HALFWAY} --where 'MGLU < 0' --quiet"));
    assert_eq!((run.status, run.err.as_str()), (0, "warning: 6 point(s): 6 cut\n"));
}

#[test]
fn a_value_that_does_not_exist_enters_no_card() {
    let (folder, scan) = (folder(), format!("{GRID} --let 'MCHI=sqrt(MGLU - MLSP)/(MLSP > 0)'"));
    let run = folder.run(&format!("{scan} --keep k"));
    assert!(
        run.status == 1
            && run.out.contains("\n1,400,0,NaN,failed\n2,400,300,10,ok\n3,400,600,NaN,failed\n"),
        "{run:?}"
    );
    assert!(
        run.err.contains("cannot set MCHI: `sqrt(MGLU - MLSP)/(MLSP > 0)` is not a finite number")
    );
    assert_eq!(names_in(&folder, "k"), ".slha-scan 2.slha 5.slha 6.slha");
    assert_eq!(folder.run(&format!("{scan} --where '0 < MLSP < MGLU and MCHI > 0'")).status, 0);

    let undecided = folder.run(&format!("{GRID} {HALFWAY} --where 'MGLU/MLSP > 1'"));
    assert_eq!((undecided.status, undecided.out.matches("failed").count()), (1, 2));
}

#[test]
fn mistakes_are_found_before_anything_is_written() {
    for (flags, words) in [
        ("--let MCHI=MGLUU", "no value has the name `MGLUU` (those so far are MGLU, MLSP)"),
        ("--let MCHI=MCHI", "no value has the name `MCHI`"),
        ("--let 'MCHI=[MASS:25]'", "before anything runs"),
        (
            "--let 'MCHI=[MASS:1000024] + 1' --let 'MASS:25=[MASS:1000021]/[MASS:6]'",
            "before anything runs",
        ),
        ("--let MCHII=1", "MCHI"),
        ("--let MCHI=1 --let MASS:1000021=1", "MGLU is varied twice"),
        ("--let MCHI=1 --vary r=1,2 --where 'r > 1'", "cannot set r"),
        ("--let MCHI=1 -q mh=MASS:25 --where 'mh > 1'", "mh is a result"),
        ("--let MCHI", "expected NAME=EXPRESSION"),
        ("--let MCHI=1 --where MGLU=1", "`==`"),
        ("--let MCHI=1 --name {M}", "the only names are point, MGLU, MLSP, MCHI"),
        ("--let MCHI=1 --name {MGLU", "lacks a `}`"),
        ("--let MCHI=1 --name T_{MGLU} --shard 6/6", "points 1 and 2 the same name, `T_400`"),
        ("--let MCHI=1 --name ../{point}", "no slash"),
        ("--let MCHI=1 --name /tmp/{point}", "no slash"),
        ("--let MCHI=1 --name .{point}", "no dot at its start"),
    ] {
        let folder = folder();
        folder.trouble(&format!("{GRID} {flags} --keep k"), words);
        assert!(!folder.path("k").exists(), "{flags}");
    }
    folder().trouble(
        "scan t --vary MGLU=1,11 --vary MLSP=1,11 --let MCHI=1 --keep k --name {MGLU}{MLSP}",
        "points 2 and 3",
    );
}

#[test]
fn named_points_replace_nothing_but_their_own() {
    let folder =
        Folder::with(&[("t", TEMPLATE), ("theirs/a_1.slha", "mine"), ("k/notes.slha", "mine")]);
    let scan = |flags: &str| format!("{GRID} {HALFWAY} --name a_{{point}} {flags}");
    folder.trouble(&scan("--keep theirs"), "not from the same template and points");
    assert_eq!(folder.read("theirs/a_1.slha"), "mine");
    folder.ok(&scan("--keep k --shard 1/2"));
    folder.ok(&scan("--keep k --shard 2/2"));
    folder.write("k/a_2.slha", "edited");
    folder.ok(&scan("--keep k --quiet"));
    assert_eq!(
        [names_in(&folder, "k/.replaced"), folder.read("k/.replaced/a_2.slha")],
        ["a_2.slha", "edited"]
    );
    folder.trouble(&format!("{GRID} {HALFWAY} --keep k"), "not from the same template and points");
}
