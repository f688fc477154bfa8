//! `slha scan`: which points there are, and the cards that they give.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::common::{Folder, corpus, gzip};

const CARD: &str = "BLOCK MODSEL\n 1 1\nBLOCK MINPAR\n 1 7.0E+01 # m0\n 3 10 # tanb\n 4 1\n 5 0\n\
                    BLOCK NMIX\n 1 2 0.5\nBLOCK MINE\n 1 0.5\nDECAY 25 1e-3\n";

fn folder() -> Folder {
    Folder::with(&[("in", CARD)])
}

/// The table of a scan without a program, less the column `status`.
#[track_caller]
fn table(folder: &Folder, arguments: &str) -> String {
    folder.ok(&format!("scan --quiet {arguments}")).replace(",status", "").replace(",ok", "")
}

#[test]
fn a_grid_has_its_last_axis_fastest_and_the_cards_have_its_values() {
    assert_eq!(
        table(&folder(), "in --vary m0=0.1..0.3/3 --vary b=MINPAR:3=-5,1d1 -q m0 -q c=MINPAR:3"),
        "point,m0,b,m0_out,c\n1,0.1,-5,0.1,-5\n2,0.1,10,0.1,10\n3,0.2,-5,0.2,-5\n4,0.2,10,0.2,10\n\
         5,0.3,-5,0.3,-5\n6,0.3,10,0.3,10\n"
    );
    assert_eq!(
        table(
            &folder(),
            "in --vary w=DECAY:h0=Auto,1.23456789012345 --vary m0=5..9/1 --format jsonl"
        ),
        "{\"point\":1,\"w\":\"Auto\",\"m0\":5.0,\"status\":\"ok\"}\n\
         {\"point\":2,\"w\":1.23456789012345,\"m0\":5.0,\"status\":\"ok\"}\n"
    );
}

#[test]
fn the_extension_picks_the_format() {
    let folder = folder();
    table(&folder, "in --vary m0=1,2 -q tanb -o t.tsv");
    assert_eq!(folder.read("t.tsv"), "point\tm0\tstatus\ttanb\n1\t1\tok\t10\n2\t2\tok\t10\n");
}

#[test]
fn a_huge_grid_starts_at_once_and_so_does_its_last_shard() {
    let (folder, grid) = (
        folder(),
        "in --vary m0=1..1000/1000 --vary tanb=1..1000/1000 --vary x=MINE:1=1..1000/1000",
    );
    let mut child =
        folder.command(&format!("scan --quiet {grid}")).stdout(Stdio::piped()).spawn().unwrap();
    let second = BufReader::new(child.stdout.take().unwrap()).lines().nth(2).unwrap().unwrap();
    assert_eq!((second.as_str(), child.wait().unwrap().code()), ("2,1,1,2,ok", Some(0)));
    assert_eq!(
        table(&folder, &format!("{grid} --shard 500000000/500000000")),
        "point,m0,tanb,x\n999999999,1000,1000,999\n1000000000,1000,1000,1000\n"
    );
}

/// The values are from the recipe in docs/internals.md, with OpenSSL's ChaCha20 and decimal arithmetic.
/// They can never change.
#[test]
fn a_seed_gives_the_same_points_for_ever() {
    let axes = "in --vary m0=100..2000 --vary x=MINE:1=1e-3..10/log --vary s=MINPAR:4=-1,1 \
                --vary a=MINPAR:5=0..100/3";
    let all = table(&folder(), &format!("{axes} --random 1000 --seed 7"));
    let first = "point,m0,x,s,a\n1,609.1017577051,8.783140919253,-1,50\n\
                 2,202.3939314674,0.0106431127441,1,100\n3,427.6610217127,0.1736518483715,1,100\n";
    assert_eq!(table(&folder(), &format!("{axes} --random 3 --seed 7")), first);
    assert!(all.starts_with(first) && all.ends_with("\n1000,1249.085380408,0.1273618018091,1,0\n"));
    assert_ne!(table(&folder(), &format!("{axes} --random 3 --seed 8")), first);
}

#[test]
fn shards_in_their_order_are_the_whole_scan() {
    let folder = Folder::with(&[("in", CARD), ("p.csv", "m0\n1\n\n2\n3\n4\n")]);
    for points in ["--points p.csv --vary tanb=5,6,7", "--vary m0=1..9 --random 11"] {
        let rows = |shard: &str| {
            table(&folder, &format!("in {points} {shard}")).split_once('\n').unwrap().1.to_owned()
        };
        for count in [1, 2, 5, 13] {
            let parts: String =
                (1..=count).map(|own| rows(&format!("--shard {own}/{count}"))).collect();
            assert_eq!(parts, rows(""));
            assert!(parts.lines().count() >= 11);
        }
    }
}

