"""Paths and file objects."""

import io
import os
from collections.abc import Callable
from typing import Any, Protocol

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
