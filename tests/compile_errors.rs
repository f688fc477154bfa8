//! Mistakes that `cargo check` must catch, and the messages it gives.
//!
//! After a change of wording or of compiler: `TRYBUILD=overwrite cargo test --test compile_errors`.

#[test]
fn mistakes_fail_with_readable_messages() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
