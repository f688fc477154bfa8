"""The PDG code of each particle of the schema, as a constant. `pdg.pyi` lists them."""

from slha import _native

_PARTICLES = _native.particles()
_NAMES = {number: word for _, word, number in _PARTICLES}
_CODES = {word: number for _, word, number in _PARTICLES}

globals().update({constant: number for constant, _, number in _PARTICLES})


def name(code: int) -> str | None:
    """The schema's name for a particle or its antiparticle, such as `stop1`."""
    return _NAMES.get(abs(code))


def code(name: str) -> int | None:
    """The code of the particle that the schema calls so."""
    return _CODES.get(name)
