"""A replacement for the package pyslha 3.3.2, for code that was written for it.

In your own code, change `import pyslha` to `from slha import pyslha`. For code that you cannot
change, call `pyslha.install()` before you import that code.

>>> from slha import pyslha
>>> doc = pyslha.read("samples/spectrum.slha")
>>> doc.blocks["MASS"][25]
125.086165

The classes and functions are pyslha's, but slha does the reading and writing. So it reads files
that pyslha refuses or misreads, and it writes back every comment and every number that you did not
change. For new code, use `slha.read`.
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
