"""Values from every point of a scan."""

import contextlib
import os
import sys
import threading
import time
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from slha import _files, _keys, _native
from slha._errors import SlhaWarning, warn
from slha._files import Path
from slha._keys import Query
from slha._parts import public

if TYPE_CHECKING:
    from numpy.typing import NDArray

T = TypeVar("T")
_MOST_SHOWN = 5


@public
class Table(dict[str, "NDArray[Any]"]):
    """What `slha.table` returns: a dict from each column's name to a NumPy array.

    The first column, `source`, says which file each row came from. `pandas.DataFrame(table)` makes
    a data frame of it.

    >>> table = slha.table("samples/spectrum.slha", {"mh": "MASS:h0"})
    >>> table["source"].tolist(), table["mh"].tolist()
    (['samples/spectrum.slha'], [125.086165])
    >>> table.bad, table.invalid, table.cut
    ([], [], 0)

    Attributes:
        bad: A message for each spectrum or value that could not be read.
        invalid: The `source` of each spectrum that `skip_invalid=True` left out.
        cut: The number of spectra that `where` left out.
    """

    bad: list[str]
    invalid: list[str]
    # For the tables that were pickled without it.
    cut: int = 0


class _Progress:
    """A count on one line of the terminal, once a scan has taken a moment."""

    def __init__(self, is_shown: bool | None) -> None:
        is_terminal = sys.stderr is not None and sys.stderr.isatty()
        self._is_shown = is_terminal if is_shown is None else is_shown and sys.stderr is not None
        self._points = self._width = 0

    def __call__(self, points: int) -> None:
        self._points = points

    @contextlib.contextmanager
    def shown(self) -> Iterator[None]:
        """A thread of its own draws it, since the caller's may be waiting for a pipe."""
        if not self._is_shown:
            yield
            return
        has_ended = threading.Event()
        painter = threading.Thread(target=self._draw_until, args=[has_ended], daemon=True)
        painter.start()
        try:
            yield
        finally:
            has_ended.set()
            painter.join()

    def _draw_until(self, has_ended: threading.Event) -> None:
        start = time.monotonic()
        while not has_ended.wait(0.1):
            points, seconds = self._points, time.monotonic() - start
            self._draw(f"{points:,} points in {seconds:.1f} s ({points / seconds:,.0f}/s)")
        if self._width:
            self._draw("")

    def _draw(self, text: str) -> None:
        print(f"\r{text:{self._width}}\r", end="", file=sys.stderr, flush=True)
        self._width = len(text)


def _listed(names: str | Iterable[T]) -> list[str | T]:
    return [names] if isinstance(names, str) else [*names]


def _pipe(path: str, stack: contextlib.ExitStack) -> Callable[[], bytes] | None:
    """For a pipe, a function for its next bytes. It is opened only when its turn comes."""

    def all_chunks() -> Generator[bytes, None, None]:
        with open(path, "rb") as file:
            yield from iter(_files.chunks(file), b"")

    if not _files.may_wait(path):
        return None
    chunks = stack.enter_context(contextlib.closing(all_chunks()))
    return lambda: next(chunks, b"")


def table(
    inputs: Path | Iterable[Path],
    queries: str | Iterable[Query] | Mapping[str, Query],
    *,
    let: Mapping[str, str] | None = None,
    where: str | Iterable[str] = (),
    text: str | Iterable[str] = (),
    glob: str | Iterable[str] = (),
    separator: str | None = None,
    split: bool | None = None,
    skip_invalid: bool = False,
    strict: bool = False,
    max_size: int | None = None,
    jobs: int | None = None,
    progress: bool | None = None,
) -> Table:
    """Collect values from many spectra into a table, with one row for each spectrum.

    >>> queries = {"chargino": "MASS:chargino1", "lsp": "MASS:lsp:abs"}
    >>> table = slha.table("samples/spectrum.slha", queries, let={"gap": "chargino - lsp"})
    >>> list(table)
    ['source', 'chargino', 'lsp', 'gap']
    >>> table["gap"].round(1).tolist()
    [373.1]

    `inputs` is a path or a list of paths. Each is a directory, a file with one or many spectra, or
    a gzip or tar archive. `queries` is a dict from the columns' names to queries, or just a list of
    queries. The result is a `Table`, whose rows are in the order of the inputs.

    A column is a NumPy array of floats, with NaN where a spectrum lacks the value. Entries that
    SLHA defines as text, such as the program's name in SPINFO, give a column of text. Spectra that
    cannot be read give no row: you get one warning, and `table.bad` lists them.

    - `let` adds columns that are worked out from the others, as `gap` is above.
    - `where` keeps only the spectra for which a condition is true, such as `"gap < 20"`.
    - `text` names further columns that hold text and not numbers.
    - `glob`, such as `"*.slha"`, chooses which files to read in directories and archives.
    - `separator` is the line between the spectra of one file, as for `slha.points`.
    - `split` is for spectra that were joined with no line between them. `True` cuts them apart, and
      `False` reads them as one. By default such a file is listed in `table.bad`.
    - `skip_invalid=True` leaves out the spectra that their own program marked as invalid, with
      entry 4 of SPINFO or DCINFO.
    - `strict=True` raises `SlhaError` at the first spectrum that cannot be read or has a warning.
    - `max_size` is the largest spectrum to accept, in bytes; the default is 64 MiB.
    - `jobs` is the number of threads; the default is one for each core.
    - `progress` turns the running count on or off. By default it is shown only on a terminal.
    """
    if isinstance(inputs, _files.PATH_TYPES):
        # A mistyped name is no bad point.
        os.stat(inputs)
        inputs = [inputs]
    if jobs is not None and jobs < 1:
        raise ValueError(f"jobs is at least 1, or None for all cores, not {jobs}")
    if isinstance(queries, Mapping):
        columns = [(name, _keys.query(query)) for name, query in queries.items()]
    else:
        columns = [(query, query) for query in map(_keys.query, _listed(queries))]
    texts, definitions = _listed(text), [*dict(let or {}).items()]
    if unknown := set(texts) - {name for name, _ in columns}:
        raise ValueError(f"text names no column {min(unknown)!r}")
    options = {
        "text": texts,
        "definitions": definitions,
        "cuts": _listed(where),
        "globs": _listed(glob),
        "separator": separator or None,
        "split": split,
        "skip_invalid": skip_invalid,
        "strict": strict,
        "max_size": max_size,
        "jobs": jobs,
    }
    bar = _Progress(progress)
    with bar.shown(), contextlib.ExitStack() as stack:
        paths = [(path, _pipe(path, stack)) for path in map(os.fsdecode, inputs)]
        found = _native.table(paths, columns, options, bar)

    import numpy

    result = Table()
    sources, arrays, result.bad, result.invalid, result.cut, warnings = found
    names = ["source", *dict(columns), *dict(definitions)]
    for name, cells in zip(names, [sources, *arrays], strict=True):
        result[name] = numpy.array(cells, dtype=object) if isinstance(cells, list) else cells
    if result.bad:
        lines = [f"{len(result.bad)} bad point(s), which .bad lists:", *result.bad[:_MOST_SHOWN]]
        warn(SlhaWarning("\n  ".join(lines), code="bad-points"))
    for fields in warnings:
        warn(SlhaWarning(*fields))
    return result
