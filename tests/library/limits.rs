//! Input that is too large is refused, and input that is merely large is read.

use std::fmt::Write;
use std::io::Read;

use slha::{ErrorKind, Reader, Slha};

use crate::common::{clean, number};

#[test]
fn the_size_limit_is_exact_and_adjustable() {
    let text = "BLOCK MASS\n 25 125\n";
    let exact = Reader::new().max_size(text.len());
    assert!(exact.parse::<Slha>(text).is_ok() && exact.read_from::<Slha>(text.as_bytes()).is_ok());
    let short = Reader::new().max_size(text.len() - 1);
    for error in [
        short.parse::<Slha>(text).unwrap_err(),
        short.read_from::<Slha>(text.as_bytes()).unwrap_err(),
    ] {
        assert_eq!(error.kind(), ErrorKind::TooLarge);
        assert!(error.message().contains("18 bytes") && error.message().contains("max_size"));
    }
}

#[test]
fn an_endless_stream_is_refused_at_64_mib() {
    let mut endless = std::io::repeat(b'\n').take(u64::MAX);
    assert_eq!(Slha::read_from(&mut endless).unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(u64::MAX - endless.limit(), (64 << 20) + 1);
    let endless_header = "<header>\n".as_bytes().chain(std::io::repeat(b'x'));
    let error = Reader::new().max_size(1 << 20).read_from::<Slha>(endless_header).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::TooLarge);
}

#[test]
fn the_line_limit_is_exact_and_adjustable() {
    for start in [
        "BLOCK MASS\n 25 1.25000000E+02 #",
        "BLOCK X\n 1 1 #",
        "DECAY 6 1\n 1.00000000E+00 2 24 5 #",
        "BLOCK X\n#",
        "#\nBLOCK X #",
    ] {
        let second_line = start.lines().nth(1).unwrap().len();
        let with_length =
            |len: usize| format!("{start}{}\r\n# end\n", "x".repeat(len - second_line));
        clean(with_length(1 << 20));
        let error = Slha::parse(with_length((1 << 20) + 1)).unwrap_err();
        assert_eq!((error.kind(), error.line()), (ErrorKind::TooLarge, Some(2)));
        assert!(Reader::new().max_line_length(2 << 20).parse::<Slha>(with_length(2 << 20)).is_ok());
        assert!(Reader::new().max_line_length(39).parse::<Slha>(with_length(40)).is_err());
    }
}

#[cfg(feature = "gzip")]
mod gzip {
    use super::*;
    use crate::common::compress;

    #[test]
    fn members_are_joined_and_damage_is_an_error() {
        let bytes = [compress(b"BLOCK MASS\n 25 1"), compress(b"25\n")].concat();
        assert_eq!(clean(&bytes).mass().mh0(), Some(125.0));
        assert_eq!(
            Slha::parse(&bytes[..bytes.len() - 9]).unwrap_err().kind(),
            ErrorKind::CannotRead
        );
        assert_eq!(
            clean(compress(b"<header>\n<slha>\nBLOCK MASS\n 25 1\n</slha>")).mass().mh0(),
            Some(1.0)
        );
    }

    #[test]
    fn a_bomb_is_refused_without_being_unpacked() {
        // 4 GiB of comments.
        let bomb = compress(&b"#\n".repeat(1 << 19)).repeat(4096);
        let mut unread = &bomb[..];
        assert_eq!(Slha::read_from(&mut unread).unwrap_err().kind(), ErrorKind::TooLarge);
        assert!(unread.len() > bomb.len() * 9 / 10);
    }
}

/// Enough that anything quadratic would not finish.
const MANY: i32 = 100_000;

fn repeated(start: &str, line: impl Fn(i32) -> String) -> String {
    (1..=MANY).fold(start.to_owned(), |mut text, n| {
        writeln!(text, "{}", line(n)).unwrap();
        text
    })
}

#[test]
fn many_channels_and_tables() {
    let point = clean(repeated("DECAY 6 1\n", |n| format!(" {n}.5 2 5 {n}")));
    assert!((1..=MANY).all(|n| point.decays().br(6, [n, 5]) == Some(f64::from(n) + 0.5)));
    let point = clean(repeated("", |n| format!("DECAY {n} {n}.5")));
    assert!((1..=MANY).all(|n| point.decays().width(n) == Some(f64::from(n) + 0.5)));
}

