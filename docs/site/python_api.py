"""Makes the Python reference from the installed package's docstrings and signatures.

    python docs/site/python_api.py > docs/reference/python-api.md

It reads the package's source, because `inspect` spells annotations differently in each version of
Python, and would spell out aliases such as `Particle`.
"""

import ast
import inspect
import pathlib
import re
import sys
from collections.abc import Iterator

import slha

WIDTH = 88

INTRODUCTION = """\
# Python reference

This page is generated from the package's docstrings, which Python's `help` also shows.

Each example assumes `import slha` and `point = slha.read("samples/spectrum.slha")`, freshly read:
an edit in one example does not carry over to the next. Masses, widths and scales are in GeV.

The signatures use these short names for types:

| Type | What you can pass |
|---|---|
| `Particle` | A PDG code such as `1000021`, or a name such as `"gluino"` or `"~g"` |
| `Query` | The address of a value, such as `"MASS:25"`, `"MASS:h0"` or `("NMIX", 1, 2)` |
| `Key` | The integer or integers that start a line of a block, such as `25` or `(1, 2)` |
| `Path` | A file's name, as a string or a `pathlib.Path` |
| `Readable`, `Writable` | An open file |"""

BLOCK_ATTRIBUTES = """\
## Blocks as attributes

Each standard block is an attribute of `Slha`, such as `point.mass` or `point.minpar`. The
[block reference](../blocks.md) lists the blocks and the names of their entries. The three classes
below say what all these objects offer. You never import or create them yourself."""

PDG_CONSTANTS = "The [block reference](../blocks.md) lists the particles and their codes."

# Those that a user creates. The others come from a function or an attribute.
CONSTRUCTED = ("Slha", "Order")
# A class comes after the one through which a user reaches it. Any that is not listed comes last.
CLASS_ORDER = (
    *("Slha", "Blocks", "Block", "Row", "Array", "Decays", "DecayTable", "Channel"),
    *("CrossSections", "Process", "CrossSection", "Order", "Table", "Finding", "Difference"),
    *("Plot", "SlhaError", "ScaleError", "SlhaWarning"),
)
FUNCTION_ORDER = ("read", "parse", "points", "table", "merge", "from_json")

Definition = ast.ClassDef | ast.FunctionDef


def _module(file: str) -> ast.Module:
    return ast.parse((pathlib.Path(slha.__file__).parent / file).read_text(encoding="utf-8"))


def _definitions(module: ast.Module) -> dict[str, Definition]:
    return {node.name: node for node in module.body if isinstance(node, Definition)}


def _spelt(node: ast.expr) -> str:
    """A type without its quotes and private modules."""
    is_quoted = isinstance(node, ast.Constant) and isinstance(node.value, str)
    text = ast.literal_eval(node) if is_quoted else ast.unparse(node)
    return re.sub(r"\b_\w+\.", "", text)


def _parameter(name: str, annotation: ast.expr | None, default: ast.expr | None = None) -> str:
    typed = name if annotation is None else f"{name}: {_spelt(annotation)}"
    return typed if default is None else f"{typed} = {ast.unparse(default)}"


def _call(name: str, parameters: list[str], result: str = "") -> str:
    line = f"{name}({', '.join(parameters)}){result}"
    if len(line) <= WIDTH:
        return line
    return "\n".join([f"{name}(", *(f"    {each}," for each in parameters), f"){result}"])


def _signature(name: str, function: ast.FunctionDef) -> str:
    if "property" in map(ast.unparse, function.decorator_list):
        return _parameter(name, function.returns)
    given = function.args
    positional = [*given.posonlyargs, *given.args]
    defaults = [*[None] * (len(positional) - len(given.defaults)), *given.defaults]
    parameters = [
        _parameter(each.arg, each.annotation, default)
        for each, default in zip(positional, defaults, strict=True)
        if each.arg not in ("self", "cls")
    ]
    if given.vararg:
        parameters.append(_parameter(f"*{given.vararg.arg}", given.vararg.annotation))
    elif given.kwonlyargs:
        parameters.append("*")
    for each, default in zip(given.kwonlyargs, given.kw_defaults, strict=True):
        parameters.append(_parameter(each.arg, each.annotation, default))
    if given.kwarg:
        parameters.append(_parameter(f"**{given.kwarg.arg}", given.kwarg.annotation))
    return _call(name, parameters, f" -> {_spelt(function.returns)}" if function.returns else "")


def _markdown(doc: str) -> str:
    """A docstring is Markdown already, but for the fences around its examples."""
    paragraphs = doc.strip().split("\n\n")
    return "\n\n".join(
        f"```pycon\n{text}\n```" if text.startswith(">>> ") else text for text in paragraphs
    )


