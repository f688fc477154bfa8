//! Numbers as the Accord writes them.

use std::io::Write;
use std::ops::Deref;

use crate::text::cursor::scaled;
use crate::text::number;

/// No `f64` in exponent form, and no integer, is longer.
const CAPACITY: usize = 32;

/// A formatted number, at the end of a buffer of blanks.
#[derive(Clone, Copy, Debug)]
pub struct Digits {
    buffer: [u8; CAPACITY],
    start: usize,
}

impl Deref for Digits {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.buffer[self.start..]
    }
}

impl Digits {
    const EMPTY: Digits = Digits { buffer: [b' '; CAPACITY], start: CAPACITY };

    /// The last `width` bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn padded(&self, width: usize) -> Option<&[u8]> {
        self.buffer.get(CAPACITY.checked_sub(width)?..)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prepend(&mut self, text: &[u8]) {
        self.start -= text.len();
        self.buffer[self.start..][..text.len()].copy_from_slice(text);
    }

    /// Puts a number in front, with zeros up to `least` digits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prepend_number(&mut self, mut number: u32, least: usize) {
        let end = self.start;
        while number >= 10 {
            self.prepend(&PAIRS[(number % 100) as usize]);
            number /= 100;
        }
        while number > 0 || end - self.start < least {
            self.prepend(&[b'0' + (number % 10) as u8]);
            number /= 10;
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn with_exponent(exponent: i32) -> Digits {
        let mut digits = Digits::EMPTY;
        digits.prepend_number(exponent.unsigned_abs(), 2);
        digits.prepend(if exponent < 0 { b"E-" } else { b"E+" });
        digits
    }
}

/// Fortran's `1P,E16.8` without its padding, and with an `E` before any exponent.
pub fn rounded(value: f64) -> Digits {
    // Scaling errs by under 10⁻⁷ of the last digit, which matters only near a tie.
    let is_clear = |guess: &Guess| (guess.scaled - f64::from(guess.mantissa)).abs() < 0.499;
    match Guess::of(value).filter(is_clear) {
        Some(guess) => guess.digits(value),
        None => from_standard(format_args!("{value:.8E}")),
    }
}

/// Like [`rounded`], with more digits if the value needs them to read back the same.
pub fn exact(value: f64) -> Digits {
    // Most values came from nine digits, and the guess is right if it reads back as the value.
    let is_exact =
        |guess: &Guess| scaled(guess.mantissa.into(), guess.exponent - 8) == Some(value.abs());
    Guess::of(value).filter(is_exact).map(|guess| guess.digits(value)).unwrap_or_else(|| {
        let shortest = from_standard(format_args!("{value:E}"));
        let mantissa = shortest.iter().take_while(|&&byte| byte != b'E');
        let needs_more = mantissa.filter(|byte| byte.is_ascii_digit()).count() > 9;
        if needs_more { shortest } else { rounded(value) }
    })
}

pub fn integer(value: i32) -> Digits {
    let mut digits = Digits::EMPTY;
    digits.prepend_number(value.unsigned_abs(), 1);
    if value < 0 {
        digits.prepend(b"-");
    }
    digits
}

/// The nine digits of a value, by floating-point arithmetic.
struct Guess {
    exponent: i32,
    scaled: f64,
    mantissa: u32,
}

impl Guess {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of(value: f64) -> Option<Guess> {
        let size = value.abs();
        // log10(2) is nearly 1233 / 4096, so this is the decimal exponent or one less.
        let estimate =
            if size == 0.0 { 0 } else { (((size.to_bits() >> 52) as i32 - 1023) * 1233) >> 12 };
        let at = |exponent| {
            let scaled = scaled(size, 8 - exponent)?;
            Some(Guess { exponent, scaled, mantissa: (scaled + 0.5) as u32 })
        };
        let guess = at(estimate).filter(|guess| guess.scaled < 1e9).or_else(|| at(estimate + 1))?;
        (size == 0.0 || guess.scaled >= 1e8 && guess.mantissa < 1_000_000_000).then_some(guess)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn digits(&self, value: f64) -> Digits {
        let mut digits = Digits::EMPTY;
        digits.prepend(&PAIRS[self.exponent.unsigned_abs() as usize]);
        digits.prepend(if self.exponent < 0 { b"E-" } else { b"E+" });
        for place in [1, 100, 10_000, 1_000_000] {
            digits.prepend(&PAIRS[(self.mantissa / place % 100) as usize]);
        }
        digits.prepend(&[b'0' + (self.mantissa / 100_000_000) as u8, b'.']);
        if value.is_sign_negative() {
            digits.prepend(b"-");
        }
        digits
    }
}

/// `00` to `99`.
const PAIRS: [[u8; 2]; 100] = {
    let (mut pairs, mut number) = ([[0; 2]; 100], 0);
    while number < 100 {
        pairs[number as usize] = [b'0' + number / 10, b'0' + number % 10];
        number += 1;
    }
    pairs
};

/// The standard library's exponent form, with a sign and two digits or more in the exponent.
fn from_standard(arguments: std::fmt::Arguments<'_>) -> Digits {
    let mut buffer = std::io::Cursor::new([0; CAPACITY]);
    let _ = buffer.write_fmt(arguments);
    let text = &buffer.get_ref()[..buffer.position() as usize];
    let (mantissa, mut digits) = match memchr::memchr(b'E', text) {
        Some(at) => {
            (&text[..at], Digits::with_exponent(number::integer(&text[at + 1..]).unwrap_or(0)))
        }
        None if text == b"inf" => (&b"Inf"[..], Digits::EMPTY),
        None if text == b"-inf" => (&b"-Inf"[..], Digits::EMPTY),
        None => (text, Digits::EMPTY),
    };
    digits.prepend(mantissa);
    digits
}

/// The shortest text that reads back as `value`, without a long run of zeros.
pub fn shortest(value: f64) -> String {
    if value == 0.0 || (1e-4..1e15).contains(&value.abs()) {
        format!("{value}")
    } else {
        format!("{value:e}")
    }
}
