//! Event files, archives and compression: what surrounds the SLHA text is known, and kept.

use std::fs;

use slha::{ErrorKind, OutputFile, Reader, Slha, WarningKind, Writer};

use crate::common::events::{CARD, EVENTS, event_files};
use crate::common::{clean, number, warnings};

#[test]
fn an_event_file_keeps_every_byte_outside_the_edit() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("events");
    let encodings: [fn(&str) -> Vec<u8>; 3] = [
        |text| text.into(),
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for (file, encode) in
        event_files().iter().flat_map(|file| encodings.map(|encode| (file, encode)))
    {
        fs::write(&path, encode(file)).unwrap();
        let mut point = Slha::read(&path).unwrap();
        assert_eq!((point.warnings(), point.pole_mass(6)), (&[][..], Some(173.0)), "{file}");
        point.set("MASS:6", "172").unwrap();
        let (expected, copy) =
            (encode(&file.replace("1.73e+02", "172")), folder.path().join("copy.LHE"));
        point.write(&copy).unwrap();
        point.write_in_place().unwrap();
        assert!(
            fs::read(&copy).unwrap() == expected && fs::read(&path).unwrap() == expected,
            "{file}"
        );
        assert_eq!(point.write(&copy).unwrap_err().kind(), ErrorKind::WouldOverwriteEvents);
        fs::remove_file(copy).unwrap();
    }
}

#[test]
fn new_lines_and_canonical_form_stay_inside_the_slha_text() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("events.lhe");
    for (file, is_canonical) in event_files().iter().flat_map(|file| [(file, false), (file, true)])
    {
        fs::write(&path, file).unwrap();
        let mut point = Slha::read(&path).unwrap();
        point.set("DECAY:25", 0.004).unwrap();
        point.set("MINPAR:3", 10.0).unwrap();
        Writer::new().canonical(is_canonical).write_in_place(&point).unwrap();
        let (written, again) = (fs::read_to_string(&path).unwrap(), Slha::read(&path).unwrap());
        assert_eq!(again.diff(&point, slha::Tolerance::new()), [], "{written}");
        let markup = |text: &str| {
            ["<![CDATA[", "]]>", "<!--", " 6 2 -->"].map(|part| text.matches(part).count())
        };
        assert!(written.ends_with(EVENTS) && markup(&written) == markup(file), "{written}");
    }
}

