"""What to write in place of an attribute that a block lacks."""

import difflib

from slha import _native


def _is_particle(document: _native.Document, name: str) -> bool:
    if name.lower() == "lsp":
        return True
    # The empty document comes first, since a file's mixing may warn of a flavour or refuse it.
    for source in (_native.Document(), document):
        try:
            source.particle_code(name, False)
        except (ValueError, Warning):
            continue
        return True
    return False


def _nearest(name: str, names: list[str]) -> str | None:
    """A name that it starts comes first, so that `stop` gives `stop1` and not `top`."""
    word, by_lower_case = name.lower(), {known.lower(): known for known in names}
    longer = sorted((known for known in by_lower_case if known.startswith(word)), key=len)
    found = longer or difflib.get_close_matches(word, by_lower_case, n=1)
    return by_lower_case[found[0]] if found else None


def unknown_attribute(part: object, document: _native.Document, label: str, name: str) -> str:
    """The message for `part.name`. `label` is its block, and is empty for a group of blocks."""
    start = f"{f'the block {label}' if label else type(part).__name__} has no attribute {name!r}."
    is_particle = _is_particle(document, name)
    query = f'point["MASS:{name}"]'
    if is_particle and label == "MASS":
        return f"{start} Particles' names go in square brackets: write {query}."
    hints = []
    particles = [word for _, word, _ in _native.particles()] if label == "MASS" else []
    attributes = [known for known in dir(part) if not known.startswith("_")]
    if nearest := _nearest(name, attributes + particles):
        spelt = repr(nearest) if nearest in attributes else f'point["MASS:{nearest}"]'
        hints.append(f"Did you mean {spelt}?")
    if is_particle:
        # In `point.hmix.mu` the parameter is meant and not the muon, so this hint comes second.
        hints.append(f"For the mass of the particle {name}, write {query}.")
    elif label == "MASS" and not nearest:
        hints.append('A particle\'s name goes in square brackets, as in point["MASS:gluino"].')
    return " ".join([start, *hints, "Call dir(...) on it to list its attributes."])
