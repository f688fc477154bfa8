#![doc = include_str!("../docs/start.md")]
#![doc = include_str!("../docs/guide.md")]

// Generated code names this crate as its users do.
extern crate self as slha;

mod everyday;

pub use slha_core::{
    Block, BlockMut, Channel, Complex64, CrossSection, CrossSections, CrossSectionsMut, DecayTable,
    DecayTableMut, Decays, DecaysMut, Difference, Document, Error, ErrorKind, Finding, FromSlha,
    NewValue, Order, OutputFile, PointText, Points, Process, Query, Reader, Result, Row, Schema,
    Severity, Storage, Tolerance, Unpacked, Value, Warning, WarningKind, Writer, declared, views,
};
/// Fills a plain struct from the values that its fields name.
///
/// | Field attribute | Gives |
/// |---|---|
/// | `#[slha(MinPar.TB)]`, `#[slha(Mass.MSf(1, 3, 3))]` | A member, or one element |
/// | `#[slha(NMix.ZNeu)]` | A whole array, as `[[f64; 4]; 4]` |
/// | `#[slha(MSQ2.MSQ2, complex, completed)]` | With imaginary parts; with implied elements |
/// | `#[slha(QNumbers(9000001).Spin)]` | A member of one particle's block |
/// | `#[slha(width(25))]`, `br(25, [5, -5])`, `partial_width(25, [5, -5])` | From the decay tables |
///
/// An `Option` field may be absent. `#[slha(schema = Model)]` on the struct picks another schema.
///
/// ```
/// use slha::{FromSlha, Slha};
///
/// #[derive(Debug, FromSlha)]
/// struct Higgs {
///     #[slha(Mass.Mh0)]
///     mass: f64,
///     #[slha(width(slha::pdg::H0))]
///     width: Option<f64>,
/// }
///
/// let higgs = Higgs::from_slha(&Slha::parse("BLOCK MASS\n 25 125\n")?)?;
/// assert_eq!((higgs.mass, higgs.width), (125.0, None));
/// assert!(Higgs::from_slha(&Slha::new()).is_err());
/// # Ok::<(), slha::Error>(())
/// ```
pub use slha_derive::FromSlha;
/// Makes a struct the document type of a schema file.
///
/// The struct gets the constructors of [`Slha`], an accessor for each block, and all of
/// [`Document`]. Beside it come the modules `pdg`, `layout`, `blocks` and `axes`.
///
/// ```
/// #[derive(Clone, Debug, slha::Schema)]
/// #[slha(file = "examples/thdm.toml")] // relative to Cargo.toml
/// struct Thdm(slha::Storage<Thdm>);
///
/// assert_eq!(Thdm::parse("BLOCK MINPAR\n 3 5.0\n")?.minpar().tanbeta(), Some(5.0));
/// # Ok::<(), slha::Error>(())
/// ```
pub use slha_derive::Schema;

/// A document with a typed accessor for every block of the Accord.
///
/// The everyday methods come first, then one accessor for each block. It dereferences to
/// [`Document`], which has the rest and works for every schema.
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
