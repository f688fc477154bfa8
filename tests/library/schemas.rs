//! Two extensions of the Accord, for tests that need a second schema.

pub mod thdm {
    #[derive(Clone, Debug, slha::Schema)]
    #[slha(file = "examples/thdm.toml")]
    pub struct Thdm(slha::Storage<Thdm>);
}

pub mod model {
    #[derive(Clone, Debug, slha::Schema)]
    #[slha(file = "tests/hidden.toml")]
    pub struct Model(slha::Storage<Model>);
}
