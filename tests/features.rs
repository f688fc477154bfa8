//! The optional features. `.ci/run` runs these with all of them on.

mod common;

#[cfg(feature = "nalgebra")]
#[test]
fn nalgebra_keeps_rows_and_columns() {
    let point = common::sample();
    let mixing = point.nmix().zneu().to_nalgebra().unwrap();
    assert_eq!(Some(mixing[(0, 2)]), point.nmix().zneu().at::<1, 3>());
    assert!((mixing * mixing.transpose()).is_identity(1e-7));
    assert_eq!(point.msoft().msq().to_nalgebra().unwrap().as_slice(), [1320.0, 1320.0, 1150.0]);
    assert_eq!(point.au().af().to_nalgebra(), None);
    assert_eq!(point.au().af_complex().completed().to_nalgebra().unwrap().trace().re, -1400.0);
}

#[cfg(feature = "ndarray")]
#[test]
fn ndarray_keeps_the_order_of_indices() {
    let point = common::sample();
    let mixing = point.sfmix().usf().to_ndarray().unwrap();
    assert_eq!(mixing.shape(), [2, 2, 3]);
    for ([i, j, t], value) in point.sfmix().usf().iter() {
        assert_eq!(Some(mixing[[i - 1, j - 1, t - 2]]), value);
    }
    assert_eq!(point.au().af().to_ndarray(), None);
}

#[cfg(all(feature = "nalgebra", feature = "ndarray"))]
#[test]
fn a_matrix_goes_back_as_it_came() {
    let (source, mut a, mut b) = (common::sample(), slha::Slha::new(), slha::Slha::new());
    let mixing = source.nmix().zneu();
    assert_ne!(mixing.at::<1, 2>(), mixing.at::<2, 1>());
    a.nmix_mut().zneu_mut().set_nalgebra(&mixing.to_nalgebra().unwrap());
    let array = mixing.to_ndarray().unwrap();
    b.nmix_mut().zneu_mut().set_ndarray(&array.as_standard_layout()).unwrap();
    assert_eq!(
        [a.nmix().zneu().to_vec(), b.nmix().zneu().to_vec()],
        [mixing.to_vec(), mixing.to_vec()]
    );
    b.sfmix_mut().usf_mut().set_ndarray(&source.sfmix().usf().to_ndarray().unwrap()).unwrap();
    assert_eq!(b.stopmix().usf().to_vec(), source.stopmix().usf().to_vec());
    assert!(b.umix_mut().ucha_mut().set_ndarray(&array).is_err());
}

#[cfg(feature = "serde")]
mod serde {
    use serde_json::json;
    use slha::Slha;

    use super::common::{self, clean, contents};

    fn through_json(point: &Slha) -> Slha {
        serde_json::from_str(&serde_json::to_string(point).unwrap()).unwrap()
    }

    const STORED: &str = include_str!("stored/format-1.json");

    #[test]
    fn format_1_opens_whole_and_is_what_is_written() {
        let point = Slha::read(common::project("tests/stored/format-1.slha")).unwrap();
        let opened: Slha = serde_json::from_str(STORED).unwrap();
        assert_eq!(contents(&opened), contents(&point));
        assert!(opened.mass().mhh().unwrap().is_nan() && opened.to_string().contains("0305"));
        assert_eq!(
            serde_json::to_value(&point).unwrap(),
            STORED.parse::<serde_json::Value>().unwrap()
        );
    }

    #[test]
    fn rows_of_blocks_that_were_undeclared_open_whole() {
        let rows = json!([{"key": [521, 1], "value": [0.1, 0.2, 0, 2, -15, 16]}, {"key": [5, 1], "value": [0.3, 0, 2, 3, 22]}]);
        let stored = json!({"slha_format": 1, "sections": [{"type": "block", "name": "FOBSERR", "rows": rows}]});
        let point: Slha = serde_json::from_value(stored).unwrap();
        let source = clean("BLOCK FOBSERR\n 521 1 0.1 0.2 0 2 -15 16\n 5 1 0.3 0 2 3 22\n");
        assert_eq!(point.diff(&source, slha::Tolerance::new()), []);
        assert_eq!(contents(&through_json(&source)), contents(&source));
    }

    #[test]
    fn long_numbers_and_bare_blocks_come_back_as_others_read_them() {
        let text = through_json(&clean("BLOCK MASS\n 25 125.0912345678901\nBlock\n")).to_string();
        assert!(text.contains(" 125.0912345678901 ") && text.ends_with("\nBlock   #\n"), "{text}");
    }

    #[test]
    fn a_set_value_keeps_all_its_digits() {
        let mut point = Slha::new();
        point.mass_mut().set_mh0(0.1 + 0.2);
        assert_eq!(through_json(&point).mass().mh0(), Some(0.1 + 0.2));
        let binary: Slha = postcard::from_bytes(&postcard::to_allocvec(&point).unwrap()).unwrap();
        assert_eq!(binary.mass().mh0(), Some(0.1 + 0.2));
    }

    #[test]
    fn an_edited_value_outranks_the_rows_text() {
        let mut stored = serde_json::to_value(clean("BLOCK FMASS\n 5 4.2 1 0\n")).unwrap();
        stored["sections"][0]["rows"][0]["value"] = json!(4.5);
        let point: Slha = serde_json::from_value(stored).unwrap();
        assert_eq!(
            point.fmass().get([5]).map(|row| (row.mass(), row.scheme())),
            Some((Some(4.5), Some(1)))
        );
    }

    #[test]
    fn what_cannot_be_read_back_is_refused() {
        let block = |name: &str, row| json!({"slha_format": 1, "sections": [{"type": "block", "name": name, "rows": [row]}]});
        let refused = [
            (json!({"slha_format": 2, "sections": []}), "slha_format 2"),
            (block("X\nDECAY 6 0", json!({})), "line break"),
            (block("", json!({})), "no header"),
            (block("X", json!({"key": [1], "value": "a # b"})), "`#`"),
            (block("X", json!({"text": "DECAY 6 0"})), "section 1"),
            (block("X", json!({"key": [1], "value": "2 3"})), "with its key"),
            (block("X", json!({"key": [1], "vaule": 2})), "unknown field"),
        ];
        for (stored, words) in refused {
            let error = serde_json::from_value::<Slha>(stored).unwrap_err().to_string();
            assert!(error.contains(words), "{error}");
        }
    }

    #[test]
    #[ignore = "needs the corpus"]
    fn json_loses_no_value_of_the_corpus() {
        for (name, path) in common::corpus_files() {
            let point = Slha::read(path).unwrap();
            assert_eq!(contents(&through_json(&point)), contents(&point), "{name}");
        }
    }
}
