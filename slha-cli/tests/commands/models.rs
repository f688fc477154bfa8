//! The commands on cards, templates and spectra of any model.

use crate::common;
use crate::common::{Folder, SAMPLE, squeezed};

const CARD: &str = include_str!("../../../samples/param_card.dat");

#[test]
fn a_card_is_edited_by_name() {
    let folder =
        Folder::with(&[("c", CARD), ("t", "BLOCK MASS\n 1 %MSQ%\n 2 %MSQ%\n 3 {{MLSP}}\n")]);
    folder.ok("set c MT=172.5 WT=Auto cW=0.5 -o d");
    assert_eq!(folder.ok("get d MASS:top DECAY:6 smeft:2 MASS:zp"), "172.5\nAuto\n0.5\n3000\n");
    assert_eq!(
        folder.ok("table -q mt -q m=MASS:zp c d"),
        "source,mt,m\nc,172.76,3000\nd,172.5,3000\n"
    );
    assert!(folder.run("set c MTT=172").err.contains("a new block is added; did you mean `MT`?"));
    assert!(folder.run("get c cHWtill").err.contains("did you mean `cHWtil`?"));
    folder.trouble("set c MASS:zq=1", "did you mean `zp`?");

    folder.ok("set t MSQ=1500 MLSP=100 -o u");
    assert_eq!(
        (folder.ok("check u"), folder.read("u")),
        (String::new(), "BLOCK MASS\n 1 1500\n 2 1500\n 3 100\n".into())
    );
    let err = folder.run("set t MSQ=1500").err;
    assert!(
        err.contains("t:4:") && !err.contains("t:2:") && err.contains("still to fill: MLSP"),
        "{err}"
    );
}

#[test]
fn a_choice_of_scale_is_told() {
    let folder =
        Folder::with(&[("g", "BLOCK GAUGE Q= 1e3\n 3 1.06\nBLOCK GAUGE Q= 2e16\n 3 0.7\n")]);
    for command in ["get g GAUGE:3", "set g GAUGE:3=1", "table -q GAUGE:3 g g"] {
        let run = folder.run(command);
        assert!(run.status == 0 && run.err.matches("at Q = 2e16").count() == 1, "{run:?}");
        folder.ok(&format!("{command} --quiet"));
    }
    assert_eq!(folder.ok("get g GAUGE:3@1000"), "1.06\n");
    assert!(folder.run("get g GAUGE").err.contains("whole block"));
}

#[test]
fn show_has_parameters_and_tagged_tables() {
    let folder = Folder::with(&[
        ("c", CARD),
        ("in", "BLOCK MODSEL\n 1 1\nBLOCK MINPAR\n 3 12.5\n"),
        ("h", "DECAY QCD 25 4.2E-03\n 1.0 2 5 -5\nDECAY QCD&EW 25 4.3E-03\n 1.0 2 4 -4\n"),
        ("t", "BLOCK MASS\n 1000021 4.5e+09\n 1000022 {{M}}\n"),
    ]);
    let has = |command, line: &str| squeezed(&folder.ok(command)).iter().any(|own| own == line);
    assert!(
        has("show in", "MINPAR:3 12.5 tan beta at mZ")
            && has("show c", "ZpCouplings:2,2 0.3 gZp2x2")
    );
    assert!(has("show h", "h0 25 - 4.200e-3 1.57e-22 100% bottom anti-bottom (DECAY QCD)"));
    assert!(
        has("show h 25", "Table DECAY QCD&EW") && folder.ok("show h h0").contains("anti-charm")
    );
    assert!(
        has("show --quiet t", "To fill M") && !folder.ok("show --quiet t").contains("Lightest")
    );
}

type Point = (f64, f64);

fn points(path: &str) -> Vec<Point> {
    let numbers =
        path.split(|c: char| c == ' ' || c.is_alphabetic()).filter_map(|word| word.parse().ok());
    numbers.collect::<Vec<f64>>().chunks(2).map(|pair| (pair[0], pair[1])).collect()
}

/// The code of each level, with its left end.
fn levels(svg: &str) -> Vec<(i32, Point)> {
    let svg = roxmltree::Document::parse(svg).unwrap();
    let level = |node: roxmltree::Node<'_, '_>| {
        let code = node.attribute("id")?.strip_prefix("pdg")?.parse().ok()?;
        Some((code, points(node.children().find_map(|child| child.attribute("d"))?)[0]))
    };
    svg.descendants().filter_map(level).collect()
}

