"""One document."""

import os
from collections.abc import ItemsView, Iterable, Iterator, KeysView, ValuesView
from typing import TYPE_CHECKING, Any

from slha import _files, _keys, _native
from slha._errors import ScaleError, SlhaError, SlhaWarning, warn
from slha._files import Path, Writable
from slha._keys import Particle, Query
from slha._parts import Part, public

# A script that reads one value needs none of these, and would spend most of its time on them.
if TYPE_CHECKING:
    import pathlib

    from slha._block import Block, Blocks
    from slha._cross_sections import CrossSections
    from slha._decays import Decays
    from slha._reports import Difference, Finding, Plot
    from slha.blocks import Accessors
else:
    from slha._accessors import Accessors

PICKLE_FORMAT = 2


class Slha(Accessors):
    """An SLHA document, which is empty when new. Writing it changes only what was edited.

    A value is reached by a query, as in `point["MASS:25"]`, `point["MASS", 25]` and `point["MT"]`,
    or as a member, as in `point.mass.mh0`. Iterating gives the names of its blocks.

    >>> point = slha.Slha()
    >>> point["MASS", 25] = 125.1
    >>> point["MASS:h0"], point.get("MASS:gluino"), [*point]
    (125.1, None, ['MASS'])
    """

    __slots__ = ("__weakref__",)

    def __init__(self) -> None:
        self._document = _native.Document()

    @classmethod
    def _of(cls, document: _native.Document) -> "Slha":
        point = cls.__new__(cls)
        point._document = document
        return point

    # Queries

    def _find(self, query: str) -> Any:
        if " " in query.strip() and query in self.blocks:
            return self.blocks[query]
        value = self._document.get(query)
        if value is not ...:
            return value
        name, _, scale = query.partition("@")
        return self.blocks[name].at_scale(float(scale)) if scale else self.blocks[name]

    def __getitem__(self, key: Query) -> Any:
        """A float, a tuple of floats or text; for the name of a block that it has, the `Block`.

        A block with one value and no key, such as ALPHA, gives that value.
        """
        query = _keys.query(key)
        value = self._find(query)
        if value is None:
            raise KeyError(self._document.absence(query))
        return value

    def get(self, key: Query, default: Any = None) -> Any:
        """Like `point[key]`, with `default` for what is absent. A bad query still raises.

        >>> point.get("MASS:9999", 0.0)
        0.0
        """
        try:
            value = self._find(_keys.query(key))
        except ScaleError:
            return default
        return default if value is None else value

    def __contains__(self, key: Query) -> bool:
        return self.get(key) is not None

    def __setitem__(self, key: Query, value: object) -> None:
        """Set a number, several, or text, which keeps every digit. What is absent is added."""
        query = _keys.query(key)
        may_be_block = ":" not in query and self._document.find_block(query) is not None
        is_doubtful = may_be_block and query not in self.placeholders
        self._document.set(query, value)
        if is_doubtful and self._document.get(query) is ...:
            message = f"`{query}` has set one value, but reads as a block; give the block and key"
            warn(SlhaWarning(message, self._document.path(), code="doubtful-name"))

    def __delitem__(self, key: Query) -> None:
        query = _keys.query(key)
        if " " in query.strip() and query in self.blocks:
            del self.blocks[query]
        elif not self._document.remove(query):
            raise KeyError(self._document.absence(query))

    # Parts

    @property
    def blocks(self) -> "Blocks":
        """The blocks by name."""
        from slha._block import Blocks

        return Blocks(self._document)

    def __iter__(self) -> Iterator[str]:
        return iter(self.blocks)

    def __reversed__(self) -> Iterator[str]:
        return iter([*self][::-1])

    def __len__(self) -> int:
        return len(self.blocks)

    def __bool__(self) -> bool:
        return True

    def keys(self) -> KeysView[str]:
        """The names of the blocks."""
        return self.blocks.keys()

    def values(self) -> "ValuesView[Block]":
        """The blocks, each at its last scale."""
        return self.blocks.values()

    def items(self) -> "ItemsView[str, Block]":
        """Each block with its name."""
        return self.blocks.items()

    @property
    def decays(self) -> "Decays":
        """The `DECAY` tables."""
        return self._decays(False, "")

    @property
    def decays_1l(self) -> "Decays":
        """The loop-corrected `DECAY1L` tables."""
        return self._decays(True, "")

    def decays_tagged(self, tag: str) -> "Decays":
        """The tables with a word before the code, such as HDECAY's `DECAY QCD 25`."""
        return self._decays(False, tag)

    def _decays(self, one_loop: bool, tag: str) -> "Decays":
        from slha._decays import Decays

        return Decays(self._document, one_loop, tag)

    @property
    def decay_tags(self) -> list[str]:
        """The words that `decays_tagged` takes."""
        return [*dict.fromkeys(tag for _, tag, _ in self._document.tables() if tag)]

    @property
    def cross_sections(self) -> "CrossSections":
        """The `XSECTION` sections."""
        from slha._cross_sections import CrossSections

        return CrossSections(self._document)

    @property
    def placeholders(self) -> list[str]:
        """The names that a template leaves open. `point[name] = value` fills one everywhere."""
        return self._document.placeholders()

    @property
    def parameters(self) -> dict[str, Any]:
        """A copy of the values that a card names in its comments. Each name works in `card[name]`.

        >>> slha.parse("Block mass\\n 6 173 # MT\\nDECAY 6 1.5 # WT\\n").parameters
        {'MT': 173.0, 'WT': 1.5}
        """
        return dict(self._document.parameters())

    def _ipython_key_completions_(self) -> list[str]:
        return [*self, *self.parameters]

    # The file

    @property
    def path(self) -> "pathlib.Path | None":
        """The file that it was read from."""
        import pathlib

        name = self._document.path()
        return None if name is None else pathlib.Path(name)

    @property
    def is_from_event_file(self) -> bool:
        """Whether it is the header of an LHE file."""
        return self._document.is_from_event_file()

    @property
    def warnings(self) -> list[SlhaWarning]:
        """All the doubtful lines that reading met."""
        return [SlhaWarning(*fields) for fields in self._document.warnings()]

    @property
    def unread_lines(self) -> list[tuple[int, str]]:
        """The lines that belong to no section, each with its number."""
        return self._document.unread_lines()

    @property
    def comment_lines(self) -> list[str]:
        """The comments before the first header."""
        return self._document.comment_lines()

    def add_comment_line(self, text: str) -> None:
        """Add a comment before the first header."""
        self._document.add_comment_line(text)

    def set_strict(self, strict: bool) -> None:
        """Make an edit that would warn an error, as it is after a read with `strict=True`."""
        self._document.set_strict(strict)

    def set_spectrum_program(self, name: str, version: str) -> None:
        """Say in SPINFO which program made the spectrum."""
        self._document.set_program(False, name, version)

    def set_decay_program(self, name: str, version: str) -> None:
        """Say in DCINFO which program made the decays."""
        self._document.set_program(True, name, version)

    # Particles

    def particles(self) -> list[int]:
        """The positive codes of those with a mass or a decay table."""
        return self._document.particles()

    def particle_name(self, code: int) -> str:
        """A name for a code, by the flavour that it has in this file."""
        return self._document.particle_name(_keys.integer(code))

    def particle_code(self, name: str) -> int:
        """By a name such as `stop1`, `~t_1`, `tbar` or `lsp`, or that in a QNUMBERS comment.

        A sfermion's name means its flavour, whatever code the file's mixing matrix gives that.
        """
        return self._document.particle_code(name, False)

    def antiparticle(self, particle: Particle) -> int | None:
        """The code of the antiparticle, which may be its own; `None` if that is not known."""
        return self._document.antiparticle(_keys.code(self._document, particle))

    def charge3(self, particle: Particle) -> int | None:
        """Three times the charge."""
        return self._document.charge3(_keys.code(self._document, particle))

    def lightest_sparticle(self) -> int | None:
        """The code of the lightest supersymmetric particle; `None` if none has a mass."""
        return self._document.lightest_sparticle()

    def pole_mass(self, particle: Particle) -> float | None:
        """With its sign: from MASS, or else from SMINPUTS.

        >>> point.pole_mass("h0")
        124.6
        """
        return self._document.pole_mass(_keys.code(self._document, particle))

    def set_pole_mass(self, particle: Particle, mass: float) -> None:
        """In each of those blocks that has it."""
        self._document.set_pole_mass(_keys.code(self._document, particle), mass)

    # Whole documents

    def check(self) -> "list[Finding]":
        """Doubtful lines and faults of physics, as `slha check` finds them.

        >>> [finding.code for finding in slha.parse("DECAY 25 1\\n 0.5 2 5 -5\\n").check()]
        ['br-sum']
        """
        from slha._reports import Finding

        return [*map(Finding._make, _native.check(self._document))]

    def diff(self, other: "Slha", *, rtol: float = 0.0, atol: float = 0.0) -> "list[Difference]":
        """The differences in meaning. Order, layout and comments do not count.

        >>> other = point.copy()
        >>> other["MASS", 25] = 125
        >>> point.diff(other)
        [Difference(address='MASS:25', left=124.6, right=125.0)]
        """
        from slha._reports import Difference

        return [*map(Difference._make, _native.diff(self._document, _native_of(other), rtol, atol))]

    def overlay(self, other: "Slha") -> None:
        """Take in another document, whose entries and decay tables override these."""
        self._document.overlay(_native_of(other))

    def copy_block(self, other: "Slha", name: str) -> None:
        """Make a block what it is in `other`, with its imaginary parts, comments and digits."""
        if not self._document.copy_block(_native_of(other), name):
            raise KeyError(name)

    def copy_decay_table(self, other: "Slha", parent: Particle) -> None:
        """Make a particle's table what it is in `other`."""
        if not self._document.copy_decay_table(
            _native_of(other), _keys.code(_native_of(other), parent, in_decays=True)
        ):
            raise KeyError(parent)

    def to_slha1(self) -> "Slha":
        """A new document in SLHA1's convention, where a sfermion's code is its flavour.

        It is a `SlhaError` if the spectrum has what SLHA1 cannot say, such as flavour violation.
        One warning says what was dropped, and so do the result's `notes`.
        """
        return self._of(self._document.convert(False))._with_notes_said()

    def to_slha2(self) -> "Slha":
        """A new document in SLHA2's convention, where the sfermions' codes count by mass."""
        return self._of(self._document.convert(True))._with_notes_said()

    def fill(self, spectrum: "Slha", *later: "Slha", allow: str | Iterable[str] = ()) -> list[str]:
        """Give this card's rows and decay tables the values of a spectrum, as `slha fill` does.

        Returns the queries of the rows that keep the card's value. If one is a mixing, a new
        particle's mass or a main coupling, that is a `SlhaError`, and the card is unchanged, unless
        `allow` names it: as a block (`"FRALPHA"`), an entry (`"MASS:1000021"`) or `"all"`.

        >>> card = slha.parse("Block mass\\n 25 120 # MH\\n")
        >>> card.fill(slha.parse("BLOCK MASS\\n 25 124.6\\n")), card["MH"]
        ([], 124.6)
        """
        spectra = [_native_of(point) for point in (spectrum, *later)]
        kept = self._document.fill(spectra, [allow] if isinstance(allow, str) else [*allow])
        self._with_notes_said()
        return kept

    def _with_notes_said(self) -> "Slha":
        if self.notes:
            message = "\n".join([f"{self.path or '<input>'}:", *self.notes])
            warn(SlhaWarning(message, self._document.path(), code="converted"))
        return self

    @property
    def notes(self) -> list[str]:
        """What the last conversion or fill dropped, approximated or kept."""
        return self._document.notes()

    def plot(
        self, path: Path | None = None, *, min_br: float = 0.1, max_mass: float | None = None
    ) -> "Plot":
        """Draw the masses and decays, as `slha plot` does, and save them if there is a path."""
        from slha._reports import Plot

        plot = Plot(_native.Picture(self._document, min_br, max_mass))
        for remark in plot.remarks:
            warn(SlhaWarning(remark, code="left-out"))
        if path is not None:
            plot.save(path)
        return plot

    # Output

    def to_string(self, *, canonical: bool = False, full_precision: bool = False) -> str:
        """The text of the file. The options are those of `write`."""
        return self._document.text(canonical, full_precision)

    def to_bytes(self, *, canonical: bool = False, full_precision: bool = False) -> bytes:
        """The bytes of the file, in the encoding that it had. The options are those of `write`."""
        return self._document.data(canonical, full_precision)

    def to_json(self) -> str:
        """The whole document as JSON, which `slha.from_json` reads."""
        return self._document.json()

    def write(
        self, target: Path | Writable, *, canonical: bool = False, full_precision: bool = False
    ) -> None:
        """Write to a path or an open file. A name may end in `.gz`, `.json` or `.lhe`.

        `canonical` puts every line in the Accord's formats. Reals that were set get its nine digits
        unless `full_precision` is on; those that were read are never rounded.

        >>> point["MASS", 25] = 125
        >>> point.write("edited.slha")
        >>> slha.read("edited.slha")["MASS", 25]
        125.0
        """
        self._document.check_writable()
        if isinstance(target, _files.PATH_TYPES):
            path = os.fsdecode(target)
            if _files.is_json(path):
                return _files.write_path(path, self.to_json().encode() + b"\n")
            if not _files.may_wait(path):
                self._document.write(path, canonical, full_precision)
            elif self.is_from_event_file:
                # Python waits for the reader, and the library then brings the events.
                with open(path, "wb"):
                    self._document.write(path, canonical, full_precision)
            else:
                _files.write_path(path, self._document.data(canonical, full_precision))
        elif _files.is_binary(target):
            target.write(self._document.data(canonical, full_precision))
        else:
            _files.write_text(target, self._document.text(canonical, full_precision))
        self._document.warn_of_output(canonical, full_precision)

    def write_in_place(self, *, canonical: bool = False, full_precision: bool = False) -> None:
        """Replace the file that this was read from. An LHE file keeps its events.

        It is a `SlhaError` if that file has changed since, or if this is not the whole of a file that
        `slha.read` was given by its path.
        """
        self._document.check_writable()
        self._document.write(None, canonical, full_precision)
        self._document.warn_of_output(canonical, full_precision)

    # Python's habits

    def copy(self) -> "Slha":
        """A document that shares nothing with this one."""
        return self._of(self._document.copy())

    def __copy__(self) -> "Slha":
        return self.copy()

    def __deepcopy__(self, memo: object) -> "Slha":
        return self.copy()

    def __reduce__(self) -> tuple[object, ...]:
        return _unpickle, (PICKLE_FORMAT, *self._document.snapshot())

    def __eq__(self, other: object) -> bool:
        """By meaning: whether `diff` finds nothing."""
        return self._document.equals(other._document) if isinstance(other, Slha) else NotImplemented

    def __str__(self) -> str:
        return self.to_string()

    def __repr__(self) -> str:
        name = "" if self.path is None else f" {str(self.path)!r}"
        counts = len(self), len(self._document.tables()), len(self.cross_sections)
        return "<Slha{}: {} blocks, {} decay tables, {} cross sections>".format(name, *counts)

    def _repr_html_(self) -> str:
        from slha._reports import html

        return html(self._document)


Part._whole = Slha._of


def _native_of(point: Slha) -> _native.Document:
    if not isinstance(point, Slha):
        raise TypeError(f"expected a document, such as slha.read gives, not {point!r}")
    return point._document


@public
def _unpickle(version: int, *state: Any) -> Slha:
    """Stored pickles call this as `slha._unpickle`, so it keeps its name and reads every format."""
    if not 1 <= version <= PICKLE_FORMAT:
        raise SlhaError(f"this pickle has the format {version}, which needs a later slha")
    return Slha._of(_native.restore(*state))


def merge(first: Slha, *later: Slha) -> Slha:
    """A new document, in which later entries and decay tables override earlier ones.

    >>> slha.merge(point, slha.parse("BLOCK MASS\\n 25 125\\n"))["MASS", 25]
    125.0
    """
    merged = first.copy()
    for point in later:
        merged.overlay(point)
    return merged
