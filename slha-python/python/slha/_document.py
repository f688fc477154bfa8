"""One document."""

import os
import pathlib
from collections.abc import ItemsView, Iterable, Iterator, KeysView, ValuesView
from typing import Any

from slha import _files, _keys, _native, _reports
from slha._block import Block, Blocks
from slha._cross_sections import CrossSections
from slha._decays import Decays
from slha._errors import ScaleError, SlhaError, SlhaWarning, warn
from slha._files import Path, Writable
from slha._keys import Particle, Query
from slha._parts import Part
from slha._reports import Difference, Finding, Plot
from slha.blocks import Accessors

PICKLE_FORMAT = 2


class Slha(Accessors):
    """An SLHA document, which is empty when new. Writing it changes only what was edited.

    A value is reached by a query, as in `point["MASS:25"]`, `point["MASS", 25]` and `point["MT"]`,
    or as a member, as in `point.mass.mh0`. Iterating gives the names of its blocks.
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
        return self.blocks[query] if value is ... else value

    def __getitem__(self, key: Query) -> Any:
        """A float, a tuple of floats or text; for a block's name alone, the `Block`."""
        query = _keys.query(key)
        value = self._find(query)
        if value is None:
            raise KeyError(self._document.absence(query))
        return value

    def get(self, key: Query, default: Any = None) -> Any:
        """Like `point[key]`, with `default` for what is absent. A bad query still raises."""
        try:
            value = self._find(_keys.query(key))
        except ScaleError:
            return default
        return default if value is None else value

    def __contains__(self, key: Query) -> bool:
        return self.get(key) is not None

    def __setitem__(self, key: Query, value: object) -> None:
        """Set a number, several, or text, which keeps every digit. What is absent is added."""
        self._document.set(_keys.query(key), value)

    def __delitem__(self, key: Query) -> None:
        query = _keys.query(key)
        if " " in query.strip() and query in self.blocks:
            del self.blocks[query]
        elif not self._document.remove(query):
            raise KeyError(self._document.absence(query))

    # Parts

    @property
    def blocks(self) -> Blocks:
        return Blocks(self._document)

    def __iter__(self) -> Iterator[str]:
        return iter(self.blocks)

    def __len__(self) -> int:
        return len(self.blocks)

    def __bool__(self) -> bool:
        return True

    def keys(self) -> KeysView[str]:
        return self.blocks.keys()

    def values(self) -> ValuesView[Block]:
        return self.blocks.values()

    def items(self) -> ItemsView[str, Block]:
        return self.blocks.items()

    @property
    def decays(self) -> Decays:
        """The `DECAY` tables."""
        return Decays(self._document)

    @property
    def decays_1l(self) -> Decays:
        """The loop-corrected `DECAY1L` tables."""
        return Decays(self._document, True)

    def decays_tagged(self, tag: str) -> Decays:
        """The tables with a word before the code, such as HDECAY's `DECAY QCD 25`."""
        return Decays(self._document, False, tag)

    @property
    def decay_tags(self) -> list[str]:
        return [*dict.fromkeys(tag for _, tag, _ in self._document.tables() if tag)]

    @property
    def cross_sections(self) -> CrossSections:
        return CrossSections(self._document)

    @property
    def placeholders(self) -> list[str]:
        """The names that a template leaves open. `point[name] = value` fills one everywhere."""
        return self._document.placeholders()

    # The file

    @property
    def path(self) -> pathlib.Path | None:
        name = self._document.path()
        return None if name is None else pathlib.Path(name)

    @property
    def is_from_event_file(self) -> bool:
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
        self._document.add_comment_line(text)

    def set_strict(self, strict: bool) -> None:
        """Make an edit that would warn an error, as it is after a read with `strict=True`."""
        self._document.set_strict(strict)

    def set_spectrum_program(self, name: str, version: str) -> None:
        self._document.set_program(False, name, version)

    def set_decay_program(self, name: str, version: str) -> None:
        self._document.set_program(True, name, version)

    # Particles

    def particles(self) -> list[int]:
        """The positive codes of those with a mass or a decay table."""
        return self._document.particles()

    def particle_name(self, code: int) -> str:
        return self._document.particle_name(code)

    def particle_code(self, name: str) -> int:
        """By a name such as `stop1`, `~t_1`, `tbar` or `lsp`, or that in a QNUMBERS comment.

        A sfermion's name means its flavour, whatever code the file's mixing matrix gives that.
        """
        return self._document.particle_code(name, False)

    def antiparticle(self, particle: Particle) -> int | None:
        return self._document.antiparticle(_keys.code(self._document, particle))

    def charge3(self, particle: Particle) -> int | None:
        """Three times the charge."""
        return self._document.charge3(_keys.code(self._document, particle))

    def lightest_sparticle(self) -> int | None:
        return self._document.lightest_sparticle()

    def pole_mass(self, particle: Particle) -> float | None:
        """With its sign: from MASS, or else from SMINPUTS."""
        return self._document.pole_mass(_keys.code(self._document, particle))

    def set_pole_mass(self, particle: Particle, mass: float) -> None:
        """In each of those blocks that has it."""
        self._document.set_pole_mass(_keys.code(self._document, particle), mass)

    # Whole documents

    def check(self) -> list[Finding]:
        """Doubtful lines and faults of physics, as `slha check` finds them."""
        return [*map(Finding._make, _native.check(self._document))]

    def diff(self, other: "Slha", *, rtol: float = 0.0, atol: float = 0.0) -> list[Difference]:
        """The differences in meaning. Order, layout and comments do not count."""
        return [*map(Difference._make, _native.diff(self._document, _native_of(other), rtol, atol))]

    def overlay(self, other: "Slha") -> None:
        """Take in another document, whose entries and decay tables override these."""
        self._document.overlay(_native_of(other))

    def copy_block(self, other: "Slha", name: str) -> None:
        """Make a block what it is in `other`, with its imaginary parts, comments and digits."""
        if not self._document.copy_block(_native_of(other), name):
            raise KeyError(name)

    def copy_decay_table(self, other: "Slha", parent: Particle) -> None:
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
    ) -> Plot:
        """Draw the masses and decays, as `slha plot` does, and save them if there is a path."""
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
        return self._document.data(canonical, full_precision)

    def to_json(self) -> str:
        return self._document.json()

    def write(
        self, target: Path | Writable, *, canonical: bool = False, full_precision: bool = False
    ) -> None:
        """Write to a path or an open file. A name may end in `.gz`, `.json` or `.lhe`.

        `canonical` puts every line in the Accord's formats. Reals that were set get its nine digits
        unless `full_precision` is on; those that were read are never rounded.
        """
        self._document.check_writable()
        if isinstance(target, _files.PATH_TYPES):
            path = os.fsdecode(target)
            if _files.is_json(path):
                return _native.write_file(path, self.to_json().encode() + b"\n")
            self._document.write(path, canonical, full_precision)
        elif _files.is_binary(target):
            target.write(self._document.data(canonical, full_precision))
        else:
            target.write(self._document.text(canonical, full_precision))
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
        return _reports.html(self._document)


Part._whole = Slha._of


def _native_of(point: Slha) -> _native.Document:
    if not isinstance(point, Slha):
        raise TypeError(f"expected a document, such as slha.read gives, not {point!r}")
    return point._document


def _unpickle(version: int, *state: Any) -> Slha:
    """Stored pickles call this as `slha._unpickle`, so it keeps its name and reads every format."""
    if not 1 <= version <= PICKLE_FORMAT:
        raise SlhaError(f"this pickle has the format {version}, which needs a later slha")
    return Slha._of(_native.restore(*state))


_unpickle.__module__ = "slha"


def merge(first: Slha, *later: Slha) -> Slha:
    """A new document, in which later entries and decay tables override earlier ones."""
    merged = first.copy()
    for point in later:
        merged.overlay(point)
    return merged
