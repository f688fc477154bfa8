"""Any block by its name, declared or not."""

import math
from collections.abc import Callable, Iterator, Mapping, MutableMapping
from operator import attrgetter, itemgetter, methodcaller
from typing import TYPE_CHECKING, Any, NamedTuple

from slha import _keys, _matrices, _native
from slha._errors import SlhaError
from slha._parts import BlockPart, Part, Step, documented_fields, public
from slha._tabular import Columns, Tabular

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray


@public
@documented_fields
class Row(NamedTuple):
    """One line of data in a block, as `Block.rows` gives it. It is a named tuple, and a copy.

    >>> row = point["MINPAR"].rows()[0]
    >>> row.key, row.value, row.fields
    ((3,), 15.0, ('3', '1.50000000E+01'))

    Attributes:
        key: The integers that identify the entry, such as `(1, 2)` in a matrix. It is `None` if the
            line does not have the form that its block requires.
        value: The value: a float, a tuple of floats, or text.
        comment: The comment at the end of the line, or `None`.
        fields: The words of the line before the comment, spelt as in the file.
        line: The line's number in the file, counting from 1; `None` for a line that you added.
    """

    key: tuple[int, ...] | None
    value: Any
    comment: str | None
    fields: tuple[str, ...]
    line: int | None


