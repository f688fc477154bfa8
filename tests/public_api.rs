//! Every public name and signature, generated ones too, so that none can change unnoticed.

mod common;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

/// Adds a line for the item that each of rustdoc's pages describes, and for each of its parts.
fn list(folder: &Path, module: &str, names: &mut BTreeSet<String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let file = path.file_name().unwrap().to_str().unwrap();
        if path.is_dir() {
            list(&path, &format!("{module}::{file}"), names);
        }
        let [kind, name, "html"] = file.split('.').collect::<Vec<_>>()[..] else { continue };
        let page = fs::read_to_string(&path).unwrap();
        if page.contains("http-equiv=\"refresh\"") {
            continue;
        }
        names.insert(format!("{module}::{name} ({kind})"));
        let ends = [
            "id=\"deref-methods",
            "id=\"trait-implementations\"",
            "id=\"synthetic-impl",
            "id=\"implementors\"",
            "id=\"foreign-impls\"",
        ];
        let own = &page[..ends.iter().filter_map(|end| page.find(end)).min().unwrap_or(page.len())];
        for mark in ["id=\"variant.", "id=\"structfield."] {
            names.extend(
                own.split(mark)
                    .skip(1)
                    .map(|rest| format!("{module}::{name}::{}", rest.split('"').next().unwrap())),
            );
        }
        for header in own.split("<h4 class=\"code-header\">").skip(1) {
            let signature = without_tags(header.split("</h4>").next().unwrap());
            names.insert(format!("{module}::{name}: {}", signature.trim_start_matches("pub ")));
        }
    }
}

fn without_tags(html: &str) -> String {
    let text: String =
        html.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text)).collect();
    let text =
        text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&").replace("&#39;", "'");
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
#[ignore = "reads rustdoc's pages, whose form changes with the compiler"]
fn the_public_api_is_the_listed_one() {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("downstream");
    let pages = target.join("doc/slha");
    // Rustdoc leaves the pages of removed items behind.
    _ = fs::remove_dir_all(&pages);
    let mut rustdoc = Command::new(env!("CARGO"));
    rustdoc.args(["doc", "--quiet", "--no-deps", "--package", "slha", "--target-dir"]).arg(&target);
    assert!(rustdoc.current_dir(common::project("")).status().unwrap().success());
    let page = fs::read_to_string(pages.join("struct.Slha.html")).unwrap();
    let place = |method: &str| page.find(&format!("id=\"method.{method}\"")).unwrap();
    assert!(["read", "decays", "write"].iter().all(|method| place(method) < place("spinfo")));
    let mut names = BTreeSet::new();
    list(&pages, "slha", &mut names);

    let path = common::project("tests/public-api.txt");
    let mut lines: BTreeSet<String> =
        fs::read_to_string(&path).unwrap().lines().map(str::to_owned).collect();
    // Rustdoc puts this sign after a type with a notable trait, which a type may gain.
    let plain = |all: &BTreeSet<String>| -> BTreeSet<_> {
        all.iter().map(|line| line.replace(" ⓘ", "")).collect()
    };
    let names = plain(&names);
    // Blessing only adds, so that it cannot hide a loss.
    if std::env::var_os("SLHA_BLESS").is_some() {
        lines.extend(&names - &plain(&lines));
        fs::write(&path, lines.iter().flat_map(|line| [line, "\n"]).collect::<String>()).unwrap();
    }
    let listed = plain(&lines);
    assert!(listed.contains("slha::blocks::MinPar: fn tb(&self) -> Option<f64>"));
    let (lost, new): (Vec<_>, Vec<_>) =
        (listed.difference(&names).collect(), names.difference(&listed).collect());
    assert!(lost.is_empty(), "these are gone or changed, which breaks users: {lost:#?}");
    assert!(
        new.is_empty(),
        "list these with `SLHA_BLESS=1 cargo test --test public_api -- --ignored`: {new:#?}"
    );
}
