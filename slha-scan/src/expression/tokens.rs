//! The words of an expression.

use anyhow::{Context, Result, bail, ensure};

/// In characters. It also bounds the depth of a tree such as that of a long sum.
const LONGEST: usize = 2000;
/// The longer first.
const SYMBOLS: [&str; 18] = [
    "**", "//", "<=", ">=", "==", "!=", "+", "-", "*", "/", "%", "<", ">", "(", ")", "[", "]", ",",
];
const KEYWORDS: [&str; 7] = ["and", "or", "not", "if", "else", "for", "in"];
/// What other languages write, and what to write instead.
const FOREIGN: [(char, &str); 6] = [
    ('^', "a power is written `**`"),
    ('=', "a comparison is written `==`"),
    ('&', "write `and`"),
    ('|', "write `or`, or `abs(...)`"),
    ('!', "write `not`"),
    (':', "a query needs square brackets, as in [MASS:25]"),
];

/// What square brackets hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Brackets {
    Query,
    List,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Number(f64),
    Name,
    /// With its brackets.
    Query,
    /// Or a keyword.
    Symbol,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
}

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

pub fn split(text: &str, brackets: Brackets) -> Result<Vec<Token<'_>>> {
    ensure!(text.chars().count() <= LONGEST, "an expression has at most {LONGEST} characters");
    let (mut rest, mut tokens) = (text.trim(), Vec::new());
    while !rest.is_empty() {
        rest = rest.strip_prefix("math.").unwrap_or(rest);
        let (kind, length) = first_token(rest, brackets)?;
        tokens.push(Token { kind, text: &rest[..length] });
        rest = rest[length..].trim_start();
    }
    Ok(tokens)
}

fn first_token(text: &str, brackets: Brackets) -> Result<(Kind, usize)> {
    let first = text.chars().next().context("a name is missing at the end")?;
    if text.strip_prefix('.').unwrap_or(text).starts_with(|c: char| c.is_ascii_digit()) {
        return number(text);
    }
    if is_in_name(first) {
        let length = text.find(|c| !is_in_name(c)).unwrap_or(text.len());
        let is_keyword = KEYWORDS.contains(&&text[..length]);
        return Ok((if is_keyword { Kind::Symbol } else { Kind::Name }, length));
    }
    if first == '[' && brackets == Brackets::Query {
        return Ok((Kind::Query, 1 + text.find(']').context("a `]` is missing")?));
    }
    match (
        SYMBOLS.iter().find(|symbol| text.starts_with(**symbol)),
        FOREIGN.iter().find(|foreign| foreign.0 == first),
    ) {
        (Some(symbol), _) => Ok((Kind::Symbol, symbol.len())),
        (None, Some((_, advice))) => bail!("`{first}` has no meaning here; {advice}"),
        (None, None) => bail!("`{}` has no meaning in an expression", first.escape_debug()),
    }
}

fn number(text: &str) -> Result<(Kind, usize)> {
    let is_exponents_sign =
        |at: usize, c: char| matches!(c, '+' | '-') && text[..at].ends_with(['e', 'E', 'd', 'D']);
    let end = text
        .char_indices()
        .find(|&(at, c)| !(is_in_name(c) || c == '.' || is_exponents_sign(at, c)));
    let word = &text[..end.map_or(text.len(), |(at, _)| at)];
    let number = word.replace('_', "").replacen(['d', 'D'], "e", 1).parse::<f64>().ok();
    let number = number.filter(|number| number.is_finite());
    Ok((
        Kind::Number(number.with_context(|| format!("`{word}` is not a finite number"))?),
        word.len(),
    ))
}
