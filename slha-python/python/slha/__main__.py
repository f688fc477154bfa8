"""The `slha` command."""

# The module `signal` takes longer to import than most commands take to run.
import _signal  # type: ignore[import-not-found]
import sys

from slha import _native


def main() -> int:
    """Run the command with the process's arguments, and give its exit status."""
    # Python's own handler would run only after the command has ended.
    if _signal.getsignal(_signal.SIGINT) is _signal.default_int_handler:
        _signal.signal(_signal.SIGINT, _signal.SIG_DFL)
    return _native.run_command(["slha", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