#[test]
fn madgraph_lists_are_varied_and_labelled_ones_move_together() {
    let card = "DECAY 54 SCAN 1 : (0.1, 2e-1) # W\nBlock mass\n 54 scan1:[100, 200,] # MY0\n\
                Block dm\n 1 scan:[1, 2] # g\n 2 scan:[7] # scan:[8, 9]\n";
    let folder = Folder::with(&[("card", card)]);
    assert_eq!(
        table(&folder, "card --keep k"),
        "point,DECAY:54,MASS:54,DM:1,DM:2\n1,0.1,100,1,7\n2,0.1,100,2,7\n3,0.2,200,1,7\n4,0.2,200,2,7\n"
    );
    assert_eq!(
        folder.read("k/4.slha"),
        "DECAY 54 2e-1 # W\nBlock mass\n 54 200 # MY0\nBlock dm\n 1 2 # g\n 2 7 # scan:[8, 9]\n"
    );
    assert_eq!(
        table(&folder, "card --vary g=5"),
        "point,DECAY:54,MASS:54,DM:2,g\n1,0.1,100,7,5\n2,0.2,200,7,5\n"
    );
}

#[test]
fn placeholders_are_filled_everywhere_and_cards_sort_as_their_points_do() {
    let template = "\u{feff}BLOCK MASS\n 1000001 %M%\n 1000002 -%M%\n";
    let folder = Folder::with(&[("t", template)]);
    table(&folder, "t --vary M=1..10/10 --keep k --strict");
    let read = folder.ok("table -q MASS:1000001 -q MASS:1000002 k");
    assert!(read.contains("\nk/01.slha,1,-1\nk/02.slha") && read.ends_with("\nk/10.slha,10,-10\n"));
    assert!(folder.read("k/01.slha").starts_with("BLOCK"));
}

#[test]
fn kept_points_are_never_mixed_with_those_of_another_scan() {
    let folder = Folder::with(&[("in", CARD), ("k/notes.txt", "mine"), ("theirs/1/data", "mine")]);
    for shard in ["1/2", "2/2", "1/1"] {
        table(&folder, &format!("in --vary m0=1,2,3 --keep k --shard {shard}"));
    }
    table(&folder, "in --vary m0=4,5 --keep new/ -o ./new/t.csv");
    folder.trouble("scan in --vary m0=4,5 --keep k", "not from the same template and points");
    folder.trouble("scan in --vary m0=4,5 --keep theirs", "not from the same template and points");
    assert_eq!(folder.ok("get k/1.slha m0"), "1\n");
    assert_eq!([folder.read("k/notes.txt"), folder.read("theirs/1/data")], ["mine"; 2]);
}

