"""Builds the class of a block or group from the tables that `schema.toml` generates."""

import collections
import functools
from collections.abc import Callable
from typing import Any

from slha import _native
from slha._members import Elements, Scalar, Text, Texts
from slha._names import legal
from slha._views import BlockView, Members, PerParticle, Rows

# Pickles look for a row's class there.
_MODULE = "slha.blocks"

# By the number of its view. Threads that build one at once must end up with the same.
_built: dict[int, Any] = {}
# A type checker takes only fields that are spelt out.
_named_tuple: Callable[..., Any] = collections.namedtuple


def _descriptors(members: "list[_native._MemberFields]") -> dict[str, object]:
    found: dict[str, object] = {}
    for position, (name, kind, may_be_complex, bounds, doc) in enumerate(members):
        if kind in ("text", "texts"):
            found[legal(name)] = (Text if kind == "text" else Texts)(position, doc)
            continue
        ranges = tuple(range(first, first + length) for first, length in bounds)
        for suffix in ("", "_complex") if may_be_complex else ("",):
            choice = (position, bool(suffix), False)
            member: object = Elements(choice, ranges, doc) if ranges else Scalar(choice, doc)
            found[legal(name + suffix)] = member
    return found


def view_class(number: int) -> tuple[Any, bool]:
    """The class, and whether each particle has a block of it."""
    first, name, kind, doc, members, columns = _native.view_class(number)
    if first not in _built:
        body = {"__slots__": (), "__doc__": doc, "__module__": _MODULE}
        if kind == "rows":
            row = _named_tuple(f"{name}Row", [*map(legal, columns)], module=_MODULE)
            _built.setdefault(first, type(name, (Rows,), body | {"_row": row}))
        else:
            base = Members if kind == "group" else BlockView
            _built.setdefault(first, type(name, (base,), body | _descriptors(members)))
    return _built[first], kind == "particle"


def maker(number: int) -> Callable[[_native.Document, int], Any]:
    """What makes a document's view."""
    view, is_per_particle = view_class(number)
    return functools.partial(PerParticle, view) if is_per_particle else view
