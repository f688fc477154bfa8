"""What the typed views of all blocks have in common."""

from collections.abc import Callable, Iterator, Mapping
from operator import attrgetter, methodcaller
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from slha import _keys, _native
from slha._arrays import Array
from slha._block import Block
from slha._members import Elements, Scalar, Text, Texts
from slha._names import ACCESSORS
from slha._parts import BlockPart, Step
from slha._tabular import Columns, Tabular

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray
    from typing_extensions import Self

T = TypeVar("T")


class _View(BlockPart):
    __slots__ = ("_document", "_number", "_particle", "_scale", "_view")
    _document: _native.Document
    _number: int
    _particle: int | None
    _scale: float | None
    _view: _native.View

    def __init__(
        self,
        document: _native.Document,
        number: int,
        scale: float | None = None,
        particle: int | None = None,
    ) -> None:
        # Each `point.mass` makes one, so this goes past the slower `BlockPart.__setattr__`.
        store = object.__setattr__
        store(self, "_document", document)
        store(self, "_number", number)
        store(self, "_scale", scale)
        store(self, "_particle", particle)
        store(self, "_view", _native.View(document, number, scale, particle))

    def _place(self) -> tuple[_native.Document, str]:
        return self._document, self._view.label() if isinstance(self, _AtScale) else ""

    def _way(self) -> tuple[_native.Document, list[Step]]:
        steps: list[Step] = [attrgetter(ACCESSORS[self._number][0])]
        if self._particle is not None:
            steps.append(methodcaller("add", self._particle))
        if self._scale is not None:
            steps.append(methodcaller("at_scale", self._scale))
        return self._document, steps


class Members(_View):
    """Named entries of one standard block, or of a group of related blocks."""

    __slots__ = ()

    def exists(self) -> bool:
        """Whether the file has any of the entries that this object has names for.

        >>> point.nmix.exists(), point.usqmix.exists()
        (True, False)
        """
        return self._view.exists()

    def __bool__(self) -> bool:
        return self.exists()

    def is_valid(self) -> bool:
        """Whether the file has all the basic entries of this block. `missing` lists those it lacks.

        The basic entries are those that the block had when it was first standardised. This does not
        look at the physics; `Slha.check` does.

        >>> point.nmix.is_valid()
        True
        """
        return not self.missing()

    def missing(self) -> list[str]:
        """The names of the entries whose absence makes `is_valid` false.

        >>> del point["NMIX", 1, 2]
        >>> point.nmix.missing()
        ['NMix_ZNeu(1,2)']
        """
        return self._view.missing()

    def _values(self) -> dict[str, object]:
        kinds = (Scalar, Elements, Text, Texts)
        names = [name for name, member in vars(type(self)).items() if isinstance(member, kinds)]
        return {name: getattr(self, name) for name in names}

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Members) or type(other) is not type(self):
            return NotImplemented
        return self._values() == other._values()

    def __repr__(self) -> str:
        def is_shown(name: str, value: object) -> bool:
            elements = value._view.elements(value._choice) if isinstance(value, Array) else [value]
            is_set = any(element not in (None, ()) for element in elements)
            return is_set and not name.endswith(("_complex", "_flat"))

        shown = (f"{name}={v!r}" for name, v in self._values().items() if is_shown(name, v))
        return f"{type(self).__name__}({', '.join(shown)})"


