"""A member with indices."""

import math
from collections.abc import Iterator, Mapping, Sequence
from operator import attrgetter, methodcaller
from typing import TYPE_CHECKING, Any, Generic, Protocol, SupportsIndex, TypeVar

from slha import _keys, _matrices, _native
from slha._parts import Part, Step

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray

T = TypeVar("T")
Choice = tuple[int, bool, bool]
Indices = SupportsIndex | tuple[SupportsIndex, ...]


class Owner(Protocol):
    """The typed view that has a member."""

    @property
    def _view(self) -> _native.View: ...

    def _way(self) -> tuple[_native.Document, list[Step]]: ...


def _nested(elements: list[Any], shape: Sequence[int]) -> list[Any]:
    """From elements whose first index is the fastest."""
    if len(shape) == 1:
        return elements
    return [_nested(elements[first :: shape[0]], shape[1:]) for first in range(shape[0])]


def _flat(values: Any, shape: Sequence[int]) -> list[Any]:
    """The reverse of `_nested`."""
    if shape and hasattr(values, "__array__") and not isinstance(values, Array):
        # Iterating gives a data frame's labels, and matrices for a matrix's rows.
        values = values.tolist() if hasattr(values, "tolist") else values.__array__().tolist()
    is_sequence = hasattr(values, "__len__") and not isinstance(values, (str, bytes, Mapping, set))
    if is_sequence != bool(shape) or (shape and len(values) != shape[0]):
        raise ValueError
    if not shape:
        return [values]
    columns = zip(*(_flat(row, shape[1:]) for row in values), strict=True)
    return [element for column in columns for element in column]


class Array(Part, Generic[T]):
    """A vector or matrix in a standard block, such as the neutralino mixing `point.nmix.zneu`.

    Its indices count from 1, as in the file. An element that the file lacks is `None`. Assigning to
    an element edits `point`.

    >>> mixing = point.nmix.zneu
    >>> mixing[1, 2]
    0.00502716072
    >>> point.mass.mneu[1]  # the mass of the first neutralino, in GeV
    345.242226

    For slices and linear algebra, `numpy.asarray` makes a copy. That counts from 0, and has NaN for
    the elements that the file lacks.

    >>> import numpy
    >>> matrix = numpy.asarray(mixing)
    >>> (matrix[0] ** 2).round(3).tolist()  # the first neutralino is nearly all bino
    [0.997, 0.0, 0.003, 0.0]
    """

    __slots__ = ("_choice", "_name", "_owner", "_ranges", "_view")

    def __init__(self, owner: Owner, name: str, choice: Choice, ranges: tuple[range, ...]) -> None:
        self._owner = owner
        self._name = name
        self._view = owner._view
        self._choice = choice
        self._ranges = ranges

    def _way(self) -> tuple[_native.Document, list[Step]]:
        document, steps = self._owner._way()
        completed = [methodcaller("completed")] if self._choice[2] else []
        return document, [*steps, attrgetter(self._name), *completed]

    @property
    def ranges(self) -> tuple[range, ...]:
        """The values that each index can take, as one `range` for each index.

        >>> point.nmix.zneu.ranges
        (range(1, 5), range(1, 5))
        """
        return self._ranges

    @property
    def shape(self) -> tuple[int, ...]:
        """How many values each index can take, as for a NumPy array.

        >>> point.nmix.zneu.shape
        (4, 4)
        """
        return tuple(map(len, self._ranges))

    def completed(self) -> "Array[T]":
        """The same array, with the elements filled in that SLHA lets a file leave out.

        These are elements that follow from a symmetry, and those that count as 0 when they are not
        listed, such as off-diagonal Yukawa couplings. `point` is not changed.

        >>> print(point.yu.yf[1, 2])
        None
        >>> point.yu.yf.completed()[1, 2]
        0.0
        """
        return Array(
            self._owner, self._name, (self._choice[0], self._choice[1], True), self._ranges
        )

    def __getitem__(self, indices: Indices) -> T | None:
        element: T | None = self._view.get(self._choice, _indices(indices))
        return element

    def __setitem__(self, indices: Indices, value: T | None) -> None:
        self._view.set(self._choice, _indices(indices), value)

    def __delitem__(self, indices: Indices) -> None:
        self[indices] = None

    def __len__(self) -> int:
        return len(self._ranges[0])

    def __iter__(self) -> Iterator[Any]:
        return iter(self.tolist())

    def __reversed__(self) -> Iterator[Any]:
        return iter(self.tolist()[::-1])

    def tolist(self) -> list[Any]:
        """A copy as nested lists, which count from 0 and have `None` for what the file lacks.

        >>> point.stopmix.usf.tolist()
        [[0.218626333, 0.975808653], [-0.975808653, 0.218626333]]
        """
        self._warn_of_real_part()
        return self._lists()

    def _lists(self) -> list[Any]:
        return _nested(self._view.elements(self._choice), self.shape)

    def _lacks_imaginary(self) -> bool:
        return not self._choice[1] and self._view.has_imaginary(self._choice[0])

    def _warn_of_real_part(self) -> None:
        if self._lacks_imaginary():
            _matrices.warn_of_real_part(self._name, f"{self._name.rstrip('_')}_complex has both")

    def _assign(self, values: object) -> None:
        old = self._view.elements(self._choice)
        try:
            new = [None] * len(old) if values is None else _flat(values, self.shape)
        except ValueError:
            raise ValueError(f"expected a sequence or an array of the shape {self.shape}") from None

        # What came out as NaN for being unset stays unset, and an equal value keeps its digits.
        def stays(before: Any, after: Any) -> bool:
            if before is None and after is not None:
                return math.isnan(abs(after))
            return bool(before == after)

        pairs = zip(old, new, strict=True)
        self._view.set_elements(self._choice, [... if stays(a, b) else b for a, b in pairs])

    def __array__(
        self, dtype: "DTypeLike | None" = None, copy: bool | None = None
    ) -> "NDArray[Any]":
        if copy is False:
            raise ValueError("the elements of this array can only be copied")
        choice = self._choice
        if _matrices.is_complex(dtype) and self._lacks_imaginary():
            choice = (choice[0], True, choice[2])
        else:
            self._warn_of_real_part()
        return _matrices.converted(self._view.array(choice).reshape(self.shape, order="F"), dtype)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Array):
            other = other._lists()
        return self._lists() == other if isinstance(other, list) else NotImplemented

    def __repr__(self) -> str:
        return f"Array({self._lists()})"


def _indices(indices: Indices) -> list[int]:
    try:
        return [max(-(2**62), min(index, 2**62)) for index in _keys.integers(indices)]
    except TypeError:
        raise TypeError("indices are integers; numpy.asarray gives an array to slice") from None
