"""Copies and pickles of the objects that stand for a part of a document."""

import functools
from collections.abc import Callable
from typing import Any, ClassVar, TypeVar

from slha import _native

# One of `operator`'s getters, with a public name, so that a stored pickle outlives any refactoring.
Step = Callable[[Any], Any]

T = TypeVar("T")


def public(named: T) -> T:
    """Pickles and tracebacks then say `slha.Name`, which stays when a file moves."""
    named.__module__ = "slha"
    return named


class Part:
    """A copy or a pickle has a copy of the whole document behind it."""

    __slots__ = ()

    # Gives the public document for a native one. `_document` imports the parts, so it sets this.
    _whole: ClassVar[Callable[[_native.Document], object]]

    def _way(self) -> tuple[_native.Document, list[Step]]:
        """The document, and the steps from there to this part."""
        raise NotImplementedError

    def __reduce__(self) -> tuple[object, ...]:
        document, steps = self._way()
        return _unpickle_part, (Part._whole(document), *steps)

    def __copy__(self) -> Any:
        import copy

        return copy.deepcopy(self)


@public
def _unpickle_part(point: object, *steps: Step) -> Any:
    """Stored pickles call this as `slha._unpickle_part`, so it keeps its name."""
    return functools.reduce(lambda part, step: step(part), steps, point)
