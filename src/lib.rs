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
/// | `#[slha(NMix.ZNeu)]` | A whole array, as `[[f64; 4]; 4]` or in the type of nalgebra or ndarray |
/// | `#[slha(HMix.MUE, scale = 1000.0)]` | At the nearest scale within a relative 10⁻³ |
/// | `#[slha(MSQ2.MSQ2, complex, completed)]` | With imaginary parts; with implied elements |
/// | `#[slha(QNumbers(9000001).Spin)]` | A member of one particle's block |
/// | `#[slha(width(25))]`, `br(25, [5, -5])`, `partial_width(25, [5, -5])` | From the decay tables |
/// | `#[slha(pole_mass(6))]` | What [`Document::pole_mass`] gives |
/// | `#[slha("MASS:25")]` | A [`Query`], as `f64`, `i32`, `String`, `Vec<f64>` or [`Value`] |
///
/// An `Option` field may be absent. So may one with `default` or `default = value`, but a default
/// never stands in for a placeholder, a row that is no number, or a partly set array. A block that is there at other scales only is an error
/// for `scale`, and so is a query's answer of another type.
///
/// On the struct, `#[slha(schema = Model)]` picks another schema, and `#[slha(crate = path)]` names
/// this crate if it is not `::slha`.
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
/// `#[slha(crate = path)]` names this crate if it is not `::slha`.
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
#[derive(Clone, Debug, PartialEq, Schema)]
#[slha(file = "schema.toml", __accord)]
pub struct Slha(Storage<Slha>);

#[doc(hidden)]
pub mod __private {
    pub use slha_core::__private::*;
    pub use slha_derive::extend_accord;

    pub const ACCORD: &str = include_str!("../schema.toml");
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
