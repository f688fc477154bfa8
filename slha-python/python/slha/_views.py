"""What the typed views of all blocks have in common."""

from collections.abc import Callable, Iterator, Mapping
from operator import attrgetter, methodcaller
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from slha import _keys, _native
from slha._arrays import Array
from slha._block import Block
from slha._members import Elements, Scalar, Text, Texts
from slha._names import ACCESSORS
from slha._parts import Part, Step
from slha._tabular import Columns, Tabular

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray
    from typing_extensions import Self

T = TypeVar("T")


class _View(Part):
    __slots__ = ("_document", "_number", "_particle", "_scale", "_view")

    def __init__(
        self,
        document: _native.Document,
        number: int,
        scale: float | None = None,
        particle: int | None = None,
    ) -> None:
        self._document = document
        self._number = number
        self._scale = scale
        self._particle = particle
        self._view = _native.View(document, number, scale, particle)

    def _way(self) -> tuple[_native.Document, list[Step]]:
        steps: list[Step] = [attrgetter(ACCESSORS[self._number][0])]
        if self._particle is not None:
            steps.append(methodcaller("add", self._particle))
        if self._scale is not None:
            steps.append(methodcaller("at_scale", self._scale))
        return self._document, steps


class Members(_View):
    """The declared members of a block, or of a group of blocks."""

    __slots__ = ()

    def exists(self) -> bool:
        """Whether any member is set."""
        return self._view.exists()

    def __bool__(self) -> bool:
        return self.exists()

    def is_valid(self) -> bool:
        """Whether every member of the block's first revision is set."""
        return not self.missing()

    def missing(self) -> list[str]:
        """The members that `is_valid` lacks, such as `NMix_ZNeu(1,2)`."""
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
        """The same block by key, with its private keys and comments; `None` if it is absent."""
        label = self._view.label()
        if self._document.find_block(label) is None:
            return None
        block = Block(self._document, label)
        return block if self._scale is None else block.at_scale(self._scale)

    @property
    def scale(self) -> float | None:
        """The header's `Q=`, in GeV."""
        block = self.untyped()
        return None if block is None else block.scale

    @property
    def scales(self) -> list[float]:
        """The scales at which the document has this block, in the file's order."""
        block = self.untyped()
        return [] if block is None else block.scales

    def at_scale(self, scale: float) -> "Self":
        """The block at the nearest scale within a relative 1e-3, or else a `ScaleError`."""
        view = type(self)(self._document, self._number, scale)
        return type(self)(self._document, self._number, view._view.found_scale())

    def add_scale(self, scale: float) -> "Self":
        """The block at this scale. If it is absent it is added, as the last."""
        self._view.add_scale(scale)
        return self.at_scale(scale)

    def each_scale(self) -> "list[Self]":
        """The block at each of its scales, in the file's order."""
        return [self.at_scale(scale) for scale in self.scales]


class BlockView(Members, _AtScale, Tabular):
    """A declared block at one scale: by default, its last."""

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
    """A block that is declared by its columns. Its rows are named tuples, and are copies."""

    __slots__ = ()
    _row: Callable[..., T]

    def __iter__(self) -> Iterator[T]:
        return (type(self)._row(*cells) for cells in self._view.rows())

    def __reversed__(self) -> Iterator[T]:
        return iter([*self][::-1])

    def __len__(self) -> int:
        return len(self._view.rows())

    def exists(self) -> bool:
        """Whether it has a row."""
        return len(self) > 0

    def get(self, key: _keys.Key) -> T | None:
        """The last row with this key."""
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
        """The value under a key, with its imaginary part from the `IM` block."""
        return self._view.complex_row(_keys.integers(key))

    def set(self, *cells: Any, **named: Any) -> None:
        """Set the row with this key and these qualifiers, or add it. Give all its columns."""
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


class PerParticle(Part, Mapping[int, T]):
    """A block for each particle that has one, by its code or name."""

    __slots__ = ("_document", "_kind", "_number")

    def __init__(self, kind: Callable[..., T], document: _native.Document, number: int) -> None:
        self._kind = kind
        self._document = document
        self._number = number

    def _way(self) -> tuple[_native.Document, list[Step]]:
        return self._document, [attrgetter(ACCESSORS[self._number][0])]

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
        """A particle's block, which the first assignment adds if it is absent."""
        return self._kind(self._document, self._number, None, _keys.integer(code))

    def __repr__(self) -> str:
        return repr(dict(self))
