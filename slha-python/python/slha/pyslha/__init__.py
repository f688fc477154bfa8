"""A stand-in for pyslha 3.3.2: `from slha import pyslha`, or `slha.pyslha.install()`.

It has pyslha's classes and functions on this library's reader and writer, so that it reads what
pyslha refuses or misreads, and writes back every comment and every number that was not changed.

>>> from slha import pyslha
>>> pyslha.read("samples/mssm.slha").blocks["MASS"][25]
124.6
"""

import sys

from slha.pyslha._blocks import Block
from slha.pyslha._common import AccessError, ParseError, _Dict, _dict, _Entries, _restore_source
from slha.pyslha._decays import Decay, Particle
from slha.pyslha._doc import Doc
from slha.pyslha._files import (
    read,
    readSLHA,
    readSLHAFile,
    write,
    writeSLHA,
    writeSLHABlocks,
    writeSLHADecays,
    writeSLHAFile,
    writeSLHAXSections,
)
from slha.pyslha._xsections import Process, XSec

# That of the interface, which programs test for.
__version__ = "3.3.2"

__all__ = [
    "AccessError",
    "Block",
    "Decay",
    "Doc",
    "ParseError",
    "Particle",
    "Process",
    "XSec",
    "install",
    "read",
    "readSLHA",
    "readSLHAFile",
    "write",
    "writeSLHA",
    "writeSLHABlocks",
    "writeSLHADecays",
    "writeSLHAFile",
    "writeSLHAXSections",
]

# Stored pickles have these names, which so stay when a file moves.
for _named in (AccessError, Block, Decay, Doc, ParseError, Particle, Process, XSec):
    _named.__module__ = __name__
_dict.__module__ = _Dict.__module__ = _Entries.__module__ = _restore_source.__module__ = __name__


def install() -> None:
    """Make `import pyslha` give this module. Call it before importing code that uses pyslha."""
    sys.modules["pyslha"] = sys.modules[__name__]
