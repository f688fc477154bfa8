//! `slha scan`: several programs, the files beside their card, and results that are not what they seem.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use crate::common::Folder;
use crate::programs::{folder_with, lines, scan, table};

/// `relic.sh` reads the spectrum in `$1`, and prints a block with its mass.
fn folder_with_two(first: &str) -> Folder {
    let folder = folder_with(first);
    let relic = "echo >>\"${0%/*}/ran\"; m=$(tail -1 \"$1\" | cut -c5-); [ $m != 6 ] && printf 'BLOCK DM\\n 1 %s\\n' $m";
    folder.write("relic.sh", relic);
    folder
}

#[test]
fn programs_run_in_order_and_their_results_are_merged() {
    for flags in [
        "--run 'sh gen.sh' --run 'sh relic.sh out.slha'",
        "--run 'sh gen.sh' --run true --run 'sh relic.sh out.slha'",
        "--run \"sh -c 'sh HERE/gen.sh >a'\" --run \"sh -c 'sh HERE/relic.sh a >b'\" --result a --result b",
        "--run \"sh -c 'sh HERE/gen.sh >{out}'\" --run \"sh -c 'sh HERE/relic.sh a >{out}'\" --result a --result b",
        "--run \"sh -c 'sh HERE/gen.sh >{out}'\" --run \"sh -c 'sh HERE/relic.sh {out} >>{out}'\"",
    ] {
        let folder = folder_with_two("spectrum");
        let flags = flags.replace("HERE/", folder.path("").to_str().unwrap());
        let rows = folder.ok(&scan("1,2", &format!("-q o=DM:1 {flags}")));
        assert_eq!(rows, "point,x,status,m,o\n1,1,ok,2,2\n2,2,ok,4,4\n", "{flags}");
    }
    let folder = folder_with("spectrum >a; x=5; spectrum >b");
    assert_eq!(
        folder.ok(&scan("1", "--run 'sh gen.sh' --result a --result b")),
        table("1,1,ok,10")
    );
    assert_eq!(folder.ok(&scan("1", "--run 'sh gen.sh' --result b --result a")), table("1,1,ok,2"));
    let run = folder.run(&scan("1", "--run 'sh gen.sh' --run true --result a --result c"));
    assert!(run.out == table("1,1,failed,") && run.err.contains("no program wrote c"), "{run:?}");
    folder.trouble(
        &scan("1", "--run 'sh gen.sh {out}' --result a --result b"),
        "which --result {out} stands for",
    );
}

#[test]
fn the_first_failure_ends_the_point_and_is_named() {
    let folder = folder_with_two(
        "case $x in 1) exit 7;; 2) printf 'BLOCK DCINFO\\n 4 no root\\n';; esac; spectrum",
    );
    let run = folder.run(&scan("1,2,3,4", "--run 'sh gen.sh' --run 'sh relic.sh out.slha'"));
    assert_eq!(run.out, table("1,1,failed, 2,2,invalid,4 3,3,failed, 4,4,ok,8"));
    for words in [
        "(x=1): program 1 (`sh gen.sh`) ended with status 7",
        "invalid: no root",
        "(x=3): program 2 (`sh relic.sh`)",
    ] {
        assert!(run.err.contains(words), "{words}: {run:?}");
    }
    assert_eq!(lines(&folder, "ran").len(), 2);
}

#[test]
fn each_point_gets_its_own_copies() {
    let folder = folder_with(
        "x=$((x + $(cat add) + $(cat set/deep/add))); echo 0 | tee add >set/deep/add; spectrum",
    );
    folder.write("far/add", "10");
    folder.write("real", "100");
    fs::create_dir_all(folder.path("set/deep")).unwrap();
    std::os::unix::fs::symlink(folder.path("real"), folder.path("set/deep/add")).unwrap();
    let flags = "--run 'sh gen.sh' --copy far/add --copy set/";
    assert_eq!(folder.ok(&scan("1,2", flags)), table("1,1,ok,222 2,2,ok,224"));
    assert_eq!([folder.read("far/add"), folder.read("real")], ["10", "100"]);

    for (more, words) in [
        ("--copy nothing", "nothing: cannot copy this"),
        ("--copy set/deep/add", "two of the files to copy are called `add`"),
        ("--copy in.slha", "a copy of `in.slha` would pass for"),
        ("--result set/deep/add", "a copy of `set/deep/add` would pass for"),
        ("--keep set/new/k", "--keep is part of what --copy gives"),
        ("-o set/t.csv", "the table is part of what --copy gives"),
        ("-o far/add", "the table is part of what --copy gives"),
    ] {
        folder.trouble(&scan("1", &format!("{flags} {more}")), words);
    }
}

fn write_program(folder: &Folder, name: &str, lines: &str) {
    folder.write(name, format!("#!/bin/sh\n{lines}\n"));
    fs::set_permissions(folder.path(name), fs::Permissions::from_mode(0o755)).unwrap();
}

