//! Many spectra in one input.

use std::io::Read;

use slha::{ErrorKind, Points, Reader, Slha};

/// Each point's Higgs mass, or its error.
fn masses(mut points: Points<'_>) -> Vec<String> {
    let (mut point, mut all) = (Slha::new(), Vec::new());
    while let Some(read) = points.read_next(&mut point) {
        all.push(match read {
            Ok(number) => format!("{number}: {:?}", point.mass().mh0()),
            Err(error) => {
                format!("{:?} in {:?} on {:?}", error.kind(), error.point(), error.line())
            }
        });
    }
    all
}

const SCAN: &str = "# scan\nENDOFPARAMETERPOINT\nBLOCK MASS\n 25 1 # ENDOFPARAMETERPOINT\n ENDOFPARAMETERPOINT # c\n\
                    BLOCK MASS\n 25 x\nENDOFPARAMETERPOINT\nENDOFPARAMETERFILE\nBLOCK MASS\n 25 3";

#[test]
fn points_are_never_blended_and_errors_give_point_and_line() {
    for ending in ["\n", "\r\n", "\r"] {
        let scan = SCAN.replace('\n', ending);
        assert_eq!(
            masses(Reader::new().points(scan.as_bytes())),
            ["1: Some(1.0)", "2: None", "3: Some(3.0)"]
        );
        let strict = masses(Reader::new().strict(true).points(scan.as_bytes()));
        assert_eq!(strict[1..], ["BadLine(NotANumber) in Some(2) on Some(7)", "3: Some(3.0)"]);
        let error = Slha::parse(scan).unwrap_err();
        assert_eq!((error.kind(), error.line()), (ErrorKind::SeveralSpectra, Some(5)));
    }
    assert_eq!(Slha::parse("BLOCK MASS\nENDOFPARAMETERPOINT\n").unwrap().warnings(), []);
    assert_eq!(
        Slha::parse("BLOCK MASS\nENDOFPARAMETERPOINT\n 25 1\n").unwrap().warnings().len(),
        1
    );
    let own = Reader::new()
        .points(&b"BLOCK MASS\n 25 1\n# next point 2\n# next points\nBLOCK MASS\n 25 2\n"[..]);
    assert_eq!(masses(own.separator("# next point")), ["1: Some(1.0)", "2: Some(2.0)"]);
}

#[test]
fn a_separator_is_found_wherever_a_buffer_ends() {
    let tail = "BLOCK MASS\r\n 25 1\r\nENDOFPARAMETERPOINT\r\nBLOCK MASS\r\n 25 x\r\n";
    for shift in 0..tail.len() + 4 {
        let scan = format!("#{}\r\n{tail}", " ".repeat((128 << 10) - shift));
        let found = masses(Reader::new().strict(true).points(scan.as_bytes()));
        assert_eq!(found, ["1: Some(1.0)", "BadLine(NotANumber) in Some(2) on Some(6)"], "{shift}");
    }
}

#[test]
fn a_point_that_is_too_large_is_passed_over() {
    let scan = format!(
        "BLOCK MASS\n{}ENDOFPARAMETERPOINT\nBLOCK MASS\n 25 2\n",
        "# padding\n".repeat(50_000)
    );
    let found = masses(Reader::new().max_size(1000).points(scan.as_bytes()));
    assert_eq!(found, ["TooLarge in Some(1) on Some(1)", "2: Some(2.0)"]);
}

#[test]
fn an_event_file_is_one_point() {
    let events = include_bytes!("../cases/inside-lhe.lhe").chain(std::io::repeat(b' '));
    assert_eq!(masses(Reader::new().points(events)), ["1: Some(125.0)"]);
}

#[test]
fn a_stream_that_breaks_gives_its_whole_points_and_then_the_error() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> std::io::Result<usize> {
            Err(std::io::Error::other("unplugged"))
        }
    }
    let stream = b"BLOCK MASS\n 25 1\nENDOFPARAMETERPOINT\nBLOCK MASS\n 25 12".chain(Broken);
    assert_eq!(
        masses(Reader::new().points(stream)),
        ["1: Some(1.0)", "CannotRead in Some(2) on Some(5)"]
    );
}

fn spectrum(mass: i32) -> String {
    format!("# banner\nBLOCK SPINFO\n 1 Gen\nBLOCK MINPAR\n 3 10\nBLOCK MASS\n 25 {mass}\n")
}

