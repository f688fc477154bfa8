"""Reading and writing."""

import os
import sys
from collections.abc import Iterable, Mapping
from typing import Any

from slha import _files, _native
from slha._errors import SlhaError
from slha.pyslha import _output
from slha.pyslha._common import ParseError, Source
from slha.pyslha._doc import Doc


def _announce_events(name: str | None) -> None:
    # SModelS sets sys.stderr to None, and turns to its own LHE reader on the AttributeError.
    sys.stderr.write(f"{name or '<input>'}: this is an LHE file; only its SLHA header is read\n")


def _load(
    path: str | None,
    data: bytes,
    name: str | None,
    ignorenobr: bool = False,
    ignorenomass: bool = False,
    ignoreblocks: Iterable[str] = (),
) -> Doc:
    options = (False, None, name)
    try:
        document = _native.parse(data, options) if path is None else _native.read(path, options)
    except SlhaError as error:
        if not _native.is_event_file(path, data):
            raise ParseError(str(error)) from None
        _announce_events(name)
        if error.kind != "NotSlha" or not ignorenomass:
            raise ParseError(str(error)) from None
        document = _native.Document()
    if document.is_from_event_file():
        _announce_events(name)
    document.warn()
    ignored = [ignoreblocks] if isinstance(ignoreblocks, str) else [*(ignoreblocks or ())]
    source = _native.Source(document, ignored, bool(ignorenobr))
    if not ignorenomass and not source.has_masses():
        cause = "there is no MASS block; pass ignorenomass=True if that is as it should be"
        raise ParseError(f"{name}: {cause}" if name else cause)
    return Doc._read(Source(source))


def readSLHA(
    spcstr: str | bytes,
    ignorenobr: bool = False,
    ignorenomass: bool = False,
    ignoreblocks: Iterable[str] = (),
) -> Doc:
    """Read text. `ignorenobr` omits channels of ratio 0, and `ignoreblocks` the blocks it names."""
    return _load(None, _files.encoded(spcstr), None, ignorenobr, ignorenomass, ignoreblocks)


def readSLHAFile(spcfile: Any, **kwargs: Any) -> Doc:
    """Read a path, `"-"` for standard input, or an open file, with the options of `readSLHA`."""
    if spcfile == "-":
        spcfile = sys.stdin
    if isinstance(spcfile, _files.PATH_TYPES):
        path = os.fsdecode(spcfile)
        if _files.may_wait(path):
            with open(path, "rb") as file:
                return readSLHAFile(file, **kwargs)
        return _load(path, b"", path, **kwargs)
    return _load(None, _files.encoded(spcfile.read()), _files.name(spcfile), **kwargs)


def read(spcfile: Any, **kwargs: Any) -> Doc:
    """See `readSLHAFile`."""
    return readSLHAFile(spcfile, **kwargs)


def writeSLHA(doc: Doc, ignorenobr: bool = False, precision: int = 8) -> str:
    """The text of a document. New reals get `precision` digits, and at least the Accord's nine."""
    return _output.text(_output.document(doc, bool(ignorenobr), precision))


def writeSLHAFile(spcfile: Any, doc: Doc, *, ignorenobr: bool = False, precision: int = 8) -> None:
    """Write to a path, `"-"` for standard output, or an open file, which stays open."""
    _output.write(spcfile, _output.document(doc, bool(ignorenobr), precision))


def write(spcfile: Any, doc: Doc, **kwargs: Any) -> None:
    """See `writeSLHAFile`."""
    writeSLHAFile(spcfile, doc, **kwargs)


def writeSLHABlocks(blocks: Mapping[Any, Any] | None, precision: int = 8) -> str:
    """The text of a dict of blocks."""
    return writeSLHA(Doc(blocks), False, precision)


def writeSLHADecays(
    decays: Mapping[Any, Any] | None, ignorenobr: bool = False, precision: int = 8
) -> str:
    """The text of a dict of particles."""
    return writeSLHA(Doc(None, decays), ignorenobr, precision)


def writeSLHAXSections(xsections: Mapping[Any, Any] | None, precision: int = 8) -> str:
    """The text of a dict of processes."""
    return writeSLHA(Doc(None, None, xsections), False, precision)
