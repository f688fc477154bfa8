"""A whole file."""

from typing import Any

from slha.pyslha import _output
from slha.pyslha._blocks import Block
from slha.pyslha._common import HasLazy, Source, _Dict, lazy
from slha.pyslha._decays import Particle
from slha.pyslha._xsections import Process, XSec


class Doc(HasLazy):
    """The dicts `blocks`, `decays` and `xsections`. Those that are given are kept, not copied."""

    _source: Source

    def __init__(self, blocks: Any, decays: Any = None, xsections: Any = None) -> None:
        vars(self).update(blocks=blocks, decays=decays, xsections=xsections)
        self.comment = ""

    @classmethod
    def _read(cls, source: Source) -> "Doc":
        doc = cls.__new__(cls)
        doc._source, doc.comment = source, ""
        return doc

    def _part(self, keys: list[Any], values: list[Any]) -> Any:
        part = _Dict._of(keys, values)
        part._source = self._source
        return part

    @lazy
    def blocks(self) -> Any:
        """Each block by its name in upper case."""
        blocks = [Block._read(self._source, *fields) for fields in self._source.native.blocks()]
        return self._part([block.name for block in blocks], blocks)

    @lazy
    def decays(self) -> Any:
        """Each particle by its code."""
        tables, others = self._source.native.particles()
        particles = [Particle._read(self._source, *fields) for fields in tables]
        particles += [Particle._implied(*fields) for fields in others]
        return self._part([particle.pid for particle in particles], particles)

    @lazy
    def xsections(self) -> Any:
        """Each process by the codes of its initial and final state."""
        found: dict[tuple[int, ...], Process] = {}
        for beams, final_state, results in self._source.native.processes():
            key = (*beams, *sorted(final_state))
            if key not in found:
                found[key] = Process(beams, final_state)
                found[key]._origin = self._source
            xsecs = found[key].xsecs
            for energy, order, value, program in results:
                xsecs.append(xsec := XSec(energy, *order, value))
                name, _, version = program.partition(" ")
                xsec.code = [name or None, version or None]
        return _Dict._of(found, found.values())

    def write(
        self, filename: Any = None, ignorenobr: bool = True, precision: int = 8
    ) -> str | None:
        """Write to a file, or with no name return the text."""
        written = _output.document(self, ignorenobr, precision)
        if filename is None:
            return _output.text(written)
        _output.write(filename, written)
        return None

    def __repr__(self) -> str:
        counts = (len(part or ()) for part in (self.blocks, self.decays, self.xsections))
        return "<PySLHA Doc: {} blocks, {} decays, {} xsections>".format(*counts)
