"""Decay tables."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from operator import attrgetter, itemgetter, methodcaller
from typing import NamedTuple

from slha import _keys, _native
from slha._keys import Particle
from slha._parts import Part, Step, public
from slha._tabular import Columns, Tabular

_CHANNEL_HEADINGS = ["br", "particles", "daughters", "partial_width", "comment"]


@public
class Channel(NamedTuple):
    """A copy of one line of a decay table. `br` is `None` for a placeholder."""

    daughters: tuple[int, ...]
    br: float | None
    partial_width: float | None
    comment: str | None


class DecayTable(Part, Tabular):
    """The total width and the channels of one particle, in the file's order.

    Daughters are codes or names, in any order. No method changes a number that it is not asked to.
    Once the table is removed, each use is a `KeyError`.

    >>> table = slha.parse("DECAY 25 0.004\\n 0.75 2 5 -5\\n 0.25 2 24 -24\\n").decays["h0"]
    >>> table.width, table.br(5, -5)
    (0.004, 0.75)
    >>> [(channel.daughters, channel.br) for channel in table]
    [((5, -5), 0.75), ((24, -24), 0.25)]
    """

    __slots__ = ("_document", "_handle", "_parent", "_tables")

    def __init__(self, tables: "Decays", handle: _native.Table, parent: int) -> None:
        self._tables = tables
        self._document = tables._document
        self._handle = handle
        self._parent = parent

    def _way(self) -> tuple[_native.Document, list[Step]]:
        return self._document, [*self._tables._way()[1], itemgetter(self._parent)]

    def _codes(self, daughters: Iterable[Particle | Iterable[Particle]]) -> list[int]:
        return _keys.codes(self._document, daughters, in_decays=True)

    @property
    def parent(self) -> int:
        """The code of the particle that decays."""
        return self._parent

    @property
    def width(self) -> float | None:
        """In GeV; `None` for a placeholder. Text such as "Auto" may be assigned."""
        return self._handle.width()

    @width.setter
    def width(self, width: float | str) -> None:
        if isinstance(width, str):
            self._document.set(self._handle.address(), width)
        else:
            self._handle.set_width(width)

    @property
    def placeholder(self) -> str | None:
        """The text in place of the width, such as MadGraph's "Auto"."""
        return self._handle.placeholder()

    @property
    def lifetime_seconds(self) -> float | None:
        """The mean lifetime, from the width."""
        return self._handle.lifetime_seconds()

    @property
    def ctau_metres(self) -> float | None:
        """The mean decay length, from the width."""
        return self._handle.ctau_metres()

    @property
    def comment(self) -> str | None:
        """The header's comment."""
        return self._handle.comment()

    @comment.setter
    def comment(self, comment: str | None) -> None:
        self._handle.set_comment(comment)

    def br(self, *daughters: Particle | Iterable[Particle]) -> float | None:
        """The branching ratio, summed over its lines; `None` if it is not listed."""
        return self._handle.br(self._codes(daughters))

    def partial_width(self, *daughters: Particle | Iterable[Particle]) -> float | None:
        """The width times the branching ratio, in GeV; `None` if either is unknown."""
        width, br = self.width, self.br(*daughters)
        return None if width is None or br is None else width * br

    def br_sum(self) -> float | None:
        """`None` if a ratio is a placeholder, or a row was not read as a channel."""
        return self._handle.br_sum()

    def __iter__(self) -> Iterator[Channel]:
        return map(Channel._make, self._handle.channels())

    def __reversed__(self) -> Iterator[Channel]:
        return iter([*self][::-1])

    def __len__(self) -> int:
        return len(self._handle.channels())

    def __contains__(self, daughters: Channel | Iterable[Particle]) -> bool:
        """Whether a final state is listed, as in `(5, -5) in table`."""
        if isinstance(daughters, Channel):
            return daughters in [*self]
        codes = sorted(self._codes([daughters]))
        return any(sorted(channel.daughters) == codes for channel in self)

    def __bool__(self) -> bool:
        """True without channels too, so that `if point.decays.get(25)` tests for the table."""
        return True

    def add_channel(self, br: float, daughters: Iterable[Particle]) -> None:
        """Add a line after the others, even if the table has this final state."""
        self._handle.add_channel(br, self._codes([daughters]))

    def set_br(self, br: float, daughters: Iterable[Particle]) -> None:
        """Set a branching ratio, adding the channel if need be."""
        self._handle.set_br(br, self._codes([daughters]))

    def remove_channel(self, daughters: Iterable[Particle]) -> None:
        """Remove a final state. The other ratios and the width stay."""
        codes = self._codes([daughters])
        if not self._handle.remove_channel(codes):
            raise KeyError(tuple(codes))

    def set_channel_comment(self, daughters: Iterable[Particle], comment: str | None) -> None:
        """Give a channel this comment, or with `None` remove its comment."""
        codes = self._codes([daughters])
        if not self._handle.set_channel_comment(codes, comment):
            raise KeyError(tuple(codes))

    def retain(self, keep: Callable[[Channel], object]) -> None:
        """Remove the channels for which `keep` is false."""
        self._handle.retain([bool(keep(channel)) for channel in self])

    def prune(self, threshold: float) -> None:
        """Remove the final states whose ratio is smaller in size than `threshold`."""
        self._handle.prune(threshold)

    def normalise(self) -> None:
        """Scale the ratios to a sum of 1. The total width stays.

        >>> table = slha.parse("DECAY 25 1\\n 0.3 2 5 -5\\n 0.1 2 22 22\\n").decays[25]
        >>> table.normalise()
        >>> table.br(22, 22)
        0.25
        """
        self._handle.normalise()

    def sort(self) -> None:
        """Order the channels by falling ratio."""
        self._handle.sort()

    def _meaning(self) -> object:
        channels = sorted((sorted(channel.daughters), repr(channel.br)) for channel in self)
        return self._parent, self.width, self.placeholder, channels

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, DecayTable):
            return NotImplemented
        return self._meaning() == other._meaning()

    def _spelt_parent(self) -> str:
        return f"{self._document.particle_name(self._parent)} ({self._parent})"

    def _caption(self) -> str:
        width = self.placeholder or "unknown" if self.width is None else f"{self.width:.9g} GeV"
        return f"Decays of {self._spelt_parent()}, with the width {width}"

    def _columns(self) -> Columns:
        return _CHANNEL_HEADINGS, [
            (br, _keys.names(self._document, daughters), daughters, width, comment)
            for daughters, br, width, comment in self
        ]

    def _shown(self) -> Columns:
        """The largest first, since a long table is cut off."""
        headings, rows = self._columns()
        return headings, sorted(rows, key=lambda row: -(row[0] or 0))

    def __repr__(self) -> str:
        try:
            facts = f": width {self.placeholder or self.width}, {len(self)} channels"
        except KeyError:
            facts = ", which is no longer in its document"
        return f"<DecayTable of {self._spelt_parent()}{facts}>"


