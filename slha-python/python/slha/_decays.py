"""Decay tables."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from operator import attrgetter, itemgetter, methodcaller
from typing import NamedTuple

from slha import _keys, _native
from slha._keys import Particle
from slha._parts import Part, Step, documented_fields, public
from slha._tabular import Columns, Tabular

_CHANNEL_HEADINGS = ["br", "particles", "daughters", "partial_width", "comment"]


@public
@documented_fields
class Channel(NamedTuple):
    """One line of a decay table. You get these by looping over a `DecayTable`.

    It is a named tuple, and a copy: to change the line, use `DecayTable.set_br`.

    >>> channel = list(point.decays["chargino1"])[0]
    >>> channel.daughters, channel.br
    ((1000022, 24), 0.989883153)

    Attributes:
        daughters: The PDG codes of the decay products.
        br: The branching ratio, or `None` if the file has text in place of the number.
        partial_width: The branching ratio times the total width, in GeV; `None` if either is
            unknown.
        comment: The comment at the end of the line, or `None`.
    """

    daughters: tuple[int, ...]
    br: float | None
    partial_width: float | None
    comment: str | None


class DecayTable(Part, Tabular):
    """The total width and the decay channels of one particle.

    Get one from `point.decays`. A loop over it gives each `Channel`, in the file's order.

    >>> table = point.decays["neutralino2"]
    >>> table.width  # in GeV
    0.0235831885
    >>> for channel in table:
    ...     if channel.br > 0.01:
    ...         print(channel.br, [point.particle_name(code) for code in channel.daughters])
    0.911457899 ['neutralino1', 'h0']
    0.081589535 ['neutralino1', 'Z']
    >>> ("neutralino1", "Z") in table
    True

    The decay products, or *daughters*, can be given as names or PDG codes, in any order. Editing
    the table edits `point`. Nothing is adjusted for you: after you change or remove a channel, call
    `normalise` if the ratios should sum to 1 again. If the table is removed from `point`, using
    this object raises `KeyError`.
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
        """The PDG code of the particle that decays.

        >>> point.decays["gluino"].parent
        1000021
        """
        return self._parent

    @property
    def width(self) -> float | None:
        """The total width in GeV, or `None` if the file has text such as `Auto` in its place.

        You can assign a number, or `"Auto"`, which asks MadGraph to compute the width.

        >>> point.decays["top"].width
        2.43
        >>> point.decays["top"].width = 1.4
        """
        return self._handle.width()

    @width.setter
    def width(self, width: float | str) -> None:
        if isinstance(width, str):
            self._document.set(self._handle.address(), width)
        else:
            self._handle.set_width(width)

    @property
    def placeholder(self) -> str | None:
        """The text that stands in place of the width, or `None` if the width is a number.

        >>> slha.read("samples/param_card.dat").decays[32].placeholder
        'Auto'
        """
        return self._handle.placeholder()

    @property
    def lifetime_seconds(self) -> float | None:
        """The particle's mean lifetime at rest, in seconds: ħ divided by the total width.

        It is infinite for a width of 0, and `None` if the width is negative or is text.

        >>> print(f"{point.decays['chargino1'].lifetime_seconds:.2e} s")
        2.84e-23 s
        >>> point.decays["neutralino1"].lifetime_seconds
        inf
        """
        return self._handle.lifetime_seconds()

    @property
    def ctau_metres(self) -> float | None:
        """The proper decay length cτ, in metres: the lifetime times the speed of light.

        It is infinite for a width of 0, and `None` if the width is negative or is text.

        >>> chargino = point.decays["chargino1"]
        >>> print(f"{chargino.ctau_metres:.2e} m")
        8.51e-15 m

        To choose a decay length, assign to the query that ends in `:ctau`. That sets the width.

        >>> point["DECAY:chargino1:ctau"] = 0.05
        >>> print(f"{chargino.width:.2e} GeV")
        3.95e-15 GeV
        """
        return self._handle.ctau_metres()

    @property
    def comment(self) -> str | None:
        """The comment on the `DECAY` line, or `None`. You can assign to it.

        >>> point.decays["gluino"].comment
        'gluino decays'
        """
        return self._handle.comment()

    @comment.setter
    def comment(self, comment: str | None) -> None:
        self._handle.set_comment(comment)

    def br(self, *daughters: Particle | Iterable[Particle]) -> float | None:
        """The branching ratio into these daughters, or `None` if the table does not list them.

        If several lines have the same daughters, their ratios are added.

        >>> higgs = point.decays["h0"]
        >>> higgs.br("b", "bbar"), higgs.br(22, 22)
        (0.558282336, 0.00324798718)
        """
        return self._handle.br(self._codes(daughters))

    def partial_width(self, *daughters: Particle | Iterable[Particle]) -> float | None:
        """The total width times a branching ratio, in GeV; `None` if either is unknown.

        >>> round(point.decays["h0"].partial_width("b", "bbar"), 6)
        0.001896
        """
        width, br = self.width, self.br(*daughters)
        return None if width is None or br is None else width * br

    def br_sum(self) -> float | None:
        """The sum of all the branching ratios, which should be close to 1.

        It is `None` if a ratio is text, or if a line of the table could not be read.

        >>> round(point.decays["gluino"].br_sum(), 3)
        0.995
        """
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
        """Add a channel at the end of the table.

        This adds a line even if the table already has these daughters; `set_br` does not.

        >>> top = point.decays.new_table("top", 1.4)
        >>> top.add_channel(1.0, ["W", "b"])
        >>> top.br("W", "b")
        1.0
        """
        self._handle.add_channel(br, self._codes([daughters]))

    def set_br(self, br: float, daughters: Iterable[Particle]) -> None:
        """Set a branching ratio, adding the channel if it is new. The other ratios stay.

        >>> higgs = point.decays["h0"]
        >>> higgs.set_br(0.5, ["b", "bbar"])
        >>> higgs.br("b", "bbar"), round(higgs.br_sum(), 3)
        (0.5, 0.941)
        """
        self._handle.set_br(br, self._codes([daughters]))

    def remove_channel(self, daughters: Iterable[Particle]) -> None:
        """Remove the channel with these daughters, or raise `KeyError` if there is none.

        The other ratios and the total width stay as they are.

        >>> higgs = point.decays["h0"]
        >>> higgs.remove_channel(["b", "bbar"])
        >>> round(higgs.br_sum(), 3)
        0.441
        """
        codes = self._codes([daughters])
        if not self._handle.remove_channel(codes):
            raise KeyError(tuple(codes))

    def set_channel_comment(self, daughters: Iterable[Particle], comment: str | None) -> None:
        """Set the comment at the end of a channel's line. `None` removes the comment.

        >>> higgs = point.decays["h0"]
        >>> higgs.set_channel_comment(["b", "bbar"], "the largest")
        >>> list(higgs)[0].comment
        'the largest'
        """
        codes = self._codes([daughters])
        if not self._handle.set_channel_comment(codes, comment):
            raise KeyError(tuple(codes))

    def retain(self, keep: Callable[[Channel], object]) -> None:
        """Keep only the channels for which the function `keep` returns true.

        >>> chargino = point.decays["chargino1"]
        >>> chargino.retain(lambda channel: len(channel.daughters) == 2)
        >>> [channel.daughters for channel in chargino]
        [(1000022, 24)]
        """
        self._handle.retain([bool(keep(channel)) for channel in self])

    def prune(self, threshold: float) -> None:
        """Remove the channels whose branching ratio, without its sign, is below `threshold`.

        >>> higgs = point.decays["h0"]
        >>> len(higgs)
        24
        >>> higgs.prune(0.05)
        >>> len(higgs)
        3
        """
        self._handle.prune(threshold)

    def normalise(self) -> None:
        """Rescale the branching ratios so that they sum to 1. The total width stays.

        It raises `SlhaError` if the ratios sum to 0, or if one is negative or is not a number.

        >>> higgs = point.decays["h0"]
        >>> higgs.prune(0.05)
        >>> higgs.normalise()
        >>> [round(channel.br, 3) for channel in higgs]
        [0.762, 0.124, 0.115]
        """
        self._handle.normalise()

    def sort(self) -> None:
        """Put the channels in order, with the largest branching ratio first.

        >>> table = slha.parse("DECAY 25 0.004\\n 0.25 2 24 -24\\n 0.75 2 5 -5\\n").decays[25]
        >>> table.sort()
        >>> [channel.br for channel in table]
        [0.75, 0.25]
        """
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
    """All the decay tables of a file, as `point.decays` gives them.

    It works like a dict from a particle's name or PDG code to its `DecayTable`, with `in`, `get`,
    `items` and `del`. A loop over it gives the codes.

    >>> point.decays["gluino"].width  # in GeV
    16.5167826
    >>> [code for code, table in point.decays.items() if table.width == 0]
    [1000022]
    >>> "tau" in point.decays
    False

    A particle without a table need not be stable: the file just does not say how it decays.
    """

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
        """Give a particle a new table with no channels, and return it. Any old table is replaced.

        `width` is the total width in GeV, or text such as MadGraph's `"Auto"`.

        >>> stop = point.decays.new_table("stop1", 2.5)
        >>> stop.add_channel(1.0, ["neutralino1", "top"])
        >>> point["DECAY:stop1:neutralino1,top"]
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
        """The decays of a particle or antiparticle, as pairs of daughters and branching ratio.

        Files usually have a table only for the particle. If you ask for the antiparticle, you get
        that table with each daughter replaced by its antiparticle. If neither has a table, this
        raises `KeyError`.

        >>> point.decays.channels_of(1000024)[0]
        ((1000022, 24), 0.989883153)
        >>> point.decays.channels_of(-1000024)[0]
        ((1000022, -24), 0.989883153)
        """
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
