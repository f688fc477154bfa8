//! Real files from public repositories. `.ci/run` runs these with `SLHA_CORPUS` set.

use std::collections::BTreeMap;
use std::fs;

use slha::{Slha, Writer};

use crate::common;
use crate::common::{Expected, contents, corpus, corpus_files};

fn expected_by_file() -> BTreeMap<String, Vec<Expected>> {
    let mut by_file = BTreeMap::<_, Vec<_>>::new();
    for row in common::expected(&corpus()) {
        by_file.entry(row.file.clone()).or_default().push(row);
    }
    assert!(by_file.len() > 100);
    by_file
}

#[test]
#[ignore = "needs the corpus"]
fn every_expected_value_is_read() {
    for (file, rows) in expected_by_file() {
        let point = Slha::read(corpus().join(file)).unwrap();
        rows.iter().for_each(|row| row.check(&point));
    }
}

#[test]
#[ignore = "needs the corpus"]
fn the_copy_example_keeps_every_expected_value() {
    let folder = tempfile::tempdir().unwrap();
    let (output, program) =
        (folder.path().join("out.slha"), common::example("copy").get_program().to_owned());
    for (file, rows) in expected_by_file() {
        let run = std::process::Command::new(&program)
            .arg(corpus().join(&file))
            .arg(&output)
            .output()
            .unwrap();
        assert!(run.status.success(), "{file}: {run:?}");
        let copy = Slha::read(&output).unwrap();
        assert_eq!(copy.spinfo().name().as_deref(), Some("My Test Program"), "{file}");
        rows.iter().for_each(|row| row.check(&copy));
    }
}

#[test]
#[ignore = "needs the corpus"]
fn unedited_files_come_back_byte_for_byte() {
    for (name, path) in corpus_files().into_iter().filter(|(name, _)| !name.starts_with("lhe/")) {
        let mut point = Slha::read(&path).unwrap();
        assert!(point.to_bytes() == fs::read(&path).unwrap(), "{name}");
        // This copies every section out of the source, as an edit would.
        point.retain_comment_lines(|_| true);
        assert!(point.to_bytes() == fs::read(&path).unwrap(), "{name}, from editable lines");
    }
}

#[test]
#[ignore = "needs the corpus"]
fn canonical_output_keeps_values_and_comments_and_is_stable() {
    let writer = Writer::new().canonical(true);
    for (name, path) in corpus_files() {
        let point = Slha::read(&path).unwrap();
        let once = writer.to_string(&point);
        let again = Slha::parse(&once).unwrap();
        assert_eq!(contents(&again), contents(&point), "{name}");
        assert!(writer.to_string(&again) == once, "{name} changes when it is formatted again");

        let words = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        let mut kept: Vec<String> =
            once.lines().filter_map(|line| Some(words(line.split_once('#')?.1))).collect();
        let source = point.to_string();
        let comments = source.lines().filter_map(|line| Some(words(line.split_once('#')?.1)));
        for comment in comments.filter(|comment| !comment.is_empty()) {
            let position = kept
                .iter()
                .position(|other| *other == comment)
                .or_else(|| kept.iter().position(|other| other.ends_with(&comment)));
            kept.remove(position.unwrap_or_else(|| panic!("{name} loses the comment {comment:?}")));
        }
    }
}

/// Each of these was read, and found to be true of its file.
#[test]
#[ignore = "needs the corpus"]
fn only_faulty_files_give_warnings() {
    let counts = corpus_files().into_iter().filter_map(|(name, path)| {
        let point = Slha::read(path).unwrap();
        let mut kinds = BTreeMap::<_, usize>::new();
        for warning in point.warnings() {
            *kinds.entry(format!("{:?}", warning.kind())).or_default() += 1;
        }
        let kinds: Vec<_> = kinds.iter().map(|(kind, count)| format!("{count} {kind}")).collect();
        (!kinds.is_empty()).then(|| format!("{name}: {}\n", kinds.join(", ")))
    });
    let found: String = counts.collect();
    assert!(found == include_str!("../corpus-warnings.txt"), "the warnings are now:\n{found}");
}

#[test]
#[ignore = "needs the corpus"]
fn the_shortcuts_agree_with_the_full_parsers() {
    for (_, path) in corpus_files() {
        common::invariants::check_shortcuts(&Slha::read(path).unwrap().to_string());
    }
}

#[test]
#[ignore = "needs the corpus"]
fn a_file_laid_over_itself_or_over_nothing_keeps_its_meaning() {
    for (name, path) in corpus_files() {
        let point = Slha::read(path).unwrap();
        for mut under in [point.clone(), Slha::new()] {
            under.overlay(&point);
            assert_eq!(under.diff(&point, slha::Tolerance::new()), [], "{name}");
        }
    }
}
