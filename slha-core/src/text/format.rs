//! Numbers as the Accord writes them.

use std::io::Write;
use std::ops::Deref;

use smallvec::SmallVec;

/// A formatted number.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Digits(SmallVec<[u8; 32]>);

impl Deref for Digits {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

fn formatted(arguments: std::fmt::Arguments<'_>) -> Digits {
    let mut buffer = [0; 32];
    let mut free = &mut buffer[..];
    // No f64 in exponent form and no integer is longer than the buffer.
    let _ = free.write_fmt(arguments);
    let len = 32 - free.len();
    Digits(SmallVec::from_buf_and_len(buffer, len))
}

/// Fortran's `1P,E16.8` without its padding, and with an `E` before any exponent.
pub fn rounded(value: f64) -> Digits {
    with_accord_exponent(formatted(format_args!("{value:.8E}")))
}

/// Like [`rounded`], with more digits if the value needs them to read back the same.
pub fn exact(value: f64) -> Digits {
    let shortest = formatted(format_args!("{value:E}"));
    let mantissa = shortest.iter().take_while(|&&byte| byte != b'E');
    match mantissa.filter(|byte| byte.is_ascii_digit()).count() {
        ..=9 => rounded(value),
        _ => with_accord_exponent(shortest),
    }
}

pub fn integer(value: i64) -> Digits {
    formatted(format_args!("{value}"))
}

/// Gives the exponent a sign and two digits or more.
fn with_accord_exponent(Digits(mut text): Digits) -> Digits {
    match text.iter().position(|&byte| byte == b'E') {
        Some(letter) => {
            if text[letter + 1] != b'-' {
                text.insert(letter + 1, b'+');
            }
            if text.len() == letter + 3 {
                text.insert(letter + 2, b'0');
            }
        }
        None => text.iter_mut().filter(|byte| **byte == b'i').for_each(|byte| *byte = b'I'),
    }
    Digits(text)
}

/// The shortest text that reads back as `value`, without a long run of zeros.
pub fn shortest(value: f64) -> String {
    match value == 0.0 || (1e-4..1e15).contains(&value.abs()) {
        true => format!("{value}"),
        false => format!("{value:e}"),
    }
}
