"""Parts of a document as tables, for a notebook and for pandas."""

from collections.abc import Sequence
from typing import Any

# The headings and the rows.
Columns = tuple[list[str], Sequence[Sequence[Any]]]

_MOST_SHOWN = 60


def _cell(value: object) -> str:
    from html import escape

    def spelt(item: object) -> str:
        if isinstance(item, tuple):
            return " ".join(map(spelt, item))
        return "" if item is None else f"{item:.9g}" if isinstance(item, float) else str(item)

    side = "left" if isinstance(value, str) else "right"
    # A notebook would take the text between two dollar signs for a formula.
    text = escape(spelt(value)).replace("$", "<span>$</span>")
    return f'<td style="text-align:{side}">{text}</td>'


def html(caption: str, headings: list[str], rows: Sequence[Sequence[Any]]) -> str:
    from html import escape

    filled = [at for at in range(len(headings)) if any(row[at] is not None for row in rows)]

    def heading(at: int) -> str:
        side = "left" if any(isinstance(row[at], str) for row in rows) else "right"
        return f'<th style="text-align:{side}">{escape(headings[at])}</th>'

    body = (f"<tr>{''.join(_cell(row[at]) for at in filled)}</tr>" for row in rows[:_MOST_SHOWN])
    more = len(rows) - _MOST_SHOWN
    return (
        f"<p><b>{escape(caption)}</b></p>\n<table>\n"
        f"<thead><tr>{''.join(map(heading, filled))}</tr></thead>\n"
        f"<tbody>{''.join(body)}</tbody>\n</table>"
        + (f"\n<p>and {more} more rows, which to_frame() gives</p>" if more > 0 else "")
    )


class Tabular:
    """A part that a notebook shows as a table."""

    __slots__ = ()

    def _caption(self) -> str:
        raise NotImplementedError

    def _columns(self) -> Columns:
        raise NotImplementedError

    def _shown(self) -> Columns:
        return self._columns()

    def to_frame(self) -> Any:
        """Copy the contents into a `pandas.DataFrame`, in the file's order. This needs pandas.

        Blocks, decay tables, `point.decays` and `point.cross_sections` all have this method.
        Masses, widths and energies are in GeV.

        >>> point["MASS"].to_frame().columns.tolist()
        ['key', 'value', 'comment']
        >>> point.decays["gluino"].to_frame().columns.tolist()
        ['br', 'particles', 'daughters', 'partial_width', 'comment']
        """
        import pandas  # type: ignore[import-untyped, unused-ignore]

        headings, rows = self._columns()
        return pandas.DataFrame([*map(tuple, rows)], columns=headings)

    def _repr_html_(self) -> str | None:
        try:
            return html(self._caption(), *self._shown())
        except KeyError:
            # It is absent, as its plain text says.
            return None
