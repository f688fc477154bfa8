"""From what stands in square brackets to keys, codes and queries."""

import operator
from collections.abc import Iterable
from typing import Any, SupportsIndex

from slha import _native
from slha._errors import SlhaError

Key = SupportsIndex | tuple[SupportsIndex, ...] | None
Particle = SupportsIndex | str
Query = str | tuple[object, ...]

# Their first number is no part of the key.
_WITH_ARGUMENT = ("DECAY", "DECAY1L", "XSECTION")


def integers(key: Key) -> list[int]:
    """`None` and `()` are the key of a row that has none."""
    if key is None:
        return []
    return [*map(operator.index, key if isinstance(key, tuple) else (key,))]


def code(document: _native.Document, particle: Particle, *, in_decays: bool = False) -> int:
    if isinstance(particle, str):
        return document.particle_code(particle, in_decays)
    return operator.index(particle)


def known_code(document: _native.Document, particle: Particle) -> int:
    """For the mapping of decay tables, in which anything but a particle is an absent key."""
    try:
        found = code(document, particle, in_decays=True)
    except TypeError:
        raise KeyError(particle) from None
    except SlhaError as error:
        if error.kind != "UnknownParticle":
            raise
        raise KeyError(str(error)) from None
    if not fits([found]):
        raise KeyError(particle)
    return found


def fits(key: Iterable[int]) -> bool:
    """Whether a file can have these integers."""
    return all(-(2**31) <= part < 2**31 for part in key)


def codes(
    document: _native.Document,
    particles: Iterable[Particle | Iterable[Particle]],
    *,
    in_decays: bool = False,
) -> list[int]:
    """The particles may come one by one, or as one sequence."""
    found: list[int] = []
    for item in particles:
        if isinstance(item, (int, str)) or not isinstance(item, Iterable):
            found.append(code(document, item, in_decays=in_decays))
        else:
            found.extend(code(document, particle, in_decays=in_decays) for particle in item)
    return found


def _word(part: Any) -> str:
    if isinstance(part, str):
        return part
    try:
        return str(operator.index(part))
    except TypeError:
        raise TypeError(f"a key is made of integers and names, not of {part!r}") from None


def query(key: Query) -> str:
    """`"NMIX", 1, 2` as `NMIX:1,2`, and `"DECAY", 25, 5, -5` as `DECAY:25:5,-5`."""
    if isinstance(key, str):
        return key
    if not isinstance(key, tuple) or not key or not isinstance(key[0], str):
        raise TypeError(f"expected a query, or a block's name and a key, not {key!r}")
    name, _, scale = key[0].partition("@")
    groups, parts = name.split(), list(key[1:])
    if parts and name.upper() in _WITH_ARGUMENT:
        groups.append(str(parts.pop(0)))
    if parts and isinstance(parts[-1], (tuple, list)):
        groups.extend(map(_word, parts[:-1]))
        parts = list(parts[-1])
    if parts:
        groups.append(",".join(map(_word, parts)))
    return ":".join(groups) + (f"@{scale}" if scale else "")
