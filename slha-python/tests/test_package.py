"""What the package imports, documents and ships."""

import doctest
import importlib
import importlib.metadata
import inspect
import os
import pathlib
import pkgutil
import runpy
import shutil
import subprocess
import sys
import sysconfig

import pytest

import slha
from slha import pyslha

SLOW = {"numpy", "pathlib", "inspect", "copy", "slha.blocks", "slha._table"}


@pytest.mark.parametrize(
    ("code", "unwanted"),
    [
        ("import slha.__main__", SLOW | {"typing", "re", "enum"}),
        ("import slha; slha.read(FILE)['MASS', 25]", SLOW | {"slha._views", "slha._decays"}),
        ("import slha; slha.read(FILE).mass.mh0", SLOW),
        ("from slha import pyslha; pyslha.read(FILE).blocks['MASS'][25]", SLOW),
    ],
)
def test_reading_one_value_imports_little(sample, code, unwanted):
    script = f"import sys; old = {{*sys.modules}}; {code}; print(*{{*sys.modules}} - old)"
    command = [sys.executable, "-c", script.replace("FILE", repr(str(sample)))]
    imported = set(subprocess.check_output(command, text=True).split())
    assert "slha._native" in imported and not imported & unwanted


def test_the_command_runs_by_a_link_and_imports_nothing_from_the_folder(sample, tmp_path):
    (tmp_path / "slha.py").write_text("raise SystemExit(9)")
    (tmp_path / "a link").symlink_to(pathlib.Path(sysconfig.get_path("scripts"), "slha"))
    command = [tmp_path / "a link", "get", sample, "MASS:25", "MASS:9999"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert (run.returncode, run.stdout) == (1, "124.6\n\n")


def public_names():
    views = [item for item in vars(slha.blocks).values() if hasattr(item, "exists")]
    yield from ((view.__name__, view) for view in views)
    for module in (slha, pyslha):
        yield from ((name, getattr(module, name)) for name in module.__all__)


def test_every_public_name_has_a_docstring():
    lacking = []
    for name, item in public_names():
        lacking += [] if item.__doc__ else [name]
        owners = [kind for kind in getattr(item, "__mro__", ()) if "slha" in kind.__module__]
        for member, value in (pair for kind in owners for pair in vars(kind).items()):
            is_code = (
                callable(value) or inspect.isdatadescriptor(value) or hasattr(value, "__get__")
            )
            if is_code and not member.startswith("_") and not value.__doc__:
                lacking.append(f"{name}.{member}")
    assert not lacking


def test_each_field_of_a_named_tuple_is_explained():
    records = [getattr(slha, name) for name in slha.__all__]
    fields = [getattr(kind, name) for kind in records for name in getattr(kind, "_fields", ())]
    assert fields and not [field for field in fields if field.__doc__.startswith("Alias for")]


def docstrings(module):
    """Those of a module, its functions and classes, and their methods and properties."""
    yield module.__name__, module.__doc__
    for name, item in vars(module).items():
        is_code = inspect.isclass(item) or inspect.isfunction(item)
        if is_code and item.__module__.split(".")[0] == "slha":
            yield name, item.__doc__
            for member, value in vars(item).items() if inspect.isclass(item) else ():
                if hasattr(value, "__get__"):
                    yield f"{name}.{member}", value.__doc__


# A conversion always says in a warning what it did.
@pytest.mark.filterwarnings("ignore::slha.ConvertedWarning")
def test_the_examples_in_the_docstrings_run(project, tmp_path, monkeypatch):
    shutil.copytree(project / "samples", tmp_path / "samples")
    monkeypatch.chdir(tmp_path)
    names = ["slha", *(found.name for found in pkgutil.walk_packages(slha.__path__, "slha."))]
    modules = [*map(importlib.import_module, names)]
    examples = {doc: name for module in modules for name, doc in docstrings(module) if doc}
    runner = doctest.DocTestRunner()
    for doc, name in examples.items():
        known = {"slha": slha, "point": slha.read("samples/spectrum.slha")}
        runner.run(doctest.DocTestParser().get_doctest(doc, known, name, None, 0))
    assert runner.failures == 0
    # Every prompt in the source was reached, whatever kind of object has the docstring.
    sources = pathlib.Path(slha.__file__).parent.rglob("*.py")
    assert runner.tries == sum(path.read_text("utf-8").count(">>> ") for path in sources) > 200


def test_the_reference_page_has_every_public_name(project):
    page = runpy.run_path(str(project / "docs/site/python_api.py"))["page"]()
    headings = {line.lstrip("# ") for line in page.splitlines() if line.startswith("##")}
    for name in slha.__all__:
        item = getattr(slha, name)
        assert (name if inspect.isclass(item) else f"slha.{name}") in headings
    members = {name for name in vars(slha.Slha) if not name.startswith("_")}
    assert {f"Slha.{name}" for name in members} | {"Table.bad", "Row.key"} <= headings
    assert "Slha.minpar" not in headings


def test_names_are_listed_and_the_source_is_found():
    assert {*slha.__all__} <= {*dir(slha)} and "mass" in dir(slha.Slha())
    assert "class Slha" in inspect.getsource(slha.Slha)
    assert type(slha.Slha().imnmix) is slha.blocks.NMix


def test_the_licence_of_the_fonts_and_the_citation_go_with_it(project):
    files = [file for file in importlib.metadata.files("slha") if "licenses" in file.parts]
    assert any("Open Font License" in file.read_text() for file in files)
    assert f"{os.linesep}version: {slha.__version__}" in (project / "CITATION.cff").read_text()
