//! Users' own schemas and structs.

use std::fs;

use slha::{Complex64, ErrorKind, FromSlha, pdg};

mod extended {
    #[derive(Clone, Debug, slha::Schema)]
    #[slha(file = "tests/extension.toml")]
    pub struct Extended(slha::Storage<Extended>);
}
use extended::Extended;

use crate::common;
use crate::common::downstream::Downstream;
use crate::common::{clean, project, sample};

#[test]
fn an_extension_adds_keys_blocks_and_particles_to_the_accord() {
    let text = "BLOCK HMIX Q= 1e3\n 1 400\n 101 5e4\nBLOCK IMHMIX Q= 1e3\n 101 -2\nBLOCK MASS\n 32 3e3\n 1000006 800\n 2000006 900\n\
                BLOCK L/K Q= 5\n 1 2 3 0 0.5\n 7 -7 4\n 7 8\nBLOCK LIMITS\n 0.5 0 17\n";
    let mut point = Extended::parse(text).unwrap();
    assert_eq!(point.warnings(), []);
    assert_eq!(
        (point.hmix().mue(), point.hmix().bmu_complex()),
        (Some(400.0), Some(Complex64::new(5e4, -2.0)))
    );
    assert_eq!(
        (point.mass().mzp(), point.mass().stops().to_array()),
        (Some(3e3), Some([800.0, 900.0]))
    );
    let block = point.loverk();
    assert_eq!(
        (block.c().completed().at::<2, 1, 3, 0>(), block.pair(), block.single()),
        (Some(0.5), Some(4), Some(8.0))
    );
    let row = point.limits().get([17]).unwrap();
    assert_eq!((row.ratio(), row.excluded(), row.channel()), (Some(0.5), Some(0), 17));
    drop(row);
    assert_eq!(
        (extended::pdg::ZPRIME, extended::pdg::name(-32), point.antiparticle(32)),
        (32, Some("Zprime"), Some(32))
    );
    assert_eq!(
        (extended::pdg::TOP, extended::layout::LENGTH_HMIX),
        (pdg::TOP, slha::layout::LENGTH_HMIX + 1)
    );
    assert_eq!(point.hmix().missing(), ["HMix_TB", "HMix_VEV", "HMix_MA02"]);

    point.hmix_mut().set_bmu(6e4);
    point.limits_mut().set(2.0, 1, 18);
    point.set("LOverK_C:1,2,3,0", 0.25).unwrap();
    let plain = clean(point.to_string());
    assert_eq!(
        ["HMIX:101", "L/K:1,2,3,0"].map(|query| common::number(&plain, query)),
        [Some(6e4), Some(0.25)]
    );
    assert!(point.to_string().ends_with("     2.00000000E+00     1    18   #\n"));
}

#[test]
fn with_keys_of_two_lengths_a_row_of_integers_has_a_value() {
    let mut point = Extended::new();
    point.loverk_mut().set_two(2).set_twos(3.0);
    for point in [Extended::parse(point.to_bytes()).unwrap(), point] {
        assert_eq!((point.loverk().two(), point.loverk().twos()), (Some(2), Some(3.0)));
    }
}

#[test]
fn the_worked_example_runs() {
    let run = common::example("thdm").arg(project("samples/thdm.slha")).output().unwrap();
    let printed = String::from_utf8(run.stdout).unwrap();
    assert!(
        printed.contains("[125.0, 500.0, 520.0]")
            && printed.contains("1.0079")
            && printed.contains("[0.0, 0.0, 0.2]]"),
        "{printed}"
    );
}

#[test]
#[ignore = "needs the corpus"]
fn the_worked_example_reads_real_2hdmc_output() {
    let path = common::corpus().join("2hdmc/demo.lha");
    let point = slha::Slha::read(&path).unwrap();
    let masses = [point.mass().mh0(), point.mass().mhh(), point.mass().ma0()].map(Option::unwrap);
    let run = common::example("thdm").arg(path).output().unwrap();
    assert!(String::from_utf8_lossy(&run.stdout).contains(&format!("{masses:?}")), "{run:?}");
}

#[derive(Debug, FromSlha, PartialEq)]
struct Inputs {
    #[slha(MinPar.TB)]
    tan_beta: f64,
    #[slha(modsel.model)]
    model: i32,
    #[slha(SPInfo.Name)]
    program: String,
    #[slha(SPInfo.Errors)]
    errors: Vec<String>,
    #[slha(Mass.Mf(3, 3))]
    top: Option<f64>,
    #[slha(Af.Af(3))]
    r#at: f64,
    #[slha(StopMix.USf)]
    stop_mixing: [[f64; 2]; 2],
    #[slha(Au.Af, completed)]
    trilinears: Option<[[f64; 3]; 3]>,
    #[slha(HMix.MUE, complex)]
    mu: Complex64,
    #[slha(QNumbers(7).Spin)]
    spin: Option<i32>,
    #[slha(width(pdg::NEUTRALINO1))]
    lsp_width: f64,
    #[slha(br(pdg::H0, [pdg::BOTTOM, -pdg::BOTTOM]))]
    hbb: f64,
    #[slha(partial_width(pdg::Z, [5, -5]))]
    zbb: Option<f64>,
}

