//! Each command but `table`, end to end.

use std::process::Stdio;

use crate::common;
use crate::common::{Folder, SAMPLE, squeezed};

fn sample() -> Folder {
    Folder::with(&[
        ("p", SAMPLE),
        ("junk", "hello\n"),
        ("e.lhe", include_str!("../../../tests/cases/inside-lhe.lhe")),
    ])
}

#[test]
fn show_summarises_on_one_screen_and_details_one_particle() {
    let folder = sample();
    let summary = folder.ok("show p");
    assert!(summary.lines().count() <= 50 && summary.lines().all(|line| line.len() <= 100));
    for line in
        ["Spectrum by slha-sample 1.0", "Model SUSY breaking: general MSSM", "W 24 80.377 - -"]
    {
        assert!(squeezed(&summary).iter().any(|own| own == line), "{summary}");
    }
    assert!(summary.contains("Lightest sparticle  neutralino1") && summary.contains("stable"));
    let stop = folder.ok("show p stop1");
    assert_eq!(stop, folder.ok("show p 1000006"));
    assert!(
        stop.contains(folder.ok("get p MASS:1000006").trim()) && stop.contains("chargino1 bottom")
    );
    folder.trouble("show p stpo1", "did you mean `stop1`?");
    assert_eq!(folder.run("show p gravitino").status, 1);
    let many: String = (100..200).map(|code| format!(" {code} {code}.5\n")).collect();
    assert!(
        folder
            .pipe(format!("BLOCK MASS\n{many}"), "show -")
            .out
            .ends_with("and 60 more, which --all lists\n")
    );
}

#[test]
fn get_prints_a_line_for_each_query() {
    let folder = sample();
    assert_eq!(
        folder.ok("get p MASS:25 SMINPUTS:2 SPINFO:2 HMix_Q"),
        "124.6\n1.1663788e-5\n1.0\n1000\n"
    );
    let run = folder.run("get p MAS:25 MINPAR:3 Mass_Mho GAUGE:3@5 MASS:7");
    assert_eq!((run.status, &*run.out), (1, "\n15\n\n\n\n"));
    for words in [
        "did you mean `MASS`?",
        "did you mean `Mass_Mh0`?",
        "its scales are 1000",
        "p: MASS:7 is absent\n",
    ] {
        assert!(run.err.contains(words), "{run:?}");
    }
    let run = folder.pipe("BLOCK MINPAR\n 3 10,5\nDECAY 6 Auto\n", "get - MINPAR:3 DECAY:6");
    assert!(
        run.out == "10,5\nAuto\n" && run.err.starts_with("warning: stdin:2:4: `10,5`"),
        "{run:?}"
    );
    assert_eq!(folder.pipe("BLOCK MINPAR\n 3 10,5\n", "get --strict - MINPAR:3").status, 2);
    folder.trouble("get p MASS:x", "expected an integer");
}

#[test]
fn set_changes_only_what_it_is_told_to() {
    let card = "Block minpar\r\n 3 10 # tb\r\n 4 1\r\nBlock X\r\nDECAY 25 1\r\n";
    let folder = Folder::with(&[("c", card)]);
    assert_eq!(
        folder.ok("set c MINPAR:3=12.345678901234567"),
        card.replace("10", "12.345678901234567")
    );
    folder.ok("set c -o d MASS:25=-1.234567890123 DECAY:6=1.5 DECAY:6:24,5=1 -r X -r DECAY:25 -r MINPAR:4");
    assert_eq!(
        folder.run("get d MASS:25 DECAY:6:5,24 MINPAR:4 DECAY:25").out,
        "-1.234567890123\n1\n\n\n"
    );
    assert!(folder.run("set c MINPRA:3=1").err.contains("did you mean `MINPAR`?"));
    folder.trouble("set -i c MINPAR:4=2 MINPAR:3=1,5", "decimal comma");
    assert_eq!(folder.ok("set c MINPAR:3=1.5d3"), card.replace("10", "1.5E3"));
    folder.trouble("set c MASS:25,1=3", "a key of MASS has 1 integer(s), not 2");
    folder.trouble("set -i c MINPAR:3=", "is empty");
    folder.trouble("set c MINPAR:3", "QUERY=VALUE");
    folder.trouble("set -i - MINPAR:3=1", "in place");
    assert_eq!(folder.read("c"), card);
    folder.ok("set --in-place c MINPAR:4=-1");
    assert_eq!(folder.read("c"), card.replace("4 1", "4 -1"));
}

const FAULTY: &str = "\
BLOCK SPINFO
 3 slow
 4 # tachyon
BLOCK MASS
 25 NaN
 1000022 -200
 1000023 250
 35 125
 6 1,5
BLOCK STOPMIX
 1 1 0.6
 2 2 1.0
BLOCK SBOTMIX
 1 1 0.6
