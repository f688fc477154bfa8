"""Every output that the manual shows is real, and its generated pages are current.

With SLHA_BLESS=1 these tests write the real outputs into the pages. Read the difference.
"""

import importlib
import os
import re
import shutil
import subprocess
import sys

import numpy
import pytest
from conftest import PROJECT
from manual import Reader

import slha
import slha._errors

# Its examples are those of the docstrings, which test_package.py runs.
PYTHON_API = "docs/reference/python-api.md"
PAGES = [
    page.relative_to(PROJECT).as_posix()
    for page in sorted([PROJECT / "README.md", *PROJECT.glob("docs/**/*.md")])
    if re.search("^```(console|pycon|python)$", page.read_text("utf-8"), re.MULTILINE)
]


def assert_current(page, text):
    if os.environ.get("SLHA_BLESS"):
        (PROJECT / page).write_text(text, "utf-8")
    assert (PROJECT / page).read_text("utf-8") == text


@pytest.fixture
def clone(tmp_path, monkeypatch):
    for folder in ["samples", "examples"]:
        shutil.copytree(PROJECT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", [page for page in PAGES if page != PYTHON_API])
def test_the_outputs_are_real(page, clone):
    assert_current(page, Reader().follow((PROJECT / page).read_text("utf-8")))


def test_a_wrong_output_is_found(clone):
    page = "```console\n$ echo 1\n1\n```\n\n```pycon\n>>> 1 + 1\n2\n```\n"
    assert Reader().follow(page) == page
    assert Reader().follow(page.replace("\n1\n", "\n3\n").replace("\n2\n", "\n")) == page


@pytest.mark.parametrize(
    ("module", "page"), [("python_api", PYTHON_API), ("commands", "docs/reference/commands.md")]
)
def test_the_generated_pages_are_current(module, page, monkeypatch):
    monkeypatch.syspath_prepend(PROJECT / "docs/site")
    assert_current(page, importlib.import_module(module).page())


def test_each_warning_and_check_has_its_heading():
    command = [sys.executable, "-m", "slha", "check", "--help"]
    usage = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    checks = usage.split("Codes for --allow and --deny:")[1].split("\n\n")[0]
    codes = {*re.findall(r"[a-z-]+", checks), *slha._errors._CODES.values()}
    page = (PROJECT / "docs/reference/warnings.md").read_text("utf-8")
    headings = " ".join(re.findall("^### (.*)", page, re.MULTILINE))
    assert codes - {*re.findall(r"[a-z-]+", headings)} == set()


def test_the_example_generator_agrees_with_spheno_up_to_loops(monkeypatch):
    monkeypatch.syspath_prepend(PROJECT / "examples")
    generator = importlib.import_module("electroweakinos")
    real = slha.read(PROJECT / "samples/spectrum.slha")
    tree = generator.spectrum_of(real)
    for code, mass in tree["MASS"].items():
        assert mass == pytest.approx(real["MASS", code], rel=0.04)
    neutral, charged = generator.mass_matrices(real)
    n, u, v = (numpy.asarray(tree[name]) for name in ["NMIX", "UMIX", "VMIX"])
    masses = [*tree["MASS"].values()]
    assert n @ neutral @ n.T == pytest.approx(numpy.diag(masses[:4]), abs=0.01)
    assert u @ charged @ v.T == pytest.approx(numpy.diag(masses[4:]), abs=0.01)
    assert abs(n) == pytest.approx(abs(numpy.asarray(real["NMIX"])), abs=0.02)
