"""Processes and their cross sections."""

from collections.abc import Iterable, Sequence

from slha.pyslha._common import Source

Code = str | Sequence[str | None] | None

_SCHEMES = dict(enumerate(["avg mass", "fixed", "s_hat", "mT"]))
_ORDERS = dict(enumerate(["Born", "NLO", "NLO+LL"]))


def _name_and_version(code: Code) -> list[str | None]:
    parts = [code] if code is None or isinstance(code, str) else code
    return [*parts, None, None][:2]


class XSec:
    """One result in pb, at the energy `sqrts` in GeV. `code` is a program's name and version."""

    def __init__(
        self,
        sqrts: float,
        scale_scheme: int,
        qcd_order: int,
        ew_order: int,
        kappa_f: float,
        kappa_r: float,
        pdf_id: int,
        value: float,
        code: Code = None,
    ) -> None:
        self.sqrts = sqrts
        self.scale_scheme = scale_scheme
        self.qcd_order = qcd_order
        self.ew_order = ew_order
        self.kappa_f = kappa_f
        self.kappa_r = kappa_r
        self.pdf_id = pdf_id
        self.value = value
        self.code = [code, None] if code is None else _name_and_version(code)

    @property
    def scale_scheme_str(self) -> str:
        """The scale scheme in words."""
        return _SCHEMES.get(self.scale_scheme, str(self.scale_scheme))

    @property
    def qcd_order_str(self) -> str:
        """The order in QCD, in words."""
        return _ORDERS.get(self.qcd_order, str(self.qcd_order))

    @property
    def ew_order_str(self) -> str:
        """The electroweak order in words."""
        return _ORDERS.get(self.ew_order, str(self.ew_order))

    def _program(self) -> str:
        return " ".join(str(part) for part in _name_and_version(self.code) if part is not None)

    def __repr__(self) -> str:
        program = f" ({self._program()})" if self._program() else ""
        return (
            f"sqrt(s) = {self.sqrts:g} GeV, {self.scale_scheme_str} scale scheme, "
            f"{self.qcd_order_str} QCD, {self.ew_order_str} EW; K_F = {self.kappa_f:g}, "
            f"K_R = {self.kappa_r:g}, PDF = {self.pdf_id} : xsec = {self.value:g} pb{program}"
        )


class Process:
    """The results for one initial and final state, at all energies."""

    _origin: Source | None = None

    def __init__(self, pidsinitial: Iterable[int], pidsfinal: Iterable[int]) -> None:
        self.pidsinitial = sorted(pidsinitial)
        self.pidsfinal = sorted(pidsfinal)
        self.xsecs: list[XSec] = []

    def add_xsec(
        self,
        sqrts: float,
        scale_scheme: int,
        qcd_order: int,
        ew_order: int,
        kappa_f: float,
        kappa_r: float,
        pdf_id: int,
        value: float,
        code: Code = None,
    ) -> None:
        """Add a result, with the arguments of `XSec`."""
        order = (scale_scheme, qcd_order, ew_order, kappa_f, kappa_r, pdf_id)
        self.xsecs.append(XSec(sqrts, *order, value, code))

    def get_xsecs(
        self,
        sqrts: float | None = None,
        scale_scheme: int | None = None,
        qcd_order: int | None = None,
        ew_order: int | None = None,
        kappa_f: float | None = None,
        kappa_r: float | None = None,
        pdf_id: int | None = None,
        code: Code = None,
    ) -> list[XSec]:
        """Those that are equal to every filter given. A name alone matches any version."""
        order = (scale_scheme, qcd_order, ew_order, kappa_f, kappa_r, pdf_id)
        wanted = (sqrts, *order, *_name_and_version(code))

        def fits(x: XSec) -> bool:
            order = (x.scale_scheme, x.qcd_order, x.ew_order, x.kappa_f, x.kappa_r, x.pdf_id)
            pairs = zip(wanted, (x.sqrts, *order, *_name_and_version(x.code)), strict=True)
            return all(value is None or value == own for value, own in pairs)

        return [*filter(fits, self.xsecs)]

    @property
    def sqrtses(self) -> list[float]:
        """The energies that it has results at, rising."""
        return sorted({xsec.sqrts for xsec in self.xsecs})

    def __repr__(self) -> str:
        states = (" ".join(map(str, codes)) for codes in (self.pidsinitial, self.pidsfinal))
        return "  ->  ".join(states) + "".join(f"\n    {xsec}" for xsec in self.xsecs)
