//! `slha scan` on a disk that fills. Each run mounts a small one that only it can see.

use std::fs;
use std::process::Command;

use crate::common::Folder;

const SCAN: &str =
    "scan in.slha --vary x=MINPAR:1=1,2,3 -q m=MASS:25 --run 'sh gen.sh' -j 1 --resume";
const WHOLE: &str = "point,x,status,m\n1,1,ok,101\n2,2,ok,102\n3,3,ok,103\n";
/// As a Fortran program does, it takes no notice of a write that fails.
const FILL: &str = "cat /dev/zero >filler";

/// Its program does `mishap` at point 2, if the disk is the small one.
fn folder_with(mishap: &str) -> Folder {
    let script = format!(
        "read -r _; read -r _ x; echo $x >>\"${{0%/*}}/runs\"; echo 'BLOCK MASS'\n\
         if [ $x = 2 ] && [ -n \"$IS_SMALL\" ]; then {mishap}; exit 0; fi; echo \" 25 10$x\"\n"
    );
    let folder = Folder::with(&[("in.slha", "BLOCK MINPAR\n1 0\n"), ("gen.sh", &script)]);
    fs::create_dir(folder.path("small")).unwrap();
    folder
}

/// The exit status and the messages of a shell's script, in which `$0` is the command.
fn in_shell(folder: &Folder, shell: &[&str], script: &str) -> (Option<i32>, String) {
    let mut command = Command::new(shell[0]);
    command.args(&shell[1..]).args(["-c", script, env!("CARGO_BIN_EXE_slha")]);
    let output = command.current_dir(folder.path("")).env("IS_SMALL", "yes").output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

fn on_small_disk(folder: &Folder, script: &str) -> (Option<i32>, String) {
    let script = format!("mount -t tmpfs -o size=4m,nr_inodes=50 none small && {script}");
    in_shell(folder, &["unshare", "--map-root-user", "--mount", "sh"], &script)
}

#[test]
#[ignore = "needs unshare, and the right to use it"]
fn a_point_on_a_full_disk_does_not_count_and_is_done_on_resuming() {
    // Like a quota, a lack of inodes does not show in the free space.
    let use_up_inodes = "for name in $(seq 50); do touch $name; done";
    for mishap in [
        FILL.to_owned(),
        format!("printf ' 25 1'; {FILL}"),
        format!("{FILL}; exit 1"),
        format!("{use_up_inodes}; printf ' 25 1'"),
        format!("{use_up_inodes}; exit 1"),
    ] {
        let folder = folder_with(&mishap);
        let (status, said) = on_small_disk(&folder, &format!("TMPDIR=small $0 {SCAN} -o t.csv"));
        let words = ["small: the disk is full", "point 2 does not count", "1 point(s) are done"];
        assert!(status == Some(2) && words.iter().all(|own| said.contains(own)), "{said}");
        assert!(!folder.path("t.csv").exists());

        assert_eq!(folder.run(&format!("{SCAN} -o t.csv")).status, 0);
        assert_eq!([folder.read("t.csv"), folder.read("runs")], [WHOLE, "1\n2\n2\n3\n"]);
    }
}

#[test]
#[ignore = "needs unshare, and the right to use it"]
fn a_point_that_a_full_disk_spoilt_is_not_kept() {
    let folder = folder_with(FILL);
    let script = format!("$0 {SCAN} -o t.csv --keep small/points; ls -A small/points >kept");
    let (_, said) = on_small_disk(&folder, &script);
    assert!(
        said.contains("small/points: the disk is full") && said.contains("wrote 4 MB"),
        "{said}"
    );
    assert_eq!(folder.read("kept"), ".slha-scan\n1\n");
}

#[test]
#[ignore = "needs unshare, and the right to use it"]
fn a_failure_with_room_to_spare_is_the_points_own() {
    let folder = folder_with("exit 1");
    let (status, said) = on_small_disk(&folder, &format!("TMPDIR=small $0 {SCAN} -o t.csv"));
    assert_eq!(status, Some(1), "{said}");
    assert_eq!(folder.read("t.csv"), WHOLE.replace("ok,102", "failed,"));
}

#[test]
fn a_limit_on_file_sizes_fails_just_the_point_that_passes_it() {
    let folder = folder_with(&format!("{FILL} || exit 1"));
    let (status, said) = in_shell(&folder, &["sh"], &format!("ulimit -f 100; $0 {SCAN} -o t.csv"));
    assert_eq!(status, Some(1), "{said}");
    assert_eq!(folder.read("t.csv"), WHOLE.replace("ok,102", "failed,"));
}
