"""The attributes of a document that give its blocks' typed views."""

from collections.abc import Callable
from typing import Any, Generic, NoReturn, Protocol, TypeVar, overload

from slha import _native
from slha._names import ACCESSORS

T = TypeVar("T")


class _Owner(Protocol):
    @property
    def _document(self) -> _native.Document: ...


class Accessor(Generic[T]):
    """The attribute of a document that gives a block's typed view."""

    def __init__(self, number: int, doc: str) -> None:
        self._number = number
        self._make: Callable[[_native.Document, int], T] | None = None
        self.__doc__ = doc

    @overload
    def __get__(self, owner: None, kind: type | None = None, /) -> "Accessor[T]": ...
    @overload
    def __get__(self, owner: _Owner, kind: type | None = None, /) -> T: ...
    def __get__(self, owner: _Owner | None, kind: type | None = None, /) -> Any:
        if owner is None:
            return self
        if self._make is None:
            # To build every class at the import would take longer than a script that reads one file.
            from slha._classes import maker

            self._make = maker(self._number)
        return self._make(owner._document, self._number)

    def __set__(self, owner: _Owner, value: NoReturn, /) -> None:
        raise AttributeError(
            "a block cannot be assigned; set its values one by one, or use copy_block"
        )


class Accessors:
    """An attribute for each block and group of the Accord."""

    __slots__ = ("_document",)


for _number, (_name, _doc) in enumerate(ACCESSORS):
    setattr(Accessors, _name, Accessor(_number, _doc))
