"""From a block's entries to a NumPy array."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from slha._errors import SlhaWarning, warn

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray

Entries = Mapping[tuple[int, ...], Any]

# Larger keys are codes of particles, and no indices.
_LARGEST_KEY = 999
_MOST_INDICES = 4
_MOST_ELEMENTS = 10**7


def is_complex(dtype: "DTypeLike | None") -> bool:
    import numpy

    return dtype is not None and numpy.dtype(dtype).kind == "c"


def warn_of_real_part(name: str, advice: str) -> None:
    message = f"{name} has imaginary parts, and this is its real part alone; {advice}"
    warn(SlhaWarning(message, code="real-part"))


def converted(array: "NDArray[Any]", dtype: "DTypeLike | None") -> "NDArray[Any]":
    """An integer type would turn NaN into a number."""
    import numpy

    if dtype is not None and numpy.dtype(dtype).kind in "biu" and numpy.isnan(array).any():
        raise ValueError(f"some elements are unset, which {numpy.dtype(dtype)} cannot show")
    return array.astype(array.dtype if dtype is None else dtype, order="C")


def matrix(
    name: str, real: Entries, imaginary: Entries, least_shape: Sequence[int] | None
) -> "NDArray[Any]":
    """Counting from 0, with NaN for what is unset. It is complex if there are `imaginary` entries."""
    import math

    import numpy

    def refusal(cause: str) -> TypeError:
        return TypeError(f"{name} is no matrix, since {cause}; use dict(block) or block.to_frame()")

    keys = [*real, *imaginary]
    count = len(keys[0] if keys else least_shape or (0,))
    if any(len(key) != count for key in keys) or count > _MOST_INDICES:
        raise refusal("its keys differ in length, or are too long")
    if not all(1 <= index <= _LARGEST_KEY for key in keys for index in key):
        raise refusal(f"its keys do not all lie between 1 and {_LARGEST_KEY}")
    if not all(isinstance(value, float) for value in (*real.values(), *imaginary.values())):
        raise refusal("not every entry is one number")
    corners = [*keys, least_shape] if least_shape and len(least_shape) == count else keys
    shape = [max((corner[at] for corner in corners), default=0) for at in range(count)]
    if math.prod(shape) > _MOST_ELEMENTS:
        raise refusal("it would be too large")
    array = numpy.full(shape, numpy.nan, dtype=complex if imaginary else float)
    for key, value in real.items():
        place = tuple(index - 1 for index in key)
        array[place] = complex(value, imaginary.get(key, 0.0)) if imaginary else value
    return array
