"""Copies and pickles of the objects that stand for a part of a document."""

import copy
import functools
from collections.abc import Callable
from typing import Any, ClassVar

from slha import _native

# One of `operator`'s getters, with a public name, so that a stored pickle outlives any refactoring.
Step = Callable[[Any], Any]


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
        return copy.deepcopy(self)


def _unpickle_part(point: object, *steps: Step) -> Any:
    """Stored pickles call this as `slha._unpickle_part`, so it keeps its name."""
    return functools.reduce(lambda part, step: step(part), steps, point)


_unpickle_part.__module__ = "slha"