class _AtScale(_View):
    __slots__ = ()

    def untyped(self) -> Block | None:
        """The same block as a `Block`, or `None` if the file lacks it.

        Use it to get at comments, and at keys that are not standard and so have no name.

        >>> point.minpar.untyped()[3]
        15.0
        """
        label = self._view.label()
        if self._document.find_block(label) is None:
            return None
        block = Block(self._document, label)
        return block if self._scale is None else block.at_scale(self._scale)

    @property
    def scale(self) -> float | None:
        """The renormalisation scale in GeV, from `Q=` on the `BLOCK` line; `None` if it has none.

        >>> point.gauge.scale
        2000.0
        """
        block = self.untyped()
        return None if block is None else block.scale

    @property
    def scales(self) -> list[float]:
        """All the scales, in GeV, at which the file gives this block, in the file's order.

        >>> point.gauge.scales
        [2000.0]
        """
        block = self.untyped()
        return [] if block is None else block.scales

    def at_scale(self, scale: float) -> "Self":
        """The copy of this block that the file gives at a scale, in GeV.

        The scale must match to within 0.1%, or this raises `ScaleError`. Values are never run or
        interpolated.

        >>> point.gauge.at_scale(2000).g3
        1.02022209
        """
        view = type(self)(self._document, self._number, scale)
        return type(self)(self._document, self._number, view._view.found_scale())

    def add_scale(self, scale: float) -> "Self":
        """Return this block at a scale in GeV, adding an empty copy if the file has none there.

        A new copy comes last, so it is the one that you then get when you name no scale.

        >>> point.gauge.add_scale(91.2).g3 = 1.22
        >>> point.gauge.scales
        [2000.0, 91.2]
        """
        self._view.add_scale(scale)
        return self.at_scale(scale)

    def each_scale(self) -> "list[Self]":
        """A list with this block at each of its scales, in the file's order.

        >>> [(gauge.scale, gauge.g3) for gauge in point.gauge.each_scale()]
        [(2000.0, 1.02022209)]
        """
        return [self.at_scale(scale) for scale in self.scales]


class BlockView(Members, _AtScale, Tabular):
    """A standard block whose entries are attributes, such as `point.mass` or `point.minpar`.

    You can read, assign and `del` each entry. One that the file lacks is `None`, and a vector or
    matrix is an `Array`. `dir(point.mass)` lists the names, and `help(point.mass)` says what they
    mean. If the file gives the block at several scales, you get the last.

    >>> point.minpar.tb, point.mass.mgl, point.nmix.zneu[1, 1]
    (15.0, 2559.56525, -0.998438546)
    >>> point.minpar.tb = 20

    Each name stands for a fixed key: `mgl` is always key 1000021. Particles' names are not
    attributes, because a squark's code depends on the file. For those, write `point["MASS:stop1"]`.

    An entry that can be complex has a second name, which ends in `_complex`. A name that is a
    Python keyword gets an underscore, as in `point.extpar.lambda_`.

    >>> point.hmix.mue_complex = 400 + 30j
    >>> point["HMIX", 1], point["IMHMIX", 1]
    (400.0, 30.0)

    A few attributes, such as `point.sfmix`, gather several blocks. Of the methods here, they have
    only `exists`, `is_valid` and `missing`.
    """

    __slots__ = ()

    def _present(self) -> Block:
        block = self.untyped()
        if block is None:
            raise KeyError(f"there is no block {self._view.label()}")
        return block

    def _caption(self) -> str:
        return self._present()._caption()

    def _columns(self) -> Columns:
        return self._present()._columns()

    def __array__(
        self, dtype: "DTypeLike | None" = None, copy: bool | None = None
    ) -> "NDArray[Any]":
        return self._present().__array__(dtype, copy)


