"""Exceptions and warnings."""

import sys
import warnings
from collections.abc import Sequence
from types import FrameType
from typing import Any

from slha import _native
from slha._parts import public

WarningFields = tuple[str, str | None, int | None, int | None, str]

# Those that only this package gives.
_MORE_CODES = "absent bad-points invalid left-out more-warnings nan real-part scale undecided"
# Each code by the name of its class.
_CODES = {
    code.title().replace("-", "") + "Warning": code
    for code in (*_native.warning_codes(), *_MORE_CODES.split())
}
_classes: dict[str, "type[SlhaWarning]"] = {}


@public
class SlhaError(ValueError):
    """Raised for a file that cannot be read as SLHA, a query that makes no sense, or a bad edit.

    It is a `ValueError`. Printing it shows the file, line and column, if known, and then the cause.
    A file that cannot be opened raises Python's usual `OSError`, and a value that the file lacks
    raises `KeyError`.

    >>> try:
    ...     point["NMIX:a,b"]
    ... except slha.SlhaError as error:
    ...     print(error.kind)
    BadQuery

    Attributes:
        path: The name of the file, or `None`.
        line: The number of the line, counting from 1, or `None`.
        column: The position in that line, counting from 1, or `None`.
        kind: A short name for the cause, such as `"BadLine"`, `"NotSlha"`, `"BadQuery"` or
            `"BadEdit"`. In a script, test this and not the message, whose words may change.
    """

    def __init__(
        self,
        message: str,
        path: str | None = None,
        line: int | None = None,
        column: int | None = None,
        kind: str = "",
    ) -> None:
        super().__init__(message)
        self.path = path
        self.line = line
        self.column = column
        self.kind = kind


@public
class ScaleError(SlhaError, KeyError):
    """Raised when you ask for a block at a scale at which the file does not give it.

    The message lists the scales that the file has. It is both a `SlhaError` and a `KeyError`.

    >>> try:
    ...     point["GAUGE"].at_scale(500)
    ... except slha.ScaleError:
    ...     print(point["GAUGE"].scales)
    [2000.0]
    """

    def __str__(self) -> str:
        return str(self.args[0])


@public
class SlhaWarning(UserWarning):
    """A warning that a line, an answer or an edit may not be what was meant.

    It goes through Python's `warnings` module. Each kind of warning has a subclass, such as
    `slha.RepeatedKeyWarning`, so that you can silence just that kind: see `with_code`.

    >>> import warnings
    >>> with warnings.catch_warnings(record=True) as caught:
    ...     warnings.simplefilter("always")
    ...     twice = slha.parse("BLOCK MASS\\n 25 124\\n 25 125\\n")
    >>> warning = caught[0].message
    >>> warning.code, warning.line
    ('repeated-key', 3)

    Attributes:
        path: The name of the file, or `None`.
        line: The number of the line, counting from 1, or `None`.
        column: The position in that line, counting from 1, or `None`.
        code: A short name for the kind of warning, such as `"repeated-key"`. It stays the same in
            later releases, and `Slha.check` uses the same names.
    """

    @staticmethod
    def with_code(code: str) -> "type[SlhaWarning]":
        """The class of the warnings that have this code, to pass to Python's warning filters.

        Use it with `"ignore"` to silence one kind of warning, or with `"error"` to stop at it.

        >>> import warnings
        >>> with warnings.catch_warnings():
        ...     warnings.simplefilter("ignore", slha.SlhaWarning.with_code("repeated-key"))
        ...     slha.parse("BLOCK MASS\\n 25 124\\n 25 125\\n")["MASS", 25]
        125.0
        """
        if code not in _classes:
            name = next((name for name, known in _CODES.items() if known == code), None)
            if name is None:
                codes = ", ".join(sorted(_CODES.values()))
                raise ValueError(f"no warning has the code {code!r}; there are {codes}")
            body = {"__doc__": f"A warning with the code {code}."}
            _classes.setdefault(code, public(type(name, (SlhaWarning,), body)))
        return _classes[code]

    def __new__(cls, *fields: Any, **named: Any) -> "SlhaWarning":  # noqa: PYI034 (a subclass)
        code = fields[4] if len(fields) > 4 else named.get("code", "")
        kind = cls.with_code(code) if cls is SlhaWarning and code in _CODES.values() else cls
        return UserWarning.__new__(kind, *fields)

    def __init__(
        self,
        message: str,
        path: str | None = None,
        line: int | None = None,
        column: int | None = None,
        code: str = "",
    ) -> None:
        super().__init__(message)
        self.path = path
        self.line = line
        self.column = column
        self.code = code


def warn(warning: SlhaWarning) -> None:
    """Warn in the name of the nearest caller outside this package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__name__", "").split(".")[0] == "slha":
        frame, level = frame.f_back, level + 1
    warnings.warn(warning, stacklevel=level)


def warn_of(listed: Sequence[WarningFields], count: int) -> None:
    for fields in listed:
        warn(SlhaWarning(*fields))
    if count > len(listed):
        path = listed[0][1]
        message = f"{path or '<input>'}: {count - len(listed)} more warnings are not shown"
        warn(SlhaWarning(message, path, code="more-warnings"))


def __getattr__(name: str) -> "type[SlhaWarning]":
    if name not in _CODES:
        raise AttributeError(f"module 'slha' has no attribute {name!r}")
    return SlhaWarning.with_code(_CODES[name])
