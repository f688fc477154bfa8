//! The nine routines of the SLHALib paper, its two programs, and the lines of the design.

use std::fs;

use slha::{ErrorKind, Reader, Slha, WarningKind, layout, pdg};

use crate::common;
use crate::common::{clean, project, sample};

#[test]
fn the_design_reads_as_written() -> Result<(), Box<dyn std::error::Error>> {
    // No other test in this file depends on the working directory.
    let folder = tempfile::tempdir()?;
    std::env::set_current_dir(&folder)?;
    let input = sample().to_string() + "DECAY 23 2.5\n 0.15 2 -5 5\n";
    fs::write("in.slha", &input)?;

    let mut point = Slha::read("in.slha")?;
    for warning in point.warnings() {
        eprintln!("{warning}");
    }

    let mtau: Option<f64> = point.sminputs().mtau();
    assert_eq!(mtau, point.sminputs().mf().at::<2>());
    let stop1 = point.mass().msf().at::<1, 3, 3>();
    assert_eq!(point.staumix().usf().at::<2, 1>(), point.sfmix().usf().at::<2, 1, 2>());
    let zbb: Option<f64> = point.decays().br(pdg::Z, [pdg::BOTTOM, -pdg::BOTTOM]);

    point.minpar_mut().set_tb(20.0);
    point.write("out.slha")?;

    assert_eq!((mtau, zbb), (Some(1.77686), Some(0.15)));
    assert!((800.0..900.0).contains(&stop1.unwrap()));
    assert_eq!(
        fs::read_to_string("out.slha")?,
        input.replacen("1.50000000E+01", "2.00000000E+01", 1)
    );
    std::env::set_current_dir(project(""))?;
    Ok(())
}

#[test]
fn clear_empties_everything() {
    let mut point = sample();
    point.clear();
    assert!(!point.exists(0, layout::N));
    assert_eq!((point.blocks().count(), point.decays().iter().count(), point.path()), (0, 0, None));
    assert_eq!(point.to_string(), "");
}

#[test]
fn read_tells_cannot_open_from_bad_line() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("in.slha");
    for unreadable in [&path, folder.path()] {
        let error = Slha::read(unreadable).unwrap_err();
        assert_eq!((error.kind(), error.path()), (ErrorKind::CannotOpen, Some(unreadable)));
    }

    fs::write(&path, "BLOCK MASS\n 25 125\nstray text\nBLOCK MINPAR\n 3 10\n").unwrap();
    let lenient = Slha::read(&path).unwrap();
    assert_eq!((lenient.minpar().tb(), lenient.warnings().len()), (Some(10.0), 1));
    let error = Reader::new().strict(true).read::<Slha>(&path).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::BadLine(WarningKind::UnknownLine));
    assert_eq!(
        (error.path(), error.line(), error.text()),
        (Some(&*path), Some(3), Some("stray text"))
    );
    assert!(error.to_string().starts_with(&format!("{}:3:1: `stray`", path.display())), "{error}");
}

#[test]
fn paths_strings_and_streams_agree() {
    let bytes = fs::read(project("samples/mssm.slha")).unwrap();
    let text = String::from_utf8(bytes.clone()).unwrap();
    for point in
        [sample(), Slha::read_from(&bytes[..]).unwrap(), clean(&bytes), text.parse().unwrap()]
    {
        let mut streamed = Vec::new();
        point.write_to(&mut streamed).unwrap();
        assert_eq!(
            (point.mass().mh0(), &streamed, &point.to_string()),
            (Some(124.6), &bytes, &text)
        );
    }
}

#[test]
fn write_names_the_program_and_keeps_the_old_name() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.slha");
    let mut point =
        clean("Block SPINFO\n 1 Old Gen # name\n 2 4.10\n 2 built in May\n 3 careful\n");
    point.write_as(&path, "New Gen", "2.0").unwrap();
    let expected = "Block SPINFO\n 1 New Gen # name\n 2 2.0\n 3 careful\n# formerly: Old Gen 4.10; built in May\n";
    assert_eq!(fs::read_to_string(&path).unwrap(), expected);

    point.set_spectrum_program("New Gen", "2.0").unwrap();
    assert_eq!(point.to_string(), expected);
    point.set_decay_program("Decayer", "1.10").unwrap();
    assert_eq!(clean(point.to_string()).dcinfo().version().as_deref(), Some("1.10"));
    assert_eq!(point.spinfo().name().as_deref(), Some("New Gen"));
}

#[test]
fn get_decay_takes_daughters_in_any_order() {
    let point = clean("DECAY 6 1.5\n 0.75 2 24 5\n 0.25 5 5 1 -2 21 21\n");
    let decays = point.decays();
    assert_eq!(
        [decays.width(6), decays.br(6, [5, 24]), decays.br(6, [21, -2, 21, 1, 5])],
        [1.5, 0.75, 0.25].map(Some)
    );
    assert_eq!(
        [
            decays.width(-6),
            decays.br(6, [-5, 24]),
            decays.br(6, [21, -2, 1, 1, 5]),
            decays.br(6, [])
        ],
        [None; 4]
    );
    let channels: Vec<_> =
        decays.table(6).unwrap().channels().map(|c| (c.br(), c.daughters().to_vec())).collect();
    assert_eq!(channels, [(Some(0.75), vec![24, 5]), (Some(0.25), vec![5, 1, -2, 21, 21])]);
}

