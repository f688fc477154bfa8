//! A user's program, which `tests/library/revision.rs` builds before and after a revision of the Accord.

use slha::{Document, Slha};

#[derive(Clone, Debug, slha::Schema)]
#[slha(file = "model.toml")]
struct Model(slha::Storage<Model>);

const QUERIES: &str = "MODSEL:7 MODSEL:Q HMIX:101 HMIX:102 HMIX:104 HMix_Extra:1 HMIX_EXTRA:1 \
    HMIX_MORE:1 IMGAUGE:1 PORTAL:1 PORTAL:2,3 RATES:25 RATES:6 OPTIONS:1 OPTIONS:2 OPTIONS:3 \
    OPTIONS:4,4 OPTIONS:500:1 TOOL:2 SPIN:25 NOTES:1 NOTES_VALUE:1 notes_other:1 LIMITS TF:1 \
    Options_extra:1 options.x TRIO_VALUE:9 Dark_Sector:1";

fn query(point: &mut Document) -> slha::Result<()> {
    for query in QUERIES.split(' ') {
        println!("{query} {:?}", point.get(query)?);
    }
    for query in ["RATES:6", "RATES:7", "OPTIONS:3", "OPTIONS:9,9", "SPIN:25", "NOTES:1", "TOOL:2"]
    {
        point.set(query, 0.75)?;
        println!(
            "{query} {:?} {} {:?}",
            point.get(query)?,
            point.remove(query)?,
            point.get(query)?
        );
    }
    Ok(())
}

fn main() -> slha::Result<()> {
    let mut point = Model::read("point.slha")?;
    let (hmix, gauge) = (point.hmix(), point.gauge());
    let reals: [Option<f64>; _] = [
        hmix.bmu(),
        hmix.delta(),
        hmix.twice(),
        gauge.gx(),
        gauge.gx_complex(),
        point.modsel().scale(),
        point.mass().mzp(),
        point.sminputs().other(),
        point.msq2().fourth(),
        point.portal().kinetic(),
        point.portal().y().at::<2, 3>(),
        point.dark().kinetic(),
        point.imhidden().own(),
        point.hiddenin().own(),
        point.pair().own().at::<2>(),
        point.limits().get([17]).and_then(|row: blocks::LimitsRow| row.ratio()),
        point.tf().own(),
        point.pole_mass(pdg::ZPRIME),
        point.pole_mass(pdg::H0),
        point.precobs().shared(),
        point.precobs().private(),
    ];
    assert!(reals.iter().all(Option::is_some), "{reals:?}");
    let mode: Option<i32> = hmix.mode();
    println!("{reals:?} {mode:?} {:?} {}", point.pole_mass(pdg::W), hmix.is_valid());
    println!("{:?}", (pdg::ZPRIME, pdg::DARK, pdg::name(32), pdg::charge3(52), pdg::code("dark")));
    println!("{:?}", (<axes::Flavour as slha::views::Axis>::LEN, layout::LENGTH_DARK));
    for name in ["HMix_Delta", "hmix.bmu", "Dark_Kinetic", "Pair_Own:1", "Tf_Own"] {
        println!("{name} {:?}", point.get(name)?.unwrap());
    }
    query(&mut Slha::read("point.slha")?)?;
    query(&mut point.clone())?;
    point.hmix_mut().set_bmu(2.5).set_mode(3).unset_delta();
    point.modsel_mut().set_scale(8.0);
    println!("{point}");
    more(point)
}
