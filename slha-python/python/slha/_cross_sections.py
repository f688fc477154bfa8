"""The `XSECTION` sections."""

from collections.abc import Iterable, Iterator
from operator import attrgetter
from typing import NamedTuple

from slha import _keys, _native
from slha._keys import Particle
from slha._parts import Part, Step, public
from slha._tabular import Columns, Tabular


@public
class Order(NamedTuple):
    """How a cross section was computed. The orders are 0 for Born, 1 for NLO and so on."""

    qcd: int = 0
    ew: int = 0
    scheme: int = 0
    kappa_f: float = 1.0
    kappa_r: float = 1.0
    pdf: int = 0


@public
class CrossSection(NamedTuple):
    """A copy of one result. `picobarn` is `None` for a placeholder."""

    picobarn: float | None
    order: Order
    program: str | None


@public
class Process(NamedTuple):
    """A copy of one header and its results. The energy is in GeV."""

    energy: float
    beams: tuple[int, ...]
    final_state: tuple[int, ...]
    cross_sections: tuple[CrossSection, ...]
    comment: str | None


def _result(fields: "_native._CrossSectionFields") -> CrossSection:
    picobarn, (scheme, qcd, ew, *rest), program = fields
    return CrossSection(picobarn, Order._make([qcd, ew, scheme, *rest]), program)


class CrossSections(Part, Tabular):
    """The processes of a document, in the file's order."""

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
        """The central cross section at the highest order present."""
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
        """Set the result of a process at one order. `program` is a name and a version.

        >>> point.cross_sections.set(13000, (2212, 2212), (25, 23), slha.Order(1), 0.88, "Mine 1.0")
        >>> point.cross_sections.get(13000, ("Z", "h0")).picobarn
        0.88
        """
        first, second = (_keys.codes(self._document, [codes]) for codes in (beams, final_state))
        fields = (order.scheme, order.qcd, order.ew, order.kappa_f, order.kappa_r, order.pdf)
        result = (picobarn, fields, program)
        _native.set_cross_section(self._document, (energy, first, second), result)

    def remove(self, energy: float, final_state: Iterable[Particle]) -> None:
        """Remove a process at this energy, at all orders."""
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
