//! Mistakes that `cargo check` must catch. Only error codes, names and this crate's own wording
//! are compared, since compilers word the rest differently.

use crate::common;
use crate::common::downstream::Downstream;

#[test]
fn mistakes_fail_with_readable_messages() {
    let mistakes: [(&str, &[&str]); 7] = [
        ("index_below_range", &["index 1 is outside the range of `ChargedType`"]),
        ("index_out_of_range", &["index 3 is outside the range of `Sfermion`"]),
        ("misspelt_member", &["`mtua`"]),
        ("schema_without_file", &["name the schema with"]),
        (
            "struct_mistakes",
            &["name this field's source", "`tanb`", "a field of type `String` cannot hold"],
        ),
        ("wrong_index_count", &["E0107"]),
        ("wrong_value_type", &["E0308"]),
    ];
    let downstream = Downstream::new();
    let check = |program: &str| {
        downstream.write("src/main.rs", program);
        downstream.cargo("check")
    };
    for (name, expected) in mistakes {
        let program =
            std::fs::read_to_string(common::project(&format!("tests/ui/{name}.rs"))).unwrap();
        let errors = check(&program).unwrap_err();
        assert_eq!(errors.len(), expected.len(), "{name}: {errors:#?}");
        for words in expected {
            assert!(errors.iter().any(|error| error.contains(words)), "{name}: {errors:#?}");
        }
    }
    let mended = include_str!("../ui/index_out_of_range.rs").replace("<3, 3, 3>", "<2, 3, 3>");
    assert_eq!(check(&mended), Ok(String::new()));
}