class Block(BlockPart, Tabular, MutableMapping[Any, Any]):
    """One block of a file, which works like a dict from keys to values.

    Get one by its name, as in `point["MASS"]`. This works for any block, standard or not. A key is
    the integer or integers that start a line, and `block[()]` is a value that has no key. A name
    can stand for a key, as in a query. A value is a float, a tuple of floats, or text.

    >>> masses = point["MASS"]
    >>> masses[25], masses["h0"], "gluino" in masses
    (125.086165, 125.086165, True)
    >>> dict(point["MINPAR"])
    {3: 15.0, 4: 1.0}

    Editing the block edits `point`. If the block is removed from `point`, using this object raises
    `KeyError`.

    >>> masses[25] = 125.2
    >>> point["MASS:h0"]
    125.2

    `numpy.asarray` copies a matrix into a NumPy array. That counts from 0 where the file counts
    from 1, and has NaN for entries that the file lacks. Add `dtype=complex` to include the
    imaginary parts, which a file keeps in a second block, such as IMNMIX.

    >>> import numpy
    >>> point["NMIX"][1, 2], float(numpy.asarray(point["NMIX"])[0, 1])
    (0.00502716072, 0.00502716072)
    """

    __slots__ = ("_document", "_handle", "_label", "_scale")

    def __init__(self, document: _native.Document, label: str, scale: float | None = None) -> None:
        self._document = document
        self._label = label
        self._pin(scale)

    def _pin(self, scale: float | None) -> None:
        self._scale = scale
        self._handle = _native.Block(self._document, self._label, scale)

    def _place(self) -> tuple[_native.Document, str]:
        return self._document, self._label

    def _way(self) -> tuple[_native.Document, list[Step]]:
        if self._scale is None:
            return self._document, [attrgetter("blocks"), itemgetter(self._label)]
        position = self._document.blocks().index((self._label, self.scale))
        return self._document, [attrgetter("blocks"), methodcaller("all"), itemgetter(position)]

    @property
    def name(self) -> str:
        """The block's name, in upper case.

        >>> point["mass"].name
        'MASS'
        """
        return self._label.split()[0]

    @property
    def arguments(self) -> tuple[str, ...]:
        """Any further words on the `BLOCK` line, apart from the name, the scale and the comment.

        >>> slha.read("samples/param_card.dat").blocks["QNUMBERS 32"].arguments
        ('32',)
        """
        return tuple(self._label.split()[1:])

    @property
    def line(self) -> int | None:
        """The number of the `BLOCK` line in the file, from 1; `None` for a block that you added.

        >>> point["SPINFO"].line
        3
        """
        return self._handle.line()

    @property
    def scale(self) -> float | None:
        """The renormalisation scale in GeV, from `Q=` on the `BLOCK` line; `None` if it has none.

        Assigning to it changes that `Q=`, and that of the block with the imaginary parts if there
        is one. The values are not run to the new scale.

        >>> point["GAUGE"].scale
        2000.0
        """
        return self._handle.scale()

    @scale.setter
    def scale(self, scale: float | None) -> None:
        new = self._handle.set_scale(scale)
        if self._scale is not None:
            self._pin(math.nan if new is None else new)

    @property
    def scales(self) -> list[float]:
        """All the scales, in GeV, at which the file gives this block, in the file's order.

        A file can repeat a block of running parameters at several scales. You get the last copy,
        unless you choose one with `at_scale`.

        >>> point["GAUGE"].scales
        [2000.0]
        """
        return self._handle.scales()

    def at_scale(self, scale: float) -> "Block":
        """The copy of this block that the file gives at a scale, in GeV.

        The scale must match to within 0.1%, or this raises `ScaleError`. Values are never run or
        interpolated.

        >>> point["GAUGE"].at_scale(2000)[3]
        1.02022209
        """
        return Block(self._document, self._label, self._handle.nearest_scale(scale))

    def add_scale(self, scale: float) -> "Block":
        """Return this block at a scale in GeV, adding an empty copy if the file has none there.

        A new copy comes last, so it is the one that you then get when you name no scale.

        >>> point["GAUGE"].add_scale(91.2)[3] = 1.22
        >>> point["GAUGE"].scales
        [2000.0, 91.2]
        """
        return Block(self._document, self._label, self._handle.add_scale(scale))

    @property
    def comment(self) -> str | None:
        """The comment on the `BLOCK` line, or `None`. You can assign to it.

        >>> point["NMIX"].comment
        'Neutralino mixing'
        """
        return self._handle.comment()

    @comment.setter
    def comment(self, comment: str | None) -> None:
        self._handle.set_comment(comment)

    @property
    def comment_lines(self) -> list[str]:
        """The lines inside the block that have only a comment.

        >>> slha.parse("BLOCK MASS\\n# Higgs bosons\\n 25 125\\n")["MASS"].comment_lines
        ['Higgs bosons']
        """
        return self._handle.comment_lines()

    def add_comment_line(self, text: str) -> None:
        """Add a line with only a comment at the end of the block.

        >>> point["MASS"].add_comment_line("Checked in May.")
        >>> point["MASS"].comment_lines
        ['Checked in May.']
        """
        self._handle.add_comment_line(text)

    def set_row_comment(self, key: _keys.Key, comment: str | None) -> None:
        """Set the comment at the end of the line with this key. `None` removes the comment.

        >>> point["MINPAR"].set_row_comment(3, "tan beta")
        >>> point["MINPAR"].rows()[0].comment
        'tan beta'
        """
        if not self._handle.set_row_comment(_keys.integers(key), comment):
            raise KeyError(key)

    def rows(self) -> list[Row]:
        """Every line of data as a `Row`, in the file's order. Use it to get at the comments.

        If a key is repeated, all its lines are listed, although a look-up gives only the last.

        >>> [(row.key, row.comment) for row in point["MASS"].rows()[:3]]
        [((6,), 'top'), ((23,), 'Z'), ((24,), 'W')]
        """
        return [*map(Row._make, self._handle.rows())]

    def add_row(self, fields: str, comment: str | None = None) -> None:
        """Add a line at the end of the block, given as text with spaces between its fields.

        Use it for a line that is not simply a key and a value. Otherwise, assign to `block[key]`.

        >>> block = point.blocks.add("LIMITS")
        >>> block.add_row("1 0.95 ATLAS", "an example")
        >>> block.rows()[0].fields
        ('1', '0.95', 'ATLAS')
        """
        self._handle.add_row(fields, comment)

    def retain_rows(self, keep: Callable[[Row], object]) -> None:
        """Keep only the lines for which the function `keep`, given the `Row`, returns true.

        >>> point["MASS"].retain_rows(lambda row: abs(row.value) < 200)
        >>> list(point["MASS"])
        [6, 23, 24, 15, 25]
        """
        self._handle.retain([bool(keep(row)) for row in self.rows()])

    def delete(self) -> None:
        """Remove this block from `point`. Copies of it at other scales stay.

        >>> point["GAUGE"].delete()
        >>> "GAUGE" in point
        False
        """
        self._handle.delete()

    def _query(self, key: Any) -> str | None:
        """For a key with a name in it, which only a query can look up."""
        if type(key) is int or not any(isinstance(part, str) for part in _keys.parts(key)):
            return None
        scale = "" if self.scale is None else f"@{self.scale!r}"
        # A query takes the last block that is near its scale.
        if self._scale is not None and self.scales and (not scale or self._has_near_twin()):
            raise ValueError("a name cannot tell this copy of the block from another; give the key")
        return _keys.query((self._label + scale, _keys.parts(key)))

    def _has_near_twin(self) -> bool:
        return sum(_is_near(other, self.scale) for other in self.scales) > 1

    def _find(self, key: Any, *, warns: bool) -> Any:
        try:
            query = self._query(key)
            if query is not None:
                return self._document.get(query)
            return self._handle.get(_keys.integers(key), warns)
        except (TypeError, OverflowError):
            return None
        except SlhaError as error:
            if error.kind in ("BadQuery", "UnknownParticle"):
                return None
            raise

    def __getitem__(self, key: _keys.Key | str) -> Any:
        value = self._find(key, warns=True)
        if value is None:
            raise KeyError(self._why_absent(key))
        return value

    def _why_absent(self, key: Any) -> object:
        try:
            if isinstance(key, str) and (query := self._query(key)):
                self._document.get(query)
        except SlhaError as error:
            return str(error)
        return key

    def __contains__(self, key: object) -> bool:
        return self._find(key, warns=False) is not None

    def __setitem__(self, key: Any, value: object) -> None:
        query = self._query(key)
        if query is None:
            self._handle.set(_keys.integers(key), value)
        else:
            self._document.set(query, value)

    def __delitem__(self, key: Any) -> None:
        query = self._query(key)
        if query is None:
            was_there = self._handle.remove(_keys.integers(key))
        else:
            was_there = key in self and self._document.remove(query)
        if not was_there:
            raise KeyError(key)

    def __iter__(self) -> Iterator[Any]:
        return (key[0] if len(key) == 1 else key for key in dict.fromkeys(self._handle.keys()))

    def __len__(self) -> int:
        return len(set(self._handle.keys()))

    def __reversed__(self) -> Iterator[Any]:
        return iter([*self][::-1])

    def _entries(self, *, keyed_only: bool = False) -> _matrices.Entries:
        # In one call, so that no other thread's edit comes between two of them.
        rows = [row for row in self.rows() if row.value is not None and (row.key or not keyed_only)]
        entries: dict[tuple[int, ...], Any] = {}
        for key, value in ((row.key, row.value) for row in rows if row.key is not None):
            # The look-up warns if a repeated key has several values.
            entries[key] = self._handle.get(key, True) if key in entries else value
        return entries

    def _imaginary_entries(self) -> _matrices.Entries:
        """Those that are not 0, with NaN for what the file gives only at other scales."""
        are_known, twin = self._handle.imaginary_parts()
        if twin is None:
            return {} if are_known else dict.fromkeys(self._handle.keys(), math.nan)
        entries = Block(self._document, *twin)._entries()
        return {key: value for key, value in entries.items() if value != 0}

    def __array__(
        self, dtype: "DTypeLike | None" = None, copy: bool | None = None
    ) -> "NDArray[Any]":
        if copy is False:
            raise ValueError("the entries of a block can only be copied")
        imaginary, is_complex = self._imaginary_entries(), _matrices.is_complex(dtype)
        shape = self._handle.declared_shape()
        array = _matrices.matrix(
            self._label, self._entries(), imaginary if is_complex else {}, shape
        )
        if imaginary and not is_complex:
            _matrices.warn_of_real_part(self._label, "with dtype=complex you get both")
        return _matrices.converted(array, dtype)

    def _caption(self) -> str:
        return f"BLOCK {self._label}" + (
            "" if self.scale is None else f" at Q = {self.scale:g} GeV"
        )

    def _columns(self) -> Columns:
        entries, imaginary = self._entries(keyed_only=True), self._imaginary_entries()
        # Of rows with one key the last counts. Those without a key are all shown.
        rows = {row.key or place: row for place, row in enumerate(self.rows())}.values()
        count = max((len(row.key or ()) for row in rows), default=1)
        headings = ["key"] if count == 1 else [f"key{at + 1}" for at in range(count)]

        def cells(row: Row) -> list[Any]:
            key = row.key or ()
            value = (
                entries.get(key) if key else " ".join(row.fields) if row.key is None else row.value
            )
            other_part = [imaginary.get(key, 0.0)] if imaginary else []
            return [*key, *[None] * (count - len(key)), value, *other_part, row.comment]

        parts = ["value", "imaginary"] if imaginary else ["value"]
        return [*headings, *parts, "comment"], [*map(cells, rows)]

    def __repr__(self) -> str:
        try:
            scale = "" if self.scale is None else f" Q={self.scale:g}"
        except KeyError:
            return f"<Block {self._label}, which is no longer in its document>"
        entries = {key: self._find(key, warns=False) for key in self}
        return f"<Block {self._label}{scale} {entries}>"


