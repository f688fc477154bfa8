//! `slha scan`: running a program, ending it, and going on after a kill. The programs are shell scripts.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};

use crate::common;
use crate::common::{Folder, project};

const CARD: &str = "BLOCK MINPAR\n1 0\n";
/// Sets `x` from the card in `$1` or on standard input, and `here` to the test's folder.
const PRELUDE: &str = "here=${0%/*}; [ -z \"$1\" ] || exec <\"$1\"; read -r _; read -r _ x\n\
                       spectrum() { printf 'BLOCK MASS\\n 25 %s\\n' $((2 * x)); }\n";

pub fn folder_with(script: &str) -> Folder {
    Folder::with(&[("in.slha", CARD), ("gen.sh", &format!("{PRELUDE}{script}\n"))])
}

pub fn scan(values: &str, rest: &str) -> String {
    format!("scan in.slha --vary x=MINPAR:1={values} -q m=MASS:25 {rest}")
}

pub fn table(rows: &str) -> String {
    format!("point,x,status,m\n{}\n", rows.replace(' ', "\n"))
}

#[track_caller]
pub fn wait_for(mut is_true: impl FnMut() -> bool) {
    let mut looks = (0..6000).inspect(|_| std::thread::sleep(Duration::from_millis(10)));
    assert!(looks.any(|_| is_true()), "it did not happen within a minute");
}

pub fn lines(folder: &Folder, name: &str) -> Vec<String> {
    fs::read_to_string(folder.path(name)).unwrap_or_default().lines().map(str::to_owned).collect()
}

fn is_running(id: &str) -> bool {
    // An orphan stays listed where nothing waits for it.
    let is_zombie =
        fs::read_to_string(format!("/proc/{id}/stat")).is_ok_and(|own| own.contains(") Z"));
    !is_zombie
        && rustix::process::test_kill_process(Pid::from_raw(id.parse().unwrap()).unwrap()).is_ok()
}

pub fn start(folder: &Folder, arguments: &str) -> Child {
    fs::create_dir_all(folder.path("tmp")).unwrap();
    let mut command = folder.command(arguments);
    command
        .env("TMPDIR", folder.path("tmp"))
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .unwrap()
}

#[test]
fn the_card_and_the_result_go_by_streams_by_arguments_or_by_name() {
    for (script, flags) in [
        ("spectrum", "--run 'sh gen.sh'"),
        ("spectrum; echo noise >&2", "--run 'sh gen.sh {in}'"),
        ("echo noise; spectrum >\"${2#-o}\"", "--run 'sh ./gen.sh {in} -o{out}'"),
        ("spectrum >\"$2\"", "--run 'sh gen.sh \"\" {out}' --result a.spc"),
        ("mkdir a; spectrum >a/b.spc", "--run 'sh gen.sh in.slha' --result a/b.spc"),
        ("spectrum >>\"$1\"", "--run 'sh gen.sh {in}' --result {in}"),
        ("[ \"$2\" = '$x; *' ] && spectrum", "--run 'sh gen.sh {in} \"$x; *\"' --keep 'my points'"),
    ] {
        assert_eq!(
            folder_with(script).ok(&scan("1,2", flags)),
            table("1,1,ok,2 2,2,ok,4"),
            "{flags}"
        );
    }
}

#[test]
fn paths_hold_in_any_folder() {
    let folder = folder_with("cd /; spectrum >\"$2\"");
    let run = |temporary: &str, flags: &str| {
        let mut command = folder.command(&scan("3", flags));
        let path = format!("bin:{}", std::env::var("PATH").unwrap());
        let output = command.env("TMPDIR", temporary).env("PATH", path).output().unwrap();
        assert_eq!(String::from_utf8_lossy(&output.stdout), table("1,3,ok,6"), "{output:?}");
    };
    run("/tmp", "--run 'sh gen.sh {in} {out}'");
    run("/tmp", &format!("--run 'sh gen.sh {{in}} {{out}}' --keep '{}'", "long name ".repeat(9)));

    // A link, since a script that was just written may still be open in another test's child.
    folder.write("a b/_", "");
    fs::create_dir(folder.path("bin")).unwrap();
    std::os::unix::fs::symlink(env!("CARGO_BIN_EXE_slha"), folder.path("bin/tool")).unwrap();
    run("a b", "--run './bin/tool set {in} MASS:25=6'");
    run("a b", "--run 'nice bin/tool set {in} MASS:25=6'");
    run("a b", "--run 'tool set {in} MASS:25=6'");
    run("a b", "--run 'sh -c \"echo BLOCK MASS >{out}; echo 25 6 >>{out}\"'");
    assert_eq!(fs::read_dir(folder.path("a b")).unwrap().count(), 1);
}

