//! Writes a schema for the cards of any model, ready for `#[derive(slha::Schema)]`.
//!
//! ```
//! let card = slha::Slha::parse("Block SMEFTcpv\n 4 0.0 # cHWtil\n")?;
//! let schema = slha_infer::schema(&[card], slha_infer::Base::None).unwrap();
//! assert!(schema.contains("[block.SMEFTcpv]") && schema.contains(r#"{ key = 4, name = "cHWtil" }"#));
//! # Ok::<(), slha::Error>(())
//! ```

mod blocks;
mod cards;
mod columns;
mod entries;
mod members;
mod names;
mod particles;
mod toml;

use slha::Slha;
pub use slha_schema::Error;
use slha_schema::Source;

/// What the schema starts from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    /// Nothing, since a model may use the Accord's block names with other meanings.
    None,
    /// The Accord: only what that lacks is declared.
    Accord,
}

/// The text of one schema for all the cards. What no schema can declare is named in comments.
///
/// # Errors
/// If the text would not compile, which takes cards of over 2,048 blocks.
pub fn schema(cards: &[Slha], base: Base) -> Result<String, Error> {
    let accord_source = Source { name: "slha/schema.toml", text: slha::__private::ACCORD };
    let (accord, extends) = (slha_schema::load_accord(accord_source)?, base == Base::Accord);
    let mut text = "# Written by `slha schema --from`. Edit it freely.\n".to_owned();
    if extends {
        text += "extends = \"accord\"\n";
    }
    let (blocks, headers) =
        blocks::declare(&cards::blocks(cards, &accord, extends), &accord, extends);
    text += &blocks;
    text += &particles::declare(cards, &accord, extends, &headers);

    let new_source = Source { name: "the new schema", text: &text };
    slha_schema::load(&[accord_source, new_source][usize::from(!extends)..])?;
    Ok(text)
}
