//! Canonical output, and what happens to the file that is written over.

use std::fs;

use slha::{ErrorKind, Slha};

use crate::common;
use crate::common::{canonical, clean, sample};

#[test]
fn canonical_output_has_the_formats_and_order_that_strict_readers_need() {
    let messy = "\u{feff}  # banner\r
decay 25 4d-3\r
\t1.0 3 5 -5 0#glued\r
XSECTION 1.3e4 2212 2212 1 25\r
0 0 0 1 1 0 4.8+01 Code 1.10\r
\r
  Block  minpar\r
3\t10 ! bang\r
 1 0.123456789012345\r
Block GAUGE 1000\r
 3 1.1\r
oops\r
 3 2.2\r
block modsel\r
 1 1.0E+00 sugra # model\r
BLOCK MASS\r
 1000021 1.5D+103\r
 25 scan:[1, 2]\r
BLOCK MINE\r
 1 1 1 2.5d0 stable\r
 2 4.10\r
BLOCK ALPHA\r
 \u{2212}.11\r
BLOCK SPINFO\r
 3\r
 4 # message\r
BLOCK QNUMBERS 7\r
 2 2";
    let expected = "# banner
XSECTION   1.30000000E+04 2212 2212 1 25
     0     0     0     1     1     0     4.80000000E+01   Code 1.10
BLOCK SPINFO   # Spectrum program
     3   #
     4   # message
BLOCK modsel   # Model selection
     1     1   # sugra # model
#
BLOCK minpar   # Inputs of the minimal model that MODSEL selects
     3     1.00000000E+01   # bang
     1   1.23456789012345E-01   # M0: common scalar mass (GMSB: Lambda)
BLOCK GAUGE Q=  1.00000000E+03   # Gauge couplings
     3     1.10000000E+00   # g3: SU(3) coupling
# unread: oops
# unread: 3 2.2
BLOCK MASS   # Pole masses; a neutralino's may be negative
   1000021    1.50000000E+103   # gluino
        25   scan:[1, 2]   # h0
BLOCK MINE
  1  1  1     2.50000000E+00   stable   #
     2               4.10   #
BLOCK ALPHA   # Higgs mixing
          -1.10000000E-01   # Alpha: CP-even Higgs mixing angle
BLOCK QNUMBERS 7   #
     2     2   # Spin: number of spin states, 2S+1
DECAY        25     4.00000000E-03   # h0 decays
     1.00000000E+00    2           5        -5   #glued
";
    assert_eq!(canonical(&Slha::parse(messy).unwrap()), expected);
    assert_eq!(canonical(&clean(expected)), expected);
    assert_eq!(canonical(&sample()), sample().to_string());
}

#[test]
fn comment_lines_move_out_of_blocks_where_spheno_cannot_read_them() {
    let point = clean(
        "BLOCK VCKMIN #a\n# one\n 1 0.2 #b\n# two\nBLOCK UPMNSIN #c\n 1 0.5 #d\n# three\nBLOCK X\n# stays\n 1 1\n",
    );
    let once = canonical(&point);
    let starts: Vec<_> = once.lines().map(|line| line.split("  ").next().unwrap()).collect();
    assert_eq!(
        starts,
        [
            "# one",
            "# two",
            "# three",
            "BLOCK VCKMIN",
            "",
            "BLOCK UPMNSIN",
            "",
            "BLOCK X",
            "# stays",
            ""
        ]
    );
    assert_eq!(canonical(&clean(&once)), once);
}

#[test]
fn a_new_document_is_canonical_whatever_the_order_of_edits() {
    let mut point = Slha::new();
    point.decays_mut().new_table(6, 1.5);
    point.mass_mut().set_mh0(125.0);
    point.extpar_mut().set_m1(1.0);
    point.minpar_mut().set_tb(10.0);
    point.modsel_mut().set_model(1);
    point.fwcoef_mut().add_scale(160.0).set(3051313, 4141, 0, 1, 0.5);
    point.set_spectrum_program("Gen", "1").unwrap();
    let written = point.to_string();
    assert_eq!(written, canonical(&point));
    let names: Vec<_> = clean(&written).blocks().map(|block| block.name().into_owned()).collect();
    assert_eq!(names, ["SPINFO", "MODSEL", "MINPAR", "EXTPAR", "MASS", "FWCOEF"]);
    assert!(written.contains("\n 03051313  4141    00     1     5.00000000E-01"), "{written}");
}