def _entry(heading: str, signature: str, doc: str | None) -> str:
    if not doc:
        raise ValueError(f"{heading.lstrip('# ')} has no docstring")
    return f"{heading}\n\n```python\n{signature}\n```\n\n{_markdown(doc)}"


def _function(name: str, node: Definition) -> str:
    assert isinstance(node, ast.FunctionDef)
    return _entry(f"### {name}", _signature(name, node), ast.get_docstring(node))


def _fields(node: ast.ClassDef) -> dict[str, tuple[ast.expr | None, ast.expr | None]]:
    """The type and default of each attribute, from the class's body or else from `__init__`."""
    fields: dict[str, tuple[ast.expr | None, ast.expr | None]] = {}
    for part in node.body:
        if isinstance(part, ast.AnnAssign):
            fields[ast.unparse(part.target)] = part.annotation, part.value
        elif isinstance(part, ast.FunctionDef) and part.name == "__init__":
            fields |= {each.arg: (each.annotation, None) for each in part.args.args[1:]}
    return fields


def _methods(
    node: ast.ClassDef, known: dict[str, Definition], inherited: bool
) -> dict[str, ast.FunctionDef]:
    """The public methods and properties, in the source's order. A getter precedes its setter."""
    found: dict[str, ast.FunctionDef] = {}
    for part in node.body:
        if isinstance(part, ast.FunctionDef) and not part.name.startswith("_"):
            found.setdefault(part.name, part)
    for name in map(ast.unparse, node.bases if inherited else []):
        base = known.get(name)
        # A public base has its own entry.
        if isinstance(base, ast.ClassDef) and name not in slha.__all__:
            for member, method in _methods(base, known, inherited).items():
                found.setdefault(member, method)
    return found


def _class(
    name: str, known: dict[str, Definition], level: str = "##", *, inherited: bool = True
) -> Iterator[str]:
    node = known[name]
    assert isinstance(node, ast.ClassDef)
    doc, _, attributes = (ast.get_docstring(node) or "").partition("\n\nAttributes:\n")
    fields = _fields(node)
    if name in CONSTRUCTED:
        signature = _call(f"slha.{name}", [_parameter(key, *fields[key]) for key in fields])
    else:
        signature = f"class slha.{name}" if name in slha.__all__ else f"class {name}"
    yield _entry(f"{level} {name}", signature, doc)
    _, *parts = re.split(r"^ +(\w+): ", attributes, flags=re.MULTILINE)
    for field, text in zip(parts[::2], parts[1::2], strict=True):
        signature = _parameter(f"{name}.{field}", fields[field][0])
        yield _entry(f"### {name}.{field}", signature, inspect.cleandoc(text))
    for member, method in _methods(node, known, inherited).items():
        yield _function(f"{name}.{member}", method)


def _submodule(name: str, file: str, more: str = "") -> Iterator[str]:
    module = _module(file)
    doc = f"{ast.get_docstring(module)}\n\n{more}"
    yield _entry(f"## slha.{name}", f"from slha import {name}", doc)
    for function, node in _definitions(module).items():
        yield _function(f"slha.{name}.{function}", node)


def _ordered(names: list[str], order: tuple[str, ...]) -> list[str]:
    return sorted(names, key=lambda name: order.index(name) if name in order else len(order))


def page() -> str:
    """The Markdown of the Python reference."""
    known: dict[str, Definition] = {}
    for path in sorted(pathlib.Path(slha.__file__).parent.glob("_*.py")):
        known |= _definitions(_module(path.name))
    functions = [name for name in slha.__all__ if inspect.isfunction(getattr(slha, name))]
    classes = [name for name in slha.__all__ if inspect.isclass(getattr(slha, name))]

    parts = [INTRODUCTION, "## Functions"]
    for name in _ordered(functions, FUNCTION_ORDER):
        parts.append(_function(f"slha.{name}", known[name]))
    for name in _ordered(classes, CLASS_ORDER):
        parts += _class(name, known)
    parts.append(BLOCK_ATTRIBUTES)
    parts += _class("BlockView", known, "###")
    parts += _class("Rows", known, "###", inherited=False)
    parts += _class("PerParticle", known, "###")
    parts += _submodule("blocks", "blocks.py")
    parts += _submodule("pdg", "pdg.py", PDG_CONSTANTS)
    parts += _submodule("pyslha", "pyslha/__init__.py")
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    sys.stdout.buffer.write(page().encode())
