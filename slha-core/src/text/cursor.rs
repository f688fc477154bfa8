//! Takes plain fields off the front of a line, eight bytes at a time.
//!
//! This is a shortcut, not a definition: each method gives what `Fields` and `number` would, or
//! `None`, after which the caller starts the line again with those.
//!
//! Here and in its callers inlining is forced only in optimised builds: it would slow a debug build.

use crate::text::number;

const fn each_byte(byte: u8) -> u64 {
    u64::from_le_bytes([byte; 8])
}

/// The first eight bytes, the first of them lowest.
#[cfg_attr(not(debug_assertions), inline(always))]
fn word(bytes: &[u8]) -> u64 {
    bytes.first_chunk().map_or(0, |&first| u64::from_le_bytes(first))
}

/// The powers of ten that an `f64` holds exactly.
const POWERS_OF_TEN: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

/// `value × 10^power`, if one correctly rounded operation on exact operands gives it.
pub fn scaled(value: f64, power: i32) -> Option<f64> {
    let factor = POWERS_OF_TEN.get(power.unsigned_abs() as usize)?;
    Some(if power < 0 { value / factor } else { value * factor })
}

/// How many of a word's first bytes are digits, once `'0'` is taken off each.
fn digit_count(digits: u64) -> usize {
    let above_nine = (digits.wrapping_add(each_byte(0x7F - 9)) | digits) & each_byte(0x80);
    above_nine.trailing_zeros() as usize / 8
}

/// The letters and digits that start a word, in upper case and with zeros after them; and how many.
#[cfg_attr(not(debug_assertions), inline(always))]
fn upper_name(bytes: u64) -> (u64, usize) {
    let ascii = bytes & each_byte(0x7F);
    let within = |ascii: u64, first: u8, last: u8| {
        (ascii + each_byte(0x80 - first)) & !(ascii + each_byte(0x7F - last)) & each_byte(0x80)
    };
    let letters = within(ascii | each_byte(0x20), b'a', b'z');
    let others = (!(letters | within(ascii, b'0', b'9')) | bytes) & each_byte(0x80);
    // All the bits of the bytes before the first other one.
    let kept = ((others & others.wrapping_neg()) >> 7).wrapping_sub(1);
    (bytes & !(letters >> 2) & kept, others.trailing_zeros() as usize / 8)
}

/// The value of eight digits, the first in the lowest byte: join pairs, then fours, then all.
fn eight_digits(digits: u64) -> u32 {
    let pairs = (digits.wrapping_mul(1 + (10 << 8)) >> 8) & 0x00FF_00FF_00FF_00FF;
    let fours = (pairs.wrapping_mul(1 + (100 << 16)) >> 16) & 0x0000_FFFF_0000_FFFF;
    (fours.wrapping_mul(1 + (10_000 << 32)) >> 32) as u32
}

/// The value of a unit, eight decimals and the `E+dd` that starts `exponent`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn with_exponent(unit: u32, decimals: u64, exponent: &[u8]) -> Option<f64> {
    let [b'E' | b'e', sign, tens @ b'0'..=b'9', ones @ b'0'..=b'9', ..] = *exponent else {
        return None;
    };
    let exponent = usize::from(10 * (tens - b'0') + (ones - b'0'));
    let mantissa = f64::from(unit * 100_000_000 + eight_digits(decimals));
    match sign {
        b'-' => Some(mantissa / POWERS_OF_TEN.get(8 + exponent)?),
        b'+' => scaled(mantissa, exponent as i32 - 8),
        _ => None,
    }
}

/// Fields that end past this column are left to the full parsers.
const LAST_COLUMN: usize = 127;
/// The bytes that a cursor needs from the start of a line, whatever the line's length. With this
/// fixed, no load needs a bounds check.
pub const WINDOW: usize = LAST_COLUMN + 33;

/// The start of a line that has been read, to know others like it by without reading them.
#[derive(Clone, Copy)]
pub struct Pattern {
    /// With each digit as `0`.
    bytes: [u8; Pattern::LEN],
    /// All ones for the bytes that count.
    mask: [u8; Pattern::LEN],
    len: usize,
}

impl Pattern {
    const LEN: usize = 48;

    /// The line up to the cursor, and the first byte there.
    pub fn before(cursor: &Cursor<'_>) -> Option<Pattern> {
        let len = Some(cursor.column()).filter(|&len| len < Pattern::LEN)?;
        let mask = std::array::from_fn(|at| if at <= len { u8::MAX } else { 0 });
        Some(Pattern {
            bytes: std::array::from_fn(|at| without_digit(cursor.window[at])),
            mask,
            len,
        })
    }

    /// Moves the cursor past the pattern, if its line differs from that only in digits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip(&self, cursor: &mut Cursor<'_>) -> bool {
        let differences = (0..Pattern::LEN)
            .map(|at| (without_digit(cursor.window[at]) ^ self.bytes[at]) & self.mask[at]);
        let is_alike = differences.fold(0, |all, difference| all | difference) == 0;
        if is_alike {
            cursor.column = self.len;
        }
        is_alike
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn without_digit(byte: u8) -> u8 {
    if byte.is_ascii_digit() { b'0' } else { byte }
}

/// Always at the start of a field, a comment or a line ending.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    window: &'a [u8; WINDOW],
    column: usize,
}