#[test]
fn an_lhe_file_is_never_written_over() {
    let folder = tempfile::tempdir().unwrap();
    let (path, events) = (
        folder.path().join("events.lhe"),
        fs::read(common::project("tests/cases/inside-lhe.lhe")).unwrap(),
    );
    fs::write(&path, &events).unwrap();
    let point = Slha::read(&path).unwrap();
    let error = point.write(folder.path().join("./events.lhe")).unwrap_err();
    assert_eq!((error.kind(), fs::read(&path).unwrap()), (ErrorKind::WouldOverwriteEvents, events));
    assert!(point.to_string().starts_with("BLOCK MASS\n") && point.to_string().ends_with("-5\n"));
}

#[cfg(feature = "gzip")]
#[test]
fn a_name_ending_in_gz_is_compressed_and_gzipped_events_are_safe() {
    use std::io::Write;

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("point.slha.gz");
    sample().write(&path).unwrap();
    assert!(fs::read(&path).unwrap().starts_with(b"\x1f\x8b"));
    assert_eq!(Slha::read(&path).unwrap().to_string(), sample().to_string());

    let mut events =
        flate2::write::GzEncoder::new(fs::File::create(&path).unwrap(), Default::default());
    events.write_all(b"<LesHouchesEvents version=\"3.0\">\n<header>\n").unwrap();
    events.finish().unwrap();
    assert_eq!(sample().write(&path).unwrap_err().kind(), ErrorKind::WouldOverwriteEvents);
}

#[test]
fn a_failure_names_the_path() {
    let folder = tempfile::tempdir().unwrap();
    for path in [folder.path().join("no/such/folder.slha"), folder.path().to_owned()] {
        let error = sample().write(&path).unwrap_err();
        assert_eq!(
            (error.kind(), error.path(), error.io_error().is_some()),
            (ErrorKind::CannotWrite, Some(&*path), true)
        );
    }
    assert_eq!(sample().write_to(&mut [0; 10][..]).unwrap_err().kind(), ErrorKind::CannotWrite);
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::{PermissionsExt, symlink};
    use std::process::Command;

    use super::*;

    #[test]
    fn a_write_follows_symlinks_and_keeps_permissions() {
        let folder = tempfile::tempdir().unwrap();
        let (target, link) = (folder.path().join("target.slha"), folder.path().join("link.slha"));
        symlink("target.slha", &link).unwrap();
        clean("# first\n").write(&link).unwrap();
        fs::set_permissions(&target, fs::Permissions::from_mode(0o640)).unwrap();
        clean("# second\n").write(&link).unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::metadata(&target).unwrap().permissions().mode() & 0o777, 0o640);

        fs::set_permissions(&target, fs::Permissions::from_mode(0o444)).unwrap();
        assert_eq!(clean("# third\n").write(&link).unwrap_err().kind(), ErrorKind::CannotWrite);
        assert_eq!(fs::read_to_string(&target).unwrap(), "# second\n");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
    }

    #[test]
    fn a_write_that_fails_halfway_leaves_the_old_file() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("point.slha");
        fs::write(&path, "# old\n").unwrap();
        // A limit on file size makes the write fail as a full disk would.
        let run = Command::new("sh")
            .args(["-c", "trap '' XFSZ; ulimit -f 4; exec \"$@\"", "sh"])
            .arg(common::example("copy").get_program())
            .args([common::project("samples/mssm.slha"), path.clone()])
            .output()
            .unwrap();
        assert!(
            !run.status.success()
                && String::from_utf8_lossy(&run.stderr).contains("point.slha: cannot write"),
            "{run:?}"
        );
        assert_eq!(fs::read_to_string(&path).unwrap(), "# old\n");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }
}
