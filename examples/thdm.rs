//! Typed access to a model of one's own, declared in thdm.toml.
//!
//! `cargo run --example thdm -- samples/thdm.slha`

use slha::FromSlha;

/// A document with an accessor for each block in thdm.toml. The derive puts the modules `pdg`,
/// `blocks`, `axes` and `layout` beside it.
#[derive(Clone, Debug, slha::Schema)]
#[slha(file = "examples/thdm.toml")]
struct Thdm(slha::Storage<Thdm>);

/// The numbers that this program needs.
#[derive(FromSlha)]
#[slha(schema = Thdm)]
struct Point {
    #[slha(MinPar.TanBeta)]
    tan_beta: f64,
    #[slha(MinPar.SinBA)]
    sin_ba: f64,
    #[slha(MinPar.CosBA)]
    cos_ba: f64,
    #[slha(Mass.Neutral)]
    neutral_masses: [f64; 3],
    #[slha(br(pdg::HC, [pdg::TOP, -pdg::BOTTOM]))]
    br_top_bottom: Option<f64>,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("usage: thdm FILE")?;
    let document = Thdm::read(path)?;
    let point = Point::from_slha(&document)?;

    println!("neutral Higgs masses: {:?} GeV", point.neutral_masses);
    let up_type = point.sin_ba + point.cos_ba / point.tan_beta;
    println!("h1 coupling to up-type quarks: {up_type:.4} of the Standard Model's");
    if let Some(br) = point.br_top_bottom {
        println!("BR(hc -> top anti-bottom): {br}");
    }
    if let Some(kappa) = document.ucoupl().kappa().completed().to_array() {
        println!("up-type couplings: {kappa:?}");
    }
    Ok(())
}