#[test]
fn faults_are_found_before_anything_is_written() {
    let folder = Folder::with(&[
        ("in", CARD),
        ("open", "BLOCK MASS\n 25 %A%\n 35 %B%\n"),
        ("python", "BLOCK MASS\n 25 scan:[open(i) for i in range(3)]\n"),
        ("uneven", "BLOCK MASS\n 25 scan2:[1, 2]\n 35 scan2:[1]\n"),
        ("channel", "DECAY 25 1\n scan:[0.5,1] 2 5 -5\n"),
        ("doubt", "BLOCK MASS\n 25 1\n 25 2\n"),
    ]);
    for (arguments, words) in [
        ("in", "nothing is varied"),
        ("in --vary m0", "expected [NAME=]QUERY=VALUES"),
        ("in --vary m0=1,,2", "a value is missing"),
        ("in --vary m0=0.1-10", "`0.1-10` is not a number"),
        ("in --vary m0=1,nan", "not a finite number"),
        ("in --vary m0=1,2,3,abc,5,6", "`abc` is not a number"),
        ("in --vary MINE:1=1,l0", "`l0` is not a number"),
        ("in --vary m0=1,Auto", "MadGraph computes only widths"),
        ("in --vary m0=1..2", "needs a number of points"),
        ("in --vary m0=1...2/3", "two dots"),
        ("in --vary m0=1,2..5/3", "expected LO..HI/N"),
        ("in --vary m0=1..2/0", "a number of points from 1"),
        ("in --vary m0=1..2/0.1", "a number of points from 1"),
        ("in --vary m0=0..2/3/log", "neither can be 0"),
        ("in --vary m0=-1..2/3/log", "the same sign"),
        ("in --vary m0=1..1.0000000000001/9", "alike in their first 13 digits"),
        ("in --vary m0=0..1/9999999999 --vary tanb=0..1/9999999999", "more than 2^63"),
        ("in --vary MODSEL:1=1..2/3", "`1.5` is not an integer"),
        ("in --vary MODSEL:1=1..5 --random 9", "is not an integer"),
        ("in --vary DECAY:25:ctau=1..0/1000", "above 0"),
        ("in --vary MINPR:1=1", "did you mean `MINPAR`"),
        ("in --vary tanbb=1", "did you mean `tanb`"),
        ("in --vary MINE:1,1=1", "the keys of MINE have 1"),
        ("in --vary tanb=1,2 --vary MinPar_TB=3", "tanb is varied twice"),
        ("in --vary DECAY:25:ctau=1 --vary DECAY:h0=3", "ctau is varied twice"),
        ("in --vary status=m0=1", "a name of its own"),
        ("in --vary x=m0=1 -q x=tanb", "a name of its own"),
        ("in --vary m0=1 -q MASS:glunio", "did you mean `gluino`"),
        ("in --vary m0=1 --text m", "names no column"),
        ("in --vary m0=1 --shard 0/2", "I from 1 to N"),
        ("in --vary m0=1 --shard 3/2", "I from 1 to N"),
        ("in --vary m0=1 --seed 3", "--random"),
        ("in --vary m0=1 --resume", "--output"),
        ("in --vary m0=1 -o in", "would replace this input"),
        ("open --vary A=1", "open:3: nothing fills the placeholder(s) B"),
        ("open --vary A=1 --vary B=1 --vary MASS:25=2", "A is varied twice"),
        ("open --vary a=A=1 --vary b=A=2", "an earlier query has filled `A` already"),
        ("in --vary DECAY:glunio:21=1", "there is no table with the tag `glunio` in the template"),
        (
            "python",
            "python:2: cannot read `scan:[open(i) for i in range(3)]`: there is no function",
        ),
        ("uneven", "uneven:3: the lists of `scan2:` move together"),
        ("channel --vary DECAY:25=1", "channel:2: only the value of an entry or a width"),
        ("channel", "channel:2: only the value of an entry or a width"),
        ("doubt --vary MASS:35=1 --strict", "doubt:3"),
    ] {
        folder.trouble(&format!("scan {arguments} --keep k"), words);
        assert!(!folder.path("k").exists(), "{arguments}");
    }
}

#[test]
fn no_card_keeps_a_part_of_its_template() {
    let run = |lines: &str, flags: &str| {
        let folder = Folder::with(&[("t", &format!("BLOCK MASS\n 25 {{M}}\n{lines}\n"))]);
        folder.run(&format!("scan t --vary M=1 --keep k {flags}"))
    };
    let forms = ["{-2*M}", "2*M", "M-5", "{M+5}", "{0}", "{}", "%s", "-%.3e", "$1", "scan[1,2]"];
    let places = ["BLOCK MINPAR\n 5 ?", "BLOCK X\n 1 ?\n 2 1.0\n 3 1.0", "DECAY 6 1\n ? 2 5 24"];
    let rows = ["1 2*M", "1 2 * M", "1 M/sqrt(2)", "1 sqrt(M)", "1 M-MZ", "1 2M", "1 1.0 {M+1}"];
    let rows = rows.map(|row| format!("BLOCK X\n {row}"));
    let headers = ["\nDECAY 6 ?", "\nBLOCK HMIX Q= ?\n 1 1"];
    let lines =
        places.iter().chain(&headers).flat_map(|own| forms.map(|form| own.replace('?', form)));
    for lines in lines.chain(rows).chain(["BLOCK MINPAR\n 5 -2*M0".into()]) {
        let run = run(&lines, "--quiet");
        assert!(run.status == 2 && run.err.contains("t:4: nothing fills"), "{lines}: {run:?}");
    }

    let spaced = run("BLOCK MINPAR\n 5 -2 * {M}", "");
    assert!(spaced.status == 2 && spaced.err.contains("in an expression"), "{spaced:?}");

    // Where placeholders are bare words, such a word is no label.
    for lines in ["BLOCK X\n 1 1.0 M", "BLOCK X\n M 1.0", "BLOCK X\n 1 M,", "\nBLOCK QNUMBERS M"] {
        let folder = Folder::with(&[("t", &format!("BLOCK MASS\n 25 M\n{lines}\n"))]);
        folder.trouble("scan t --vary M=1", "t:4: nothing fills");
    }
    for (lines, words) in [
        ("BLOCK X\n 1 M # name of the axis", "warning: t:4: `M` has no marks here"),
        ("\nDECAY 6 {M} -5", "warning: t:4: one value belongs here"),
        ("BLOCK X\n 1 [1,2]\n 2 1.0\n 3 1.0", "warning: t:4: `[1,2]` is not a number"),
        ("BLOCK X\n 1 1,5\n 2 1.0", "warning: t:4: `1,5` has a decimal comma"),
        ("BLOCK X\n 1 text\n 2 GDM # dark coupling", "note: t:5: `GDM` stays text"),
    ] {
        let run = run(lines, "");
        assert!(run.status == 0 && run.err.contains(words), "{run:?}");
    }
    assert_eq!(run("BLOCK X\n 1 1,5\n 2 1.0", "--strict").status, 2);
    let texts = "BLOCK SPINFO\n 1 M\nBLOCK X\n 1 M.dat\n 2 T\n 4 a scan of M\n 5 '2*M'\n 3 '95% CL'\nDECAY 6 Auto";
    assert_eq!(run(texts, "--strict").err, "");
}

