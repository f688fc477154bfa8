//! `slha table`, end to end.

use std::io::Write;

use crate::common::{Folder, gzip, point, tar};

#[test]
fn every_kind_of_input_in_a_fixed_order() {
    let two = format!("{}ENDOFPARAMETERPOINT\n{}ENDOFPARAMETERFILE\n", point(3), point(4));
    let folder = Folder::with(&[
        ("d/b.spc", &point(2)),
        ("d/a/z.spc", &point(1)),
        ("d/c.spc", &two),
        ("d/notes.txt", "hello"),
        ("d/.x.spc", ""),
        ("e", &point(8)),
    ]);
    folder.write("g.gz", gzip(point(5).as_bytes()));
    let archive = tar(&[
        ("x.spc", point(6).as_bytes()),
        ("README", b"hello"),
        ("y.spc", &gzip(two.as_bytes())),
    ]);
    folder.write("t.tar", &archive);
    folder.write("t.tgz", gzip(&archive));
    folder.write("list", "e\r\n\r\n");
    let run = folder
        .pipe(point(7), "table -q m=MASS:25 --glob *.spc d g.gz t.tar t.tgz - --files-from list");
    let rows = "source,m d/a/z.spc,1 d/b.spc,2 d/c.spc#1,3 d/c.spc#2,4 g.gz,5 t.tar/x.spc,6 t.tar/y.spc#1,3 t.tar/y.spc#2,4 \
                t.tgz/x.spc,6 t.tgz/y.spc#1,3 t.tgz/y.spc#2,4 stdin,7 e,8 ";
    assert_eq!((run.status, &*run.out.replace('\n', " "), &*run.err), (0, rows, ""));
    assert_eq!(
        folder.pipe(gzip(&archive), "table -q m=MASS:25 --glob x* -").out,
        "source,m\nstdin/x.spc,6\n"
    );
    assert_eq!(
        folder
            .pipe(format!("{}---\n{}", point(1), point(2)), "table -q m=MASS:25 --separator --- -")
            .out,
        "source,m\nstdin#1,1\nstdin#2,2\n"
    );
    folder.trouble("get d/c.spc MASS:25", "several spectra");
}

#[test]
fn many_points_keep_their_order_on_any_number_of_threads() {
    let scan: String =
        (0..5000).map(|n| format!("{}#{:500}\nENDOFPARAMETERPOINT\n", point(n), "")).collect();
    let folder = Folder::with(&[("scan", &scan)]);
    (0..300).for_each(|n| folder.write(&format!("d/{n:03}"), point(5000 + n)));
    for jobs in [1, 4] {
        let table = folder.ok(&format!("table -j {jobs} -q MASS:25 scan d"));
        assert!(
            table
                .lines()
                .skip(1)
                .map(|row| row.split_once(',').unwrap().1.parse::<i32>().unwrap())
                .eq(0..5300)
        );
    }
}

#[test]
fn absent_nan_and_text_stay_apart_in_each_format() {
    let folder =
        Folder::with(&[("=p", "BLOCK SPINFO\n 1 =cmd|x, \"y\"\nBLOCK MASS\n 25 NaN\n 35 -1.5\n")]);
    let table = |format: &str| {
        folder.ok(&format!(
            "table --quiet -q MASS:25 -q b=MASS:35 -q c=NMIX:1,2 -q d=SPINFO:1 =p {format}"
        ))
    };
    assert_eq!(
        table("--format csv"),
        "source,MASS:25,b,c,d\n'=p,NaN,-1.5,,\"'=cmd|x, \"\"y\"\"\"\n"
    );
    table("-o t.tsv");
    assert!(folder.read("t.tsv").contains("\n'=p\tNaN\t-1.5\t\t"));
    table("-o t.jsonl");
    assert_eq!(
        folder.read("t.jsonl"),
        "{\"source\":\"=p\",\"MASS:25\":\"NaN\",\"b\":-1.5,\"c\":null,\"d\":\"=cmd|x, \\\"y\\\"\"}\n"
    );
    assert!(folder.run("table -q MAS:25 =p").err.contains("MAS:25 is absent from every point"));
    folder.trouble("table -q Mass_Mho =p", "did you mean");
    folder.trouble("table -q a=ALPHA -q a=MASS:25 =p", "name of its own");
    folder.trouble("table -q ALPHA =p -o t.xlsx", "--format");
    folder.trouble("table -q ALPHA missing", "missing: cannot open");
}

