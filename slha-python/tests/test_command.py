"""The `slha` command as the wheel has it, where Python's signal handlers are in its way."""

import os
import signal
import subprocess
import sys

import pytest


@pytest.mark.skipif(os.name != "posix", reason="needs sh and signals")
def test_ctrl_c_ends_a_scan_and_its_program(tmp_path):
    (tmp_path / "in.slha").write_text("BLOCK MINPAR\n 1 0\n")
    program = f"sh -c 'echo $$ > {tmp_path}/id; kill -INT $PPID; exec sleep 300'"
    command = [
        sys.executable,
        "-m",
        "slha",
        "scan",
        "in.slha",
        "--vary=MINPAR:1=1",
        "--run",
        program,
    ]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert run.returncode == -signal.SIGINT
    assert "stopped after 0 of 1 points" in run.stderr
    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "id").read_text()), 0)