#[test]
fn a_program_among_the_arguments_can_be_run_and_is_never_overwritten() {
    let folder = folder_with("");
    write_program(&folder, "bin/run.sh", "echo mine");
    let precious = folder.read("bin/run.sh");
    for command in
        ["cp {in} bin/run.sh", "cp {in} ./bin/run.sh", "tee bin/run.sh", "nice tee ./bin/run.sh"]
    {
        folder.ok(&format!("scan in.slha --quiet --vary MINPAR:1=1,2 --run '{command}'"));
        assert_eq!(folder.read("bin/run.sh"), precious, "{command}");
    }
    write_program(&folder, "run", "printf 'BLOCK MASS\\n 25 1\\n'");
    let rows = folder.ok(&scan("1..40:1", "--run 'find {in} -exec ./run {} +' -j4 --quiet"));
    assert_eq!(rows.matches(",ok,1\n").count(), 40);
}

#[test]
fn a_later_program_gets_the_script_that_an_earlier_one_wrote() {
    let folder =
        folder_with("printf '#!/bin/sh\\necho BLOCK MASS; echo 25 %s\\n' $x >$2; chmod +x $2");
    for has_namesake in [false, true] {
        if has_namesake {
            write_program(&folder, "job.sh", "echo BLOCK MASS; echo 25 999");
        }
        for second in ["'sh job.sh'", "./job.sh"] {
            let rows = folder.ok(&scan(
                "1,2",
                &format!("--quiet --run 'sh gen.sh {{in}} job.sh' --run {second}"),
            ));
            assert_eq!(rows, table("1,1,ok,1 2,2,ok,2"), "{second}");
        }
    }
}

#[test]
fn the_cards_path_has_one_form_at_all_points() {
    let folder = folder_with("case $1 in /*) x=1;; *) x=0;; esac; spectrum");
    let mut seen = Vec::new();
    for length in 30..50 {
        let name = "c".repeat(length);
        folder.write(&name, folder.read("in.slha"));
        let mut command =
            folder.command(&scan("1..10:1", "--run 'sh gen.sh {in}'").replace("in.slha", &name));
        let rows =
            String::from_utf8(command.env("TMPDIR", "/tmp").output().unwrap().stdout).unwrap();
        seen.push(rows.matches(",ok,2\n").count());
    }
    seen.dedup();
    assert_eq!(seen, [10, 0]);
}

#[test]
fn a_result_that_repeats_a_varied_entry_with_another_value_gets_a_warning() {
    let folder =
        folder_with("printf 'BLOCK MINPAR\\n 1 %s\\n' $((x > 2 ? 2 : x)).000001; spectrum");
    folder.write("t", "BLOCK MINPAR\n1 %M%\n");
    for command in
        [scan("1,3", "--run 'sh gen.sh'"), "scan t --vary M=1,3 --run 'sh gen.sh'".to_owned()]
    {
        let run = folder.run(&format!("{command} --quiet"));
        assert!(
            run.status == 0
                && run.err.contains("=3): MINPAR:1 is 3 in the card, but 2.000001 in the result"),
            "{run:?}"
        );
        assert_eq!(run.err.lines().count(), 1);
        folder.trouble(&format!("{command} --strict"), "point 2");
    }
    // A running value differs between scales.
    folder.write("t", "BLOCK HMIX Q= 91\n 1 0\n");
    folder.write("gen.sh", "printf 'BLOCK HMIX Q= 900\\n 1 7\\n'");
    folder.ok("scan t --vary HMIX:1=5 --run 'sh gen.sh'");
}

#[test]
fn a_later_result_that_copies_the_card_hides_no_other_value() {
    let folder = folder_with("printf 'BLOCK MINPAR\\n 1 2\\nBLOCK MASS\\n 25 4\\n'");
    for programs in ["--run 'sh gen.sh' --run cat", "--run cat --run 'sh gen.sh'"] {
        let run = folder.run(&scan("3", programs));
        assert!(run.err.contains("MINPAR:1 is 3 in the card, but 2 in the result"), "{run:?}");
        folder.trouble(&scan("3", &format!("{programs} --strict")), "point 1");
    }
}

#[test]
fn no_run_deletes_what_an_earlier_one_kept() {
    let folder = folder_with("");
    for word in ["first", "second", "third", "fourth"] {
        folder.run(&format!("scan in.slha --vary MINPAR:1=1 --run 'echo {word}' --keep k"));
    }
    let kept = [".replaced/1", ".replaced/1~2", ".replaced/1~3", "1"]
        .map(|name| folder.read(&format!("k/{name}/out.slha")));
    assert_eq!(kept.concat(), "first\nsecond\nthird\nfourth\n");
}

#[test]
fn time_in_suspension_does_not_count() {
    let folder = folder_with("kill -STOP $PPID; sleep 4; kill -CONT $PPID; sleep 0.1; spectrum");
    assert_eq!(folder.ok(&scan("1", "--run 'sh gen.sh' --timeout 3")), table("1,1,ok,2"));
}

#[cfg(target_os = "linux")]
#[test]
fn an_ignored_interrupt_stays_ignored() {
    let folder = folder_with("kill -INT $PPID; kill -QUIT $PPID; sleep 0.3; spectrum");
    let mut command = std::process::Command::new("sh");
    command.args(["-c", "trap '' INT QUIT; exec \"$@\"", "sh", env!("CARGO_BIN_EXE_slha")]);
    command.args(folder.command(&scan("1", "--run 'sh gen.sh'")).get_args());
    assert_eq!(
        command.current_dir(folder.path("")).output().unwrap().stdout,
        table("1,1,ok,2").as_bytes()
    );
}
