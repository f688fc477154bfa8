"""The `XSECTION` sections."""

from collections.abc import Iterable, Iterator
from operator import attrgetter
from typing import NamedTuple

from slha import _keys, _native
from slha._keys import Particle
from slha._parts import Part, Step, documented_fields, public
from slha._tabular import Columns, Tabular


@public
@documented_fields
class Order(NamedTuple):
    """How a cross section was computed: the perturbative order, the scales and the PDF set.

    It is a named tuple. The defaults mean leading order at the central scales.

    >>> slha.Order(qcd=1)
    Order(qcd=1, ew=0, scheme=0, kappa_f=1.0, kappa_r=1.0, pdf=0)

    Attributes:
        qcd: The order in QCD: 0 for leading order (Born), 1 for NLO, 2 for NLO+NLL, 3 for NNLL.
        ew: The order in the electroweak coupling: 0 for leading order, 1 for NLO, and so on.
        scheme: How the central scale was chosen: 0 for the mean mass of the final state, 1 for a
            fixed scale, 2 for the partonic energy, 3 for the transverse mass.
        kappa_f: The factorisation scale divided by the central scale. If `scheme` is 1, it is the
            scale itself, in GeV.
        kappa_r: Like `kappa_f`, for the renormalisation scale.
        pdf: The LHAPDF number of the parton distribution functions.
    """

    qcd: int = 0
    ew: int = 0
    scheme: int = 0
    kappa_f: float = 1.0
    kappa_r: float = 1.0
    pdf: int = 0


@public
@documented_fields
class CrossSection(NamedTuple):
    """One computed cross section, as `CrossSections.get` gives it. It is a named tuple.

    >>> text = "XSECTION 13000 2212 2212 2 25 23\\n 0 1 0 1 1 0 0.88 MyCode 1.0\\n"
    >>> result = slha.parse(text).cross_sections.get(13000, ["h0", "Z"])
    >>> result.picobarn, result.order.qcd, result.program
    (0.88, 1, 'MyCode 1.0')

    Attributes:
        picobarn: The cross section in pb, or `None` if the file has text in place of the number.
        order: How it was computed, as an `Order`.
        program: The name and version of the program that computed it, or `None`.
    """

    picobarn: float | None
    order: Order
    program: str | None


@public
@documented_fields
class Process(NamedTuple):
    """One production process at one energy, with all its cross sections. It is a named tuple.

    You get these by looping over `point.cross_sections`.

    >>> text = "XSECTION 13000 2212 2212 2 25 23\\n 0 1 0 1 1 0 0.88 MyCode 1.0\\n"
    >>> for process in slha.parse(text).cross_sections:
    ...     print(process.energy, process.beams, process.final_state)
    13000.0 (2212, 2212) (25, 23)

    Attributes:
        energy: The centre-of-mass energy, in GeV.
        beams: The PDG codes of the colliding particles. The proton is 2212.
        final_state: The PDG codes of the particles that are produced.
        cross_sections: A `CrossSection` for each line that the file lists for this process.
        comment: The comment on the `XSECTION` line, or `None`.
    """

    energy: float
    beams: tuple[int, ...]
    final_state: tuple[int, ...]
    cross_sections: tuple[CrossSection, ...]
    comment: str | None


def _result(fields: "_native._CrossSectionFields") -> CrossSection:
    picobarn, (scheme, qcd, ew, *rest), program = fields
    return CrossSection(picobarn, Order._make([qcd, ew, scheme, *rest]), program)


class CrossSections(Part, Tabular):
    """All the cross sections of a file, as `point.cross_sections` gives them.

    A loop over it gives each `Process`, in the file's order. Energies are centre-of-mass energies
    in GeV, and cross sections are in pb. Particles are names or PDG codes.

    >>> text = "XSECTION 13000 2212 2212 2 25 23\\n 0 1 0 1 1 0 0.88 MyCode 1.0\\n"
    >>> [process.final_state for process in slha.parse(text).cross_sections]
    [(25, 23)]
    """

    __slots__ = ("_document",)

    def __init__(self, document: _native.Document) -> None:
        self._document = document

    def _way(self) -> tuple[_native.Document, list[Step]]:
        return self._document, [attrgetter("cross_sections")]

    def __iter__(self) -> Iterator[Process]:
        for energy, beams, final_state, results, comment in _native.processes(self._document):
            yield Process(
                energy, tuple(beams), tuple(final_state), tuple(map(_result, results)), comment
            )

    def __reversed__(self) -> Iterator[Process]:
        return iter([*self][::-1])

    def __len__(self) -> int:
        return len(_native.processes(self._document))

    def get(self, energy: float, final_state: Iterable[Particle]) -> CrossSection | None:
        """The best `CrossSection` for a final state at an energy in GeV, or `None` if it has none.

        If the file lists several, you get the one at the highest order, at the central scales.

        >>> text = "XSECTION 13000 2212 2212 2 25 23\\n 0 1 0 1 1 0 0.88 MyCode 1.0\\n"
        >>> slha.parse(text).cross_sections.get(13000, ["Z", "h0"]).picobarn
        0.88
        """
        codes = _keys.codes(self._document, [final_state])
        fields = _native.central_cross_section(self._document, energy, codes)
        return None if fields is None else _result(fields)

    def set(
        self,
        energy: float,
        beams: Iterable[Particle],
        final_state: Iterable[Particle],
        order: Order,
        picobarn: float,
        program: str,
    ) -> None:
        """Add or change the cross section of a process at one order.

        `energy` is in GeV, and `picobarn` is the cross section in pb. `program` is the name and
        version of the program that computed it.

        >>> protons, nlo = (2212, 2212), slha.Order(qcd=1)
        >>> point.cross_sections.set(13000, protons, ["h0", "Z"], nlo, 0.88, "MyCode 1.0")
        >>> point["XSECTION:13000:h0,Z"]
        0.88
        """
        first, second = (_keys.codes(self._document, [codes]) for codes in (beams, final_state))
        fields = (order.scheme, order.qcd, order.ew, order.kappa_f, order.kappa_r, order.pdf)
        result = (picobarn, fields, program)
        _native.set_cross_section(self._document, (energy, first, second), result)

    def remove(self, energy: float, final_state: Iterable[Particle]) -> None:
        """Remove a process at an energy in GeV, at all orders. It raises `KeyError` if absent.

        >>> small = slha.parse("XSECTION 13000 2212 2212 2 25 23\\n 0 1 0 1 1 0 0.88 MyCode 1.0\\n")
        >>> small.cross_sections.remove(13000, ["h0", "Z"])
        >>> len(small.cross_sections)
        0
        """
        codes = _keys.codes(self._document, [final_state])
        if not _native.remove_process(self._document, energy, codes):
            raise KeyError((energy, tuple(codes)))

    def _caption(self) -> str:
        return "Cross sections in pb, at energies in GeV"

    def _columns(self) -> Columns:
        headings = ["energy", "beams", "final_state", "particles", "picobarn", *Order._fields]
        rows = []
        for energy, beams, final_state, results, _ in self:
            process = (energy, beams, final_state, _keys.names(self._document, final_state))
            rows += [(*process, value, *order, program) for value, order, program in results]
        return [*headings, "program"], rows

    def __eq__(self, other: object) -> bool:
        return [*self] == [*other] if isinstance(other, CrossSections) else NotImplemented

    def __hash__(self) -> int:
        return hash(CrossSections)

    def __repr__(self) -> str:
        return f"<CrossSections of {len(self)} processes>"