#[test]
fn a_struct_is_filled_from_members_matrices_and_decays() {
    let point = sample();
    let expected = Inputs {
        tan_beta: 15.0,
        model: 0,
        program: "slha-sample".into(),
        errors: Vec::new(),
        top: None,
        at: -1400.0,
        stop_mixing: [[1, 2].map(|j| (1, j)), [1, 2].map(|j| (2, j))]
            .map(|row| row.map(|(i, j)| point.block("STOPMIX").unwrap().number([i, j]).unwrap())),
        trilinears: Some([[0.0; 3], [0.0; 3], [0.0, 0.0, -1400.0]]),
        mu: Complex64::new(620.0, 0.0),
        spin: None,
        lsp_width: 0.0,
        hbb: common::number(&point, "DECAY:25:5,-5").unwrap(),
        zbb: None,
    };
    assert_eq!(Inputs::from_slha(&point).unwrap(), expected);
}

#[test]
fn one_error_lists_every_missing_value() {
    let mut point = sample();
    for query in ["MINPAR:3", "STOPMIX:1,2", "STOPMIX:2,2", "DECAY:25"] {
        point.remove(query).unwrap();
    }
    let error = Inputs::from_slha(&point).unwrap_err();
    assert_eq!((error.kind(), error.path()), (ErrorKind::MissingValues, point.path()));
    assert_eq!(
        error.message(),
        "required values are missing: MinPar.TB for `tan_beta`; StopMix.USf(1,2), (2,2) for `stop_mixing`; \
         br(pdg::H0,[pdg::BOTTOM,-pdg::BOTTOM]) for `hbb`"
    );
}

#[test]
fn editing_a_schema_regenerates_its_accessors_and_a_fault_gives_one_error() {
    let (downstream, accord) =
        (Downstream::new(), fs::read_to_string(project("schema.toml")).unwrap());
    downstream.write("model.toml", &accord);
    downstream.write_main(
        "print!(\"{:?}\", Model::parse(\"BLOCK DARK\\n 1 2.5\")?.get(\"Dark_Mass\")?);",
    );
    assert_eq!(downstream.run().as_deref(), Ok("None"));

    // Only the schema changes, so only Cargo's tracking of it can bring the rebuild.
    let dark =
        "[block.Dark]\nmembers = [\n{ key = 1, name = \"Mass\" },\n{ name = \"Mix(g,g)\" },\n]\n";
    downstream.write("model.toml", &format!("{accord}\n{dark}"));
    assert_eq!(downstream.run().as_deref(), Ok("Some(Number(2.5))"));

    downstream.write_main(
        "let mut point = Model::parse(\"BLOCK DARK\\n 1 2.5\\n\")?;
         let mass = point.dark().mass().unwrap() + f64::from(pdg::TOP);
         point.dark_mut().mix_mut().set_at::<1, 3>(mass);
         print!(\"{point}{}\", layout::LENGTH_DARK);",
    );
    let expected = "BLOCK DARK\n 1 2.5\n  1  3     8.50000000E+00   # Mix(1,3)\n10";
    assert_eq!(downstream.run().as_deref(), Ok(expected));
    downstream.write("model.toml", &format!("extends = \"accord\"\n{dark}"));
    assert_eq!(downstream.run().as_deref(), Ok(expected));

    for (schema, cause) in [
        (
            format!("extends = \"accord\"\n{}", dark.replace("(g,g)\"", "\", key = 1")),
            "model.toml:5: duplicate key",
        ),
        (dark.replace("key =", "kye ="), "model.toml:3: unknown field `kye`"),
        ("[block".to_owned(), "model.toml:1: this is not valid TOML"),
    ] {
        downstream.write("model.toml", &schema);
        let errors = downstream.run().unwrap_err();
        assert!(errors.len() == 1 && errors[0].contains(cause), "{errors:#?}");
    }
}

#[test]
fn an_extension_adds_to_the_conventions() {
    let point =
        Extended::parse("BLOCK YN\n 3 3 0.5\nBLOCK AN\n 3 3 8\nBLOCK MSOFT\n 46 3\n").unwrap();
    let converted: Extended = point.to_slha2().unwrap();
    assert_eq!(
        [converted.tn().m().at::<3, 3>(), converted.msu2().msu2().at::<3, 3>()],
        [Some(4.0), Some(9.0)]
    );
    assert!(point.clone().fill(&slha::Slha::new()).unwrap_err().message().contains("YN:3,3"));
}