#[test]
fn a_bad_point_is_reported_and_counted() {
    let scan = format!(
        "{}ENDOFPARAMETERPOINT\ncrash\nENDOFPARAMETERPOINT\nBLOCK SPINFO\n 4 bad\n",
        point(1)
    );
    let folder = Folder::with(&[
        ("scan", &scan),
        ("empty", ""),
        ("last", &point(2)),
        ("old.csv", "old"),
        ("list", "gone\n"),
    ]);
    folder.write("cut.tar", &tar(&[("x", point(12345).as_bytes())])[..512 + 17]);
    let run =
        folder.run("table -q m=MASS:25 --skip-invalid scan empty cut.tar last --files-from list");
    assert_eq!((run.status, &*run.out), (1, "source,m\nscan#1,1\nlast,2\n"));
    for words in [
        "scan:4: point 2: this is not SLHA",
        "empty: there is no spectrum",
        "cut.tar/x",
        "gone: cannot open",
        "5 bad point(s); 1 skipped",
    ] {
        assert!(run.err.contains(words), "{words}: {run:?}");
    }
    folder.trouble("table --strict -q MASS:25 scan -o old.csv", "point 2");
    assert_eq!(folder.read("old.csv"), "old");
}

#[test]
fn a_killed_run_leaves_nothing_under_the_final_name() {
    let folder = Folder::with(&[]);
    let mut child = folder
        .command("table -q MASS:25 - -o t.csv")
        .stdin(std::process::Stdio::piped())
        .spawn()
        .unwrap();
    // Far more than the pipe and the batches hold, so rows have been written by the time it returns.
    let scan = format!("{}ENDOFPARAMETERPOINT\n", point(1)).repeat(50_000);
    child.stdin.as_mut().unwrap().write_all(scan.as_bytes()).unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    let written: u64 = std::fs::read_dir(folder.path(""))
        .unwrap()
        .map(|file| file.unwrap().metadata().unwrap().len())
        .sum();
    assert!(written > 0 && !folder.path("t.csv").exists());
}

#[cfg(feature = "parquet")]
#[test]
#[ignore = "needs pyarrow"]
fn pyarrow_reads_parts_as_one_table() {
    let named = format!("BLOCK SPINFO\n 2 4.10\n{}", point("NaN"));
    let long: String = (0..100_000).map(|n| format!("{}ENDOFPARAMETERPOINT\n", point(n))).collect();
    let folder = Folder::with(&[
        ("a", &point(0.1 + 0.2)),
        ("b", &named),
        ("c", "BLOCK X\n"),
        ("long", &long),
        ("auto", &point("Auto")),
        ("parts/_", ""),
    ]);
    for (part, inputs) in ["a c", "b", "long"].iter().enumerate() {
        folder.ok(&format!(
            "table --quiet -q m=MASS:25 -q v=SPINFO:2 {inputs} -o parts/{part}.parquet"
        ));
    }
    let python =
        std::env::var_os("SLHA_PYTHON").expect("set SLHA_PYTHON to a Python that has pyarrow");
    let script = "import sys, pyarrow.parquet as p; t = p.read_table(sys.argv[1]); \
                  print(t.slice(0, 3).to_pydict(), t['m'].to_pylist()[3:] == list(range(100000)))";
    let output = std::process::Command::new(python)
        .args(["-c", script])
        .arg(folder.path("parts"))
        .output()
        .unwrap();
    let expected = "{'source': ['a', 'c', 'b'], 'm': [0.30000000000000004, None, nan], 'v': [None, None, '4.10']} True\n";
    assert_eq!(String::from_utf8_lossy(&output.stdout), expected, "{output:?}");

    assert!(folder.run("table -q m=MASS:25 auto -o t.parquet").err.contains("`--text m`"));
    folder.ok("table -q m=MASS:25 --text m auto -o t.parquet");
}