class Decays(Part, Tabular, Mapping[int, DecayTable]):
    """The decay tables by the parent's code or name. A particle with none is not thereby stable."""

    __slots__ = ("_document", "_handle", "_one_loop", "_tag")

    def __init__(self, document: _native.Document, one_loop: bool = False, tag: str = "") -> None:
        self._document = document
        self._handle = _native.Tables(document, one_loop, tag)
        self._one_loop, self._tag = one_loop, tag

    def _way(self) -> tuple[_native.Document, list[Step]]:
        if self._tag:
            return self._document, [methodcaller("decays_tagged", self._tag)]
        return self._document, [attrgetter("decays_1l" if self._one_loop else "decays")]

    def __getitem__(self, parent: Particle) -> DecayTable:
        code = _keys.known_code(self._document, parent)
        handle = self._handle.table(code)
        if handle is None:
            raise KeyError(parent)
        return DecayTable(self, handle, code)

    def __iter__(self) -> Iterator[int]:
        return iter(self._handle.parents())

    def __len__(self) -> int:
        return len(self._handle.parents())

    def __delitem__(self, parent: Particle) -> None:
        if not self._handle.remove(_keys.known_code(self._document, parent)):
            raise KeyError(parent)

    def new_table(self, parent: Particle, width: float | str) -> DecayTable:
        """Start a table with a width in GeV, or text such as "Auto". It replaces the old one.

        >>> top = point.decays.new_table("top", 1.5)
        >>> top.add_channel(1.0, ["W", "bottom"])
        >>> point["DECAY", 6, 24, 5]
        1.0
        """
        code = _keys.code(self._document, parent, in_decays=True)
        if isinstance(width, str):
            # Text that is no width must not cost the old table.
            _native.Document().set(f"DECAY:{code}", width)
            self._handle.new_table(code, 0.0)
            self[code].width = width
        else:
            self._handle.new_table(code, width)
        return self[code]

    def channels_of(self, particle: Particle) -> list[tuple[tuple[int, ...], float | None]]:
        """The daughters and ratios of a particle's table, or else its antiparticle's conjugated."""
        channels = self._handle.channels_of(_keys.code(self._document, particle, in_decays=True))
        if channels is None:
            raise KeyError(particle)
        return [(tuple(daughters), br) for daughters, br in channels]

    def __reversed__(self) -> Iterator[int]:
        return iter([*self][::-1])

    def _columns(self) -> Columns:
        """A table without channels has one row, for its width."""
        return ["parent", "width", *_CHANNEL_HEADINGS], [
            (parent, table.width, *row)
            for parent, table in self.items()
            for row in table._columns()[1] or [[None] * len(_CHANNEL_HEADINGS)]
        ]

    def _caption(self) -> str:
        return "Decay tables, with widths in GeV"

    def _shown(self) -> Columns:
        name = self._document.particle_name
        return ["parent", "name", "width", "channels"], [
            (parent, name(parent), table.placeholder or table.width, len(table))
            for parent, table in self.items()
        ]

    def __repr__(self) -> str:
        return f"<Decays of {', '.join(map(str, self)) or 'no particle'}>"
