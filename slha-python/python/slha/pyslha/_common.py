"""The exceptions, the dicts, and the document that objects were read from."""

import collections
import itertools
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, Generic, TypeVar, overload

from slha import _native

if TYPE_CHECKING:
    from slha._document import Slha

T = TypeVar("T")


class ParseError(Exception):
    """The input cannot be read."""

    def __init__(self, errmsg: str) -> None:
        super().__init__(errmsg)
        self.msg = errmsg


class AccessError(Exception):
    """An object is used in a way that its contents do not allow."""

    def __init__(self, errmsg: str) -> None:
        super().__init__(errmsg)
        self.msg = errmsg


class lazy(Generic[T]):
    """An attribute that is made on first use, and is an ordinary one from then on.

    An object that lacks it in its `__dict__` is thereby known to be unchanged.
    """

    def __init__(self, make: Callable[[Any], T]) -> None:
        self._make = make
        self.__doc__ = make.__doc__

    @overload
    def __get__(self, owner: None, kind: type | None = None, /) -> "lazy[T]": ...
    @overload
    def __get__(self, owner: object, kind: type | None = None, /) -> T: ...
    def __get__(self, owner: object, kind: type | None = None, /) -> Any:
        if owner is None:
            return self
        return vars(owner).setdefault(self._make.__name__, self._make(owner))


class HasLazy:
    def __copy__(self) -> Any:
        """A shallow copy shares the attributes, so all are made first."""
        names = (name for name in dir(type(self)) if isinstance(getattr(type(self), name), lazy))
        twin = type(self).__new__(type(self))
        vars(twin).update({name: getattr(self, name) for name in names}, **vars(self))
        return twin


def made(owner: object, name: str) -> Any:
    """An attribute, or `...` if it is a lazy one that was never used."""
    is_pending = isinstance(getattr(type(owner), name, None), lazy) and name not in vars(owner)
    return ... if is_pending else getattr(owner, name)


def normal(key: Any) -> Any:
    """A list acts as a tuple, and a tuple of one as its element."""
    if isinstance(key, (tuple, list)):
        return key[0] if len(key) == 1 else tuple(key)
    return key


_set: Callable[[Any, Any, Any], None] = collections.OrderedDict.__setitem__


class _dict(collections.OrderedDict[Any, Any]):
    """pyslha's dict, which starts empty and may have a name. Programs and pickles use it."""

    name: str | None = None

    def __init__(self, name: str | None = None) -> None:
        super().__init__()
        self.name = name

    def copy(self) -> Any:
        twin = type(self)()
        twin.update(self)
        twin.name = self.name
        return twin

    def __getitem__(self, key: Any) -> Any:
        return dict.__getitem__(self, key if type(key) is int else normal(key))

    def __setitem__(self, key: Any, value: Any) -> None:
        _set(self, normal(key), value)

    def __delitem__(self, key: Any) -> None:
        super().__delitem__(normal(key))

    def has_key(self, key: Any) -> bool:
        """The same as `key in self`."""
        return normal(key) in self


class _Dict(_dict):
    """One that starts from entries, as other dicts do."""

    # What the dict was read from, if it is a whole part of a document.
    _source: "Source | None" = None

    def __init__(self, entries: Any = ()) -> None:
        collections.OrderedDict.__init__(self, entries)

    @classmethod
    def _of(cls, keys: Iterable[Any], values: Iterable[Any]) -> Any:
        """From keys in normal form, without a call of `__setitem__` for each."""
        filled = cls()
        collections.deque(map(_set, itertools.repeat(filled), keys, values), maxlen=0)
        return filled


class _Entries(_Dict):
    """Where pyslha gives a row another key than the schema does, both answer `[]`."""

    # For each further key: its value, and the key and spelt value of its row's entry.
    _aliases: dict[Any, tuple[Any, Any, str]] | None = None

    def _has_alias(self, key: Any) -> bool:
        """An alias answers only while its row's entry is as it was read."""
        if not self._aliases or key not in self._aliases:
            return False
        _, own_key, own_value = self._aliases[key]
        return repr(self.get(own_key)) == own_value

    def __missing__(self, key: Any) -> Any:
        if self._aliases and self._has_alias(key):
            return self._aliases[key][0]
        raise KeyError(key)


class Source:
    """A document as it was read. It never changes, so copies of its objects share it."""

    __slots__ = ("native",)

    def __init__(self, native: _native.Source) -> None:
        self.native = native

    def __deepcopy__(self, memo: object) -> "Source":
        return self

    def __reduce__(self) -> tuple[object, ...]:
        from slha._document import Slha

        return _restore_source, (Slha._of(self.native.document()),)


def _restore_source(point: "Slha") -> Source:
    return Source(_native.Source(point._document, [], False))
