#![doc = include_str!("../docs/guide.md")]

// Generated code names this crate as its users do.
extern crate self as slha;

mod check;
mod particles;

pub use check::{Finding, Severity};
pub use slha_core::{
    Block, BlockMut, Channel, Complex64, CrossSection, CrossSections, CrossSectionsMut, DecayTable,
    DecayTableMut, Decays, DecaysMut, Difference, Document, Error, ErrorKind, FromSlha, NewValue,
    Order, PointText, Points, Process, Query, Reader, Result, Row, Schema, Storage, Tolerance,
    Value, Warning, WarningKind, Writer, declared, views,
};
pub use slha_derive::{FromSlha, Schema};

/// A document with a typed accessor for every block of the Accord.
///
/// It dereferences to [`Document`], which has the decays, untyped access, queries and writing.
///
/// ```
/// use slha::Slha;
///
/// let mut point = Slha::parse("BLOCK MINPAR\n 3 10.0  # tan beta\n")?;
/// assert_eq!(point.minpar().tb(), Some(10.0));
///
/// point.minpar_mut().set_tb(20.0);
/// assert_eq!(point.to_string(), "BLOCK MINPAR\n 3 2.00000000E+01  # tan beta\n");
/// # Ok::<(), slha::Error>(())
/// ```
#[derive(Clone, Debug, Schema)]
#[slha(file = "schema.toml", __accord)]
pub struct Slha(Storage<Slha>);

#[doc(hidden)]
pub mod __private {
    pub use slha_core::__private::*;
    pub use slha_derive::extend_accord;
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
