//! Paths, of which `-` is the standard input or output.

use std::ffi::{c_int, c_void};
use std::io::{stdin, stdout};

use slha::{Reader, Slha, Writer};

// SAFETY: this is the function's signature in C, and a null pointer is all that we pass.
unsafe extern "C" {
    fn fflush(stream: *mut c_void) -> c_int;
}

pub fn read(reader: Reader, path: &str) -> slha::Result<Slha> {
    if path == "-" { reader.name("<stdin>").read_from(stdin().lock()) } else { reader.read(path) }
}

pub fn write(writer: &Writer, point: &Slha, path: &str) -> slha::Result<()> {
    if path != "-" {
        return writer.write(point, path);
    }
    // What the program has printed so far comes first.
    // SAFETY: a null pointer stands for all streams.
    unsafe { fflush(std::ptr::null_mut()) };
    writer.write_to(point, stdout().lock())
}
