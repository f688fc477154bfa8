"""Paths and file objects."""

import io
import os
import stat
from collections.abc import Callable
from typing import Any, Protocol

from slha import _native

Path = str | bytes | os.PathLike[str] | os.PathLike[bytes]
PATH_TYPES = (str, bytes, os.PathLike)

_CHUNK = 1 << 17


class Readable(Protocol):
    def read(self, size: int, /) -> str | bytes: ...


class Writable(Protocol):
    def write(self, data: Any, /) -> object: ...


def encoded(data: str | bytes | bytearray | memoryview) -> bytes:
    if isinstance(data, str):
        return data.encode("utf-8", "surrogateescape")
    return data if isinstance(data, bytes) else memoryview(data).tobytes()


def chunks(file: Readable) -> Callable[[], bytes]:
    """A function for a file's next bytes."""
    if not hasattr(file, "read"):
        raise TypeError(f"expected a path or an open file, not {type(file).__name__}")
    # `read1` does not wait for a pipe to fill a whole chunk.
    read = file.read1 if isinstance(file, io.BufferedReader) else file.read
    return lambda: encoded(read(_CHUNK))


def name(file: object) -> str | None:
    found = getattr(file, "name", None)
    return os.fsdecode(found) if isinstance(found, PATH_TYPES) and found else None


def is_binary(file: object) -> bool:
    mode = getattr(file, "mode", None)
    is_stream = isinstance(file, (io.RawIOBase, io.BufferedIOBase))
    return is_stream or (isinstance(mode, str) and "b" in mode and not hasattr(file, "encoding"))


def is_json(path: str) -> bool:
    return path.lower().removesuffix(".gz").endswith(".json")


def _mode(path: str) -> int:
    try:
        return os.stat(path).st_mode
    except (OSError, ValueError):
        return 0


def may_wait(path: str) -> bool:
    """Whether it is a pipe or a terminal. Python opens those, so that Ctrl-C can end the wait."""
    mode = _mode(path)
    return stat.S_ISFIFO(mode) or stat.S_ISCHR(mode)


def _write_directly(path: str, data: bytes) -> None:
    if path.lower().endswith(".gz"):
        import gzip

        data = gzip.compress(data)
    with open(path, "wb") as file:
        file.write(data)


def write_path(path: str, data: bytes) -> None:
    """A file appears whole or not at all."""
    (_write_directly if may_wait(path) else _native.write_file)(path, data)


def overwrite(path: str, data: bytes) -> None:
    """An old file stays the same file, so that whoever has it open sees the new text."""
    is_descriptor = os.path.abspath(path).startswith(("/dev/std", "/dev/fd/", "/proc/"))
    if stat.S_ISREG(_mode(path)) and not is_descriptor:
        _native.check_target(path)
        _write_directly(path, data)
    else:
        write_path(path, data)


def write_text(file: Any, text: str) -> None:
    """On Windows, a text file would make `\\r\\r\\n` of each `\\r\\n`."""
    buffer, encoding = getattr(file, "buffer", None), getattr(file, "encoding", None)
    first, ending, rest = text.partition("\r\n")
    if not ending or buffer is None or encoding is None:
        file.write(text)
        return
    # The file itself knows whether a byte-order mark is due.
    file.write(first)
    file.flush()
    data = (ending + rest).encode(encoding, getattr(file, "errors", None) or "strict")
    buffer.write(data.removeprefix("".encode(encoding)))
