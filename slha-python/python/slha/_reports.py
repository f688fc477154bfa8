"""What is said about a whole document: findings, differences, a summary and a picture."""

import os
from typing import Any, NamedTuple

from slha import _files, _native
from slha._errors import SlhaError
from slha._files import Path
from slha._parts import documented_fields, public


@public
@documented_fields
class Finding(NamedTuple):
    """One problem that `Slha.check` found. It is a named tuple.

    >>> finding = slha.parse("DECAY 25 0.004\\n 0.5 2 5 -5\\n").check()[0]
    >>> finding.code, finding.severity, finding.line
    ('br-sum', 'warning', 1)

    Attributes:
        code: A short name for the kind of problem, such as `"br-sum"`. In a script, test this and
            not the message, whose words may change.
        severity: How serious it is: `"note"`, `"warning"` or `"error"`.
        message: What is wrong, in words.
        line: The number of the line in the file, counting from 1, or `None`.
        column: The position in that line, counting from 1, or `None`.
        text: The text of that line, or `None`.
        other_lines: The numbers of further lines that this finding is about.
    """

    code: str
    severity: str
    message: str
    line: int | None
    column: int | None
    text: str | None
    other_lines: list[int]


@public
@documented_fields
class Difference(NamedTuple):
    """One value that differs between two files, as `Slha.diff` gives it. It is a named tuple.

    >>> other = point.copy()
    >>> del other["MASS:gluino"]
    >>> point.diff(other)
    [Difference(address='MASS:1000021', left=2559.56525, right=None)]

    Attributes:
        address: Which value differs, such as `"MASS:25"`.
        left: The value in `point`, for `point.diff(other)`; `None` if `point` lacks it.
        right: The value in `other`; `None` if `other` lacks it.
    """

    address: str
    left: Any
    right: Any


class Plot:
    """A picture of the masses and decays, as `Slha.plot` gives it.

    A Jupyter notebook shows it when it is the last value in a cell. Elsewhere, save it to a file.

    >>> plot = point.plot()
    >>> plot.save("spectrum.png")
    """

    __slots__ = ("_picture",)

    def __init__(self, picture: _native.Picture) -> None:
        if picture.data("plot.svg") is None:
            raise SlhaError("there is no mass to plot")
        self._picture = picture

    @property
    def remarks(self) -> list[str]:
        """Sentences that say which particles were left out of the picture.

        >>> point.plot().remarks  # none were
        []
        """
        return self._picture.remarks

    @property
    def svg(self) -> str:
        """The picture as the text of an SVG file.

        >>> "<svg" in point.plot().svg
        True
        """
        return self._data("plot.svg").decode()

    @property
    def pdf(self) -> bytes:
        """The picture as the bytes of a PDF file.

        >>> point.plot().pdf[:4]
        b'%PDF'
        """
        return self._data("plot.pdf")

    @property
    def png(self) -> bytes:
        """The picture as the bytes of a PNG file.

        >>> point.plot().png[1:4]
        b'PNG'
        """
        return self._data("plot.png")

    def save(self, path: Path) -> None:
        """Write the picture to a file, whose name ends in `.svg`, `.pdf` or `.png`.

        >>> point.plot().save("spectrum.pdf")
        """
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