/// How many arrows there are, after checking that none touches the box round a label.
fn arrows_clear_of_labels(svg: &str) -> usize {
    let svg = roxmltree::Document::parse(svg).unwrap();
    let of_class =
        |class| svg.descendants().filter(move |node| node.attribute("class") == Some(class));
    let boxes: Vec<_> = of_class("level")
        .map(|level| {
            let label = level.last_child().unwrap();
            let (x, y) = points(&label.attribute("transform").unwrap().replace(['(', ')'], " "))[0];
            let empty = (f64::MAX, f64::MAX, f64::MIN, f64::MIN);
            let outline =
                points(label.attribute("d").unwrap()).into_iter().map(|own| (x + own.0, y + own.1));
            outline
                .fold(empty, |all, (x, y)| (all.0.min(x), all.1.min(y), all.2.max(x), all.3.max(y)))
        })
        .collect();
    for arrow in of_class("decay") {
        let line = arrow.first_child().unwrap().attribute("d").unwrap();
        let (mut from, mut segments) = (points(line)[0], line.match_indices(['L', 'Q']).peekable());
        while let Some((start, _)) = segments.next() {
            let own = points(&line[start..segments.peek().map_or(line.len(), |next| next.0)]);
            let (control, to) = (own[0], own[own.len() - 1]);
            for t in (0..400).map(|step| f64::from(step) / 400.0) {
                let mix = |a: f64, b: f64, c: f64| {
                    (1.0 - t) * (1.0 - t) * a + 2.0 * t * (1.0 - t) * b + t * t * c
                };
                let (x, y) = (mix(from.0, control.0, to.0), mix(from.1, control.1, to.1));
                assert!(
                    !boxes.iter().any(|b| (b.0..b.2).contains(&x) && (b.1..b.3).contains(&y)),
                    "{line} at {x}, {y}"
                );
            }
            from = to;
        }
    }
    of_class("decay").count()
}

#[test]
fn plot_needs_no_fonts_and_keeps_arrows_off_the_labels() {
    let folder = Folder::with(&[("p", SAMPLE)]);
    let svg = folder.ok("plot p --min-br 0");
    assert!(arrows_clear_of_labels(&svg) > 10 && !svg.contains("<text") && !svg.contains("font"));
    folder.ok("plot p -o p.pdf");
    folder.ok("plot p -o p.PNG");
    let [pdf, png] = ["p.pdf", "p.PNG"].map(|name| std::fs::read(folder.path(name)).unwrap());
    assert!(
        pdf.starts_with(b"%PDF")
            && pdf.ends_with(b"%%EOF")
            && !pdf.windows(5).any(|word| word == b"/Font")
    );
    assert!(png.starts_with(b"\x89PNG") && png.len() > 20_000 && pdf.len() > 20_000);
    folder.trouble("plot p -o p.eps", "SVG, PDF or PNG");
}

#[test]
fn plot_leaves_out_decoupled_states_however_many() {
    let drawn = |masses: &[f64]| {
        let rows: String =
            (1000001..).zip(masses).map(|(code, mass)| format!(" {code} {mass:e}\n")).collect();
        let run = Folder::with(&[]).pipe(format!("BLOCK MASS\n{rows}"), "plot -");
        let count = levels(&run.out).len();
        assert_eq!(run.err.contains("left out"), count < masses.len(), "{run:?}");
        count
    };
    assert_eq!(drawn(&[100.0, 2000.0, 4.5e5, 4.5e5, 4.5e5, 4.5e9]), 2);
    assert_eq!(drawn(&[100.0, 4.5e9, 4.5e9, 4.5e9]), 1);
    assert_eq!(drawn(&[100.0, 1200.0, 1e4, 1e4, 1e4]), 2);
    assert_eq!(drawn(&[125.0, 12e3, 15e3, 20e3]), 4);
    assert_eq!(drawn(&[1e-9, 1.0, 1.0, 3000.0]), 4);
    assert_eq!(drawn(&[4.5e5, 4.5e5]), 2);
    let template = Folder::with(&[("t", "BLOCK MASS\n 1000022 {{M}}\n 1000001 4.5e5\n")]);
    template.trouble("plot t", "no mass to plot");
}

#[test]
fn plot_puts_a_mixed_squark_with_its_flavour() {
    let text = "BLOCK MASS\n 1000002 500\n 1000006 900\n 1000005 800\n 1000001 950\nBLOCK USQMIX\n 1 6 1.0\n 3 1 1.0\n";
    let levels = levels(&Folder::with(&[]).pipe(text, "plot -").out);
    let column = |code| levels.iter().find(|level| level.0 == code).unwrap().1.0;
    assert_eq!([column(1000002), column(1000006)], [column(1000005), column(1000001)]);
    assert_ne!(column(1000002), column(1000006));
}

#[test]
#[ignore = "needs the corpus"]
fn no_arrow_of_the_corpus_touches_a_label() {
    let (folder, corpus) = (Folder::with(&[]), common::corpus());
    let sources = std::fs::read_to_string(corpus.join("SOURCES.tsv")).unwrap();
    let plots = sources.lines().skip(1).map(|line| {
        folder
            .pipe(std::fs::read(corpus.join(line.split('\t').next().unwrap())).unwrap(), "plot -")
            .out
    });
    assert!(
        plots.filter(|svg| !svg.is_empty()).map(|svg| arrows_clear_of_labels(&svg)).sum::<usize>()
            > 1000
    );
}

