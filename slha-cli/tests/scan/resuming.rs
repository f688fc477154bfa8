//! `slha scan --resume` with `--retry`, more time or more points.

use crate::common::project;
use crate::programs::{folder_with, lines, scan, table};

#[test]
fn a_retry_runs_what_failed_or_timed_out_and_nothing_else() {
    let folder = folder_with(
        "echo $x >>\"$here/ran\"; [ $x = 3 ] && printf 'BLOCK SPINFO\\n 4 no\\n'; [ $x = 5 ] && exit 1
         [ -e \"$here/mended\" ] || case $x in 1) exit 1;; 4) sleep 300;; esac; spectrum",
    );
    let run = |flags: &str| {
        folder.write("ran", "");
        let run = folder.run(&scan(
            "1..5:1",
            &format!("--run 'sh gen.sh' -j1 --keep k -o t.csv --resume {flags}"),
        ));
        (run.status, lines(&folder, "ran").join(" "), folder.read("t.csv"))
    };
    let before = table("1,1,failed, 2,2,ok,4 3,3,invalid,6 4,4,timeout, 5,5,failed,");
    assert_eq!(run("--timeout 3 --retry"), (1, "1 2 3 4 5".into(), before.clone()));
    folder.write("mended", "");
    assert_eq!(run("--timeout 60"), (1, String::new(), before));
    assert_eq!(run("--timeout 1 --retry").0, 2);

    let after = table("1,1,ok,2 2,2,ok,4 3,3,invalid,6 4,4,ok,8 5,5,failed,");
    assert_eq!(run("--retry"), (1, "1 4 5".into(), after.clone()));
    assert_eq!(run("--retry"), (1, "5".into(), after.clone()));
    assert_eq!(run(""), (1, String::new(), after));
    assert!(
        folder.path("k/.replaced/1/run.log").exists() && folder.path("k/.replaced/5~2").exists()
    );
}

#[test]
fn a_random_scan_may_grow() {
    let folder = folder_with("echo >>\"$here/ran\"; spectrum");
    let command = |flags: &str| scan("1..999:1", &format!("--run 'sh gen.sh' --quiet {flags}"));
    let resume = |count: u32| command(&format!("--keep k -o t.csv --resume --random {count}"));
    for count in [3, 12, 12, 14] {
        folder.ok(&resume(count));
        assert_eq!(lines(&folder, "ran").len(), count as usize);
    }
    assert_eq!(folder.read("t.csv"), folder.ok(&command("--random 14")));
    assert!(folder.path("k/3").exists() && folder.path("k/14").exists());
    for count in [2, 3, 13] {
        folder.trouble(&resume(count), "has changed: --random;");
    }
    // The edges of the shards would move.
    folder.ok(&command("-o s.csv --resume --shard 1/2 --random 4"));
    folder.trouble(&command("-o s.csv --resume --shard 1/2 --random 6"), "has changed: --random;");
}

/// Releases that wrote such a journal took the cell with a warning.
#[test]
fn a_scan_that_began_with_a_cell_of_two_readings_goes_on() {
    let folder = folder_with("");
    folder.write("p.tsv", "MINPAR:1\tMINPAR:2\n172.500\t1\n173.500\t2\n");
    let command = "scan in.slha --points p.tsv -o t.csv --resume";
    folder.trouble(command, "`172.500` could be 172500 or 172.500");
    std::fs::copy(project("tests/stored/scan-two-readings.resume"), folder.path(".t.csv.resume"))
        .unwrap();
    let run = folder.run(command);
    assert!(run.status == 0 && run.err.contains("goes on as it began"), "{run:?}");
    assert_eq!(
        folder.read("t.csv"),
        "point,MINPAR:1,MINPAR:2,status\n1,172.5,1,ok\n2,173.5,2,ok\n"
    );
}
