"""Read, edit and write SUSY Les Houches Accord (SLHA) files.

`slha.read` gives an `Slha` object, which holds the whole file. The examples in this package call it
`point`, since such a file describes one point in a model's parameter space.

>>> import slha
>>> point = slha.read("samples/spectrum.slha")
>>> point["MASS:gluino"]  # in GeV
2559.56525
>>> point.decays["h0"].br("b", "bbar")
0.558282336
>>> point["MASS:gluino"] = 2600
>>> point.write("edited.slha")

`help(slha.Slha)` shows what else you can do with one file. `slha.table` collects values from many
files, and `slha.pyslha` runs code that was written for pyslha.
"""

# This file imports nothing, not even `typing`: the command and scripts that read one file start
# too often for that. Each name is fetched when it is first used.
TYPE_CHECKING = False

if TYPE_CHECKING:
    from slha import blocks, pdg
    from slha._arrays import Array
    from slha._block import Block, Blocks, Row
    from slha._cross_sections import CrossSection, CrossSections, Order, Process
    from slha._decays import Channel, Decays, DecayTable
    from slha._document import Slha, merge
    from slha._errors import ScaleError, SlhaError, SlhaWarning
    from slha._input import from_json, parse, points, read
    from slha._reports import Difference, Finding, Plot
    from slha._table import Table, table

    __version__: str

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

# Stored pickles have those that start with `_`.
_NAMES = {
    "_arrays": "Array",
    "_block": "Block Blocks Row",
    "_cross_sections": "CrossSection CrossSections Order Process",
    "_decays": "Channel Decays DecayTable",
    "_document": "Slha merge _unpickle",
    "_errors": "ScaleError SlhaError SlhaWarning",
    "_input": "from_json parse points read",
    "_native": "__version__",
    "_parts": "_unpickle_part",
    "_reports": "Difference Finding Plot",
    "_table": "Table table",
}


def _fetch(name: str) -> object:
    def module(file: str) -> object:
        return __import__(f"{__name__}.{file}", fromlist=["__name__"])

    if name in ("blocks", "pdg"):
        return module(name)
    file = next((file for file, names in _NAMES.items() if name in names.split()), None)
    # `_errors` has a class for each kind of warning.
    if file is None and not name.endswith("Warning"):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return globals().setdefault(name, getattr(module(file or "_errors"), name))


# A type checker would take any misspelt name for one that this gives.
if not TYPE_CHECKING:
    __getattr__ = _fetch

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__, "__version__"} - {"TYPE_CHECKING"})
