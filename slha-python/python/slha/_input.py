"""From files and text to documents."""

import contextlib
import os
from collections.abc import Callable, Iterator

from slha import _files, _native
from slha._document import Slha
from slha._errors import SlhaError
from slha._files import Path, Readable


def _warned(document: _native.Document) -> Slha:
    document.warn()
    return Slha._of(document)


def read(source: Path | Readable, *, strict: bool = False, max_size: int | None = None) -> Slha:
    """Read an SLHA file, and return it as an `Slha` object.

    >>> point = slha.read("samples/spectrum.slha")
    >>> point["MASS:h0"]
    125.086165

    `source` is a path or an open file. The file may be gzipped. It may also be a Les Houches event
    (LHE) file, whose header has the SLHA text, or a `.json` file that slha wrote.

    A line that looks wrong, such as one that repeats a key, gives a `SlhaWarning`, and reading goes
    on. With `strict=True` it raises `SlhaError`, and so does any later edit that would have given a
    warning. `max_size` is the largest size to accept, in bytes; the default is 64 MiB.
    """
    if not isinstance(source, _files.PATH_TYPES):
        options = (strict, max_size, _files.name(source))
        return _warned(_native.read_stream(_files.chunks(source), options))
    path = os.fsdecode(source)
    if "\n" in path and not os.path.exists(path):
        raise FileNotFoundError("this is text and not a file's name; slha.parse reads text")
    if _files.may_wait(path):
        with open(path, "rb") as file:
            return read(file, strict=strict, max_size=max_size)
    is_json = _files.is_json(path) and os.path.isfile(path)
    document = _native.read_json(path) if is_json else None
    if document:
        document.set_strict(strict)
    return _warned(document or _native.read(path, (strict, max_size, None)))


def parse(
    text: str | bytes | bytearray | memoryview,
    *,
    strict: bool = False,
    max_size: int | None = None,
    name: str | None = None,
) -> Slha:
    """Read SLHA text that you already have as a string or as bytes.

    >>> small = slha.parse("BLOCK MASS\\n 25 125.1\\n")
    >>> small["MASS", 25]
    125.1

    `name` is the file name to show in errors and warnings. `strict` and `max_size` are as for
    `slha.read`.
    """
    return _warned(_native.parse(_files.encoded(text), (strict, max_size, name)))


def from_json(text: str | bytes) -> Slha:
    """Read the JSON text that `Slha.to_json` or the command `slha convert` wrote.

    >>> text = point.to_json()
    >>> slha.from_json(text)["MASS:h0"]
    125.086165
    """
    return _warned(_native.from_json(_files.encoded(text)))


def points(
    source: Path | Readable,
    *,
    separator: str | None = None,
    split: bool = False,
    strict: bool = False,
    max_size: int | None = None,
    on_error: Callable[[SlhaError], object] | None = None,
) -> Iterator[Slha]:
    """Loop over a file that has many spectra, and get an `Slha` object for each.

    Only one spectrum is in memory at a time, so the file can be of any size. `source` is a path or
    an open file.

    >>> import io
    >>> file = io.StringIO("BLOCK MASS\\n 25 124\\nENDOFPARAMETERPOINT\\nBLOCK MASS\\n 25 125\\n")
    >>> [spectrum["MASS", 25] for spectrum in slha.points(file)]
    [124.0, 125.0]

    A spectrum ends at a line `ENDOFPARAMETERPOINT` or `ENDOFPARAMETERFILE`, or at the line that you
    give as `separator`. For files that were simply joined with `cat`, pass `split=True`.

    A spectrum that cannot be read raises `SlhaError`. To skip it instead, pass a function such as
    `print` as `on_error`, which is then called with the error. `strict` and `max_size` are as for
    `slha.read`, and apply to each spectrum.
    """
    with contextlib.ExitStack() as stack:
        if isinstance(source, _files.PATH_TYPES):
            source = stack.enter_context(open(source, "rb"))
        chunks = _files.chunks(source)
        stream = _native.Points((strict, max_size, _files.name(source)), separator, split)
        while True:
            try:
                document = stream.next(chunks)
            except SlhaError as error:
                if on_error is None:
                    raise
                on_error(error)
                continue
            if document is None:
                return
            yield _warned(document)