BLOCK IMSBOTMIX
 1 1 0.8
DECAY 1000023 -1
 0.25 2 1000022 23
 0.25 2 23 1000022
 0.25 2 1000022 35
 -0.1 2 1000022 11
 0 2 1000023 1000024
";

#[test]
fn check_names_each_fault_with_its_line() {
    let folder = Folder::with(&[
        ("p", SAMPLE),
        ("f", FAULTY),
        ("twice", "DECAY 6 1\n 0.5 2 24 5\n 0.5 2 5 24\n"),
    ]);
    assert_eq!(folder.ok("check p"), "");
    let run = folder.run("check --format json p f");
    let findings: Vec<serde_json::Value> = serde_json::from_str(&run.out).unwrap();
    let found: Vec<_> =
        findings.iter().map(|f| format!("{} {}", f["line"], f["code"].as_str().unwrap())).collect();
    let expected = "2 program-warning, 3 program-error, 5 nan, 9 not-a-number, 10 not-unitary, 17 negative-width, 17 br-sum, \
                    19 repeated-channel, 20 closed-channel, 21 negative-br, 21 charge-violation";
    assert_eq!((run.status, &*found.join(", ")), (1, expected));
    let text = folder.run("check f").out;
    assert!(text.contains("f:5: error[nan]: a value in MASS is NaN\n     5 |  25 NaN\n"), "{text}");
    assert!(text.contains("     9 |  6 1,5\n       |    ^\n"), "{text}");

    assert!(folder.ok("check twice").starts_with("twice:3: note[repeated-channel]"));
    assert_eq!(folder.ok("check --allow repeated-channel twice"), "");
    assert_eq!(folder.run("check --deny repeated-channel twice").status, 1);
    folder.trouble("check --allow nana p", "possible values");
    let run = folder.run("check missing f");
    assert!(run.status == 2 && run.out == text);
}

#[test]
fn diff_compares_meaning() {
    let a = "BLOCK MASS\n 25 125\n 35 NaN\nBLOCK GAUGE Q= 1e3\n 3 1.1\nBLOCK GAUGE Q= 2e16\n 3 0.7\nDECAY 6 1\n 0.5 2 24 5\n 0.5 2 24 5\n";
    let same = "decay 6 1d0\n 1 2 5 24 # c\nblock gauge Q=1000\n 3 1.1\nblock gauge Q=2e16\n 3 .7\nBlock mass\n 35 nan\n 25 1\n 25 1.25e2\n";
    let other = a
        .replace("125", "125.1\n 36 1e-9")
        .replace("0.7", "0.8")
        .replace("DECAY 6 1", "DECAY 6 Auto");
    let folder = Folder::with(&[
        ("a", a),
        ("same", same),
        ("b", &other),
        ("x", "BLOCK X\n 1 1\n 1 2\n"),
        ("y", "BLOCK X\n 1 5\n 1 2\n"),
    ]);
    assert_eq!(folder.ok("diff --quiet a same"), "");
    let run = folder.run("diff a b");
    let lines = [
        "MASS:25 125 -> 125.1 (+8.0e-4)",
        "GAUGE:3@2e16 0.7 -> 0.8 (+1.3e-1)",
        "DECAY:6 1 -> Auto",
        "MASS:36 (absent) -> 1e-9",
    ];
    assert_eq!((run.status, squeezed(&run.out)), (1, lines.map(String::from).into()));
    assert_eq!(squeezed(&folder.run("diff --rel 1e-3 a b").out), lines[1..]);
    assert_eq!(squeezed(&folder.run("diff --abs 0.11 a b").out), lines[2..]);
    assert_eq!(folder.run("diff x y").status, 1);
    folder.write("u", "BLOCK X\nXS 1 2\n 35 400\n");
    assert_eq!(folder.pipe("BLOCK X\nXS 1 2\n 35 500\n", "diff u -").status, 1);
    folder.trouble("diff --rel nan a b", "0 or more");
    folder.trouble("diff - -", "only one input");
}

#[test]
fn merge_lets_later_files_override() {
    let folder = Folder::with(&[
        ("a", "BLOCK MASS\n 25 1\n 35 2\n"),
        ("b", "DECAY 6 1\n"),
        ("c", "BLOCK MASS\n 25 3\n"),
    ]);
    folder.ok("merge a b c -o m");
    assert_eq!(folder.ok("get m MASS:25 MASS:35 DECAY:6"), "3\n2\n1\n");
    folder.write("q1", "BLOCK HMIX Q= 100\n 1 1\n");
    folder.write("q2", "BLOCK HMIX Q= 200\n 2 2\n");
    assert!(folder.run("merge q1 q2").err.contains("not joined"));
    folder.trouble("merge a b -o m.json", "`slha convert`");
    folder.trouble("merge a missing -o n", "missing: cannot open");
    assert!(!folder.path("n").exists());
}