class Rows(_AtScale, Tabular, Generic[T]):
    """A standard block whose lines have several named columns, such as `point.fobs`.

    The blocks for flavour physics (FLHA) and for Higgs couplings are of this kind. Each line is a
    named tuple, and a copy. You can loop over the lines, or look one up by its key. In FOBS, the
    key is the decaying particle, the kind of observable and the daughters.

    >>> flavour = slha.parse("BLOCK FOBS\\n 5 1 3.2e-4 0 2 3 22\\n")
    >>> flavour.fobs[5, 1, 3, 22]
    FObsRow(parent=5, kind=1, value=0.00032, scale=0.0, daughters=(3, 22))

    It has `at_scale` and the other methods for scales, `untyped` and `to_frame`, as `BlockView`
    does.
    """

    __slots__ = ()
    _row: Callable[..., T]

    def __iter__(self) -> Iterator[T]:
        return (type(self)._row(*cells) for cells in self._view.rows())

    def __reversed__(self) -> Iterator[T]:
        return iter([*self][::-1])

    def __len__(self) -> int:
        return len(self._view.rows())

    def exists(self) -> bool:
        """Whether the file has at least one line in this block.

        >>> point.fobs.exists()
        False
        """
        return len(self) > 0

    def get(self, key: _keys.Key) -> T | None:
        """The line with this key, or `None` if there is none. Of several, you get the last.

        >>> flavour = slha.parse("BLOCK FOBS\\n 5 1 3.2e-4 0 2 3 22\\n")
        >>> flavour.fobs.get((5, 1, 3, 22)).value
        0.00032
        """
        cells = self._view.row(_keys.integers(key))
        return None if cells is None else type(self)._row(*cells)

    def __getitem__(self, key: _keys.Key) -> T:
        row = self.get(key)
        if row is None:
            raise KeyError(key)
        return row

    def __contains__(self, key: _keys.Key) -> bool:
        return self.get(key) is not None

    def __delitem__(self, key: _keys.Key) -> None:
        if not self._view.remove_row(_keys.integers(key)):
            raise KeyError(key)

    def complex(self, key: _keys.Key) -> complex | None:
        """The value for a key as a complex number, or `None` if there is no such line.

        The imaginary part comes from the block whose name has `IM` in front, such as IMFWCOEF.

        >>> text = "BLOCK FWCOEF\\n 305 4422 0 2 -0.2\\nBLOCK IMFWCOEF\\n 305 4422 0 2 0.1\\n"
        >>> slha.parse(text).fwcoef.complex((305, 4422, 0, 2))
        (-0.2+0.1j)
        """
        return self._view.complex_row(_keys.integers(key))

    def set(self, *cells: Any, **named: Any) -> None:
        """Add a line, or change the one that is already there. Give a value for every column.

        An old line is changed if it has the same key, and also the same scheme and scale in a block
        that has such columns.

        >>> point.fobs.set(parent=5, kind=1, value=3.2e-4, scale=0, daughters=(3, 22))
        >>> point.fobs[5, 1, 3, 22].value
        0.00032
        """
        row: Any = type(self)._row(*cells, **named)
        self._view.set_row([*row])

    def _caption(self) -> str:
        return f"BLOCK {self._view.label()}"

    def _columns(self) -> Columns:
        row: Any = type(self)._row
        return list(row._fields), self._view.rows()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Rows) or type(other) is not type(self):
            return NotImplemented
        return [*self] == [*other]

    def __hash__(self) -> int:
        return hash(type(self))

    def __repr__(self) -> str:
        return f"Rows({[*self]})"


class PerParticle(BlockPart, Mapping[int, T]):
    """A block that the file repeats for each new particle, as `point.qnumbers` gives it.

    It works like a dict from a particle's name or PDG code to its block, which is a `BlockView`.

    >>> card = slha.read("samples/param_card.dat")
    >>> list(card.qnumbers), card.qnumbers["zp"].spin  # 2S + 1
    ([32], 3)
    """

    __slots__ = ("_document", "_kind", "_number")

    def __init__(self, kind: Callable[..., T], document: _native.Document, number: int) -> None:
        self._kind = kind
        self._document = document
        self._number = number

    def _way(self) -> tuple[_native.Document, list[Step]]:
        return self._document, [attrgetter(ACCESSORS[self._number][0])]

    def _place(self) -> tuple[_native.Document, str]:
        return self._document, ACCESSORS[self._number][0].upper()

    def _codes(self) -> list[int]:
        return _native.View(self._document, self._number, None, None).particles()

    def __iter__(self) -> Iterator[int]:
        return iter(self._codes())

    def __reversed__(self) -> Iterator[int]:
        return iter(self._codes()[::-1])

    def __len__(self) -> int:
        return len(self._codes())

    def __getitem__(self, particle: _keys.Particle) -> T:
        code = _keys.known_code(self._document, particle)
        if code not in self._codes():
            raise KeyError(particle)
        return self.add(code)

    def add(self, code: int) -> T:
        """Return the block for a PDG code. A new block enters the file when you first assign to it.

        >>> point.qnumbers.add(9000001).spin = 3
        >>> list(point.qnumbers)
        [9000001]
        """
        return self._kind(self._document, self._number, None, _keys.integer(code))

    def __repr__(self) -> str:
        return repr(dict(self))