class Blocks(Part, Mapping[str, Block]):
    """All the blocks of a file, as `point.blocks` gives them.

    It works like a dict from a name, in upper or lower case, to a `Block`, with `in`, `get`,
    `items` and `del`. If a block is given at several scales, you get the last. To choose among
    blocks of one name, write more of the `BLOCK` line, as in `"QNUMBERS 55"` or `"GAUGE Q= 2000"`.

    >>> point.blocks["GAUGE Q= 2000"][3]
    1.02022209
    >>> "nmix" in point.blocks
    True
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

    def __reversed__(self) -> Iterator[str]:
        return iter([*self][::-1])

    def __len__(self) -> int:
        return len({label for label, _ in self._document.blocks()})

    def __delitem__(self, name: str) -> None:
        if not self._document.remove_block(name):
            raise KeyError(name)

    def add(self, name: str) -> Block:
        """Return the block of this name, adding an empty one if the file has none.

        A new block goes before the decay tables.

        >>> block = point.blocks.add("MYCOUPLINGS")
        >>> block[1, 2] = 0.5
        >>> point["MYCOUPLINGS", 1, 2]
        0.5
        """
        self._document.add_block(name)
        return self[name]

    def all(self) -> list[Block]:
        """A list of every `Block` in the file's order, with one for each scale of a block.

        >>> two = slha.parse("BLOCK GAUGE Q= 91\\n 3 1.22\\nBLOCK GAUGE Q= 1000\\n 3 1.06\\n")
        >>> [(block.scale, block[3]) for block in two.blocks.all()]
        [(91.0, 1.22), (1000.0, 1.06)]
        """
        found = self._document.blocks()
        return [Block(self._document, label, math.nan if q is None else q) for label, q in found]

    def __repr__(self) -> str:
        return f"<Blocks {', '.join(self)}>"


def _is_label(name: str, label: str) -> bool:
    """Whether a name has no scale in it."""
    return len(name.split()) == len(label.split())


def _is_near(first: float | None, second: float | None) -> bool:
    """Whether `at_scale` takes one for the other."""
    if first is None or second is None:
        return first is second
    return math.isclose(first, second, rel_tol=1e-3)
