//! The struct that derives `Schema`, and the file that it names.

use std::path::{Path, PathBuf};

use syn::{Data, DataStruct, DeriveInput, Error, Fields, LitStr, Result};

use crate::library::Library;

pub struct Input {
    pub file: LitStr,
    pub path: PathBuf,
    pub text: String,
    /// Whether this is the schema that others extend.
    pub is_accord: bool,
}

impl Input {
    pub fn parse(item: &DeriveInput) -> Result<Input> {
        let name = &item.ident;
        if !has_expected_form(item) {
            let message = format!("declare this type as `struct {name}(slha::Storage<{name}>);`");
            return Err(Error::new(name.span(), message));
        }
        let (mut file, mut is_accord) = (None::<LitStr>, false);
        for attribute in item.attrs.iter().filter(|attribute| attribute.path().is_ident("slha")) {
            attribute.parse_nested_meta(|meta| {
                match meta.path.get_ident().map(ToString::to_string).as_deref() {
                    Some("file") => file = Some(meta.value()?.parse()?),
                    Some("crate") => _ = Library::parse_value(&meta)?,
                    Some("__accord") => is_accord = true,
                    _ => return Err(meta.error("expected `file = \"...\"` or `crate = path`")),
                }
                Ok(())
            })?;
        }
        let missing =
            "name the schema with `#[slha(file = \"model.toml\")]`, relative to Cargo.toml";
        let file = file.ok_or_else(|| Error::new(name.span(), missing))?;
        let package = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
        let path = Path::new(&package).join(file.value());
        let text = std::fs::read_to_string(&path).map_err(|cause| {
            let message =
                format!("cannot read {}, which is relative to Cargo.toml: {cause}", file.value());
            Error::new(file.span(), message)
        })?;
        Ok(Input { file, path, text, is_accord })
    }
}

fn has_expected_form(item: &DeriveInput) -> bool {
    item.generics.params.is_empty()
        && matches!(&item.data, Data::Struct(DataStruct { fields: Fields::Unnamed(fields), .. }) if fields.unnamed.len() == 1)
}
