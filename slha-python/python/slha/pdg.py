"""PDG codes, the numbers by which a file refers to particles, as constants.

>>> slha.pdg.GLUINO
1000021
>>> point["MASS", slha.pdg.GLUINO]
2559.56525

`H0` is the light Higgs boson (25), and `HH` is the heavy one (35). A constant is always the same
number. In a file that numbers its squarks by mass, as SLHA2 does, `STOP1` (1000006) need not be a
stop. A name, as in `point["MASS:stop1"]`, finds the stop in either kind of file.
"""

from slha import _native

_PARTICLES = _native.particles()
_NAMES = {number: word for _, word, number in _PARTICLES}
_CODES = {word: number for _, word, number in _PARTICLES}

globals().update({constant: number for constant, _, number in _PARTICLES})


def name(code: int) -> str | None:
    """The usual name for a PDG code, or `None` if slha has no name for it.

    An antiparticle gets the name of its particle. For the name that a code has in one particular
    file, use `Slha.particle_name`.

    >>> slha.pdg.name(1000021)
    'gluino'
    """
    return _NAMES.get(abs(code))


def code(name: str) -> int | None:
    """The PDG code for a name that `slha.pdg.name` gives, or `None` for any other text.

    `Slha.particle_code` knows more spellings, such as `~g` and `tbar`.

    >>> slha.pdg.code("gluino")
    1000021
    """
    return _CODES.get(name)
