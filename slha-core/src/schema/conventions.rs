//! How two conventions say the same thing. `[conventions]` in `schema.toml` explains each field.
//! A `usize` is a block.

#![allow(missing_docs)]

#[derive(Debug)]
pub struct Conventions {
    pub scale_blocks: &'static [usize],
    pub scale_particles: &'static [i32],
    pub first_copy_counts: &'static [usize],
    pub squares: &'static [Square],
    pub products: &'static [Product],
    /// A matrix, and the code of each row.
    pub signed_masses: &'static [(usize, &'static [i32])],
    pub shared_phases: &'static [[usize; 2]],
    pub cp_even_columns: &'static [(usize, i32)],
    pub other_names: &'static [OtherName],
    pub stand_ins: &'static [StandIn],
    pub inputs: &'static [usize],
    pub slha2_only: &'static [Address],
    pub fermion_mixing: &'static [usize],
    pub beyond_slha1: &'static [usize],
    pub switches: &'static [Switch],
    pub mssm_block: Option<usize>,
    pub model: Option<Address>,
    pub slha1_needs: &'static [Address],
    pub couplings: &'static [Address],
    pub standard_model: &'static [i32],
    pub measured: &'static [usize],
}

/// An entry; with an empty key, a whole block or its one value.
#[derive(Clone, Copy, Debug)]
pub struct Address {
    pub block: usize,
    pub key: &'static [i32],
}

/// The diagonal of `matrix` has m |m| for the m under each of these keys of `block`.
#[derive(Debug)]
pub struct Square {
    pub matrix: usize,
    pub block: usize,
    pub keys: &'static [&'static [i32]],
}

/// Each element of `matrix` is that of `of` times that of `times`.
#[derive(Debug)]
pub struct Product {
    pub matrix: usize,
    pub of: usize,
    pub times: usize,
}

/// Where some programs have an entry: in an undeclared block.
#[derive(Debug)]
pub struct OtherName {
    pub entry: Address,
    pub header: &'static str,
    pub key: &'static [i32],
}

#[derive(Debug)]
pub struct StandIn {
    pub entry: Address,
    pub from: Address,
    pub caveat: &'static str,
}

#[derive(Debug)]
pub struct Switch {
    pub entry: Address,
    pub values: &'static [i32],
    pub needs: &'static [usize],
}
