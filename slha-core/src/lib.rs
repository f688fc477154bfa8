//! The reader, writer, views and decay arena of the `slha` crate, which is the one to depend on.
//!
//! Nothing here names a block: it all runs on definitions that `slha-derive` generates from a
//! schema. Each folder is one job, and imports only from those on the floors below it.

// Floor 1
mod diagnostic;
mod text;

// Floor 2
mod schema;

// Floor 3
mod container;
mod syntax;

// Floor 4
mod store;

// Floor 5
mod edit;
mod read;
mod write;

// Floor 6
mod blocks;
mod convert;
mod cross_sections;
mod decays;

// Floor 7
mod particles;
mod typed;

// Floor 8
mod conventions;

// Floor 9
mod check;
mod diff;
#[cfg(feature = "serde")]
mod json;
mod merge;
mod query;
mod traits;

// Floor 10
#[cfg(feature = "__bindings")]
#[allow(missing_docs)]
mod bindings;
mod handoff;

pub use blocks::block::Block;
pub use blocks::block_mut::BlockMut;
pub use check::finding::{Finding, Severity};
pub use container::output::OutputFile;
pub use container::unpacked::Unpacked;
pub use cross_sections::edit::CrossSectionsMut;
pub use cross_sections::lookup::CrossSections;
pub use cross_sections::process::{CrossSection, Order, Process};
pub use decays::edit::{DecayTableMut, DecaysMut};
pub use decays::table::{Channel, DecayTable};
pub use decays::tables::Decays;
pub use diagnostic::error::{Error, ErrorKind, Result};
pub use diagnostic::warning::{Warning, WarningKind};
pub use diff::compare::{Difference, Tolerance};
pub use num_complex::Complex64;
pub use query::parse::Query;
pub use read::points::{PointText, Points};
pub use read::reader::Reader;
pub use schema::declared;
pub use store::document::Document;
pub use store::row::Row;
pub use store::storage::{Schema, Storage};
pub use text::value::{NewValue, Value};
pub use typed::from_slha::FromSlha;
pub use write::writer::Writer;

/// The types behind the generated accessors.
pub mod views {
    pub use crate::typed::array::{Array, ArrayMut};
    pub use crate::typed::axes::{Axes, Axis, FlatAxis, Has, Length};
    pub use crate::typed::block::BlockView;
    pub use crate::typed::element::Element;
    pub use crate::typed::members::Members;
    pub use crate::typed::rows::Rows;
}

/// For generated code and this project's other crates only.
#[doc(hidden)]
pub mod __private {
    pub use crate::check::doubtful::unmended_warnings;
    pub use crate::container::close::{close, finish_stdout};
    pub use crate::conventions::numbering::mismatch as numbering_mismatch;
    pub use crate::diagnostic::error::suggestion;
    pub use crate::diagnostic::position::{plain, safe_json};
    #[cfg(feature = "serde")]
    pub use crate::json::{deserialize, serde};
    pub use crate::query::explain::spelling_hint;
    pub use crate::query::guards::missing_block;
    pub use crate::query::unknown::{is_pending, is_unknown};
    pub use crate::schema::conventions::*;
    pub use crate::schema::declared_by::DeclaredBy;
    pub use crate::schema::definitions::{Definitions, LazyIndex};
    pub use crate::schema::defs::*;
    pub use crate::store::storage::Values;

    pub use crate::text::suggestion::{did_you_mean, ending, nearest};
    pub use crate::typed::from_slha::{Answer, Missing, Required};

    pub use crate::typed::presence;

    /// What tells a placeholder from other text.
    pub mod placeholder {
        pub use crate::text::placeholder::{
            Use, is_expression, is_in_capitals, is_request, is_unfillable, scan_list, use_of,
        };
    }

    /// The names that comments give.
    pub mod comment {
        pub use crate::syntax::comment::{identifier, particle_names, sole_name};
    }

    /// What other languages need, which have no generated types.
    #[cfg(feature = "__bindings")]
    pub mod bindings {
        pub use crate::bindings::absence::*;
        pub use crate::bindings::decays::*;
        pub use crate::bindings::edits::*;
        pub use crate::bindings::lookup::*;
        pub use crate::bindings::members::*;
        pub use crate::bindings::packed::*;
        pub use crate::bindings::pyslha::blocks::*;
        pub use crate::bindings::pyslha::processes::*;
        pub use crate::bindings::snapshot::*;
        pub use crate::diagnostic::warning::WARNING_CODES;
        pub use crate::query::spelling::spelt_answer;
    }

    pub use crate::__impl_serde as impl_serde;

    /// What generated views name, under one short path. A block's type may hide the prelude's.
    pub mod generated {
        pub use std::prelude::v1::{AsRef, None, Ok, Option, Some, String, Vec};

        pub use crate::typed::members_mut::MembersMut;
        pub use crate::views::*;
        pub use crate::{Complex64, Result, Row};
    }
}

/// Implements `Serialize` and `Deserialize` for a schema's type, if the feature is on.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_serde {
    ($document:ty) => {};
}
