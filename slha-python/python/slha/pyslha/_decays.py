"""Particles and their decay channels."""

from collections.abc import Iterable

from slha.pyslha._common import HasLazy, Source, lazy


class Decay:
    """One channel. Sorting puts the largest ratio first."""

    def __init__(
        self, br: float, nda: int, ids: Iterable[int], parentid: int | None = None
    ) -> None:
        self.parentid = parentid
        self.br = br
        self.nda = nda
        self.ids = [*ids]
        if nda != len(self.ids):
            raise AssertionError(f"nda is {nda}, but there are {len(self.ids)} daughters")

    def __lt__(self, other: "Decay") -> bool:
        return self.br > other.br

    def __repr__(self) -> str:
        return f"{self.br: .2g} {self.ids}"


class Particle(HasLazy):
    """A particle's width and channels. Its `mass` is a copy from reading, and is not written."""

    # The source, and the particle's code there.
    _origin: tuple[Source, int] | None = None
    # A particle that has only a mass has none of its own, and is not written until it gets one.
    totalwidth: float | None = 0.0

    def __init__(
        self, pid: int, totalwidth: float | None = None, mass: float | None = None
    ) -> None:
        self.pid = pid
        self.totalwidth = totalwidth
        self.mass = mass
        vars(self)["decays"] = []

    @classmethod
    def _read(cls, source: Source, pid: int, mass: float | None, width: float | None) -> "Particle":
        particle = cls._implied(pid, mass)
        particle.totalwidth, particle._origin = width, (source, pid)
        return particle

    @classmethod
    def _implied(cls, pid: int, mass: float | None) -> "Particle":
        particle = cls.__new__(cls)
        particle.pid, particle.mass = pid, mass
        return particle

    @lazy
    def decays(self) -> list[Decay]:
        """Its channels, with the largest ratio first."""
        if self._origin is None:
            return []
        source, pid = self._origin
        return [Decay(br, len(ids), ids) for br, ids in source.native.channels(pid)]

    def add_decay(self, br: float, nda: int, ids: Iterable[int]) -> None:
        """Add a channel with `nda` daughters, whose codes are `ids`."""
        self.decays.append(Decay(br, nda, ids))
        self.decays.sort()

    def __lt__(self, other: "Particle") -> bool:
        return (abs(self.pid), self.pid) < (abs(other.pid), other.pid)

    def __repr__(self) -> str:
        facts = (("mass", self.mass), ("total width", self.totalwidth))
        known = (f"{name} = {value:.3g} GeV" for name, value in facts if value is not None)
        channels = (f"\n  {decay}" for decay in self.decays if decay.br > 0)
        return " : ".join([str(self.pid), *known]) + "".join(channels)
