"""From what stands in square brackets to keys, codes and queries."""

import operator
from collections.abc import Iterable
from typing import Any, SupportsIndex, SupportsInt

from slha import _native
from slha._errors import SlhaError

Integer = SupportsIndex | SupportsInt
Key = Integer | Iterable[Integer] | None
Particle = Integer | str
Query = str | tuple[object, ...]

# Their first number is no part of the key.
_WITH_ARGUMENT = ("DECAY", "DECAY1L", "XSECTION")


def integer(number: Any) -> int:
    """Also of a float such as 25.0, which is how a row of an array has a code."""
    try:
        return int(operator.index(number))
    except TypeError:
        if isinstance(number, (str, bytes)) or _is_sequence(number):
            raise
    # A `Particle` of Scikit-HEP has its code under this name.
    number = getattr(number, "pdgid", number)
    try:
        # What is no real has no fraction to lose.
        if int(number) == number or not hasattr(number, "__float__"):
            return int(number)
    except (ValueError, OverflowError):
        pass
    raise TypeError(f"{number!r} is not a whole number")


def _is_sequence(key: object) -> bool:
    """A NumPy array may have no dimension."""
    is_text = isinstance(key, (str, bytes))
    return isinstance(key, Iterable) and not is_text and getattr(key, "ndim", 1) != 0


def _all_of(item: Any) -> list[Any]:
    return [*item] if _is_sequence(item) else [item]


def parts(key: Any) -> list[Any]:
    """`None` and `()` are the key of a row that has none."""
    return [] if key is None else _all_of(key)


def integers(key: Key) -> list[int]:
    return [key] if type(key) is int else [*map(integer, parts(key))]


def code(document: _native.Document, particle: Particle, *, in_decays: bool = False) -> int:
    if isinstance(particle, str):
        return document.particle_code(particle, in_decays)
    return integer(particle)


def known_code(document: _native.Document, particle: Particle) -> int:
    """For the mapping of decay tables, in which anything but a particle is an absent key."""
    # As in a block, a key of one part may be a sequence.
    each = _all_of(particle)
    try:
        found = code(document, each[0] if len(each) == 1 else particle, in_decays=True)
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
    each = (particle for item in particles for particle in _all_of(item))
    return [code(document, particle, in_decays=in_decays) for particle in each]


def names(document: _native.Document, particles: Iterable[int]) -> str:
    return " ".join(map(document.particle_name, particles))


def _word(part: Any) -> str:
    if isinstance(part, str):
        return part
    try:
        return str(integer(part))
    except TypeError:
        raise TypeError(f"a key is made of integers and names, not of {part!r}") from None


def query(key: Query) -> str:
    """`"NMIX", 1, 2` as `NMIX:1,2`, and `"DECAY", 25, 5, -5` as `DECAY:25:5,-5`."""
    if isinstance(key, str):
        return key
    if not isinstance(key, tuple) or not key or not isinstance(key[0], str):
        raise TypeError(f"expected a query, or a block's name and a key, not {key!r}")
    name, _, scale = key[0].partition("@")
    groups, rest = name.split(), list(key[1:])
    if rest and name.upper() in _WITH_ARGUMENT:
        first = rest.pop(0)
        is_energy = name.upper() == "XSECTION" and not isinstance(first, str)
        groups.append(repr(float(first)) if is_energy else _word(first))  # type: ignore[arg-type]
    if rest and _is_sequence(rest[-1]):
        groups.extend(map(_word, rest[:-1]))
        rest = parts(rest[-1])
    if rest:
        groups.append(",".join(map(_word, rest)))
    return ":".join(groups) + (f"@{scale}" if scale else "")
