//! What the two derives take besides plain members.

use slha::{ErrorKind, FromSlha, Value};

use crate::common;
use crate::common::downstream::Downstream;
use crate::common::{clean, project};

#[derive(Debug, FromSlha, PartialEq)]
struct Point {
    #[slha(MinPar.TB, default = 2.0 * 5.0)]
    tan_beta: f64,
    #[slha(ModSel.FV, default)]
    flavour: i32,
    #[slha(UMix.UCha, default = unit::<f64, 2>())]
    mixing: [[f64; 2]; 2],
    #[slha(width(6), default = 1.5)]
    top_width: f64,
    #[slha(br(35, [5, -5]), default)]
    hbb: f64,
    #[slha(pole_mass(23), default = 91.0)]
    z: f64,
    #[slha(Gauge.g3, scale = 91)]
    g3: f64,
    #[slha(Yu.Yf(3, 3), scale = 1e3)]
    top_yukawa: Option<f64>,
    #[slha(Gauge.scale)]
    last_scale: f64,
    #[slha(pole_mass(-slha::pdg::TOP))]
    top: f64,
    #[slha("MINE:1")]
    switch: i32,
    #[slha("MINE:2")]
    pair: Vec<f64>,
    #[slha("MINE:3", default = "none".to_owned())]
    word: String,
    #[slha("DECAY:25")]
    width: Option<Value>,
}

fn unit<T: From<bool>, const N: usize>() -> [[T; N]; N] {
    std::array::from_fn(|i| std::array::from_fn(|j| T::from(i == j)))
}

const TEXT: &str = "BLOCK GAUGE Q= 91\n 3 1.2\nBLOCK GAUGE Q= 1000\n 3 1.0\nBLOCK SMINPUTS\n 6 173\n\
                    BLOCK MINE\n 1 2\n 2 0.5 1.5\nDECAY 25 Auto\nDECAY 35 1\n";

#[test]
fn fields_take_defaults_scales_pole_masses_and_queries() {
    let expected = Point {
        tan_beta: 10.0,
        flavour: 0,
        mixing: [[1.0, 0.0], [0.0, 1.0]],
        top_width: 1.5,
        hbb: 0.0,
        z: 91.0,
        g3: 1.2,
        top_yukawa: None,
        last_scale: 1000.0,
        top: 173.0,
        switch: 2,
        pair: vec![0.5, 1.5],
        word: "none".into(),
        width: Some(Value::Text("Auto".into())),
    };
    assert_eq!(Point::from_slha(&clean(TEXT)).unwrap(), expected);
    let given = Point::from_slha(&clean(format!("BLOCK MINPAR\n 3 5\n{TEXT}"))).unwrap();
    assert_eq!(given.tan_beta, 5.0);
}

#[test]
fn neither_a_default_nor_an_option_hides_what_the_file_has() {
    for (query, value, kind, words) in [
        ("UMIX:1,1", "0.5", ErrorKind::MissingValues, "UMix.UCha(2,1), (1,2), (2,2) for `mixing`"),
        ("YU:3,3@5", "0.9", ErrorKind::NoSuchScale, "YU is not given at Q = 1000"),
        ("MINE:1", "2.5", ErrorKind::MissingValues, "`MINE:1` is `2.5`, which is not an integer"),
        ("MINE:3", "1.5", ErrorKind::MissingValues, "which is not text"),
    ] {
        let mut point = clean(TEXT);
        point.set(query, value).unwrap();
        let error = Point::from_slha(&point).unwrap_err();
        assert!(error.kind() == kind && error.message().contains(words), "{error:?}");
    }
}

