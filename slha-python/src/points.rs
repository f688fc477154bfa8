//! The spectra of a stream, one at a time.
//!
//! The library's reader cannot change threads, as a Python iterator may. So it has a thread of its
//! own, which never touches Python: it asks for bytes, and whoever waits for a point fetches them.

use std::io;
use std::sync::Mutex;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel, sync_channel};
use std::time::Duration;

use pyo3::prelude::*;
use slha::Slha;

use crate::document::Document;
use crate::errors::OrRaise;
use crate::input::{self, Chunks, Options};

enum Message {
    NeedsBytes,
    Point(slha::Result<Slha>),
}

#[pyclass(frozen, module = "slha._native")]
pub struct Points {
    messages: Mutex<Receiver<Message>>,
    chunks: Sender<Vec<u8>>,
}

/// The next message, or none if the sender is gone. Ctrl-C ends the wait.
pub fn receive<T: Send>(
    py: Python<'_>,
    receiver: &Mutex<Receiver<T>>,
    waiting: &mut dyn FnMut() -> PyResult<()>,
) -> PyResult<Option<T>> {
    loop {
        let wait = || {
            receiver.lock().map_or(Err(RecvTimeoutError::Disconnected), |receiver| {
                receiver.recv_timeout(Duration::from_millis(50))
            })
        };
        match py.detach(wait) {
            Ok(message) => return Ok(Some(message)),
            Err(RecvTimeoutError::Disconnected) => return Ok(None),
            Err(RecvTimeoutError::Timeout) => py.check_signals().and_then(|()| waiting())?,
        }
    }
}

#[pymethods]
impl Points {
    #[new]
    fn new(options: Options, separator: Option<String>, split: bool) -> PyResult<Points> {
        /// Points that are read ahead.
        const AHEAD: usize = 16;
        let ((sender, messages), (chunks, incoming)) = (sync_channel(AHEAD), channel());
        std::thread::Builder::new().spawn(move || {
            let stream = Chunks::new(|| {
                let chunk =
                    sender.send(Message::NeedsBytes).ok().and_then(|()| incoming.recv().ok());
                chunk.ok_or(io::ErrorKind::BrokenPipe.into())
            });
            let points = input::reader(options).points(stream);
            let points =
                separator.iter().fold(points, |points, separator| points.separator(separator));
            let mut points = if split { points.split::<Slha>() } else { points };
            loop {
                let mut point = Slha::new();
                let Some(outcome) = points.read_next(&mut point) else { break };
                if sender.send(Message::Point(outcome.map(|_| point))).is_err() {
                    break;
                }
            }
        })?;
        Ok(Points { messages: Mutex::new(messages), chunks })
    }

    /// `chunks` gives the stream's next bytes. An error in one point leaves the next to be read.
    fn next(&self, chunks: &Bound<'_, PyAny>) -> PyResult<Option<Document>> {
        loop {
            match receive(chunks.py(), &self.messages, &mut || Ok(()))? {
                None => return Ok(None),
                Some(Message::Point(point)) => {
                    return Ok(Some(Document::of(point.or_raise()?)));
                }
                Some(Message::NeedsBytes) => _ = self.chunks.send(input::next_chunk(chunks)?),
            }
        }
    }
}