#[test]
fn many_blocks_scales_rows_and_warnings() {
    let point = clean(repeated("", |n| format!("BLOCK B{n}\n 1 {n}")));
    assert_eq!((point.blocks().count(), number(&point, "B777:1")), (MANY as usize, Some(777.0)));
    let point = clean(repeated("", |n| format!("BLOCK GAUGE Q= {n}\n 3 {n}")));
    assert!((1..=MANY).map(f64::from).all(|q| point.gauge().at_scale(q).unwrap().g3() == Some(q)));
    let point = clean(repeated("BLOCK MASS\n", |n| format!(" {n} {n}")));
    assert!((1..=MANY).all(|n| point.block("MASS").unwrap().number([n]) == Some(n.into())));
    for (start, line) in [("BLOCK MASS\n", " 25 1"), ("", "BLOCK MASS\n 25 1"), ("", "DECAY 6 1")] {
        assert_eq!(
            Slha::parse(repeated(start, |_| line.into())).unwrap().warnings().len(),
            MANY as usize - 1
        );
    }
}

#[test]
fn many_edits() {
    let mut point = Slha::new();
    point.decays_mut().new_table(1, 1.0);
    point.decays_mut().new_table(2, 1.0);
    for n in 1..=MANY / 5 {
        let value = f64::from(n);
        point.set(format!("B{n}:1"), value).unwrap();
        point.set(format!("X:{n}"), value).unwrap();
        point.gauge_mut().add_scale(value).set_g3(value);
        point.decays_mut().table(1 + n % 2).unwrap().add_channel(value, [n, 5]).unwrap();
        point.decays_mut().new_table(3, value).add_channel(1.0, [n, 5]).unwrap();
    }
    for n in 2..=MANY / 5 {
        assert!(point.remove(format!("X:{n}")).unwrap() && point.remove_block(&format!("B{n}")));
        assert!(point.decays_mut().table(1 + n % 2).unwrap().remove_channel([5, n]));
    }
    let point = clean(point.to_string());
    assert_eq!(
        ["X:1", "B1:1", "DECAY:2:1,5", "GAUGE:3@77", "X:2"].map(|query| number(&point, query)),
        [Some(1.0), Some(1.0), Some(1.0), Some(77.0), None]
    );
}

#[test]
fn many_repeats_are_checked_and_compared() {
    for (start, line) in [("BLOCK SPINFO\n", " 3 slow"), ("DECAY 6 1\n", " 1e-5 2 24 5")] {
        let point = clean(repeated(start, |_| line.into()));
        assert!(point.check().len() >= MANY as usize - 1);
        assert_eq!(point.diff(&point, slha::Tolerance::new()), []);
    }
}

#[test]
fn many_messages_are_overlaid() {
    let mut point = clean(repeated("BLOCK SPINFO\n", |n| format!(" 3 old {n}")));
    point.overlay(&clean(repeated("BLOCK SPINFO\n", |n| format!(" 3 new {n}"))));
    assert_eq!(point.spinfo().warnings().len(), 2 * MANY as usize);
}

#[test]
fn warnings_past_the_limit_are_counted() {
    let point = Slha::parse(format!("BLOCK MASS\n{}", " x\n".repeat(100_007))).unwrap();
    assert_eq!((point.warnings().len(), point.warning_count()), (100_000, 100_007));
    assert!(point.check().last().unwrap().message.starts_with("7 more"));
}

#[test]
fn too_many_lines_or_sections_are_refused() {
    for (line, limit, unit) in [("\n", 1 << 21, "lines"), ("DECAY 1 1\n", 1 << 19, "sections")] {
        let error = Slha::parse(line.repeat(limit + 1)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::TooLarge);
        assert!(error.message().contains(&format!("{limit} {unit}")), "{error}");
    }
    assert!(Reader::new().max_size(65 << 20).parse::<Slha>("\n".repeat((1 << 21) + 1)).is_ok());
}
