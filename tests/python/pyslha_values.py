"""Print what pyslha reads from SLHA files, as lines of file, query and value."""

import sys
from collections.abc import Iterator
from typing import Any

import pyslha


def joined(key: Any) -> str:
    return ",".join(map(str, key)) if isinstance(key, (tuple, list)) else str(key)


def values(path: str) -> Iterator[tuple[str, Any]]:
    document = pyslha.read(path, ignorenomass=True, ignorenobr=False)
    for name, block in document.blocks.items():
        if block.q is not None:
            yield f"{name}:Q", block.q
        for key, value in block.items():
            yield (name if key is None else f"{name}:{joined(key)}"), value
    for code, particle in document.decays.items():
        # pyslha makes up an empty table for every particle that has a mass.
        if particle.totalwidth or particle.decays:
            yield f"DECAY:{code}", particle.totalwidth
        for channel in particle.decays:
            yield f"DECAY:{code}:{joined(channel.ids)}", channel.br
    for process in document.xsections.values():
        for result in process.xsecs:
            yield f"XSECTION:{result.sqrts}:{joined(process.pidsfinal)}", result.value


def main() -> None:
    for path in sys.argv[1:]:
        try:
            rows = list(values(path))
        except Exception as error:  # noqa: BLE001 (the caller counts refusals of any kind)
            rows = [("refused", type(error).__name__)]
        for query, value in rows:
            print(path, query, value, sep="\t")


if __name__ == "__main__":
    main()
