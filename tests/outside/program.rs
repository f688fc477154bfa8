//! A user's crate, which `.ci/packages` builds against the packages and against a git URL.

use slha::{FromSlha, Slha};

mod model {
    #[derive(Clone, Debug, slha::Schema)]
    #[slha(file = "model.toml")]
    pub struct Model(slha::Storage<Model>);
}
use model::{Model, pdg};

#[derive(FromSlha)]
#[slha(schema = Model)]
struct Inputs {
    #[slha(MinPar.TB)]
    tan_beta: f64,
    #[slha(Portal.Kinetic)]
    kinetic: f64,
}

fn main() -> slha::Result<()> {
    let mut card = Model::parse("BLOCK MINPAR\n 3 10\nBLOCK PORTAL\n 1 0.5\n")?;
    for tan_beta in [5.0, 20.0] {
        card.minpar_mut().set_tb(tan_beta);
        let inputs = Inputs::from_slha(&card)?;
        let mut table = card.decays_mut().new_table(pdg::ZPRIME, inputs.kinetic * inputs.tan_beta);
        table.add_channel(1.0, [pdg::MUON, -pdg::MUON])?;

        let written = Slha::parse(card.to_bytes())?;
        assert_eq!(written.decays().partial_width(32, [-13, 13]), Some(tan_beta / 2.0));
    }
    println!("the outside crate works");
    Ok(())
}
