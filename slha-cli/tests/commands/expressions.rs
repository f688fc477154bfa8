//! `--let` and `--where`, in `set` and `table`.

use crate::common::Folder;

fn spectrum(neutralino: f64, chargino: &str) -> String {
    format!("BLOCK MASS\n 1000022 {neutralino}\n{chargino}")
}

fn folder() -> Folder {
    Folder::with(&[
        ("s/1", &spectrum(-200.0, " 1000024 210\n")),
        ("s/2", &spectrum(100.0, " 1000024 400\n")),
        ("s/3", &spectrum(0.0, "")),
    ])
}

#[test]
fn set_works_out_entries_in_the_order_given() {
    let folder = folder();
    for (edits, mass) in [
        ("--let MASS:chargino1=abs([MASS:neutralino1])+5", "205"),
        ("MASS:1000022=50 --let MASS:1000024=[MASS:1000022]*2 MASS:1000022=1", "100"),
        ("--let MASS:1000024=1 MASS:1000024=7", "7"),
        ("--let a=MASS:25=0.1+0.2 --let half=a/2 --let MASS:1000024=a+half", "0.45"),
        ("--let MASS:1000024=1/3", "0.3333333333333"),
    ] {
        folder.ok(&format!("set s/1 {edits} -o new --quiet"));
        assert_eq!(folder.ok("get new MASS:1000024").trim(), mass, "{edits}");
        assert_eq!(folder.read("new").matches("BLOCK").count(), 1);
    }
    folder.write("t", "BLOCK MASS\n 25 %A%\n 35 %B%\n");
    assert_eq!(folder.ok("set t A=1 --let B=[A]+A"), "BLOCK MASS\n 25 1\n 35 2\n");
    for (expression, words) in [
        ("[MASS:1000024]*0", "needs [MASS:1000024], which is absent"),
        ("1/[MASS:1000022]", "not a finite number"),
        ("10**400", "not a finite number"),
        ("mh", "write [mh]"),
    ] {
        folder.trouble(&format!("set s/3 --let MASS:25={expression} -o never"), words);
        assert!(!folder.path("never").exists());
    }
}

#[test]
fn a_derived_column_is_absent_if_an_operand_is() {
    assert_eq!(
        folder().ok("table s -q c=MASS:1000024 --let gap=c-abs([MASS:1000022]) --let inverse=1/[MASS:1000022] --let big=gap>50"),
        "source,c,gap,inverse,big\ns/1,210,10,-0.005,0\ns/2,400,300,0.01,1\ns/3,,,NaN,\n"
    );
    folder().trouble("table s -q c=MASS:25 --let c=1", "a name of its own");
    folder().trouble("table s --let a=b --let b=1", "no value has the name `b`");
}

#[test]
fn a_cut_keeps_no_point_of_which_it_cannot_tell() {
    for (cut, kept) in [
        ("c<300", "s/1,210"),
        ("not(c<300)", "s/2,400"),
        ("-c<0 --where [MASS:1000022]>0", "s/2,400"),
    ] {
        let run = folder().run(&format!("table s -q c=MASS:1000024 --where {cut}"));
        assert_eq!((run.status, run.out), (0, format!("source,c\n{kept}\n")));
        assert!(run.err.contains("2 of 3 point(s) were cut"), "{}", run.err);
        assert_eq!(run.err.contains("needs c, which is absent"), !cut.contains("where"));
    }
    folder().trouble("table s --where [MASS:1000024]>0 --strict", "s/3: `[MASS:1000024]>0` needs");
}

#[test]
fn invalid_points_and_a_query_without_an_answer_are_told_briefly() {
    let folder = Folder::with(&[]);
    for number in 0..20 {
        let block = ["SPINFO", "DCINFO"][number % 2];
        folder.write(
            &format!("s/{number:02}"),
            format!("BLOCK {block}\n 4 tachyon\nBLOCK MASS\n 25 91\n"),
        );
    }
    let run = folder.run("table s -q MASS:25");
    assert!(run.status == 0 && run.err.lines().count() == 1, "{run:?}");
    assert!(run.err.contains("20 row(s) are of invalid points") && run.err.contains("s/00:2"));
    assert_eq!(folder.run("table s -q MASS:25 --skip-invalid").out, "source,MASS:25\n");

    let run = folder.run("table s -q MASS");
    assert!(
        run.status == 1
            && run.err.matches("error:").count() == 3
            && run.err.contains("20 bad point(s)"),
        "{run:?}"
    );
}