#[test]
fn fmt_checks_and_replaces() {
    let folder = Folder::with(&[("p", SAMPLE), ("m", "block mass\n25\t1.25d2#h\n")]);
    let tidy = folder.ok("fmt m");
    assert!(tidy.ends_with("\n        25     1.25000000E+02   #h\n"));
    let run = folder.run("fmt --check p m");
    assert_eq!((run.status, &*run.out), (1, "m\n"));
    folder.trouble("fmt p m", "several files");
    folder.ok("fmt --in-place p m");
    assert_eq!((folder.read("m"), folder.ok("fmt --check p m")), (tidy, String::new()));
}

#[test]
fn convert_loses_no_value() {
    let folder = sample();
    folder.write("n", "BLOCK MASS\n 25 NaN\n 35 -Inf\n 36 0.30000000000000004\n");
    for name in ["p", "n"] {
        folder.ok(&format!("convert {name} -o x.json"));
        folder.ok("convert x.json -o x.slha");
        assert_eq!(
            (folder.ok(&format!("diff {name} x.slha")), folder.ok(&format!("convert {name}"))),
            (String::new(), folder.read("x.json"))
        );
    }
    assert!(folder.ok("convert e.lhe").starts_with("BLOCK MASS\n"));
    folder.write("bad.json", "{\"slha_format\": 1,\n \"sections\": 5}");
    folder.trouble("convert bad.json", "line 2");
    folder.trouble("convert --to json e.lhe -o e.lhe", "would replace");
}

/// The position of each level's label, and the number of arrows.
fn drawn(svg: &str) -> (Vec<(f64, f64)>, usize) {
    let svg = roxmltree::Document::parse(svg).unwrap();
    let of_class =
        |class| svg.descendants().filter(move |node| node.attribute("class") == Some(class));
    let labels = of_class("level").map(|level| {
        let place = level.last_child().unwrap().attribute("transform").unwrap();
        let (x, y) = place["translate(".len()..place.len() - 1].split_once(' ').unwrap();
        (x.parse().unwrap(), y.parse().unwrap())
    });
    (labels.collect(), of_class("decay").count())
}

#[test]
fn plot_draws_every_state_with_labels_apart() {
    let folder = sample();
    folder.ok("plot p -o p.svg");
    let (labels, arrows) = drawn(&folder.read("p.svg"));
    assert_eq!(labels.len(), 32);
    for (at, a) in labels.iter().enumerate() {
        assert!(
            labels[..at].iter().all(|b| (a.0 - b.0).abs() >= 24.0 || (a.1 - b.1).abs() >= 20.0)
        );
    }
    assert!((1..arrows).contains(&drawn(&folder.ok("plot p --min-br 0.5")).1));
    assert_eq!(drawn(&folder.run("plot p --max-mass 300").out).0.len(), 2);
    assert_eq!(
        Folder::with(&[("p", include_str!("../../../samples/spectrum.slha"))]).ok("plot p"),
        include_str!("../../../docs/spectrum.svg"),
        "the README's plot is stale"
    );
    folder.write("card", "BLOCK MINPAR\n 3 10\n");
    folder.trouble("plot card", "no mass to plot");
}

#[test]
fn schema_lists_blocks_and_members() {
    let folder = sample();
    let names: Vec<_> = folder
        .ok("schema")
        .lines()
        .map(|line| line.split(' ').next().unwrap().to_owned())
        .collect();
    assert!(
        ["MASS", "IMNMIX", "RVLAMLLEIN", "FOBS"]
            .iter()
            .all(|name| names.iter().any(|own| own == name))
    );
    assert!(
        squeezed(&folder.ok("schema sminputs"))
            .contains(&"SMInputs_GF key 2 GeV^-2 Fermi constant".to_owned())
    );
    folder.trouble("schema minpra", "did you mean `MINPAR`?");
}

#[test]
fn text_from_a_file_stays_text() {
    let hostile = "BLOCK SPINFO\n 1 \x1b]0;x\x07\u{9b}\n 4 \x1b[2J\nBLOCK QNUMBERS 7 # <script>&\x1b\nBLOCK MASS\n 7 100\n 25 \x1b[1m\n";
    let folder = Folder::with(&[("h", hostile), ("p", SAMPLE)]);
    for arguments in [
        "show h",
        "get h SPINFO:1",
        "check h",
        "check --format json h",
        "diff h p",
        "convert h",
        "plot h",
        "table -q SPINFO:1 h",
    ] {
        let run = folder.run(arguments);
        assert!(
            !run.out.is_empty() && !(run.out + &run.err).contains(['\x1b', '\x07', '\u{9b}']),
            "{arguments}"
        );
    }
    let svg = folder.run("plot h").out;
    assert!(drawn(&svg).0.len() == 1 && svg.contains("&lt;script&gt;&amp;"));
}

