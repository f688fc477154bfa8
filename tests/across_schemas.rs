//! Documents of two schemas, side by side.

use slha::{Slha, Tolerance};

mod model {
    #[derive(Clone, Debug, slha::Schema)]
    #[slha(file = "tests/hidden.toml")]
    pub struct Model(slha::Storage<Model>);
}

use model::Model;

#[test]
fn diff_and_overlay_work_across_schemas() {
    let text = "BLOCK HIDDEN\n 3 0.02\nBLOCK LIMITS\n 0.5 7\nBLOCK FOBSERR\n 1 2.5\n";
    let (mut accord, mut model) = (Slha::parse(text).unwrap(), Model::parse(text).unwrap());
    assert_eq!(
        [accord.diff(&model, Tolerance::new()), model.diff(&accord, Tolerance::new())],
        [[], []]
    );
    accord.set("HIDDEN:3", 0.03).unwrap();
    assert_eq!(model.diff(&accord, Tolerance::new())[0].address, "HIDDEN:3");
    model.overlay(&accord);
    assert_eq!((model.hidden().epsilon(), model.limits().iter().count()), (Some(0.03), 1));
    assert_eq!(model.fobserr().own(), Some(2.5));
}

#[test]
fn a_new_name_does_not_remove_a_particle() {
    assert_eq!((Model::new().antiparticle(25), model::pdg::H0), (Some(25), 35));
}