#[test]
fn without_a_program_the_table_has_the_numbers_of_the_cards() {
    let folder = folder();
    let rows = table(&folder, "in --vary l=DECAY:25:ctau=1e-3 -q w=DECAY:25 --keep k");
    assert_eq!(rows.rsplit(',').next(), Some(&*folder.ok("get k/1.slha DECAY:25")));
}

#[test]
fn what_may_be_a_slip_is_told_once() {
    let run = folder()
        .run("scan in --vary EXTPAR:25=1,2 --vary DECAY:25=1.2345678901234567E-12 -q m0 --keep k");
    for words in ["EXTPAR:25 is not in in, and is added", "MadGraph keeps 20", "the same values"] {
        assert_eq!(run.err.matches(words).count(), 1, "{run:?}");
    }
    assert_eq!(run.status, 0);
}

#[test]
fn points_are_read_as_spreadsheets_save_them() {
    let plain = "m0,\"x=NMIX:1,2\"\n1234.5,-0.25\n2000,1E-03\n";
    let utf16 = "\u{feff}m0\tx=NMIX:1,2\r\n1234,5\t-0,25\r\n2000\t1,00E-03\r\n".encode_utf16();
    let forms: [&[u8]; 13] = [
        plain.as_bytes(),
        &gzip(plain.as_bytes()),
        &utf16.flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
        "\u{feff}\"m0\",\"x=NMIX:1,2\"\r\n\"1234.5\",\"\u{2212}0.25\"\r\n2000,0.001".as_bytes(),
        b"m0,\"x=NMIX:1,2\",,\r1234.5,-.25,,\r,,,\r 2000 , 1d-3 ,,\r,,,\r",
        b"m0, \"x=NMIX:1,2\"\n1234.5, \"-0.25\"\n2000, 0.001\n",
        b"# from a sheet\n\nm0;x=NMIX:1,2\n1234,5;-0,25\n2000;0,001\n",
        b"sep=;\nm0;x=NMIX:1,2\n1.234,50;-0,25\n2.000;0,001\n",
        b"m0;x=NMIX:1,2\n1\xa0234,5;-0,25\n2\xa0000;0,001\n",
        b"m0;x=NMIX:1,2\n1'234.5;-0.25\n2000.000;0.001\n",
        b"m0,\"x=NMIX:1,2\"\n\"1,234.5\",-0.25\n\"2,000\",0.001\n",
        b"m0,\"x=NMIX:1,2\"\n\"1234,5\",\"-0,25\"\n2000,\"0,001\"\n",
        b",m0,\"x=NMIX:1,2\"\n0,1234.5,-0.25\n1,2000.0,0.001\n",
    ];
    for form in forms {
        let run = folder().pipe(form, "scan --quiet in --points - -q a=m0 -q b=NMIX:1,2");
        let expected =
            "point,m0,x,status,a,b\n1,1234.5,-0.25,ok,1234.5,-0.25\n2,2000,0.001,ok,2000,0.001\n";
        assert_eq!(run.out, expected, "{:?}: {run:?}", String::from_utf8_lossy(form));
    }
}

