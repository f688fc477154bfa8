"""The manual's examples run, and the stubs tell a misspelt member."""

import re
import shutil
import subprocess
import sys

import pytest


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_examples_run(project, page, tmp_path):
    examples = re.findall(
        r"^```python\n(.*?)^```", (project / page).read_text(), re.DOTALL | re.MULTILINE
    )
    assert examples
    shutil.copytree(project / "samples", tmp_path / "samples")
    (tmp_path / "scan").mkdir()
    for n in range(4):
        shutil.copy(project / "samples/mssm.slha", tmp_path / f"scan/{n}.slha")
    # As in a notebook, so that Dask's workers do not run the script again.
    script = "\n".join(examples)
    subprocess.run(
        [sys.executable, "-W", "error::UserWarning", "-c", script], cwd=tmp_path, check=True
    )


def test_mypy_knows_the_members(tmp_path):
    (tmp_path / "use.py").write_text(
        "import slha\n"
        "point = slha.read('a')\n"
        "point.minpar.tb = 20\n"
        "stop: float | None = point.mass.msf[1, 3, 3]\n"
        "spin: int | None = point.qnumbers[slha.pdg.H0].spin\n"
        "g3: float | None = point.gauge.at_scale(91).g3\n"
        "point.minpar.tbb = 20\n"
        "point.minpar.tb = 'ten'\n"
        "mh: float = point.mass.mh0\n"
        "slha.pdg.GLUNIO\n"
    )
    command = [sys.executable, "-m", "mypy", "--strict", "use.py"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert re.findall(r"use.py:(\d+): error", run.stdout) == ["7", "8", "9", "10"], run.stdout
