//! The standard traits of views and errors.

use std::io;

use slha::{ErrorKind, Slha};

use crate::common::clean;

#[test]
fn views_go_in_a_for_loop() {
    let point = clean(
        "XSECTION 1.3e4 2212 2212 2 6 -6\n 0 0 0 1.0 1.0 0 5.5\nBLOCK FMASS\n 5 4.18 1 0\nBLOCK UMIX\n 2 1 0.5\nDECAY 6 1.5\n 1.0 2 24 5\n",
    );
    let mut seen = Vec::new();
    seen.extend(point.cross_sections().into_iter().flatten().map(|result| result.picobarn()));
    seen.extend(point.fmass().into_iter().map(|row| row.mass()));
    seen.extend(point.block("UMIX").unwrap().into_iter().map(|row| row.real(2)));
    seen.extend(point.decays().into_iter().flatten().map(|channel| channel.br()));
    for (indices, value) in &point.umix().ucha() {
        seen.extend((indices == [2, 1]).then_some(value));
    }
    assert_eq!(seen, [5.5, 4.18, 0.5, 1.0, 0.5].map(Some));
}

#[test]
fn an_error_goes_through_a_function_that_returns_io_errors() {
    let read = |path: &str| -> io::Result<Slha> { Ok(Slha::read(path)?) };
    let (absent, foreign) = (read("no such file").unwrap_err(), read("Cargo.toml").unwrap_err());
    assert_eq!(
        [absent.kind(), foreign.kind()],
        [io::ErrorKind::NotFound, io::ErrorKind::InvalidData]
    );
    assert!(foreign.to_string().starts_with("Cargo.toml:1: "));
    assert_eq!(foreign.downcast::<slha::Error>().unwrap().kind(), ErrorKind::NotSlha);
}
