//! A revision of the Accord changes nothing for a user's schema or queries.

use std::fs;

use slha::{Slha, Value};

fn read(path: &str) -> String {
    fs::read_to_string(project(path)).unwrap()
}

fn revised_schema() -> String {
    let mut text = read("schema.toml");
    let mut add = |after: &str, new: &str| {
        assert_eq!(text.matches(after).count(), 1, "{after}");
        text = text.replace(after, &format!("{after}\n{new}"));
    };
    add("[revisions]", "NEXT = 'made up'");
    add("[indices]", "x = { name = 'Flavour', range = '1..3' }");
    add(
        "[particles]",
        "Zp = { code = 32, charge3 = 3 }\nZprime = { code = 33, charge3 = 0 }\nDark = { code = 52, charge3 = 3 }",
    );
    add("[block.Gauge]", "complex = 'NEXT'");
    add(
        "meaning = \"Higgs vev, about 246\" },",
        "{ keys = [101, 102, 104], name = 'Triple(g)' }, { key = 105, name = 'delta' }, { key = 103, name = 'Whole', type = 'int' },
         { key = 106, name = 'Extra' }, { key = 107, name = 'MORE' }, { name = 'Again', alias = 'delta' },",
    );
    add(
        "meaning = \"number of output scales\" },",
        "{ key = 7, name = 'Seven', type = 'int' }, { key = 'Q=', name = 'Q' },",
    );
    add("meaning = \"Fermi constant\" },", "{ key = 30, name = 'MW', pole_mass_of = 'W' },");
    add("meaning = \"gravitino mass\" },", "{ key = 'Zprime', name = 'MZp' },");
    add(
        "meaning = \"Delta r\" },",
        "{ key = 41, name = 'Same' }, { key = 42, name = 'Elsewhere' },",
    );
    text + &read("tests/revision/additions.toml")
}

/// What the revision declares and the user does not is there too.
const AFTERWARDS: &str = r#"
fn more(mut point: Model) -> slha::Result<()> {
    assert_eq!(point.hmix().triple().to_array(), Some([2.5, 3.0, 4.5]));
    assert_eq!([point.hmix().accord_delta(), point.hmix().again(), point.mass().accord_mzp()], [5.5, 5.5, 3300.0].map(Some));
    assert_eq!((point.hmix().whole(), point.modsel().q(), point.accord_dark().mass()), (None, Some(8.0), Some(9.0)));
    point.hmix_mut().set_whole(6).triple_mut().set_at::<1>(7.5);
    point.modsel_mut().set_q(9.0);
    for point in [Model::parse(point.to_bytes())?, point.clone()] {
        assert_eq!([point.hmix().delta(), point.hmix().bmu(), point.modsel().scale()], [6.0, 7.5, 9.0].map(Some));
        assert_eq!((point.hmix().whole(), point.hmix().triple().at::<1>()), (Some(6), Some(7.5)));
    }
    assert_eq!([point.hidden().z().at::<3, 3>(), point.accord_pair().value().at::<2>(), point.third().value()], [0.33, 33.0, 34.0].map(Some));
    assert_eq!(point.gauge().g1_complex(), None);
    assert_eq!([point.mss2().mss2().at::<1, 1, 3>(), point.mss2().mss2().at::<1, 1, 4>()], [11.0, 12.0].map(Some));
    assert_eq!(point.rates().get([25, 5, -5]).and_then(|row| row.rate()), Some(0.5));
    assert_eq!((point.tool().version().as_deref(), point.get("Tool_Version")?), (Some("1.5"), Some(slha::Value::Text("1.5".into()))));
    assert_eq!((pdg::ACCORD_ZPRIME, pdg::ZP, pdg::name(33), point.portalin().angle()), (33, 32, Some("Zprime"), None));
    assert!(point.check().iter().all(|finding| !finding.message.contains("HIDDEN")));
    Ok(())
}"#;

fn run_user(user: &Downstream, more: &str) -> String {
    user.write("model.toml", &read("tests/revision/model.toml"));
    user.write("point.slha", &read("tests/revision/point.slha"));
    user.write("src/main.rs", &(read("tests/outside/revision.rs") + more));
    user.run().unwrap()
}

#[test]
fn a_program_prints_the_same_after_a_revision() {
    let before = run_user(&Downstream::new(), "fn more(_: Model) -> slha::Result<()> { Ok(()) }");

    let user = Downstream::with("revised", "slha.path = 'slha'");
    for file in ["src/lib.rs", "src/everyday.rs", "docs/start.md", "docs/guide.md"] {
        user.write(&format!("slha/{file}"), &read(file));
    }
    let manifest = format!(
        "[package]\nname = 'slha'\nedition = '2024'\n[dependencies]\nslha-core = {{ path = {:?}, features = ['gzip'] }}\nslha-derive.path = {:?}",
        project("slha-core"),
        project("slha-derive")
    );
    user.write("slha/Cargo.toml", &manifest);
    user.write("slha/schema.toml", &revised_schema());
    let after = run_user(&user, AFTERWARDS);
    before.lines().zip(after.lines()).for_each(|(before, after)| assert_eq!(before, after));
    assert!(
        before.len() == after.len()
            && before.contains("RATES:25 Some(Numbers([0.25, 2.0, 22.0, 22.0]))")
    );
}

