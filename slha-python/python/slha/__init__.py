"""Read, edit and write SUSY Les Houches Accord (SLHA) files.

    point = slha.read("spectrum.slha")
    print(point["MASS", 25], point.mass.mh0, point.decays[25].br(5, -5))
    point.minpar.tb = 20
    point.write("edited.slha")

`slha.table` collects values from many files, and `slha.pyslha` stands in for pyslha.
"""

from slha import _native, blocks, pdg
from slha._arrays import Array
from slha._block import Block, Blocks, Row
from slha._cross_sections import CrossSection, CrossSections, Order, Process
from slha._decays import Channel, Decays, DecayTable
from slha._document import Slha, merge
from slha._document import _unpickle as _unpickle
from slha._errors import ScaleError, SlhaError, SlhaWarning
from slha._input import from_json, parse, points, read
from slha._parts import _unpickle_part as _unpickle_part
from slha._reports import Difference, Finding, Plot
from slha._table import Table, table

__version__: str = _native.VERSION

__all__ = [
    "Array",
    "Block",
    "Blocks",
    "Channel",
    "CrossSection",
    "CrossSections",
    "DecayTable",
    "Decays",
    "Difference",
    "Finding",
    "Order",
    "Plot",
    "Process",
    "Row",
    "ScaleError",
    "Slha",
    "SlhaError",
    "SlhaWarning",
    "Table",
    "blocks",
    "from_json",
    "merge",
    "parse",
    "pdg",
    "points",
    "read",
    "table",
]

# Pickles and tracebacks then have the public names, which stay when a file moves.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