#[test]
fn a_doubtful_answer_is_told_once_and_strict_refuses_it() {
    let folder = Folder::with(&[("a", "BLOCK MINE\n 1 9e4 # mB (mass squared)\n 2 1\n 2 3\n")]);
    for (query, words) in [("mB", "(mass squared)"), ("MINE:2", "2 rows have this key")] {
        for command in [format!("get a {query}"), format!("table -q {query} a a")] {
            let run = folder.run(&command);
            assert!(run.status == 0 && run.err.matches(words).count() == 1, "{run:?}");
            assert_ne!(folder.run(&format!("{command} --strict")).status, 0);
        }
    }
}

#[test]
fn a_strict_edit_that_would_warn_writes_nothing() {
    let folder = Folder::with(&[
        (
            "a",
            "BLOCK MASS\n 6 173 # MT\nBLOCK YU Q= 91\n 3 3 0.9\nDECAY 6 1\n 0.7 2 24 5\n 0.3 2 24 3\n",
        ),
        ("b", "BLOCK YU Q= 1000\n 3 3 0.8\n"),
    ]);
    for edit in [
        "set a MTOP=172",
        "set a DECAY:t:W,b=1",
        "set a -r MASS:25",
        "set a MT=1.2345678901234567E-12",
        "merge a b",
    ] {
        assert!(folder.run(edit).err.contains("warning: "), "{edit}");
        let run = folder.run(&format!("{edit} --strict -o out"));
        assert!(run.status == 2 && !folder.path("out").exists(), "{edit}: {run:?}");
    }
    folder.ok("set --strict a MT=172 DECAY:t:W,b=0.6 DECAY:t:W,s=0.4 --in-place");
}

#[test]
fn show_and_plot_name_flavours_and_what_is_left_out() {
    let text = "BLOCK QNUMBERS 5100021 # gH\n 2 3\nBLOCK QNUMBERS 82 # ghG\n 2 -1\nBLOCK MASS\n 1000002 400\n \
                5100021 900\n 82 0\n 39 800\nBLOCK USQMIX\n 1 6 1\nDECAY 9000001 1\n";
    let folder = Folder::with(&[("a", text)]);
    assert!(
        squeezed(&folder.ok("show a")).iter().any(|line| line.starts_with("stop1 1000002 400"))
    );
    let run = folder.run("plot a");
    let mut codes: Vec<_> = levels(&run.out).into_iter().map(|level| level.0).collect();
    codes.sort_unstable();
    assert_eq!(codes, [39, 1000002, 5100021]);
    assert!(run.err.contains("bosons: ghG") && run.err.contains("a mass: 9000001"), "{run:?}");
}

#[test]
fn a_scan_keeps_a_word_only_if_it_is_meant_as_text() {
    let folder = Folder::with(&[("t", "BLOCK DM\n 1 1.0\n 2 MXD # mass in this model\n")]);
    folder.trouble("scan t --vary DM:1=1,2 --keep k", "t:3: nothing fills the placeholder(s) MXD");
    folder.ok("scan t --vary DM:2=LO,NLO --keep k --strict");
    assert!(folder.read("k/2.slha").contains(" 2 NLO #"));
    folder.write("u", "BLOCK DM\n 1 1.0\n 2 MSbar # scheme\n");
    let run = folder.run("scan u --vary DM:1=1,2 --keep other");
    assert!(run.status == 0 && run.err.contains("warning: u:3: `MSbar`"), "{run:?}");
}

/// A network disk reports a full quota only at `close`, as the library here does for every file.
#[test]
#[cfg(target_os = "linux")]
#[ignore = "needs a C compiler"]
fn an_error_at_close_is_an_error() {
    let late = "#include <errno.h>\n#include <fcntl.h>\n#include <sys/syscall.h>\n#include <unistd.h>\n\
                int close(int fd) { int writes = (fcntl(fd, F_GETFL) & O_ACCMODE) != O_RDONLY;\n\
                syscall(SYS_close, fd); errno = EDQUOT; return -writes; }\n";
    let folder = Folder::with(&[("late.c", late), ("a", "BLOCK MASS\n 25 125\n")]);
    let mut compile = std::process::Command::new("cc");
    compile.args(["-shared", "-fPIC", "late.c", "-o", "late.so"]).current_dir(folder.path(""));
    assert!(compile.status().unwrap().success());
    for command in
        ["set a MASS:25=1 -o out", "set a MASS:25=1 -i", "fmt a", "table -q MASS:25 a -o out.gz"]
    {
        let run =
            folder.command(command).env("LD_PRELOAD", folder.path("late.so")).output().unwrap();
        assert!(
            run.status.code() == Some(2) && String::from_utf8_lossy(&run.stderr).contains("quota"),
            "{run:?}"
        );
    }
    assert!(folder.path("").read_dir().unwrap().count() == 3 && folder.read("a").contains("125"));
}