#[test]
fn points_are_read_as_numpy_saves_them() {
    let (long, short) =
        (["1.725000000000000000e+02", "1.000000000000000056e-01"], ["172.500", "0.100"]);
    let headers = [
        ("# m0 NMIX:1,2", " "),
        ("# m0 NMIX:1,2", "\t"),
        ("# m0;NMIX:1,2", ";"),
        ("# m0,\"NMIX:1,2\"", ","),
    ];
    let others = [("# A scan\n#\n#  m0  NMIX:1,2\n", "   "), ("m0 NMIX:1,2", " ")];
    for (header, delimiter) in headers.into_iter().chain(others) {
        for cells in [long, short] {
            let (folder, row) = (folder(), cells.join(delimiter));
            folder.write("p", format!("{header}\n{row}\n{row}\n# the end\n"));
            let rows = table(&folder, "in --points p --keep k --strict");
            assert_eq!(
                rows, "point,m0,\"NMIX:1,2\"\n1,172.5,0.1\n2,172.5,0.1\n",
                "{header}: {row}"
            );
            assert!(!folder.read("k/2.slha").contains("00000"));
        }
    }
    let folder = Folder::with(&[("in", CARD), ("p", "# MODSEL:1\n2.000000000000000000e+00\n")]);
    assert_eq!(table(&folder, "in --points p"), "point,MODSEL:1\n1,2\n");
    folder.write("p", "# m0,tanb\n1 2\n");
    assert_eq!(table(&folder, "in --points p"), "point,m0,tanb\n1,1,2\n");
}

#[test]
fn joined_files_of_numpy_must_have_one_header() {
    let joined = |comment| {
        Folder::with(&[("in", CARD), ("p", &format!("# m0 tanb\n1 2\n# {comment}\n3 4\n"))])
    };
    for comment in ["m0 tanb", "5 6", "heavy ones"] {
        assert_eq!(table(&joined(comment), "in --points p"), "point,m0,tanb\n1,1,2\n2,3,4\n");
    }
    for header in ["tanb m0", "MINPAR:2 MINPAR:5"] {
        joined(header).trouble("scan in --points p", "line 3 is a second header");
    }
}

