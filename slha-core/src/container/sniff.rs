//! Knows a container by its first bytes, whatever the file is called.

/// A tar header, which is the longest thing to look at.
pub const SNIFFED_BYTES: usize = 512;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    Gzip,
    Tar,
    /// One that this crate cannot open, with its name.
    Foreign(&'static str),
}

pub fn container(start: &[u8]) -> Option<Container> {
    // A tar archive starts with a member's name, which can look like anything.
    if is_tar(start) {
        return Some(Container::Tar);
    }
    Some(Container::Foreign(match start {
        [0x1F, 0x8B, ..] => return Some(Container::Gzip),
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] | [b'P', b'K', 7, 8, ..] => "zip",
        [0xFD, b'7', b'z', b'X', b'Z', 0, ..] => "xz",
        [b'B', b'Z', b'h', b'1'..=b'9', ..] => "bzip2",
        [0x28, 0xB5, 0x2F, 0xFD, ..] | [0x50..=0x5F, 0x2A, 0x4D, 0x18, ..] => "zstd",
        [0x04, 0x22, 0x4D, 0x18, ..] => "lz4",
        [0x5D, 0, 0, ..] => "lzma",
        [0x1F, 0x9D, ..] => "compress (.Z)",
        [b'7', b'z', 0xBC, 0xAF, ..] => "7z",
        [b'R', b'a', b'r', b'!', 0x1A, ..] => "rar",
        [b'!', b'<', b'a', b'r', b'c', b'h', b'>', ..] => "ar",
        [b'0', b'7', b'0', b'7', b'0', b'1' | b'2' | b'7', ..] | [0xC7, 0x71, ..] => "cpio",
        _ => return None,
    }))
}

/// By the header's checksum, since archives of the old style have no magic word.
fn is_tar(start: &[u8]) -> bool {
    let Some(header) = start.first_chunk::<SNIFFED_BYTES>() else { return false };
    let field = &header[148..156];
    if !field.contains(&0) && !header[257..].starts_with(b"ustar\0") {
        return false;
    }
    let digits = field.trim_ascii_start().iter().take_while(|byte| matches!(byte, b'0'..=b'7'));
    let stated = digits.fold(0, |sum, digit| 8 * sum + i32::from(digit - b'0'));
    // The field itself counts as blanks. Some old programs add signed bytes.
    let sum = |value: fn(u8) -> i32| {
        header[..148].iter().chain(&[b' '; 8]).chain(&header[156..]).map(|&byte| value(byte)).sum()
    };
    stated == sum(i32::from) || stated == sum(|byte| (byte as i8).into())
}