#[test]
fn help_fits_in_100_columns() {
    let folder = sample();
    let commands =
        "show get set check diff merge fill fmt convert plot table scan schema completions";
    for command in
        commands.split(' ').map(|command| format!("help {command}")).chain(["help".to_owned()])
    {
        for line in folder.ok(&command).lines() {
            assert!(line.chars().count() <= 100, "{command}: {line}");
        }
    }
}

#[test]
fn shell_conventions() {
    let folder = sample();
    for command in ["show", "check", "fmt", "convert", "plot"] {
        folder.trouble(&format!("{command} missing"), "missing: cannot open");
        folder.trouble(&format!("{command} junk"), "junk:1: this is not SLHA");
    }
    for command in [
        "show", "get", "set", "check", "diff", "merge", "fmt", "convert", "plot", "table",
        "schema", "scan",
    ] {
        assert!(
            folder.ok(&format!("{command} --help")).contains(&format!("\n  slha {command}")),
            "{command}"
        );
    }
    assert!(folder.ok("completions bash").contains("--in-place"));
    let is_coloured = |variables: &[&str]| {
        let output = folder
            .command("show p")
            .envs(variables.iter().map(|name| (name, "1")))
            .output()
            .unwrap();
        output.stdout.contains(&0x1b)
    };
    assert_eq!(
        [&[][..], &["CLICOLOR_FORCE"], &["CLICOLOR_FORCE", "NO_COLOR"]].map(is_coloured),
        [false, true, false]
    );
    for arguments in ["fmt p", "show p", "table -q MASS:25 p", "table -q MASS:25 --format jsonl p"]
    {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output =
            folder.command(arguments).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{arguments}: {output:?}");
    }
}

#[test]
fn check_names_the_lines_of_the_small_cases() {
    let (folder, cases) = (sample(), concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/cases"));
    let table = include_str!("../../../tests/cases/expected.tsv")
        .lines()
        .filter_map(|row| row.split_once("\tline\t"));
    assert!(table.clone().count() > 5);
    for (file, line) in table {
        let run = folder.pipe(std::fs::read(format!("{cases}/{file}")).unwrap(), "check -");
        assert!(run.out.contains(&format!("stdin:{line}:")), "{file}: {run:?}");
    }
}

#[test]
#[ignore = "needs the corpus"]
fn no_command_panics_on_the_corpus_and_check_finds_the_known_faults() {
    let (folder, corpus) = (sample(), common::corpus());
    let sources = std::fs::read_to_string(corpus.join("SOURCES.tsv")).unwrap();
    let load = |name: &str| folder.write("f", std::fs::read(corpus.join(name)).unwrap());
    for name in sources.lines().skip(1).map(|line| line.split('\t').next().unwrap()) {
        load(name);
        for arguments in [
            "show f",
            "show f 25",
            "get f MASS:25",
            "set f MASS:25=1",
            "check f",
            "diff f p",
            "merge p f",
            "fmt f -o g",
            "convert f -o f.json",
            "table -q MASS:25 f",
        ] {
            assert!(folder.run(arguments).status < 2, "{name}: {arguments}");
        }
        assert_eq!(
            [folder.ok("diff --quiet f g"), folder.ok("diff --quiet f f.json")],
            ["", ""],
            "{name}"
        );
        let plot = folder.run("plot f");
        assert!(
            plot.status == 0 && !drawn(&plot.out).0.is_empty() || plot.err.contains("no mass"),
            "{name}: {plot:?}"
        );
    }
    for (name, code) in [
        ("flexiblesusy/cmssm-nan.slha", "[nan]"),
        ("softsusy/negative-width.slha", "[negative-width]"),
        ("spheno/v2-nda-mismatch.spc", "[count-mismatch]"),
    ] {
        load(name);
        let run = folder.run("check f");
        assert!(run.status == 1 && run.out.contains(code), "{name}");
    }
    load("softsusy/v1.9-sps1a.spc");
    assert_eq!(folder.ok("check f"), "");
}

#[test]
fn what_a_file_lacks_or_numbers_otherwise_is_said() {
    let folder = sample();
    folder.run("convert p --to slha2 -o by-mass");
    assert!(folder.run("diff p by-mass").err.contains("not the same particle in both"));
    assert_eq!(folder.run("diff by-mass by-mass").err, "");
    folder.write(
        "x",
        "XSECTION 13000 2212 2212 2 25 25\n 0 0 0 1 1 0 0.5 A 1\nBLOCK MASS\n 25 125\n",
    );
    assert!(folder.run("get x XSECTION:13:h0,h0").err.contains("cross sections at 13000 GeV"));
    assert!(folder.run("get x XSECTION:13000:h0,Z").err.ends_with("is absent\n"));
    assert!(folder.ok("show x h0").contains("none are given in this file"));
}