#[test]
fn steps_are_exact_in_decimals() {
    let values = |range: &str| {
        let rows = table(&folder(), &format!("in --vary m0={range}"));
        rows.lines().skip(1).filter_map(|row| row.split(',').nth(1)).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(values("0.1..0.7:0.1"), "0.1 0.2 0.3 0.4 0.5 0.6 0.7");
    assert_eq!(values("-0.3..0.35:0.15"), "-0.3 -0.15 0 0.15 0.3");
    assert_eq!([values("1e3..800:100"), values("1e3..800:-100")], ["1000 900 800"; 2]);
    assert_eq!(values("0..3d-45:1e-45"), "0 1e-45 2e-45 3e-45");
    assert_eq!(values("0..1:1e-9 --shard 1000000001/1000000001"), "1");
    for (range, words) in [
        ("0..1:0", "cannot be 0"),
        ("0..1:-1", "leads away"),
        ("0..1:1e-30", "15 digits"),
        ("0..1:x", "LO..HI:STEP"),
        ("0..9/3:1", "LO..HI:STEP"),
    ] {
        folder().trouble(&format!("scan in --vary m0={range}"), words);
    }
}

#[test]
fn madgraph_lists_may_be_ranges_and_comprehensions() {
    let card = "Block mass\n 52 scan1:range(50, 200, 50) # MXd\n 54 scan1:[0.1*i for i in range(1, 4)] # MY\n\
                DECAY 54 scan:[1.5+2] # W\n";
    assert_eq!(
        table(&Folder::with(&[("card", card)]), "card"),
        "point,MASS:52,MASS:54,DECAY:54\n1,50,0.1,3.5\n2,100,0.2,3.5\n3,150,0.3,3.5\n"
    );
}

#[test]
fn a_doubtful_sheet_is_refused_with_its_line() {
    for (text, words) in [
        ("", "p: it is empty"),
        ("m0\n\n", "p: it has no point"),
        ("1,2\n3,4\n", "p:1: the header must be queries"),
        ("m0,NMIX:1,2\n3,4\n", "needs quotes"),
        ("m0,tanb\r\n1,2\r\n\r\n3\r\n", "p:4: column tanb: a value is missing"),
        ("m0,tanb\r1,2\r,3\r", "p:3: column m0: a value is missing"),
        ("m0,tanb\n1,2,3\n", "p:2: `3` in column 3 has no query"),
        ("m0\n1,5\n", "`sep=;`"),
        ("m0,tanb\n\"1,500\",2\n", "p:2: column m0: `1,500` could be 1500 or 1.500"),
        ("m0;tanb\n1.500;2\n", "`1.500` could be 1500 or 1.500"),
        (
            "m0;tanb\n1.500;2,5\n",
            "p:2: column m0: `1.500` could be 1500 or 1.500; write `1500` for the first, or `1,5000`",
        ),
        ("m0;tanb\n1,500;2\n", "`1,500` could be 1500 or 1.500"),
        ("m0\ttanb\n1.500\t2\n", "`1.500` could be 1500 or 1.500"),
        ("m0,tanb\n\"1,500\",2.5\n", "`1,500` could be 1500 or 1.500"),
        ("m0;tanb\n1.500;1.234,5\n", "`1.500` could be 1500 or 1.500"),
        ("m0\n500\n1.500\n", "p:3: column m0: `1.500` could be 1500 or 1.500"),
        ("1 2\n3 4\n", "p:1: the header must be queries"),
        ("# m0 tanb\n1 2\n\n3\n", "p:4: column tanb: a value is missing"),
        ("m0;tanb\n1.5;2\n1,5;2\n", "p:3: `1,5` needs `,` as its decimal mark, but line 2"),
        ("m0\n10%\n", "`10%` is not a number"),
        ("m0\n1\n#DIV/0!\n2\n", "p:3: column m0: `#DIV/0!` is not a number"),
        ("m0\n01.02.2024\n", "is not a number"),
        ("m0\n100 200\n", "is not a number"),
        ("m0\n1\n2\nMar-05\n", "p:4: cannot set m0 to Mar-05"),
        ("MODSEL:1\n1\n2\n2.5\n", "p:4: cannot set MODSEL:1 to 2.5"),
        ("m0\n\0\0\0", "no CSV file"),
    ] {
        Folder::with(&[("in", CARD), ("p", text)]).trouble("scan in --points p", words);
    }
}

#[test]
#[ignore = "needs the corpus"]
fn real_templates_give_the_cards_that_set_gives() {
    for (name, values) in [
        ("cms-tth.slha", &["MPROD=125.5"][..]),
        ("gambit-at-sign.slha", &["a=1500", "CT=0.6", "ST=-0.8"]),
        ("cms-amsb-underscore.slha", &["MZ1SS=300", "MW1SS=300.16", "WIDTH=1e-15"]),
        ("smodels-t6wz.slha", &["M0=900", "M1=400", "M2=100"]),
        ("madgraph-angle-brackets.dat", &["MASS=50"]),
    ] {
        let folder = Folder::with(&[]);
        folder.write("t", std::fs::read(corpus().join("template").join(name)).unwrap());
        table(&folder, &format!("t --keep k --vary {}", values.join(" --vary ")));
        assert_eq!(folder.read("k/1.slha"), folder.run(&format!("set t {}", values.join(" "))).out);
    }
}

#[cfg(feature = "parquet")]
#[test]
#[ignore = "needs pyarrow"]
fn pyarrow_reads_shards_as_one_table() {
    let folder = Folder::with(&[("in", CARD), ("parts/_", "")]);
    for shard in 1..=3 {
        let flags = format!("--shard {shard}/3 -o parts/{shard}.parquet");
        table(
            &folder,
            &format!("in --vary w=DECAY:25=1,Auto --vary m0=0.1 -q a=m0 -q b=MASS:25 {flags}"),
        );
    }
    let python = std::env::var_os("SLHA_PYTHON").expect("set SLHA_PYTHON to a Python with pyarrow");
    let script = "import sys, pyarrow.parquet as p; print(p.read_table(sys.argv[1]).to_pydict())";
    let mut command = std::process::Command::new(python);
    let output = command.args(["-c", script]).arg(folder.path("parts")).output().unwrap();
    let expected = "{'point': [1, 2], 'w': ['1', 'Auto'], 'm0': [0.1, 0.1], 'status': ['ok', 'ok'], \
                    'a': [0.1, 0.1], 'b': [None, None]}\n";
    assert_eq!(String::from_utf8_lossy(&output.stdout), expected, "{output:?}");
}