mod smeft {
    #[derive(Clone, Debug, PartialEq, slha::Schema)]
    #[slha(file = "tests/replacing.toml")]
    pub struct Smeft(slha::Storage<Smeft>);
}
use smeft::Smeft;

use crate::common::downstream::Downstream;
use crate::common::{clean, number, project};

#[test]
fn an_extension_replaces_blocks_of_today_on_purpose() {
    let text = "BLOCK SMINPUTS\n 1 80.4\n 2 1.2e-5\n 4 7\nBLOCK MASS\n 6 173\nBLOCK STOPMIX\n 1 0.5\nBLOCK STAUMIX\n 1 1 0.6\n\
                BLOCK NMIX\n 1 3\nBLOCK IMNMIX\n 1 1 0.1\n";
    let mut point = Smeft::parse(text).unwrap();
    let values = [
        point.sminputs().mw(),
        point.sminputs().gf(),
        point.mass().mt(),
        point.stopmix().angle(),
        point.staumix().usf().at::<1, 1>(),
    ];
    assert_eq!(values, [80.4, 1.2e-5, 173.0, 0.5, 0.6].map(Some));
    assert_eq!([24, 6, 23].map(|code| point.pole_mass(code)), [Some(80.4), Some(173.0), None]);
    assert_eq!((point.imnmix().zneu().at::<1, 1>(), point.warnings()), (Some(0.1), &[][..]));
    assert!(point.check().iter().all(|finding| !finding.message.contains("NMIX")));
    point.set_pole_mass(24, 80.0).unwrap();
    assert_eq!((point.sminputs().mw(), number(&point, "MASS:24")), (Some(80.0), None));
}

#[test]
fn a_clash_inside_an_extension_is_still_an_error() {
    for (own, cause) in [
        (
            "[block.HMix]\nextend = true\nmembers = [{ key = 1, name = 'A' },\n{ key = 1, name = 'B' }]",
            "5: duplicate key",
        ),
        (
            "[block.HMix]\nextend = true\nmembers = [{ key = 8, name = 'TB' },\n{ key = 9, name = 'tb' }]",
            "5: colliding names",
        ),
        (
            "[block.Mass]\nmembers = [{ name = 'A' }]\n[block.MASS]\nmembers = [{ name = 'A' }]",
            "4: duplicate block",
        ),
        (
            "[block.Mass]\nextend = true\nmembers = [{ key = 7, name = 'A' }]\n[block.MASS]\nmembers = [{ name = 'A' }]",
            "4: this extends",
        ),
        (
            "[indices]\nx = { name = 'Chargino', range = '1..5' }\ny = { name = 'Chargino', range = '1..6' }",
            "4: another range",
        ),
        (
            "[block.B]\nmembers = [{ key = 1, name = 'A' }, { key = 2, name = 'C' },\n{ name = 'D(c)', span = ['C', 'A'] }]",
            "4: `A` must be",
        ),
        (
            "[block.B]\nmembers = [{ key = 1, name = 'A' },\n{ name = 'D', span = [] }]",
            "4: mismatched shapes",
        ),
        (
            "[block.HMix]\nextend = true\nmembers = [{ key = 9, name = 'A' },\n{ name = 'D(c)', span = ['MA02', 'A'] }]",
            "5: dangling span",
        ),
        ("[block.B]\nmembers = [{ name = 'A', pole_mass_of = 32 }]", "3: `pole_mass_of` must be"),
    ] {
        let (accord, own) = (read("schema.toml"), format!("extends = 'accord'\n{own}"));
        let sources = [("accord", &accord), ("mine", &own)]
            .map(|(name, text)| slha_schema::Source { name, text });
        let error = slha_schema::load(&sources).map(drop).unwrap_err().to_string();
        assert!(error.starts_with(&format!("mine:{cause}")), "{error}");
    }
}

#[test]
fn a_declaration_of_ones_own_takes_no_answer_away() {
    let text = "BLOCK RATES\n 25 0.5 2 5 -5\nBLOCK SPIN\n 25 0.5\nBLOCK NOTES old\n 1 8\nBLOCK NOTES_VALUE\n 1 9\nBLOCK LIMITS\n 3 17\n";
    let (plain, own) = (clean(text), Smeft::parse(text).unwrap());
    for query in ["RATES:25", "SPIN:25", "NOTES:1", "Notes_Value:1", "SPIN_VALUE:1,2"] {
        assert_eq!(own.get(query).unwrap(), plain.get(query).unwrap(), "{query}");
    }
    // The declaration says that 3 is a value, so it is no key.
    assert_eq!(
        [own.get("LIMITS:17").unwrap(), own.get("LIMITS:3").unwrap()],
        [Some(Value::Number(3.0)), None]
    );
    assert!(own.get("Rates_x").is_ok() && own.get("Spin_Valeu:25").is_err());
}

#[test]
fn no_block_of_the_accord_hides_a_method_of_the_document() {
    let api = read("tests/public-api.txt");
    for block in Slha::new().declared_blocks() {
        let method = format!("slha::Document: fn {}", block.prefix().to_lowercase());
        assert!(
            ["(", "<", "_mut("].iter().all(|end| !api.contains(&format!("{method}{end}"))),
            "{method}"
        );
    }
}
