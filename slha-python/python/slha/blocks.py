"""A class for each block and group of the schema, and the attributes of a document that give them.

They are built here from the tables that `schema.toml` generates. `blocks.pyi` lists them.
"""

import collections
import functools
import keyword
from typing import Any

from slha import _native
from slha._members import Elements, Scalar, Text, Texts
from slha._views import ACCESSOR_NAMES, Accessor, BlockView, Members, PerParticle, Rows


class Accessors:
    """An attribute for each block and group of the Accord."""

    __slots__ = ("_document",)


def _legal(name: str) -> str:
    return name + "_" if keyword.iskeyword(name) else name


def _descriptors(members: "list[_native._MemberFields]") -> dict[str, object]:
    found: dict[str, object] = {}
    for position, (name, kind, may_be_complex, bounds, doc) in enumerate(members):
        if kind in ("text", "texts"):
            found[_legal(name)] = (Text if kind == "text" else Texts)(position, doc)
            continue
        ranges = tuple(range(first, first + length) for first, length in bounds)
        for suffix in ("", "_complex") if may_be_complex else ("",):
            choice = (position, bool(suffix), False)
            member: object = Elements(choice, ranges, doc) if ranges else Scalar(choice, doc)
            found[_legal(name + suffix)] = member
    return found


def _build() -> None:
    classes: dict[str, Any] = {}
    for number, (name, class_name, kind, doc, members, columns) in enumerate(_native.views()):
        if class_name not in classes:
            body = {"__slots__": (), "__doc__": doc, "__module__": __name__}
            if kind == "rows":
                fields = [*map(_legal, columns)]
                row = collections.namedtuple(f"{class_name}Row", fields)  # type: ignore[misc]
                globals()[row.__name__] = row
                classes[class_name] = type(class_name, (Rows,), body | {"_row": row})
            else:
                base = Members if kind == "group" else BlockView
                classes[class_name] = type(class_name, (base,), body | _descriptors(members))
                globals()[class_name] = classes[class_name]
        view = classes[class_name]
        view = functools.partial(PerParticle, view) if kind == "particle" else view
        ACCESSOR_NAMES.append(_legal(name))
        setattr(Accessors, _legal(name), Accessor(view, number, doc))


_build()
