"""Copies and pickles of the objects that stand for a part of a document."""

import functools
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from slha import _native

# One of `operator`'s getters, with a public name, so that a stored pickle outlives any refactoring.
Step = Callable[[Any], Any]

T = TypeVar("T")


def public(named: T) -> T:
    """Pickles and tracebacks then say `slha.Name`, which stays when a file moves."""
    named.__module__ = "slha"
    return named


def documented_fields(record: T) -> T:
    """Give each field of a named tuple its text from under "Attributes:" in the docstring."""
    # This runs at start-up, and `re` takes longer to import than a file takes to read.
    words: dict[str, list[str]] = {}
    field: list[str] = []
    for line in (record.__doc__ or "").partition("Attributes:")[2].splitlines():
        name, colon, text = line.lstrip().partition(": ")
        if colon and name.isidentifier():
            field = words[name] = text.split()
        else:
            field += line.split()
    for name, field in words.items():
        getattr(record, name).__doc__ = " ".join(field)
    return record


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


class BlockPart(Part):
    """A block, which answers an unknown attribute with what to write in its place."""

    __slots__ = ()

    def _place(self) -> tuple[_native.Document, str]:
        """The document, and the block's name, which is empty for a group of blocks."""
        raise NotImplementedError

    def _lacks(self, name: str) -> AttributeError:
        # NumPy, pandas and notebooks probe for such names all the time.
        if name.startswith("_"):
            return AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")
        from slha._hints import unknown_attribute

        # With a name and no object, Python adds no second guess of its own.
        return AttributeError(unknown_attribute(self, *self._place(), name), name=name)

    # A type checker would take any misspelt name for one that these give.
    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> object:
            raise self._lacks(name)

        def __setattr__(self, name: str, value: object) -> None:
            try:
                object.__setattr__(self, name, value)
            except AttributeError:
                if hasattr(type(self), name):
                    raise
                raise self._lacks(name) from None


@public
def _unpickle_part(point: object, *steps: Step) -> Any:
    """Stored pickles call this as `slha._unpickle_part`, so it keeps its name."""
    return functools.reduce(lambda part, step: step(part), steps, point)