#[test]
fn joined_spectra_are_recognised_and_split() {
    let decays = "DECAY 25 0.004\n 1.0 2 5 -5\n";
    let process = "XSECTION 8e3 2212 2212 1 25\n 0 0 0 1 1 0 1.\n";
    let forms: [&dyn Fn(i32) -> String; 9] = [
        &spectrum,
        &|mass| format!("{decays}BLOCK MASS\n 25 {mass}\nBLOCK DCINFO\n 1 Dec\n"),
        &|mass| spectrum(mass) + decays,
        &|mass| format!("{}BLOCK DCINFO\n 1 Dec\n{}{decays}", spectrum(mass), spectrum(mass)),
        &|mass| format!("{}{}{decays}", spectrum(mass), spectrum(mass)),
        &|mass| format!("BLOCK DCINFO\n 1 Dec\n{}{decays}", spectrum(mass)),
        &|mass| format!("{process}{}", spectrum(mass)),
        &|mass| format!("BLOCK MASS\n 25 {mass}\n{decays}"),
        &|mass| format!("BLOCK MASS\n 25 {mass}\n"),
    ];
    let is_joined = |point: &Slha| {
        point.warnings().iter().any(|w| w.kind() == slha::WarningKind::JoinedSpectra)
    };
    for form in forms {
        let (one, joined) = (Slha::parse(form(1)).unwrap(), [1, 2, 3].map(form).concat());
        assert!(!is_joined(&one) && is_joined(&Slha::parse(&joined).unwrap()), "{joined}");
        let (mut points, mut point) =
            (Reader::new().points(joined.as_bytes()).split::<Slha>(), Slha::new());
        for mass in 1..=3 {
            assert_eq!(points.read_next(&mut point).unwrap().unwrap(), mass as usize);
            assert_eq!(point.to_string(), form(mass));
            assert_eq!(
                point.source_lines().next().unwrap().0,
                1 + (mass as usize - 1) * form(1).lines().count()
            );
        }
        assert!(points.read_next(&mut point).is_none());
    }
}

#[test]
fn a_failed_point_is_its_own_and_a_repeated_block_is_no_new_spectrum() {
    let split = |text: &str| masses(Reader::new().points(text.as_bytes()).split::<Slha>());
    let (failed, good) = ("BLOCK SPINFO\n 1 Gen\n 4 bad\n", |mass| spectrum(mass) + "DECAY 25 1\n");
    let scan = [
        failed,
        &good(1),
        failed,
        failed,
        &spectrum(2),
        &good(3),
        "ENDOFPARAMETERPOINT\n",
        &good(4),
    ]
    .concat();
    let expected = [
        "1: None",
        "2: Some(1.0)",
        "3: None",
        "4: None",
        "5: Some(2.0)",
        "6: Some(3.0)",
        "7: Some(4.0)",
    ];
    assert_eq!(split(&scan), expected);
    let other =
        format!("{}BLOCK A\nBLOCK B\nBLOCK C\nBLOCK D\n", spectrum(2).replace("Gen", "Other"));
    assert_eq!(split(&format!("{}DECAY 1 1\nDECAY 2 1\nDECAY 3 1\n{other}", good(1))).len(), 2);
    for appended in [
        "BLOCK MINPAR\n 3 20\n",
        "BLOCK MASS\n 35 1\n",
        "BLOCK SPINFO\n 1 Tool\nBLOCK RESULTS\n 1 1\n",
    ] {
        assert_eq!(split(&(good(1) + appended)), ["1: Some(1.0)"]);
    }
}

#[test]
fn joined_spectra_are_split_across_buffers_and_within_the_size_limit() {
    let scan: String = (1..=3000).map(|mass| format!("{}#{:200}\n", spectrum(mass), "")).collect();
    let found = masses(Reader::new().max_size(1000).points(scan.as_bytes()).split::<Slha>());
    assert_eq!(found, (1..=3000).map(|mass| format!("{mass}: Some({mass}.0)")).collect::<Vec<_>>());
    let endless = b"BLOCK MASS\n".chain(std::io::repeat(b'\n'));
    let error =
        Reader::new().max_size(1000).points(endless).split::<Slha>().read_next(&mut Slha::new());
    assert_eq!(error.unwrap().unwrap_err().kind(), ErrorKind::TooLarge);
}
