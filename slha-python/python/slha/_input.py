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
    """Read a path or an open file, which may be gzipped or an LHE file.

    A doubtful line gives a `SlhaWarning`, or with `strict` a `SlhaError`, as an edit that would warn
    then is too. `max_size` is in bytes, and 64 MiB by default. A path that ends in `.json` may have
    the JSON of `Slha.to_json`.

    >>> slha.read("samples/mssm.slha")["MASS:h0"]
    124.6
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
    """Read text or bytes, as `read` does a file. `name` is the file that messages speak of.

    >>> slha.parse("BLOCK MASS\\n 25 125.1\\n")["MASS", 25]
    125.1
    """
    return _warned(_native.parse(_files.encoded(text), (strict, max_size, name)))


def from_json(text: str | bytes) -> Slha:
    """Read what `Slha.to_json` or `slha convert` wrote."""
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
    """The spectra of one file or stream, one at a time and in constant memory.

    Each ends at `ENDOFPARAMETERPOINT`, `ENDOFPARAMETERFILE` or the `separator`; with `split`, also
    where a spectrum starts again. A bad point raises, unless `on_error` is there to be given it.

    >>> import io
    >>> text = "BLOCK MASS\\n 25 124\\nENDOFPARAMETERPOINT\\nBLOCK MASS\\n 25 125\\n"
    >>> [point["MASS", 25] for point in slha.points(io.StringIO(text))]
    [124.0, 125.0]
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
