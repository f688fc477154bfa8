"""What the package imports, documents and ships."""

import doctest
import importlib
import importlib.metadata
import inspect
import os
import pathlib
import pkgutil
import shutil
import subprocess
import sys
import sysconfig

import numpy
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


def test_the_examples_in_the_docstrings_run(project, tmp_path, monkeypatch):
    shutil.copytree(project / "samples", tmp_path / "samples")
    monkeypatch.chdir(tmp_path)
    names = ["slha", *(found.name for found in pkgutil.walk_packages(slha.__path__, "slha."))]
    docs = set()
    for item in (item for name in names for item in vars(importlib.import_module(name)).values()):
        if "slha" in getattr(item, "__module__", getattr(item, "__name__", "")):
            members = vars(item).values() if inspect.isclass(item) else ()
            docs |= {inspect.getdoc(part) or "" for part in (item, *members)}
    examples = [doc for doc in docs | {slha.__doc__, pyslha.__doc__} if ">>> " in doc]
    runner = doctest.DocTestRunner()
    for doc in examples:
        known = {"slha": slha, "numpy": numpy, "point": slha.read("samples/mssm.slha")}
        runner.run(doctest.DocTestParser().get_doctest(doc, known, doc.split("\n")[0], None, 0))
    assert runner.failures == 0 and len(examples) >= 20


def test_names_are_listed_and_the_source_is_found():
    assert {*slha.__all__} <= {*dir(slha)} and "mass" in dir(slha.Slha())
    assert "class Slha" in inspect.getsource(slha.Slha)
    assert type(slha.Slha().imnmix) is slha.blocks.NMix


def test_the_licence_of_the_fonts_and_the_citation_go_with_it(project):
    files = [file for file in importlib.metadata.files("slha") if "licenses" in file.parts]
    assert any("Open Font License" in file.read_text() for file in files)
    assert f"{os.linesep}version: {slha.__version__}" in (project / "CITATION.cff").read_text()
