"""Exceptions and warnings."""

import sys
import warnings
from collections.abc import Sequence
from types import FrameType

WarningFields = tuple[str, str | None, int | None, int | None, str]


class SlhaError(ValueError):
    """Bad input, a bad query or a refused edit. It prints as `file:line:column: cause`.

    `kind` is the cause to test for, such as "BadLine", "NotSlha", "BadQuery" or "BadEdit".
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


class ScaleError(SlhaError, KeyError):
    """A block is not given at the scale asked for. The message lists its scales."""

    def __str__(self) -> str:
        return str(self.args[0])


class SlhaWarning(UserWarning):
    """A doubtful line or edit. `code` is stable, and is that of `Slha.check`."""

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
