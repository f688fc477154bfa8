"""Any block by its name, declared or not."""

import math
from collections.abc import Callable, Iterator, Mapping, MutableMapping
from operator import attrgetter, itemgetter, methodcaller
from typing import Any, NamedTuple

from slha import _keys, _native
from slha._parts import Part, Step


class Row(NamedTuple):
    """A copy of one data line. `key` is `None` if the line does not have its block's layout."""

    key: tuple[int, ...] | None
    value: Any
    comment: str | None
    fields: tuple[str, ...]
    line: int | None


class Block(Part, MutableMapping[Any, Any]):
    """A block at one scale, as a mapping: `block[25]`, `block[1, 2]`, and `block[()]` for no key.

    A value is a float, a tuple of floats, or text. Once the block is removed, each use is a
    `KeyError`.
    """

    __slots__ = ("_document", "_handle", "_label", "_scale")

    def __init__(self, document: _native.Document, label: str, scale: float | None = None) -> None:
        self._document = document
        self._label = label
        self._pin(scale)

    def _pin(self, scale: float | None) -> None:
        self._scale = scale
        self._handle = _native.Block(self._document, self._label, scale)

    def _way(self) -> tuple[_native.Document, list[Step]]:
        if self._scale is None:
            return self._document, [attrgetter("blocks"), itemgetter(self._label)]
        position = self._document.blocks().index((self._label, self.scale))
        return self._document, [attrgetter("blocks"), methodcaller("all"), itemgetter(position)]

    @property
    def name(self) -> str:
        """In upper case."""
        return self._label.split()[0]

    @property
    def arguments(self) -> tuple[str, ...]:
        """What the header has besides the name and the scale."""
        return tuple(self._label.split()[1:])

    @property
    def line(self) -> int | None:
        return self._handle.line()

    @property
    def scale(self) -> float | None:
        """The header's `Q=`, in GeV. Imaginary parts move with it."""
        return self._handle.scale()

    @scale.setter
    def scale(self, scale: float | None) -> None:
        new = self._handle.set_scale(scale)
        if self._scale is not None:
            self._pin(math.nan if new is None else new)

    @property
    def scales(self) -> list[float]:
        """The scales at which the document has this block, in the file's order."""
        return self._handle.scales()

    def at_scale(self, scale: float) -> "Block":
        """The block at the nearest scale within a relative 1e-3, or else a `ScaleError`."""
        return Block(self._document, self._label, self._handle.nearest_scale(scale))

    def add_scale(self, scale: float) -> "Block":
        """The block at this scale. If it is absent it is added, as the last."""
        return Block(self._document, self._label, self._handle.add_scale(scale))

    @property
    def comment(self) -> str | None:
        """The header's comment."""
        return self._handle.comment()

    @comment.setter
    def comment(self, comment: str | None) -> None:
        self._handle.set_comment(comment)

    @property
    def comment_lines(self) -> list[str]:
        return self._handle.comment_lines()

    def add_comment_line(self, text: str) -> None:
        self._handle.add_comment_line(text)

    def set_row_comment(self, key: _keys.Key, comment: str | None) -> None:
        if not self._handle.set_row_comment(_keys.integers(key), comment):
            raise KeyError(key)

    def rows(self) -> list[Row]:
        """Every data line in the file's order, overridden ones too."""
        return [*map(Row._make, self._handle.rows())]

    def add_row(self, fields: str, comment: str | None = None) -> None:
        """Add a line of raw, blank-separated fields."""
        self._handle.add_row(fields, comment)

    def retain_rows(self, keep: Callable[[Row], object]) -> None:
        """Remove the rows for which `keep` is false."""
        self._handle.retain([bool(keep(row)) for row in self.rows()])

    def delete(self) -> None:
        """Remove the block at this scale."""
        self._handle.delete()

    def _find(self, key: Any, *, warns: bool) -> Any:
        try:
            return self._handle.get(_keys.integers(key), warns)
        except (TypeError, OverflowError):
            return None

    def __getitem__(self, key: _keys.Key) -> Any:
        value = self._find(key, warns=True)
        if value is None:
            raise KeyError(key)
        return value

    def __contains__(self, key: object) -> bool:
        return self._find(key, warns=False) is not None

    def __setitem__(self, key: _keys.Key, value: object) -> None:
        self._handle.set(_keys.integers(key), value)

    def __delitem__(self, key: _keys.Key) -> None:
        if not self._handle.remove(_keys.integers(key)):
            raise KeyError(key)

    def __iter__(self) -> Iterator[Any]:
        return (key[0] if len(key) == 1 else key for key in dict.fromkeys(self._handle.keys()))

    def __len__(self) -> int:
        return len(set(self._handle.keys()))

    def __repr__(self) -> str:
        scale = "" if self.scale is None else f" Q={self.scale:g}"
        entries = {key: self._find(key, warns=False) for key in self}
        return f"<Block {self._label}{scale} {entries}>"


class Blocks(Part, Mapping[str, Block]):
    """The blocks by name in any case, each at its last scale.

    A name may go on as a header does: `"QNUMBERS 55"`, `"GAUGE Q= 1000"`.
    """

    __slots__ = ("_document",)

    def __init__(self, document: _native.Document) -> None:
        self._document = document

    def _way(self) -> tuple[_native.Document, list[Step]]:
        return self._document, [attrgetter("blocks")]

    def __getitem__(self, name: str) -> Block:
        found = self._document.find_block(name) if isinstance(name, str) else None
        if found is None:
            raise KeyError(name)
        label, scale = found
        return Block(self._document, label, None if _is_label(name, label) else scale)

    def __iter__(self) -> Iterator[str]:
        return iter(dict.fromkeys(label for label, _ in self._document.blocks()))

    def __len__(self) -> int:
        return len({label for label, _ in self._document.blocks()})

    def __delitem__(self, name: str) -> None:
        if not self._document.remove_block(name):
            raise KeyError(name)

    def add(self, name: str) -> Block:
        """The block of this name, which is added before the decays if it is absent."""
        self._document.add_block(name)
        return self[name]

    def all(self) -> list[Block]:
        """Every block at each of its scales, in the file's order."""
        found = self._document.blocks()
        return [Block(self._document, label, math.nan if q is None else q) for label, q in found]

    def __repr__(self) -> str:
        return f"<Blocks {', '.join(self)}>"


def _is_label(name: str, label: str) -> bool:
    """Whether a name has no scale in it."""
    return len(name.split()) == len(label.split())