#[test]
fn a_default_does_not_stand_in_for_a_bad_value() {
    for (more, field) in [
        ("BLOCK MODSEL\n 6 1.5", "flavour"),
        ("BLOCK MINPAR\n 3 3.5E+0x", "tan_beta"),
        ("BLOCK UMIX\n 2 2 ****", "mixing"),
        ("DECAY 6 Auto", "top_width"),
        (" **** 2 -5 5", "hbb"),
        ("BLOCK MASS\n 23 scan:[1,2]", "z"),
        ("BLOCK SMINPUTS\n 4 ****", "z"),
        ("Decay widths follow\n 0.5 2 5 -5", "hbb"),
        ("BLOK MINPAR\n 3 5", "tan_beta"),
        ("DECAY QCD 6 1.4", "top_width"),
        ("BLOCK MASS\nWarning\n 23 91.2", "z"),
    ] {
        let error =
            Point::from_slha(&slha::Slha::parse(format!("{TEXT}{more}")).unwrap()).unwrap_err();
        assert!(error.message().ends_with(&format!("for `{field}`")), "{error}");
    }
    assert!(
        Point::from_slha(&slha::Slha::parse(format!("{TEXT}BLOCK MINPAR\n 1 ****")).unwrap())
            .is_ok()
    );
}

#[derive(slha::Schema)]
#[slha(file = "examples/thdm.toml", crate = facade::library)]
struct ByRelativePath(slha::Storage<ByRelativePath>);

#[test]
fn a_path_to_the_library_may_be_relative() {
    assert_eq!(
        ByRelativePath::parse("BLOCK MINPAR\n 3 5.0").unwrap().minpar().tanbeta(),
        Some(5.0)
    );
}

mod facade {
    pub use slha as library;
}

mod keywords {
    #[derive(slha::Schema)]
    #[slha(file = "tests/replacing.toml", crate = super::facade::library)]
    pub struct Card(slha::Storage<Card>);
}

#[derive(FromSlha)]
#[slha(schema = keywords::Card, crate = "facade::library")]
struct Keywords {
    #[slha(SMInputs.aS)]
    strong: f64,
    #[slha(SMInputs.type)]
    kind: i32,
}

#[test]
fn a_member_may_have_the_name_of_a_keyword() {
    let mut card = keywords::Card::parse("BLOCK RATES\n 25 0.5 1 5\n").unwrap();
    card.sminputs_mut().set_as(0.118).set_type(2).set_self(1.0);
    let inputs = card.sminputs();
    assert_eq!((inputs.r#as(), inputs.r#type(), inputs.self_()), (Some(0.118), Some(2), Some(1.0)));
    assert_eq!(card.rates().iter().map(|row| row.r#type()).collect::<Vec<_>>(), [25]);
    let filled = Keywords::from_slha(&card).unwrap();
    assert_eq!(
        (filled.strong, filled.kind, common::number(&card, "sminputs.as")),
        (0.118, 2, Some(0.118))
    );
}

#[test]
fn both_derives_work_under_another_name() {
    let user = Downstream::with(
        "renamed",
        &format!("les = {{ package = 'slha', path = {:?} }}", project("")),
    );
    let portal =
        "[block.Portal]\nmembers = [{ key = 1, name = 'Kinetic' }, { name = 'Y(1..2,1..2)' }]";
    user.write(
        "src/main.rs",
        r#"#[derive(les::Schema)] #[slha(crate = les, file = "model.toml")] struct Model(les::Storage<Model>);
           #[derive(les::FromSlha)] #[slha(crate = les, schema = Model)] struct Own { #[slha(Portal.Kinetic)] x: f64 }
           #[derive(les::FromSlha)] #[slha(crate = "les")] struct Plain { #[slha("PORTAL:1")] x: f64 }
           fn main() -> les::Result<()> {
               use les::FromSlha;
               let model = Model::parse("BLOCK PORTAL\n 1 0.5")?;
               Ok(print!("{} {}", Own::from_slha(&model)?.x, Plain::from_slha(&model.convert())?.x))
           }"#,
    );
    for start in ["", "extends = 'accord'\n"] {
        user.write("model.toml", &format!("{start}{portal}"));
        assert_eq!(user.run().as_deref(), Ok("0.5 0.5"));
    }
    user.write("model.toml", &portal.replace("key", "kye"));
    let errors = user.run().unwrap_err();
    assert!(errors.len() == 1 && errors[0].contains("model.toml:2: unknown field"), "{errors:#?}");
}
