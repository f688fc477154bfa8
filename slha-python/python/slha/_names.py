"""The names of a document's attributes for the blocks and groups of the schema."""

import keyword

from slha import _native


def legal(name: str) -> str:
    return name + "_" if keyword.iskeyword(name) else name


# The attribute and its documentation, for each view's number.
ACCESSORS = [(legal(name), doc) for name, doc in _native.accessors()]
