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
    """The contents of one SLHA file: its blocks, decay tables and cross sections.

    `slha.read` gives you one. To get a value, put a *query* in square brackets. The usual query is
    a block's name and a key, where the key is the integer or integers that start the line. A
    particle's name can stand for its PDG code. Masses and widths are in GeV.

    >>> point["MASS:25"], point["MASS", 25], point["MASS:h0"]
    (125.086165, 125.086165, 125.086165)
    >>> point["NMIX", 1, 2]
    0.00502716072
    >>> point["DECAY:gluino"]  # the total width
    16.5167826
    >>> point["DECAY:h0:b,bbar"]  # a branching ratio
    0.558282336

    A value that the file lacks raises `KeyError`; test for it with `in`, or use `get`. Assigning
    changes a value or adds it, and `del` removes it. The file on disk stays as it is until you call
    `write`.

    >>> point["MASS:gluino"] = 2600
    >>> del point["MASS:stop2"]
    >>> "MASS:stop2" in point
    False

    A block's name alone gives the whole `Block`, and a loop over `point` gives these names. The
    standard blocks are also attributes, with a fixed name for each entry.

    >>> point["MINPAR"][3], point.minpar.tb
    (15.0, 15.0)

    To make a new file from nothing, start with `slha.Slha()`:

    >>> new = slha.Slha()
    >>> new["MASS:gluino"] = 2000
    >>> new["MASS:neutralino1"] = 100
    >>> new.decays.new_table("gluino", 0.01).add_channel(1.0, ["neutralino1", "gluon"])
    >>> print(new, end="")
    BLOCK MASS   # Pole masses; a neutralino's may be negative
       1000021     2.00000000E+03   # gluino
       1000022     1.00000000E+02   # neutralino1
    DECAY   1000021     1.00000000E-02   # gluino decays
         1.00000000E+00    2     1000022        21   # BR(gluino -> neutralino1 gluon)
    >>> new.write("new.slha")

    Two objects are equal (`==`) if `diff` finds no difference between them.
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
        """The value for a query: a float, a tuple of floats if the line has several, or text.

        A block's name alone gives the `Block`. But a block with one value and no key, such as
        ALPHA, gives that value.
        """
        query = _keys.query(key)
        value = self._find(query)
        if value is None:
            raise KeyError(self._document.absence(query))
        return value

    def get(self, key: Query, default: Any = None) -> Any:
        """Like `point[key]`, but return `default` if the file lacks the value.

        A query that makes no sense, such as `"NMIX:a,b"`, still raises `SlhaError`.

        >>> point.get("MASS:gluino")
        2559.56525
        >>> print(point.get("MASS:gravitino"))
        None
        >>> point.get("DECAY:h0:neutralino1,neutralino1", 0.0)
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
        """Change a value, or add it if the file lacks it.

        Give a number or a sequence of numbers. Give text to have it written exactly as typed.
        """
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
        """All the blocks, as a `Blocks` object, which finds, adds and removes them by name.

        >>> point.blocks["MASS"][25]
        125.086165
        """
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
        """The names of the blocks, in the file's order.

        >>> list(point.keys())[:4]
        ['SPINFO', 'DCINFO', 'MODSEL', 'SMINPUTS']
        """
        return self.blocks.keys()

    def values(self) -> "ValuesView[Block]":
        """The blocks, as `Block` objects. Of a block at several scales, you get the last.

        >>> [block.name for block in point.values() if block.scale is not None]
        ['HMIX', 'GAUGE', 'YU', 'YD', 'YE', 'AU', 'AD', 'AE', 'MSOFT']
        """
        return self.blocks.values()

    def items(self) -> "ItemsView[str, Block]":
        """Pairs of a block's name and the `Block`, as for a dict.

        >>> plain = {name: dict(block) for name, block in point.items()}
        >>> plain["MINPAR"]
        {3: 15.0, 4: 1.0}
        """
        return self.blocks.items()

    @property
    def decays(self) -> "Decays":
        """The decay tables, as a `Decays` object. Look one up by a particle's name or PDG code.

        >>> point.decays["gluino"].width  # in GeV
        16.5167826
        """
        return self._decays(False, "")

    @property
    def decays_1l(self) -> "Decays":
        """Like `decays`, for the loop-corrected tables that some programs write as `DECAY1L`.

        >>> slha.parse("DECAY 25 0.0040\\nDECAY1L 25 0.0041\\n").decays_1l[25].width
        0.0041
        """
        return self._decays(True, "")

    def decays_tagged(self, tag: str) -> "Decays":
        """Like `decays`, for tables with a word before the code, as in HDECAY's `DECAY QCD 25`.

        >>> slha.parse("DECAY QCD 25 0.0041\\n").decays_tagged("QCD")[25].width
        0.0041
        """
        return self._decays(False, tag)

    def _decays(self, one_loop: bool, tag: str) -> "Decays":
        from slha._decays import Decays

        return Decays(self._document, one_loop, tag)

    @property
    def decay_tags(self) -> list[str]:
        """The words that you can pass to `decays_tagged` for this file. Most files have none.

        >>> slha.parse("DECAY QCD 25 0.0041\\n").decay_tags
        ['QCD']
        """
        return [*dict.fromkeys(tag for _, tag, _ in self._document.tables() if tag)]

    @property
    def cross_sections(self) -> "CrossSections":
        """The cross sections that the file lists under `XSECTION`, as a `CrossSections` object.

        >>> len(point.cross_sections)  # the sample has none
        0
        """
        from slha._cross_sections import CrossSections

        return CrossSections(self._document)

    @property
    def placeholders(self) -> list[str]:
        """The names of the gaps in a template that are still to be filled.

        A placeholder is text such as `%MGL%` where a number belongs. Assigning to its name fills it
        wherever it stands. Reading a template gives a warning about its placeholders.

        >>> import warnings
        >>> with warnings.catch_warnings():
        ...     warnings.simplefilter("ignore", slha.SlhaWarning)
        ...     template = slha.parse("BLOCK MASS\\n 1000021 %MGL%\\n")
        >>> template.placeholders
        ['MGL']
        >>> template["MGL"] = 2000
        >>> template.placeholders, template["MASS:gluino"]
        ([], 2000.0)
        """
        return self._document.placeholders()

    @property
    def parameters(self) -> dict[str, Any]:
        """A dict of the values that are named in comments, as those of a MadGraph card are.

        The line `6 172.76 # MT` gives the name `MT`. The dict is a copy: to change the value,
        assign to `card["MT"]`.

        >>> card = slha.read("samples/param_card.dat")
        >>> card.parameters["MT"]
        172.76
        >>> card["MT"] = 172.5
        >>> card["MASS", 6]
        172.5
        """
        return dict(self._document.parameters())

    def _ipython_key_completions_(self) -> list[str]:
        return [*self, *self.parameters]

    # The file

    @property
    def path(self) -> "pathlib.Path | None":
        """The path of the file that was read, or `None` if there was no file.

        >>> point.path.name
        'spectrum.slha'
        """
        import pathlib

        name = self._document.path()
        return None if name is None else pathlib.Path(name)

    @property
    def is_from_event_file(self) -> bool:
        """Whether this was read from the header of a Les Houches event (LHE) file.

        >>> point.is_from_event_file
        False
        """
        return self._document.is_from_event_file()

    @property
    def warnings(self) -> list[SlhaWarning]:
        """All the warnings from reading the file, as `SlhaWarning` objects.

        Reading shows only the first 20, so look here for the rest.

        >>> point.warnings  # nothing is wrong with the sample
        []
        """
        return [SlhaWarning(*fields) for fields in self._document.warnings()]

    @property
    def unread_lines(self) -> list[tuple[int, str]]:
        """The lines that slha could not place in any block, decay table or cross section.

        Each comes as a pair of its line number and its text.

        >>> point.unread_lines
        []
        """
        return self._document.unread_lines()

    @property
    def comment_lines(self) -> list[str]:
        """The comments at the top of the file, before the first block or table.

        >>> slha.parse("# Benchmark A\\nBLOCK MASS\\n 25 125\\n").comment_lines
        ['Benchmark A']
        """
        return self._document.comment_lines()

    def add_comment_line(self, text: str) -> None:
        """Add a comment at the top of the file, below those that are already there.

        >>> point.add_comment_line("The gluino's mass was changed by hand.")
        >>> point.comment_lines[-1]
        "The gluino's mass was changed by hand."
        """
        self._document.add_comment_line(text)

    def set_strict(self, strict: bool) -> None:
        """Choose whether an edit that looks like a mistake raises `SlhaError`, or only warns.

        It raises after `set_strict(True)`, just as after reading with `strict=True`.

        >>> point.set_strict(True)
        >>> try:
        ...     point["MAS:25"] = 125
        ... except slha.SlhaError:
        ...     print("refused")
        refused
        """
        self._document.set_strict(strict)

    def set_spectrum_program(self, name: str, version: str) -> None:
        """Record in the block SPINFO which program computed the spectrum.

        >>> point.set_spectrum_program("MyGenerator", "1.0")
        >>> dict(point["SPINFO"])
        {1: 'MyGenerator', 2: '1.0'}
        """
        self._document.set_program(False, name, version)

    def set_decay_program(self, name: str, version: str) -> None:
        """Record in the block DCINFO which program computed the decays.

        >>> point.set_decay_program("MyDecays", "1.0")
        >>> dict(point["DCINFO"])
        {1: 'MyDecays', 2: '1.0'}
        """
        self._document.set_program(True, name, version)

    # Particles

    def particles(self) -> list[int]:
        """The PDG codes of the particles that have a mass or a decay table in the file.

        The codes are positive, and in rising order.

        >>> point.particles()[:5]
        [6, 15, 23, 24, 25]
        """
        return self._document.particles()

    def particle_name(self, code: int) -> str:
        """The name of the particle that has this PDG code in this file.

        A squark or slepton is named for the flavour that the file's mixing matrices give it.

        >>> point.particle_name(1000006), point.particle_name(-6)
        ('stop1', 'anti-top')
        """
        return self._document.particle_name(_keys.integer(code))

    def particle_code(self, name: str) -> int:
        """The PDG code that a particle's name stands for in this file.

        >>> point.particle_code("stop1"), point.particle_code("~t_1"), point.particle_code("tbar")
        (1000006, 1000006, -6)

        `"lsp"` is the lightest sparticle. A new particle has the name in the comment of its
        QNUMBERS block. An unknown name raises `SlhaError`.

        The name of a squark or slepton means its flavour. In a file that numbers the squarks by
        mass, as SLHA2 does, `"stop1"` may therefore give 1000002.
        """
        return self._document.particle_code(name, False)

    def antiparticle(self, particle: Particle) -> int | None:
        """The PDG code of a particle's antiparticle, or `None` if slha does not know it.

        A particle that is its own antiparticle gives its own code.

        >>> point.antiparticle("top"), point.antiparticle("gluino")
        (-6, 1000021)
        """
        return self._document.antiparticle(_keys.code(self._document, particle))

    def charge3(self, particle: Particle) -> int | None:
        """Three times a particle's electric charge, in units of e; `None` if it is not known.

        >>> point.charge3("top"), point.charge3("electron")
        (2, -3)
        """
        return self._document.charge3(_keys.code(self._document, particle))

    def lightest_sparticle(self) -> int | None:
        """The PDG code of the lightest supersymmetric particle (LSP).

        Masses are compared without their signs. The result is `None` if the file has no sparticle's
        mass, or if one of these masses is not a number.

        >>> lsp = point.lightest_sparticle()
        >>> lsp, point.particle_name(lsp), point.pole_mass(lsp)
        (1000022, 'neutralino1', 345.242226)
        """
        return self._document.lightest_sparticle()

    def pole_mass(self, particle: Particle) -> float | None:
        """A particle's pole mass in GeV, or `None` if the file does not give it.

        It comes from the block MASS, or else from SMINPUTS, where many files keep the masses of the
        top, the tau and the Z. It keeps its sign, which can be negative for a neutralino.

        >>> point.pole_mass("top")
        172.6
        >>> point.pole_mass("neutralino3")
        -1009.85403
        """
        return self._document.pole_mass(_keys.code(self._document, particle))

    def set_pole_mass(self, particle: Particle, mass: float) -> None:
        """Set a particle's pole mass in GeV. If both MASS and SMINPUTS have it, both change.

        Nothing else is recomputed: widths and branching ratios stay as they were.

        >>> point.set_pole_mass("top", 173.0)
        >>> point["MASS", 6], point["SMINPUTS", 6]
        (173.0, 173.0)
        """
        self._document.set_pole_mass(_keys.code(self._document, particle), mass)

    # Whole documents

    def check(self) -> "list[Finding]":
        """Look for mistakes, as the command `slha check` does, and return a `Finding` for each.

        It finds lines that look wrong, and faults of physics such as branching ratios that do not
        sum to 1, or a decay into particles that are too heavy.

        >>> point.check()
        []
        >>> point["MASS:gluino"] = 1500  # now lighter than the squarks that it decays to
        >>> [(finding.severity, finding.code) for finding in point.check()]
        [('warning', 'closed-channel')]
        """
        from slha._reports import Finding

        return [*map(Finding._make, _native.check(self._document))]

    def diff(self, other: "Slha", *, rtol: float = 0.0, atol: float = 0.0) -> "list[Difference]":
        """Compare the values with those of `other`, and return a `Difference` for each change.

        Layout, comments and the order of lines do not count. `rtol` allows two numbers to differ by
        that fraction of the larger one, and `atol` allows them to differ by that amount.

        >>> other = point.copy()
        >>> other["MASS:h0"] = 125
        >>> point.diff(other)
        [Difference(address='MASS:25', left=125.086165, right=125.0)]
        >>> point.diff(other, rtol=0.01)
        []
        """
        from slha._reports import Difference

        return [*map(Difference._make, _native.diff(self._document, _native_of(other), rtol, atol))]

    def overlay(self, other: "Slha") -> None:
        """Copy everything from `other` into this object. Where both have a value, `other` wins.

        Blocks are combined entry by entry, and a decay table is replaced whole. `slha.merge` does
        the same, but returns a new object.

        >>> point.overlay(slha.parse("BLOCK MASS\\n 25 125.2\\n"))
        >>> point["MASS:h0"], point["MASS:gluino"]
        (125.2, 2559.56525)
        """
        self._document.overlay(_native_of(other))

    def copy_block(self, other: "Slha", name: str) -> None:
        """Copy one block from `other`, replacing any block of that name here.

        Its comments, its digits and its imaginary parts (IMNMIX for NMIX) come along. If `other`
        has no such block, this raises `KeyError`.

        >>> new = slha.Slha()
        >>> new.copy_block(point, "MASS")
        >>> list(new), new["MASS:h0"]
        (['MASS'], 125.086165)
        """
        if not self._document.copy_block(_native_of(other), name):
            raise KeyError(name)

    def copy_decay_table(self, other: "Slha", parent: Particle) -> None:
        """Copy one particle's decay table from `other`, replacing any that it has here.

        If `other` has no such table, this raises `KeyError`.

        >>> new = slha.Slha()
        >>> new.copy_decay_table(point, "gluino")
        >>> new.decays["gluino"].width
        16.5167826
        """
        if not self._document.copy_decay_table(
            _native_of(other), _keys.code(_native_of(other), parent, in_decays=True)
        ):
            raise KeyError(parent)

    def to_slha1(self) -> "Slha":
        """Return a copy in the SLHA1 convention, which programs such as Prospino need.

        In SLHA1, the PDG code of a squark or slepton says its flavour, and only the third
        generation mixes. If the spectrum cannot be written that way, for example because it has
        large flavour violation, this raises `SlhaError`. One warning says what was changed or
        dropped, and the result's `notes` say it too.

        >>> converted = point.to_slha2().to_slha1()
        >>> converted.particle_code("stop1"), "STOPMIX" in converted
        (1000006, True)
        """
        return self._of(self._document.convert(False))._with_notes_said()

    def to_slha2(self) -> "Slha":
        """Return a copy in the SLHA2 convention, where squarks and sleptons are numbered by mass.

        Their mixing is then in matrices that span all generations, such as USQMIX. One warning says
        what was changed, and the result's `notes` say it too.

        >>> converted = point.to_slha2()
        >>> converted.particle_code("stop1"), "USQMIX" in converted
        (1000002, True)
        """
        return self._of(self._document.convert(True))._with_notes_said()

    def fill(self, spectrum: "Slha", *later: "Slha", allow: str | Iterable[str] = ()) -> list[str]:
        """Put a spectrum's values and decays into this card, as the command `slha fill` does.

        A card is a program's input file, such as MadGraph's `param_card.dat`. Call this on the
        card. If you pass several spectra, the later ones override the earlier ones.

        >>> card = slha.parse("Block mass\\n 25 120 # MH\\n")
        >>> card.fill(point)
        []
        >>> card["MH"]
        125.086165

        The result lists, as queries, the card's entries that keep their old value because the
        spectrum has none for them. A warning says what was kept or dropped, and so does `notes`.

        Some entries matter too much to be kept without asking: a mixing, a new particle's mass or a
        main coupling. If the spectrum lacks one of these, this raises `SlhaError` and leaves the
        card as it was. To accept the card's value, name it in `allow`: as a block (`"FRALPHA"`), as
        one entry (`"MASS:1000021"`), or with `"all"`.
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
        """Sentences that say what `to_slha1`, `to_slha2` or `fill` changed, dropped or kept.

        After a conversion they are on the new object, and after `fill` they are on the card.

        >>> point.notes  # it has only been read
        []
        """
        return self._document.notes()

    def plot(
        self, path: Path | None = None, *, min_br: float = 0.1, max_mass: float | None = None
    ) -> "Plot":
        """Draw the masses and decays, as the command `slha plot` does, and return the `Plot`.

        If you give a `path` that ends in `.svg`, `.pdf` or `.png`, the picture is saved there.

        >>> plot = point.plot("spectrum.pdf", min_br=0.2)

        An arrow goes from one particle to a lighter one if at least the fraction `min_br` of its
        decays give that particle. Particles heavier than `max_mass`, in GeV, are left out. By
        default, only those that are far heavier than the rest are left out, with a warning.
        """
        from slha._reports import Plot

        plot = Plot(_native.Picture(self._document, min_br, max_mass))
        for remark in plot.remarks:
            warn(SlhaWarning(remark, code="left-out"))
        if path is not None:
            plot.save(path)
        return plot

    # Output

    def to_string(self, *, canonical: bool = False, full_precision: bool = False) -> str:
        """The text that `write` would write, with the same options. `str(point)` gives it too.

        >>> small = slha.parse("Block mass\\n 25 125.1 # h0\\n")
        >>> print(small.to_string(canonical=True), end="")
        BLOCK mass   # Pole masses; a neutralino's may be negative
                25     1.25100000E+02   # h0
        """
        return self._document.text(canonical, full_precision)

    def to_bytes(self, *, canonical: bool = False, full_precision: bool = False) -> bytes:
        """Like `to_string`, but as bytes, in the encoding that the file had.

        >>> slha.parse("BLOCK MASS\\n 25 125.1\\n").to_bytes()
        b'BLOCK MASS\\n 25 125.1\\n'
        """
        return self._document.data(canonical, full_precision)

    def to_json(self) -> str:
        """Everything in the file as JSON text, which `slha.from_json` reads back.

        >>> slha.from_json(point.to_json()) == point
        True
        """
        return self._document.json()

    def write(
        self, target: Path | Writable, *, canonical: bool = False, full_precision: bool = False
    ) -> None:
        """Write to a path or an open file. Lines that you did not edit stay as they were.

        >>> point["MASS:h0"] = 125
        >>> point.write("edited.slha")
        >>> slha.read("edited.slha")["MASS:h0"]
        125.0

        A name that ends in `.gz` gives a gzipped file, and one in `.json` gives JSON. If you read
        an event file, a name that ends in `.lhe` gives a copy of it with the edited header.

        `canonical=True` lays out every line in the standard SLHA columns. Numbers that you set are
        written with nine significant digits, or with all of them if `full_precision=True`. Numbers
        that were read from the file are never rounded.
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
        """Save your edits in the file that was read. An event (LHE) file keeps its events.

        >>> point.write("mine.slha")
        >>> mine = slha.read("mine.slha")
        >>> mine["MASS:h0"] = 125
        >>> mine.write_in_place()
        >>> slha.read("mine.slha")["MASS:h0"]
        125.0

        This needs a whole file that `slha.read` opened by its path. It raises `SlhaError` for
        anything else, and also if the file has changed since. The options are those of `write`.
        """
        self._document.check_writable()
        self._document.write(None, canonical, full_precision)
        self._document.warn_of_output(canonical, full_precision)

    # Python's habits

    def copy(self) -> "Slha":
        """Return an independent copy, which you can edit without changing the original.

        >>> heavier = point.copy()
        >>> heavier["MASS:gluino"] = 3000
        >>> point["MASS:gluino"]
        2559.56525
        """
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
    """Combine several `Slha` objects into a new one, such as a spectrum and its decays.

    Where two of them have the same entry, or a decay table for the same particle, the later one
    wins. The objects that you pass in are not changed.

    >>> correction = slha.parse("BLOCK MASS\\n 25 125.2\\n")
    >>> merged = slha.merge(point, correction)
    >>> merged["MASS:h0"], merged["MASS:gluino"]
    (125.2, 2559.56525)
    """
    merged = first.copy()
    for point in later:
        merged.overlay(point)
    return merged