#[test]
fn new_decay_replaces_in_place_and_add_decay_appends() {
    let mut point = clean("DECAY 6 1.5\n 1.0 2 24 5\n# next\nDECAY 25 0.004\n");
    point
        .decays_mut()
        .new_table(6, 2.0)
        .add_channel(0.5, [37, 5])
        .unwrap()
        .add_channel(0.5, [24, 3])
        .unwrap();
    point.decays_mut().new_table(23, 2.5);
    let expected = "\
DECAY         6     2.00000000E+00   # top decays
     5.00000000E-01    2          37         5   # BR(top -> Hp bottom)
     5.00000000E-01    2          24         3   # BR(top -> W strange)
# next
DECAY 25 0.004
DECAY        23     2.50000000E+00   # Z decays
";
    assert_eq!(point.to_string(), expected);
    assert_eq!([point.decays().br(6, [24, 5]), point.decays().br(6, [5, 37])], [None, Some(0.5)]);

    assert!(point.decays_mut().table(6).unwrap().remove_channel([3, 24]));
    assert!(point.decays_mut().remove_table(25));
    assert!(!point.decays_mut().remove_table(25));
    let left: Vec<_> = clean(point.to_string())
        .decays()
        .iter()
        .map(|t| (t.parent(), t.channels().count()))
        .collect();
    assert_eq!(left, [(6, 1), (23, 0)]);
}

#[test]
fn exist_and_valid() {
    let mut point = sample();
    let (offset, length) = (layout::OFFSET_NMIX, layout::LENGTH_NMIX);
    assert!(point.nmix().is_valid() && point.is_valid(offset, length));
    point.nmix_mut().zneu_mut().unset_at::<2, 3>();
    assert!(point.nmix().exists() && point.exists(offset, length));
    assert!(!point.nmix().is_valid() && !point.is_valid(offset, length));
    assert_eq!(point.nmix().missing(), ["NMix_ZNeu(2,3)"]);
    assert!(
        point.is_valid(offset, 9) && !point.is_valid(offset, 10) && !point.exists(offset + 9, 1)
    );
    point.nmix_mut().zneu_mut().clear();
    assert!(!point.nmix().exists() && !point.exists(offset, length));
    assert!(!point.is_valid(layout::N, 1) && !point.exists(usize::MAX, usize::MAX));
}

#[test]
fn only_the_first_revision_decides_validity() {
    let mut point = sample();
    assert_eq!((point.sminputs().me(), point.au().af().at::<1, 1>()), (None, None));
    assert!(
        point.sminputs().is_valid()
            && point.is_valid(layout::OFFSET_SMINPUTS, layout::LENGTH_SMINPUTS)
    );
    assert!(point.af().is_valid() && point.is_valid(layout::OFFSET_AF, layout::LENGTH_AF));
    point.ad_mut().unset_q();
    assert_eq!(point.af().missing(), ["Ad_Q"]);
    assert!(point.spinfo().is_valid() && !point.dcinfo().exists());
    assert_eq!(point.dcinfo().missing(), ["DCInfo_Name", "DCInfo_Version"]);
}

#[test]
fn no_number_passes_for_unset() {
    let mut point = clean("BLOCK EXTPAR\n 11 -999\n 12 NaN\n");
    assert_eq!(point.extpar().at(), Some(-999.0));
    assert!(point.extpar().ab().unwrap().is_nan());
    let mark = point.values()[layout::OFFSET_MASS];
    point.extpar_mut().set_atau(mark);
    point.decays_mut().new_table(6, mark).add_channel(mark, [24, 5]).unwrap();
    for value in [point.extpar().atau(), point.decays().width(6), point.decays().br(6, [24, 5])] {
        assert!(value.unwrap().is_nan());
    }
}

#[test]
fn a_run_time_index_out_of_range_is_not_unset() {
    let mut point = Slha::new();
    assert_eq!(point.sminputs().mf().get(2).unwrap(), None);
    let error = point.sminputs().mf().get(1).unwrap_err();
    assert_eq!(error.to_string(), "index 1 is outside the range of `ChargedType`, 2 to 4");
    assert_eq!(
        point.nmix_mut().zneu_mut().set(1, 5, 0.5).unwrap_err().kind(),
        ErrorKind::OutOfRange
    );
    assert_eq!(point.to_string(), "");
}

#[test]
fn documents_are_clone_debug_send_and_sync() {
    let point = sample();
    let mut copy = point.clone();
    std::thread::scope(|scope| {
        scope.spawn(|| {
            copy.mass_mut().set_mh0(point.mass().mh0().unwrap() + 1.0);
        });
    });
    assert_eq!((point.mass().mh0(), copy.mass().mh0()), (Some(124.6), Some(125.6)));
    assert!(format!("{point:?}").contains("STOPMIX"));
    assert!(format!("{:?}", point.gauge()).contains("\"Gauge_g3\": 1.056"));
}

#[test]
fn the_examples_run_on_the_sample() {
    let folder = tempfile::tempdir().unwrap();
    let run = |name: &str| {
        let output = folder.path().join(name);
        let run =
            common::example(name).arg(project("samples/mssm.slha")).arg(&output).output().unwrap();
        assert!(run.status.success(), "{run:?}");
        clean(fs::read(output).unwrap())
    };
    let copy = run("copy");
    assert_eq!(
        (copy.spinfo().name().as_deref(), copy.mass().mh0()),
        (Some("My Test Program"), Some(124.6))
    );

    let point = run("compute_decays");
    let z = point.decays().table(pdg::Z).unwrap();
    // G_F mZ^3 / (12 √2 π) is 165.88 MeV, and the measured total is 2.495 GeV, 3% of it from QCD.
    assert!((z.partial_width([12, -12]).unwrap() - 0.16588).abs() < 1e-5);
    assert!((z.width().unwrap() - 2.42).abs() < 0.02);
    assert!((z.br_sum().unwrap() - 1.0).abs() < 1e-8);
    assert!(z.br([5, -5]) < z.br([1, -1]) && z.br([6, -6]).is_none());
}
