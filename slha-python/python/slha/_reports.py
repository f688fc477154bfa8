"""What is said about a whole document: findings, differences, a summary and a picture."""

import os
from typing import Any, NamedTuple

from slha import _files, _native
from slha._errors import SlhaError
from slha._files import Path
from slha._parts import public


@public
class Finding(NamedTuple):
    """One result of `Slha.check`. `severity` is "note", "warning" or "error"."""

    code: str
    severity: str
    message: str
    line: int | None
    column: int | None
    text: str | None
    other_lines: list[int]


@public
class Difference(NamedTuple):
    """One result of `Slha.diff`. A value that a document lacks is `None`."""

    address: str
    left: Any
    right: Any


class Plot:
    """A picture of a spectrum, which a notebook shows."""

    __slots__ = ("_picture",)

    def __init__(self, picture: _native.Picture) -> None:
        if picture.data("plot.svg") is None:
            raise SlhaError("there is no mass to plot")
        self._picture = picture

    @property
    def remarks(self) -> list[str]:
        """On the particles that it leaves out."""
        return self._picture.remarks

    @property
    def svg(self) -> str:
        """The picture as SVG."""
        return self._data("plot.svg").decode()

    @property
    def pdf(self) -> bytes:
        """The picture as PDF."""
        return self._data("plot.pdf")

    @property
    def png(self) -> bytes:
        """The picture as PNG."""
        return self._data("plot.png")

    def save(self, path: Path) -> None:
        """Write SVG, PDF or PNG, by the extension."""
        name = os.fsdecode(path)
        _files.write_path(name, self._data(name))

    def _data(self, name: str) -> bytes:
        return self._picture.data(name) or b""

    def _repr_svg_(self) -> str:
        return self.svg


def html(document: _native.Document) -> str:
    """The tables of `slha show`, and the plot."""
    from html import escape

    parts = []
    for rows, has_heading, numbers, omitted in _native.summary(document):
        parts.append("<table>")
        for index, row in enumerate(rows):
            tag = "th" if has_heading and index == 0 else "td"
            sides = ("right" if column in numbers else "left" for column in range(len(row)))
            cells = zip(sides, map(escape, row), strict=True)
            line = (f'<{tag} style="text-align:{side}">{text}</{tag}>' for side, text in cells)
            parts.append(f"<tr>{''.join(line)}</tr>")
        parts.append(f"</table><p>and {omitted} more</p>" if omitted else "</table>")
    picture = _native.Picture(document, 0.1, None)
    svg = (picture.data("plot.svg") or b"").decode()
    parts.append(svg.replace("<svg ", '<svg style="max-width:100%;height:auto" ', 1))
    parts.extend(f"<p>{escape(remark)}</p>" for remark in picture.remarks)
    return "\n".join(parts)
