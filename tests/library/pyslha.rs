//! pyslha, the most used Python reader, must find our values in our canonical output.
//! `.ci/run` installs it and names its interpreter in `SLHA_PYTHON`.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::process::Command;

use slha::{Order, Slha, Writer};

use crate::common;

/// For each file, the values of each query in the order that pyslha has them.
type Values = BTreeMap<PathBuf, BTreeMap<String, Vec<String>>>;

fn pyslha(files: &[PathBuf]) -> Values {
    let python =
        std::env::var_os("SLHA_PYTHON").expect("set SLHA_PYTHON to a Python that has pyslha");
    let output = Command::new(python)
        .arg(common::project("tests/python/pyslha_values.py"))
        .args(files)
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let mut values = Values::new();
    for line in String::from_utf8(output.stdout).unwrap().lines() {
        let [file, query, value] = line.splitn(3, '\t').collect::<Vec<_>>().try_into().unwrap();
        values.entry(file.into()).or_default().entry(query.into()).or_default().push(value.into());
    }
    values
}

#[test]
#[ignore = "needs pyslha"]
fn pyslha_reads_new_and_respelt_values() {
    let mut point =
        Slha::parse(common::sample().to_string().replace("E+", "D+").replace("   #", "#")).unwrap();
    point.mass_mut().set_mgrav(2.5e-107).set_mh0(125.25);
    point.decays_mut().new_table(23, 2.5).add_channel(1.0, [5, -5]).unwrap();
    point
        .cross_sections_mut()
        .set(13e3, [2212; 2], [25, 23], Order::new(1, 0), 0.75, "Code 1.0")
        .unwrap();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("point.slha");
    Writer::new().canonical(true).write(&point, &path).unwrap();

    let values = &pyslha(std::slice::from_ref(&path))[&path];
    let rows: usize = point
        .blocks()
        .map(|block| block.rows().count() + usize::from(block.scale().is_some()))
        .sum();
    let unstable = point.decays().iter().filter(|table| table.width() != Some(0.0));
    let decays: usize = unstable.map(|table| 1 + table.channels().count()).sum();
    assert_eq!(values.len(), rows + decays + 1, "{:?}", values.get("refused"));
    for (query, theirs) in values {
        match point.get(query).unwrap().unwrap() {
            slha::Value::Text(ours) => assert_eq!(theirs, &[ours], "{query}"),
            ours => assert_eq!(theirs[0].parse().ok(), ours.as_number(), "{query}"),
        }
    }
}

#[test]
#[ignore = "needs pyslha and the corpus"]
fn pyslha_reads_the_expected_values_from_the_formatted_corpus() {
    let folder = tempfile::tempdir().unwrap();
    let formatted = |name: &str| folder.path().join(name.replace('/', "-"));
    let files = common::corpus_files();
    for (name, path) in &files {
        Writer::new().canonical(true).write(&Slha::read(path).unwrap(), formatted(name)).unwrap();
    }
    let before = pyslha(&files.iter().map(|(_, path)| path.clone()).collect::<Vec<_>>());
    let after = pyslha(&files.iter().map(|(name, _)| formatted(name)).collect::<Vec<_>>());

    let mut compared = 0;
    for row in common::expected(&common::corpus()) {
        let has_it = |values: &Values, path: PathBuf| {
            let theirs = values.get(&path).and_then(|file| file.get(&row.query));
            theirs.is_some_and(|theirs| {
                theirs.iter().any(|value| value.parse::<f64>() == row.value.parse())
            })
        };
        let is_found = has_it(&after, formatted(&row.file));
        assert!(
            is_found || !has_it(&before, common::corpus().join(&row.file)),
            "{} {}",
            row.file,
            row.query
        );
        compared += usize::from(is_found);
    }
    println!("{compared} values compared");
    assert!(compared > 20_000);
}