#[test]
fn a_point_that_fails_keeps_its_row_and_never_has_a_stale_or_partial_value() {
    let folder = folder_with(
        "case $x in 2) exit;; 3) spectrum >r; echo oh no >&2; exit 3;; 4) echo junk >r; exit;;
         5) spectrum >r; kill -9 $$;; 6) : >r; exit;; 7) mkdir r; exit;; esac; spectrum >r",
    );
    folder.write("r", common::point(99));
    for keep in ["", "--keep k", "--keep k"] {
        let run = folder.run(&scan("1..8/8", &format!("--run 'sh gen.sh' --result r -j1 {keep}")));
        let rows = "1,1,ok,2 2,2,failed, 3,3,failed, 4,4,failed, 5,5,failed, 6,6,failed, 7,7,failed, 8,8,ok,16";
        assert_eq!((run.status, run.out), (1, table(rows)));
        for words in [
            "point 2 (x=2): `sh` did not write r",
            "point 3 (x=3): `sh` ended with status 3; its last words: oh no",
            "point 4 (x=4): r:1: this is not SLHA",
            "SIGKILL",
            "8 point(s): 2 ok, 6 failed",
        ] {
            assert!(run.err.contains(words), "{words}: {}", run.err);
        }
        assert_eq!(run.err.matches("error:").count(), 5);
    }
    assert_eq!(
        [folder.read("k/3/run.log"), folder.read("k/3/in.slha")],
        ["oh no\n", "BLOCK MINPAR\n1 3\n"]
    );

    // What an earlier run kept is not read either, nor a card that was to be changed.
    assert_eq!(
        folder.run(&scan("1..8/8", "--run true --result r --keep k")).out.matches("failed").count(),
        8
    );
    assert_eq!(folder.run(&scan("1", "--run true --result in.slha")).out, table("1,1,failed,"));
    assert_eq!(folder.read("k/.replaced/8/r"), "BLOCK MASS\n 25 16\n");

    let strict = scan("1,2,8", "--run 'sh gen.sh' --result r --strict -o t.csv --resume");
    folder.trouble(&strict, "point 2 (x=2)");
    assert_eq!(folder.run(&strict).status, 1);
    assert_eq!(folder.read("t.csv"), table("1,1,ok,2 2,2,failed, 3,8,ok,16"));
}

#[test]
fn a_result_that_is_misplaced_or_may_be_cut_short_is_told() {
    let cut = "printf 'BLOCK MASS\\n 25 1.15'";
    for (script, flags, row, words) in [
        (cut, "--quiet", "ok,1.15", "stdout ends within a line"),
        (&format!("({cut}; sleep 300) &"), "--quiet", "failed,", "ended, and stdout ends within"),
        ("spectrum >a.spc", "", "failed,", "it wrote a.spc; see --result"),
        ("spectrum; echo ENDOFPARAMETERPOINT; spectrum", "", "failed,", "a point has one row"),
    ] {
        let run = folder_with(script).run(&scan("1", &format!("--run 'sh gen.sh' {flags}")));
        assert!(run.out == table(&format!("1,1,{row}")) && run.err.contains(words), "{run:?}");
    }
    let many = folder_with(cut).run(&scan("1..7/7", "--run 'sh gen.sh'"));
    assert!(many.err.contains("7 point(s): 7 ok, 7 with warnings"), "{many:?}");
    folder_with(cut).trouble(&scan("1", "--run 'sh gen.sh' --strict"), "cut short");
    folder_with("spectrum | gzip").ok(&scan("1", "--run 'sh gen.sh'"));
    Folder::with(&[("in.slha", "BLOCK MASS\n 25 1")])
        .ok("scan in.slha --vary MASS:25=2 -q MASS:25 --run cat");

    // Without queries, it need only be there.
    let bare = |command| {
        folder_with("").run(&format!("scan in.slha --vary MINPAR:1=1 --run '{command}'")).status
    };
    assert_eq!(["echo done", "cp /dev/null {out}"].map(bare), [0, 1]);
}

