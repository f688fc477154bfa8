"""Blocks."""

import numbers
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from slha import _native
from slha._errors import SlhaWarning, warn
from slha.pyslha._common import AccessError, HasLazy, Source, _Entries, lazy, normal

_NO_DEFAULT: Any = object()


def _typed(field: Any) -> Any:
    return _native.typed_field(field) if isinstance(field, str) else field


def _is_integer(field: Any) -> bool:
    return isinstance(field, numbers.Integral) and not isinstance(field, bool)


def _spelt(item: Any, joint: str) -> str:
    if isinstance(item, (tuple, list)):
        return joint.join(_spelt(part, joint) for part in item)
    return f"{item: .3g}" if isinstance(item, float) else str(item)


class Block(HasLazy):
    """A block as a dict of its entries, whose keys are integers, tuples of them, or `None`."""

    # The source, and the block's name and arguments there.
    _origin: tuple[Source, str] | None = None

    def __init__(
        self, name: str, q: float | str | None = None, entries: Mapping[Any, Any] | None = None
    ) -> None:
        self.name = name
        self.q = _typed(q)
        vars(self)["entries"] = _Entries(entries or {})

    @classmethod
    def _read(cls, source: Source, name: str, label: str, q: float | None) -> "Block":
        block = cls.__new__(cls)
        block.name, block.q, block._origin = name, q, (source, label)
        return block

    @lazy
    def entries(self) -> _Entries:
        """The dict behind the block."""
        if self._origin is None:
            return _Entries()
        source, label = self._origin
        keys, values, aliases = source.native.entries(label)
        entries: _Entries = _Entries._of(keys, values)
        if aliases:
            entries._aliases = {
                key: (value, keys[at], repr(entries[keys[at]])) for key, value, at in aliases
            }
        return entries

    def __getitem__(self, key: Any) -> Any:
        return self.entries[key]

    def __setitem__(self, key: Any, value: Any) -> None:
        key = normal(key)
        parts = key if isinstance(key, tuple) else () if key is None else (key,)
        if not all(map(_is_integer, parts)) and key not in self:
            raise AccessError(f"a key of {self.name} is made of integers, which {key!r} is not")
        self.entries[key] = value

    def __len__(self) -> int:
        return len(self.entries)

    def __iter__(self) -> Iterator[Any]:
        return iter(self.entries)

    def __reversed__(self) -> Iterator[Any]:
        return iter(self.keys()[::-1])

    def __contains__(self, key: Any) -> bool:
        entries, key = self.entries, normal(key)
        return key in entries or (isinstance(entries, _Entries) and entries._has_alias(key))

    def has_key(self, key: Any) -> bool:
        """The same as `key in block`."""
        return key in self

    def keys(self) -> list[Any]:
        """The keys as a new list, in the file's order."""
        return [*self.entries]

    def values(self) -> list[Any]:
        """The values as a new list."""
        return [*self.entries.values()]

    def items(self) -> list[tuple[Any, Any]]:
        """The pairs of key and value, as a new list."""
        return [*self.entries.items()]

    def itemlists(self) -> list[list[Any]]:
        """Each entry as one flat list of its key and its value."""

        def parts(item: Any) -> list[Any]:
            return [*item] if isinstance(item, (tuple, list)) else [item]

        return [parts(key) + parts(value) for key, value in self.items()]

    def is_single_valued(self) -> bool:
        """Whether it has one value and no key, as ALPHA has."""
        return len(self.entries) == 1 and None in self.entries

    def value(self, key: Any = None, default: Any = _NO_DEFAULT) -> Any:
        """The entry under a key; with no key, the block's single value.

        An absent key gives `default`. Without one it gives 1 as in pyslha, but with a warning.
        """
        if key is None and not self.is_single_valued():
            raise AccessError(f"the block {self.name} has no single value; give a key")
        if key in self:
            return self[key]
        if default is not _NO_DEFAULT:
            return default
        message = f"{self.name} has no key {key!r}, so the value 1 is made up; give a default"
        warn(SlhaWarning(message, code="absent"))
        return 1

    get = value

    def set_value(self, *args: Any) -> None:
        """Set an entry from the fields of a row: the leading integers are its key."""
        if not args:
            raise AccessError("set_value needs at least a value")
        if isinstance(args[0], (tuple, list)) and len(args) > 1:
            args = (*args[0], *args[1:])
        fields = [*map(_typed, args)]
        count = next((at for at, f in enumerate(fields) if not _is_integer(f)), len(fields) - 1)
        if count == 0 and any(key is not None for key in self.entries):
            raise AccessError(f"the block {self.name} has keys, so a value needs one")
        rest: list[Any] = []
        for field in fields[count:]:
            is_next_word = isinstance(field, str) and rest and isinstance(rest[-1], str)
            rest.append(f"{rest.pop()} {field}" if is_next_word else field)
        value = rest[0] if len(rest) == 1 else tuple(rest)
        self.entries[normal(fields[:count]) if count else None] = value

    set = set_value

    def add_entry(self, args: str | Iterable[Any]) -> None:
        """Add one row, given as text or as its fields."""
        if not isinstance(args, Iterable):
            raise AccessError(f"a row is text or a sequence of fields, not {args!r}")
        self.set_value(*(args.partition("#")[0].split() if isinstance(args, str) else args))

    def __repr__(self) -> str:
        scale = "" if self.q is None else f" (Q={self.q})"
        entries = (f"{_spelt(key, ',')} : {_spelt(value, ',')}" for key, value in self.items())
        return f"{self.name}{scale} {{ {'; '.join(entries)} }}"
