//! Gzip in both directions, or a refusal in a build without it.

#[cfg(not(feature = "gzip"))]
pub use absent::*;
#[cfg(feature = "gzip")]
pub use present::*;

#[cfg(feature = "gzip")]
mod present {
    use std::io::{self, BufRead, BufReader, Read, Write};

    use flate2::bufread::GzDecoder;

    pub type Encoder<W> = flate2::write::GzEncoder<W>;

    pub fn encoder<W: Write>(stream: W) -> io::Result<Encoder<W>> {
        Ok(Encoder::new(stream, flate2::Compression::default()))
    }

    pub fn decoder<'a>(stream: impl Read + 'a) -> io::Result<Box<dyn Read + 'a>> {
        Ok(Box::new(JoinedStreams(Some(GzDecoder::new(BufReader::with_capacity(
            32 << 10,
            stream,
        ))))))
    }

    /// All members in turn. Unlike flate2's, it passes over the zeros that tapes and `dd` pad with.
    struct JoinedStreams<R>(Option<GzDecoder<R>>);

    impl<R: BufRead> Read for JoinedStreams<R> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            while let Some(member) = &mut self.0 {
                let count = member.read(buffer)?;
                if count > 0 || buffer.is_empty() {
                    return Ok(count);
                }
                let has_more = skip_zeros(member.get_mut())?;
                let ended = self.0.take().filter(|_| has_more);
                self.0 = ended.map(|member| GzDecoder::new(member.into_inner()));
            }
            Ok(0)
        }
    }

    /// Returns whether anything follows them.
    fn skip_zeros(stream: &mut impl BufRead) -> io::Result<bool> {
        loop {
            let ahead = stream.fill_buf()?;
            match ahead.iter().take_while(|&&byte| byte == 0).count() {
                0 => return Ok(!ahead.is_empty()),
                zeros => stream.consume(zeros),
            }
        }
    }
}

#[cfg(not(feature = "gzip"))]
mod absent {
    use std::io::{self, Read, Write};

    /// Cannot be made.
    pub struct Encoder<W>(W, std::convert::Infallible);

    impl<W> Encoder<W> {
        pub fn finish(self) -> io::Result<W> {
            match self.1 {}
        }
    }

    impl<W> Write for Encoder<W> {
        fn write(&mut self, _: &[u8]) -> io::Result<usize> {
            match self.1 {}
        }

        fn flush(&mut self) -> io::Result<()> {
            match self.1 {}
        }
    }

    pub fn encoder<W: Write>(_: W) -> io::Result<Encoder<W>> {
        Err(io::Error::other("a name ending in .gz needs the `gzip` feature of slha"))
    }

    pub fn decoder<'a>(_: impl Read + 'a) -> io::Result<Box<dyn Read + 'a>> {
        Err(io::Error::other("it is gzipped; unpack it, or turn on the `gzip` feature of slha"))
    }
}