#[test]
fn events_that_cannot_be_kept_are_an_error() {
    let (folder, files) = (tempfile::tempdir().unwrap(), event_files());
    let (path, copy) = (folder.path().join("events.lhe"), folder.path().join("copy.lhe"));
    let streamed = clean(&files[0]);
    assert_eq!(streamed.write(&copy).unwrap_err().kind(), ErrorKind::CannotWrite);
    fs::write(&path, &files[0]).unwrap();
    let mut point = Slha::read(&path).unwrap();
    point.add_comment_line("</slha>");
    assert!(point.write_in_place().unwrap_err().message().contains("looks like XML"));
    fs::write(&path, &files[1]).unwrap();
    assert!(point.write(&copy).unwrap_err().message().contains("has changed"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);

    Writer::new().write_with_events(&streamed, files[0].as_bytes(), &copy).unwrap();
    assert_eq!(fs::read_to_string(&copy).unwrap(), files[0]);
}

#[test]
fn a_second_slha_is_warned_of() {
    let padding = "weights\n".repeat(100_000);
    let file = format!(
        "<header>\n<slha>\n{CARD}\n</slha>\n{padding}<slha>\nBLOCK MASS\n 6 1\n</slha>\n</header>\n"
    );
    let mut point = Slha::parse(file).unwrap();
    assert_eq!(
        (warnings(&point), number(&point, "MASS:6")),
        (vec![(100_008, WarningKind::RepeatedSlha)], Some(173.0))
    );
    point.set("MASS:6", 172.0).unwrap();
    assert_eq!(point.check()[0].code, "repeated-slha");
}

/// An archive of the old style, which has no magic word.
fn old_tar(content: &str) -> Vec<u8> {
    let mut archive = vec![0; 2048];
    archive[..6].copy_from_slice(b"a.slha");
    archive[124..135].copy_from_slice(format!("{:011o}", content.len()).as_bytes());
    let sum: u32 = archive.iter().chain(&[b' '; 8]).map(|&byte| u32::from(byte)).sum();
    archive[148..154].copy_from_slice(format!("{sum:06o}").as_bytes());
    archive[512..][..content.len()].copy_from_slice(content.as_bytes());
    archive
}

#[test]
fn an_archive_is_no_spectrum() {
    let text = "\nBLOCK MASS\n 25 125\n";
    let packed = |magic: &[u8]| [magic, text.as_bytes()].concat();
    let inputs = [
        (old_tar(text), "tar"),
        (packed(b"PK\x03\x04"), "zip"),
        (packed(b"\xfd7zXZ\0"), "xz"),
        (packed(b"BZh9"), "bzip2"),
        (packed(b"\x28\xb5\x2f\xfd"), "zstd"),
        (packed(b"070701"), "cpio"),
    ];
    for (input, name) in inputs {
        let streamed =
            Reader::new().points(&input[..]).read_next(&mut Slha::new()).unwrap().unwrap_err();
        for error in [Slha::parse(&input).unwrap_err(), streamed] {
            assert!(
                error.kind() == ErrorKind::Archive && error.message().contains(name),
                "{error}"
            );
        }
    }
}

#[cfg(feature = "gzip")]
mod gzip {
    use std::io::Read;

    use super::*;
    use crate::common::compress;

    #[test]
    fn padding_and_layers_are_taken_off_and_what_is_inside_is_known() {
        let (first, second) = (compress(b"BLOCK MASS\n 25 1"), compress(b"25\n"));
        let padded = [&first[..], &[0; 3], &second, &[0; 100_000]].concat();
        for input in [compress(&padded), padded] {
            assert_eq!(clean(input).mass().mh0(), Some(125.0));
        }
        let kind = |input: Vec<u8>| Slha::parse(input).unwrap_err().kind();
        assert_eq!(kind([&first[..], &[0; 3], b"25\n"].concat()), ErrorKind::CannotRead);
        assert_eq!(kind(compress(&old_tar("\nBLOCK MASS\n"))), ErrorKind::Archive);
    }

    #[test]
    fn a_file_that_is_changed_in_place_stays_gzipped() {
        let (folder, file) = (tempfile::tempdir().unwrap(), event_files().remove(0));
        let path = folder.path().join("events");
        fs::write(&path, compress(file.as_bytes())).unwrap();
        Slha::read(&path).unwrap().write_in_place().unwrap();
        let mut text = String::new();
        flate2::read::GzDecoder::new(fs::File::open(&path).unwrap())
            .read_to_string(&mut text)
            .unwrap();
        assert_eq!(text, file);

        let long = compress((file + &"<event>\n".repeat(100_000)).as_bytes());
        fs::write(&path, &long[..long.len() - 9]).unwrap();
        assert_eq!(
            Slha::read(&path).unwrap().write_in_place().unwrap_err().kind(),
            ErrorKind::CannotRead
        );
        assert_eq!(fs::read(&path).unwrap(), long[..long.len() - 9]);
    }
}

#[test]
fn a_name_never_promises_a_container_that_the_file_is_not() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["a.slha.xz", "a.zip", "a.tar.gz"] {
        assert_eq!(
            OutputFile::create(folder.path().join(name)).unwrap_err().kind(),
            ErrorKind::CannotWrite
        );
    }
    drop(OutputFile::create(folder.path().join("unfinished")).unwrap());
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
    assert_eq!(
        ["a.JSON.gz", "a.b.csv", "a.gz"].map(OutputFile::extension),
        [Some("json".into()), Some("csv".into()), None]
    );
}

#[test]
fn text_that_would_be_taken_for_an_event_file_again_is_written_whole() {
    let card =
        "# Begin param_card.dat\n<note>\nBLOCK MASS\n 25 125\n# End param_card.dat\n 35 500\n";
    let cut_out =
        Slha::parse(format!("<LesHouchesEvents>\n<slha>\n{card}</slha>\n</header>\n")).unwrap();
    let mut edited = Slha::parse(format!("BLOCK FIRST\n 1 1\n{card}")).unwrap();
    edited.remove_block("FIRST");
    for point in [cut_out, edited] {
        assert_eq!(Slha::parse(point.to_bytes()).unwrap().mass().mhh(), Some(500.0));
    }
}
