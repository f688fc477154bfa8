"""The attributes of a typed view: one descriptor for each member of the schema."""

from collections.abc import Iterable
from typing import Any, Generic, TypeVar, overload

from slha._arrays import Array, Choice, Owner

T = TypeVar("T")


class Scalar(Generic[T]):
    """One number; `None` if it is unset."""

    def __init__(self, choice: Choice, doc: str) -> None:
        self._choice = choice
        self.__doc__ = doc

    @overload
    def __get__(self, owner: None, kind: type | None = None, /) -> "Scalar[T]": ...
    @overload
    def __get__(self, owner: Owner, kind: type | None = None, /) -> T | None: ...
    def __get__(self, owner: Owner | None, kind: type | None = None, /) -> Any:
        return self if owner is None else owner._view.get(self._choice, ())

    def __set__(self, owner: Owner, value: T | None, /) -> None:
        owner._view.set(self._choice, (), value)

    def __delete__(self, owner: Owner, /) -> None:
        self.__set__(owner, None)


class Elements(Generic[T]):
    """An array. Nested lists or a NumPy array may be assigned to it whole."""

    def __init__(self, choice: Choice, ranges: tuple[range, ...], doc: str) -> None:
        self._choice = choice
        self._ranges = ranges
        self.__doc__ = doc

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    @overload
    def __get__(self, owner: None, kind: type | None = None, /) -> "Elements[T]": ...
    @overload
    def __get__(self, owner: Owner, kind: type | None = None, /) -> Array[T]: ...
    def __get__(self, owner: Owner | None, kind: type | None = None, /) -> Any:
        return self if owner is None else Array(owner, self._name, self._choice, self._ranges)

    def __set__(self, owner: Owner, values: Iterable[Any] | None, /) -> None:
        self.__get__(owner)._assign(values)

    def __delete__(self, owner: Owner, /) -> None:
        self.__set__(owner, None)


class Text:
    """One text; `None` if it is absent."""

    def __init__(self, position: int, doc: str) -> None:
        self._position = position
        self.__doc__ = doc

    @overload
    def __get__(self, owner: None, kind: type | None = None, /) -> "Text": ...
    @overload
    def __get__(self, owner: Owner, kind: type | None = None, /) -> str | None: ...
    def __get__(self, owner: Owner | None, kind: type | None = None, /) -> Any:
        return self if owner is None else owner._view.text(self._position)

    def __set__(self, owner: Owner, text: str | None, /) -> None:
        owner._view.set_texts(self._position, [] if text is None else [text])

    def __delete__(self, owner: Owner, /) -> None:
        self.__set__(owner, None)


class Texts:
    """A text for each row with its key, as a tuple: assign another to change them."""

    def __init__(self, position: int, doc: str) -> None:
        self._position = position
        self.__doc__ = doc

    @overload
    def __get__(self, owner: None, kind: type | None = None, /) -> "Texts": ...
    @overload
    def __get__(self, owner: Owner, kind: type | None = None, /) -> tuple[str, ...]: ...
    def __get__(self, owner: Owner | None, kind: type | None = None, /) -> Any:
        return self if owner is None else tuple(owner._view.texts(self._position))

    def __set__(self, owner: Owner, texts: Iterable[str], /) -> None:
        owner._view.set_texts(self._position, [texts] if isinstance(texts, str) else [*texts])

    def __delete__(self, owner: Owner, /) -> None:
        self.__set__(owner, ())
