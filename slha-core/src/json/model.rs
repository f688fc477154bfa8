//! The stored structure, which docs/details/json.md describes. Every later release must read it.

use serde::{Deserialize, Serialize};

pub const FORMAT: u32 = 1;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    pub slha_format: u32,
    pub sections: Vec<Section>,
}

#[derive(Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "lowercase", deny_unknown_fields)]
pub enum Section {
    Block {
        name: String,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        arguments: Vec<String>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        scale: Option<Field>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        comment: Option<String>,
        #[serde(default)]
        rows: Vec<Row>,
    },
    Decay {
        #[serde(default, skip_serializing_if = "std::ops::Not::not")]
        one_loop: bool,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        tag: Option<String>,
        parent: i32,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        width: Option<Field>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        comment: Option<String>,
        #[serde(default)]
        rows: Vec<Row>,
    },
    #[serde(rename = "xsection")]
    Process {
        energy: Field,
        beams: [i32; 2],
        final_state: Vec<i32>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        comment: Option<String>,
        #[serde(default)]
        rows: Vec<Row>,
    },
    /// Lines under no header.
    Text { lines: Vec<String> },
}

/// With a comment alone, a comment line.
#[derive(Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Row {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub key: Option<Vec<i32>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<Field>,
    /// The row's fields, where key and value do not say it all.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub comment: Option<String>,
}

/// JSON has no NaN or infinity, so those are text, which the reader takes as numbers again.
#[derive(Serialize, Deserialize)]
#[serde(untagged, expecting = "a number, a text or a list of numbers")]
pub enum Field {
    Integer(i32),
    Real(f64),
    Text(String),
    Several(Vec<Field>),
}
