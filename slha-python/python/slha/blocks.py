"""The classes of `point.mass`, `point.minpar` and the other blocks that are attributes.

You need them only for type annotations, or to ask for help: `help(slha.blocks.Mass)` lists what
`point.mass` has.

>>> isinstance(point.mass, slha.blocks.Mass)
True
"""

from slha._accessors import Accessors as Accessors  # noqa: PLC0414 (exports it)
from slha._classes import view_class as _view_class
from slha._names import ACCESSORS as _ACCESSORS

for _number in range(len(_ACCESSORS)):
    _view = _view_class(_number)[0]
    # Of a block that is declared by its columns, only the rows' class is public.
    _public = getattr(_view, "_row", _view)
    globals()[_public.__name__] = _public
