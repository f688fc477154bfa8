"""From the objects as they now are to a document, in which all else stays as it was read."""

import os
import sys
from collections.abc import Mapping
from typing import Any

from slha import _files, _native
from slha._errors import SlhaError, SlhaWarning, warn
from slha.pyslha._common import AccessError, Source, made


def _origin(owner: object) -> Any:
    origin = getattr(owner, "_origin", None)
    return origin and (origin[0].native, origin[1])


def _integer(number: Any) -> int:
    if int(number) != float(number):
        raise AccessError(f"cannot write {number!r} where an integer belongs")
    return int(number)


def _flat(value: Any) -> Any:
    """pyslha reads the word `19,` as a tuple, and its pickles have that inside a row's value."""
    if not isinstance(value, tuple) or not any(isinstance(part, tuple) for part in value):
        return value
    parts = (part if isinstance(part, tuple) else (part,) for part in value)
    return _flat(tuple(field for part in parts for field in part))


def _block(block: Any) -> Any:
    entries = made(block, "entries")
    if entries is not ... and any(value is None for value in entries.values()):
        raise AccessError(f"cannot write {block.name}, since a value in it is None")
    q = None if block.q is None else float(block.q)
    rows = None if entries is ... else [(key, _flat(value)) for key, value in entries.items()]
    return _origin(block), block.name, q, rows


def _table(particle: Any) -> Any:
    origin, pid, width = _origin(particle), _integer(particle.pid), particle.totalwidth
    is_unchanged = origin and origin[1] == pid and made(particle, "decays") is ...
    if is_unchanged:
        return origin, pid, width, None
    channels = [(float(decay.br), [*map(_integer, decay.ids)]) for decay in particle.decays]
    has_no_width = width is None or "totalwidth" not in vars(particle)
    if not origin and not channels and has_no_width:
        return None
    if not origin and width is None:
        warn(SlhaWarning(f"particle {pid} has no width, so NaN is written", code="nan"))
    return origin, pid, width, channels


def _process(process: Any) -> Any:
    def result(x: Any) -> Any:
        scheme, qcd, ew, pdf = map(_integer, (x.scale_scheme, x.qcd_order, x.ew_order, x.pdf_id))
        order = (scheme, qcd, ew, float(x.kappa_f), float(x.kappa_r), pdf)
        return float(x.sqrts), order, float(x.value), " ".join(x._program().split())

    origin = getattr(process, "_origin", None)
    states = ([*map(_integer, codes)] for codes in (process.pidsinitial, process.pidsfinal))
    return origin and origin.native, *states, [*map(result, process.xsecs)]


def _source(doc: Any) -> Source | None:
    """What a document was read from, or else both its blocks and its decays."""
    own: Source | None = getattr(doc, "_source", None)
    if own is not None:
        return own
    first, second = (getattr(part, "_source", None) for part in (doc.blocks, doc.decays))
    return first if first is second else None


def document(doc: Any, ignorenobr: bool, precision: int) -> _native.Document:
    def part(name: str, plain: Any) -> list[Any] | None:
        found: Mapping[Any, Any] | None = made(doc, name)
        if found is ...:  # type: ignore[comparison-overlap]
            return None
        return [*filter(None, map(plain, (found or {}).values()))]

    source = _source(doc)
    parts = part("blocks", _block), part("decays", _table), part("xsections", _process)
    try:
        written = _native.rewrite(
            source.native if source else None, *parts, ignorenobr, max(precision, 0)
        )
    except SlhaError as error:
        raise AccessError(str(error)) from error
    written.warn_of_output(False, True)
    return written


def text(written: _native.Document) -> str:
    return written.text(False, True).removeprefix("\ufeff")


def write(target: Any, written: _native.Document) -> None:
    if isinstance(target, _files.PATH_TYPES) and target != "-":
        _files.overwrite(os.fsdecode(target), written.data(False, True))
    elif _files.is_binary(target):
        target.write(written.data(False, True))
    else:
        _files.write_text(sys.stdout if target == "-" else target, text(written))