impl<'a> Cursor<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(text: &'a [u8]) -> Option<Cursor<'a>> {
        let mut cursor = Cursor { window: text.first_chunk()?, column: 0 };
        cursor.skip_blanks(0).map(|()| cursor)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn column(&self) -> usize {
        // The mask changes nothing, and shows the compiler the bound.
        self.column & LAST_COLUMN
    }

    /// The next bytes, which may run past the line.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn ahead(&self) -> &'a [u8] {
        &self.window[self.column()..][..32]
    }

    /// Whether only a comment or nothing is left of the line.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_at_end(&self) -> bool {
        matches!(self.ahead()[0], b'#' | b'\n' | b'\r')
    }

    /// Moves to the first byte from `column` on that is no space. A tab stays for the full parsers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn skip_blanks(&mut self, mut column: usize) -> Option<()> {
        while column <= LAST_COLUMN - 8 {
            let others = word(&self.window[column..]) ^ each_byte(b' ');
            if others != 0 {
                self.column = column + others.trailing_zeros() as usize / 8;
                return Some(());
            }
            column += 8;
        }
        None
    }

    /// Moves past `len` bytes, which must be a whole field, and the blanks after them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn advance(&mut self, len: usize) -> Option<()> {
        let end = self.column() + len;
        if end <= LAST_COLUMN - 8 {
            // One load finds both the blank after the field and, mostly, the next field.
            let others = word(&self.window[end..]) ^ each_byte(b' ');
            if others == 0 {
                return self.skip_blanks(end + 8);
            } else if others as u8 == 0 {
                self.column = end + others.trailing_zeros() as usize / 8;
                return Some(());
            }
        }
        match self.window.get(end)? {
            b'\t' => self.skip_blanks(end + 1),
            b'\n' | b'\r' => self.skip_blanks(end),
            _ => None,
        }
    }

    /// A field of printable ASCII with no comment marker in it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn word(&mut self) -> Option<&'a [u8]> {
        let rest = &self.window[self.column()..];
        let len =
            rest.iter().position(|byte| !matches!(byte, b'$'..=b'~')).filter(|&len| len > 0)?;
        self.advance(len).map(|()| &rest[..len])
    }

    /// A name of up to 15 letters and digits: as it is spelt, and in upper case as one word.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn short_name(&mut self) -> Option<(&'a [u8], u128)> {
        let ahead = self.ahead();
        let ((low, mut len), mut high) = (upper_name(word(ahead)), 0);
        if len == 8 {
            let (letters, more) = upper_name(word(&ahead[8..]));
            (high, len) = (letters, 8 + more);
        }
        (1..16).contains(&len).then(|| self.advance(len))??;
        Some((&ahead[..len], u128::from(high) << 64 | u128::from(low)))
    }

    /// Moves past these upper-case letters, in any case.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keyword(&mut self, keyword: &str) -> bool {
        let (mut letters, mut case_bits) = ([0; 8], [0; 8]);
        for (at, letter) in keyword.bytes().enumerate() {
            letters[at] = letter;
            case_bits[at] = !0x20;
        }
        word(self.ahead()) & word(&case_bits) == word(&letters)
            && self.advance(keyword.len()).is_some()
    }

    /// Moves past `Q=`, whether or not a blank follows.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scale_mark(&mut self) -> bool {
        matches!(self.ahead(), [b'Q' | b'q', b'=', ..])
            && self.skip_blanks(self.column() + 2).is_some()
    }

    /// An integer that mostly has one digit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn small_integer(&mut self) -> Option<i32> {
        match *self.ahead() {
            [digit @ b'0'..=b'9', b' ', ..] => self.advance(1).map(|()| i32::from(digit - b'0')),
            _ => self.integer(),
        }
    }

    /// An integer that does not start with 0. Its value need not be worked out to know that it is not 0.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn code(&mut self) -> Option<i32> {
        let sign = usize::from(self.ahead()[0] == b'-');
        if self.ahead()[sign] == b'0' { None } else { self.integer() }
    }

    /// An integer of up to eight digits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn integer(&mut self) -> Option<i32> {
        let sign = usize::from(self.ahead()[0] == b'-');
        let digits = word(&self.ahead()[sign..]) ^ each_byte(b'0');
        let count = digit_count(digits);
        if count == 0 {
            return None;
        }
        let value = eight_digits(digits << (64 - 8 * count)) as i32;
        self.advance(sign + count)?;
        Some(if sign == 1 { -value } else { value })
    }

    /// Any number, an integer too.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn real(&mut self) -> Option<f64> {
        if let Some(value) = self.accord_real() {
            return Some(value);
        }
        let (value, after) = self.other_real()?;
        *self = after;
        Some(value)
    }

    /// `-d.ddddddddE+dd` as the Accord's format writes it, or with fewer decimals.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn accord_real(&mut self) -> Option<f64> {
        let sign = usize::from(self.ahead()[0] == b'-');
        let [unit @ b'0'..=b'9', b'.', ref rest @ ..] = self.ahead()[sign..] else { return None };
        let (unit, decimals) = (u32::from(unit - b'0'), word(rest) ^ each_byte(b'0'));
        let (size, len) = match digit_count(decimals) {
            8 => (with_exponent(unit, decimals, &rest[8..])?, 14),
            count => {
                std::hint::cold_path();
                (
                    with_exponent(unit, decimals & ((1 << (8 * count)) - 1), &rest[count..])?,
                    count + 6,
                )
            }
        };
        self.advance(sign + len)?;
        Some(f64::from_bits(size.to_bits() | (sign as u64) << 63))
    }

    /// Takes the cursor by value, so that the hot path can keep it in registers.
    #[inline(never)]
    fn other_real(mut self) -> Option<(f64, Cursor<'a>)> {
        Some((number::plain_real(self.word()?)?, self))
    }
}