#[test]
fn resuming_with_a_changed_program_gives_a_warning() {
    for command in ["sh gen.sh", "sh -c 'sh HERE/gen.sh>{out}'"] {
        let folder = folder_with("spectrum");
        let command = command.replace("HERE/", folder.path("").to_str().unwrap());
        let command = scan("1", &format!("--run \"{command}\" -o t.csv --resume --quiet"));
        folder.ok(&command);
        folder.ok(&command);
        folder.write("gen.sh", "exit 1");
        assert!(folder.run(&command).err.contains("the program has changed"), "{command}");
    }
}

#[test]
fn a_file_that_the_program_writes_is_each_points_own_whatever_the_user_has() {
    let folder = folder_with("[ ! -e \"$2\" ] && spectrum >\"$2\" && cat \"$2\"");
    for (name, flags) in [("spec.m", ""), ("out.py", ""), ("./spec.m", "--result spec.m")] {
        folder.write(name, "precious");
        let run = folder.run(&scan("1,2", &format!("--run 'sh gen.sh {{in}} {name}' {flags}")));
        assert_eq!([run.out, folder.read(name)], [table("1,1,ok,2 2,2,ok,4"), "precious".into()]);
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs GNU env 8.31"]
fn a_program_that_waits_for_the_terminal_fails() {
    // What the system does to a program that touches it.
    let folder = folder_with("case $x in 2) kill -TTOU 0;; 3) kill -TTIN 0;; esac; spectrum");
    let run = folder.run(&scan("1,2,3", "--run 'env --default-signal sh gen.sh' --timeout 60"));
    assert_eq!(run.out, table("1,1,ok,2 2,2,failed, 3,3,failed,"));
    assert!(run.err.contains("waited for the terminal"), "{run:?}");
}

#[test]
fn an_invalid_point_is_marked_and_is_no_failure() {
    let folder = folder_with(
        "printf 'BLOCK SPINFO\\n %s tachyon\\n' $((x < 4 ? x + 2 : 4)); [ $x = 4 ] && exit 1; spectrum",
    );
    let run = folder.run(&scan("1,2,4", "--run 'sh gen.sh'"));
    assert_eq!((run.status, run.out), (0, table("1,1,ok,2 2,2,invalid,4 3,4,invalid,")));
    assert!(run.err.contains("point 2 (x=2): invalid: tachyon"), "{}", run.err);
}

#[test]
fn rows_are_in_order_when_points_finish_out_of_it() {
    let folder = folder_with(
        "[ $x = 1 ] && until [ -e \"$here/9\" ]; do sleep 0.01; done; : >\"$here/$x\"; spectrum",
    );
    let rows: Vec<_> = (1..=9).map(|x| format!("{x},{x},ok,{}", 2 * x)).collect();
    assert_eq!(
        folder.ok(&scan("1..9/9", "--run 'sh gen.sh' -j3 --timeout 1m")),
        table(&rows.join(" "))
    );
}

#[test]
fn by_default_a_point_runs_on_every_core() {
    let cores = std::thread::available_parallelism().unwrap().get();
    // None ends until all have started.
    let folder = folder_with(&format!(
        "echo >>\"$here/started\"; until [ $(wc -l <\"$here/started\") -eq {cores} ]; do sleep 0.01; done; spectrum"
    ));
    let rows = folder.ok(&scan(&format!("1..{cores}/{cores}"), "--run 'sh gen.sh' --timeout 1m"));
    assert_eq!(rows.matches(",ok,").count(), cores);
}

#[test]
fn faults_of_the_command_are_found_before_it_runs() {
    let folder = folder_with(": >\"$here/ran\"");
    let template = folder.path("in.slha");
    for (flags, words) in [
        ("--run ''", "the command is empty"),
        ("--run 'sh \"gen.sh'", "cannot split the command"),
        ("--run no-such-generator", "there is no such program"),
        ("--run ./gen.sh", "it is not executable"),
        ("--run 'A=1 sh gen.sh'", "start the command with `env`"),
        ("--run 'sh gen.sh' --result ../r", "must be inside the folder"),
        ("--run 'sh gen.sh' --result /tmp/r", "must be inside the folder"),
        ("--run 'sh gen.sh' --timeout 0", "a time above 0"),
        ("--run 'sh gen.sh' -o nowhere/t.csv", "cannot write the file"),
        ("--run 'sh gen.sh' -o /dev/stdout --resume", "--resume needs a file"),
        ("--run 'sh gen.sh' --keep gen.sh", "cannot read the folder"),
        ("--run 'sh gen.sh' -q MASS:nuetralino1", "did you mean"),
        (&format!("--run 'sh gen.sh {}'", template.display()), "the same at every point"),
        (&format!("--run \"sh -c 'cat <{}'\"", template.display()), "the same at every point"),
        ("--run 'sh gen.sh' -o gen.sh --format csv", "would replace the program"),
        ("--result r", "--run"),
    ] {
        folder.trouble(&scan("1", flags), words);
        assert!(!folder.path("ran").exists(), "{flags}");
    }
    folder.write("settings", "");
    let run = folder.run(&scan("1", "--run 'true settings > {out}' -q MASS:Su_1 -q MAS:25"));
    for words in [
        "there is no `settings`",
        "there is no shell",
        "your program's output defines the name",
        "mean `MASS`",
    ] {
        assert!(run.err.contains(words), "{run:?}");
    }
    assert!(!folder.run(&scan("1", "--run 'cat ./in.slha'")).err.contains("there is no"));
    for (script, words) in [
        ("#! /no/such/shell -e\n", "`./broken`: its first line asks for `/no/such/shell`"),
        ("#!/usr/bin/env sh\r\n", "`./broken`: its lines end as on Windows"),
        ("#!/bin/sh\r\ncat\r\n", "`./broken`: its lines end as on Windows"),
    ] {
        folder.write("broken", script);
        fs::set_permissions(folder.path("broken"), fs::Permissions::from_mode(0o755)).unwrap();
        folder.trouble(&scan("1", "--run ./broken"), words);
    }
}

/// Point 2 hangs with children that are hard to end, and lists them all.
fn folder_with_hanging_point() -> (Folder, usize) {
    let mut children = vec!["sleep 300", "(trap '' TERM; exec sleep 300)"];
    let mut script = String::from("[ $x = 2 ] || { spectrum; exit; }\n");
    if cfg!(target_os = "linux") {
        children.push("setsid env -i sh -c 'trap \"\" TERM; exec sleep 300'");
        script += "(setsid sleep 300 & echo $! >>\"$here/ids\")\n";
    }
    script.extend(children.iter().map(|child| format!("{child} & echo $! >>\"$here/ids\"\n")));
    script += "spectrum; echo $$ >>\"$here/ids\"; wait";
    let count = script.matches("/ids").count();
    (folder_with(&script), count)
}

#[test]
fn a_timeout_ends_the_program_and_its_children_and_nothing_else() {
    let (folder, count) = folder_with_hanging_point();
    let scan = start(&folder, &scan("1,2,3", "--run 'sh gen.sh' --timeout 3 -o t.csv"));
    let mut bystander = Command::new("sleep").arg("300").spawn().unwrap();
    let status = scan.wait_with_output().unwrap().status;
    let is_spared = bystander.try_wait().unwrap().is_none();
    bystander.kill().and_then(|()| bystander.wait()).unwrap();
    assert_eq!((status.code(), is_spared, lines(&folder, "ids").len()), (Some(1), true, count));
    assert_eq!(folder.read("t.csv"), table("1,1,ok,2 2,2,timeout, 3,3,ok,6"));
    wait_for(|| !lines(&folder, "ids").iter().any(|id| is_running(id)));
}

#[test]
fn an_interruption_ends_them_too_and_leaves_only_finished_points() {
    // A child does not inherit a handler, but would go on ignoring the signal if these tests run in the background.
    signal_hook::flag::register_conditional_default(Signal::INT.as_raw(), Arc::new(true.into()))
        .unwrap();
    for signal in [Signal::INT, Signal::TERM, Signal::USR2] {
        let (folder, count) = folder_with_hanging_point();
        let mut scan = start(&folder, &scan("1,2,3", "--run 'sh gen.sh' -j1 --keep k -o t.csv"));
        wait_for(|| lines(&folder, "ids").len() == count);
        kill_process(Pid::from_child(&scan), signal).unwrap();
        assert_eq!(scan.wait().unwrap().signal(), Some(signal.as_raw()));
        wait_for(|| !lines(&folder, "ids").iter().any(|id| is_running(id)));
        let entries = |name| fs::read_dir(folder.path(name)).unwrap().count();
        assert_eq!(
            (entries("tmp"), entries("k"), lines(&folder, ".t.csv.resume").len()),
            (0, 2, 2)
        );
        assert!(folder.path("k/1/out.slha").exists() && !folder.path("t.csv").exists());
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_scan_under_nohup_outlives_its_terminal() {
    let folder = folder_with("kill -HUP $PPID; sleep 0.3; spectrum");
    let mut command = Command::new("nohup");
    command
        .arg(env!("CARGO_BIN_EXE_slha"))
        .args(folder.command(&scan("1", "--run 'sh gen.sh'")).get_args());
    assert_eq!(
        command.current_dir(folder.path("")).output().unwrap().stdout,
        table("1,1,ok,2").as_bytes()
    );
}

#[test]
fn a_helper_may_finish_writing_but_does_not_hold_up_the_scan() {
    let folder = folder_with("(sleep 0.01; spectrum) & sleep 300 & echo $! >\"$here/ids\"");
    let run = folder.run(&scan("1", "--run 'sh gen.sh'"));
    assert!(run.out == table("1,1,ok,2") && run.err.contains("left processes running"), "{run:?}");
    wait_for(|| !is_running(&lines(&folder, "ids")[0]));
}

#[test]
fn after_a_kill_no_finished_point_is_lost_or_repeated() {
    let folder = folder_with(
        "echo $x >>\"$here/ran\"; [ $x = 4 ] && exit 1
         case $x in 2|6) [ -e \"$here/go\" ] || { echo $$ >>\"$here/ids\"; exec sleep 300; }; esac; spectrum",
    );
    let command = scan("1..8/8", "--run 'sh gen.sh' --keep k -o t.csv --resume");
    let mut first = start(&folder, &format!("{command} -j2"));
    wait_for(|| lines(&folder, "ids").len() == 2 && lines(&folder, ".t.csv.resume").len() == 5);
    let second = folder.run(&command);
    first.kill().and_then(|()| first.wait()).unwrap();
    for id in lines(&folder, "ids") {
        _ = kill_process(Pid::from_raw(id.parse().unwrap()).unwrap(), Signal::KILL);
    }
    assert!(second.status == 2 && second.err.contains("another scan is writing"), "{second:?}");
    assert!(!folder.path("t.csv").exists() && !folder.path("k/2").exists());

    folder.write(".t.csv.resume", folder.read(".t.csv.resume") + "[2,\"ok\",[[\"2\"]],[[\"9");
    folder.write("go", "");
    folder.write("ran", "");
    for _ in 0..2 {
        let run = folder.run(&format!("{command} -j1"));
        assert!(run.status == 1 && run.err.contains("point 4 (x=4)"), "{run:?}");
        assert_eq!(lines(&folder, "ran"), ["2", "6", "7", "8"]);
        let rows = "1,1,ok,2 2,2,ok,4 3,3,ok,6 4,4,failed, 5,5,ok,10 6,6,ok,12 7,7,ok,14 8,8,ok,16";
        assert_eq!(folder.read("t.csv"), table(rows));
    }
}

#[test]
fn resuming_refuses_whatever_would_change_the_table() {
    let folder = Folder::with(&[("in.slha", CARD), ("p.csv", "MINPAR:2\n1\n")]);
    let command = "scan --quiet in.slha --points p.csv --vary MINPAR:1=1,2 --run cat -q MINPAR:1 -o t.csv --resume";
    folder.ok(command);
    for (old, new, changed) in [
        ("=1,2", "=1,3", "--vary"),
        ("cat", "'cat -u'", "--run"),
        ("-q MINPAR:1", "-q MINPAR:2", "--query"),
        ("--points p.csv", "--random 2", "--points, --random, --seed"),
        ("cat", "cat --shard 1/2", "--shard"),
        ("cat", "cat --timeout 9 --result r", "--result, --timeout"),
        ("cat", "cat --format tsv --strict --keep k", "--format, --keep, --strict"),
    ] {
        folder.trouble(&command.replace(old, new), &format!("has changed: {changed};"));
    }
    assert!(!folder.path("k").exists());
    folder.write("p.csv", "MINPAR:2\n2\n");
    folder.write("in.slha", format!("{CARD}5 1\n"));
    folder.trouble(command, "has changed: --points, the template;");
    folder.write(".t.csv.resume", "{\"slha_scan_journal\":2}\n");
    folder.trouble(command, "it needs a later slha");
}

/// Its points 1, 3 and 4 have values that `cat` would not give.
fn folder_with_stored_journal() -> (Folder, &'static str) {
    let folder = Folder::with(&[("in.slha", CARD), ("p.csv", "w=DECAY:25\nAuto\n")]);
    fs::copy(project("tests/stored/scan-format-1.resume"), folder.path(".t.csv.resume")).unwrap();
    let command = "scan in.slha --points p.csv --vary x=MINPAR:1=1..2/5/log --run 'cat {in}' --timeout 1h \
                   --keep k --text s -q m=MINPAR:1 -q s=SPINFO:4 -o t.csv";
    (folder, command)
}

#[test]
fn a_journal_of_format_1_is_resumed() {
    let (folder, command) = folder_with_stored_journal();
    let run = folder.run(&format!("{command} --resume"));
    assert!(run.status == 1 && run.err.contains("3 of 5 points are done already"), "{run:?}");
    assert_eq!(
        folder.read("t.csv"),
        "point,w,x,status,m,s\n1,Auto,1,ok,0.30000000000000004 -inf,\n\
         2,Auto,1.189207115003,ok,1.189207115003,\n3,Auto,1.414213562373,invalid,NaN,7\n\
         4,Auto,1.681792830507,timeout,,\n5,Auto,2,ok,2,\n"
    );
    assert_eq!(
        folder.read("k/.slha-scan"),
        "e141e91aa4cbc2cd3781b155771efc157a9da0de824bc8ba8fc5fa70a6b4feda"
    );
}

#[test]
fn a_damaged_record_runs_again_and_a_forgotten_resume_loses_nothing() {
    let (folder, command) = folder_with_stored_journal();
    let stored = folder.read(".t.csv.resume");
    assert!(folder.run(command).err.contains("an earlier scan finished 3 point(s)"));
    folder.write(".t.csv.resume", stored.trim_end());
    assert!(folder.run(command).err.contains("rename .t.csv.resume.2 to"));
    assert_eq!(folder.read(".t.csv.resume.1"), stored);

    folder.write(".t.csv.resume", stored.replace("\"timeout\"", "\0\0\0"));
    let run = folder.run(&format!("{command} --resume"));
    assert!(
        run.status == 0 && run.err.contains(".t.csv.resume:4: this line is damaged"),
        "{run:?}"
    );
    assert!(folder.read("t.csv").contains("invalid,NaN,7\n4,Auto,1.681792830507,ok,"));
}
