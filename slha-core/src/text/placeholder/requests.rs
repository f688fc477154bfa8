//! Values that MadGraph works out itself.

use crate::text::number::starts_with_word;

/// MadGraph's requests for a value to be computed or scanned: `Auto`, `Auto@NLO`, `scan1:[...]`.
pub fn is_request(field: &[u8]) -> bool {
    let after_digits = |rest: &[u8]| rest.iter().copied().find(|b| !b.is_ascii_digit());
    field.eq_ignore_ascii_case(b"auto")
        || starts_with_word(field, "auto@")
        || starts_with_word(field, "scan") && matches!(after_digits(&field[4..]), None | Some(b':'))
}

/// The label and the rest of `scan1:[1, 2]`. MadGraph takes any case, and blanks around the label.
pub fn scan_list(text: &str) -> Option<(&str, &str)> {
    let (start, rest) = text.split_once(':')?;
    let (word, label) = start.split_at_checked(4)?;
    let is_list =
        word.eq_ignore_ascii_case("scan") && label.trim().bytes().all(|byte| byte.is_ascii_digit());
    is_list.then(|| (label.trim(), rest.trim()))
}
