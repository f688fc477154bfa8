"""Runs the examples on a page of the manual, in order and in one folder, as a reader would.

A `console` fence has shell commands after `$`, and a `pycon` fence Python after `>>>`, each with its
output, in which `...` stands for anything. A `python` fence is a script. A fence after the words
"as `NAME`:" is saved under that name. Other fences, such as `sh`, are not run.
"""

import contextlib
import doctest
import io
import os
import re
import subprocess
import sys
import traceback
import warnings

FENCE = re.compile(r"(?:as\s+`(\S+)`:\n\n)?^```(\w+)\n(.*?)^```$", re.DOTALL | re.MULTILINE)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
STATEMENT = re.compile(r"^>>> (.*\n(?:\.\.\.(?: .*)\n)*)((?:(?!>>> ).*\n)*)", re.MULTILINE)


class Reader:
    def __init__(self):
        self.names, self.status, self.count = {}, 0, 0
        path = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])
        self.environment = {**os.environ, "PATH": path, "LC_ALL": "C.UTF-8", "MPLBACKEND": "Agg"}

    def follow(self, page):
        """The page with the outputs that its examples really have."""
        return FENCE.sub(self.fence, page)

    def fence(self, match):
        name, language, text = match.groups()
        if name:
            with open(name, "w", encoding="utf-8") as file:
                file.write(text)
        elif language == "python":
            script = [sys.executable, "-W", "error::UserWarning", "-c", text]
            subprocess.run(script, env=self.environment, check=True, timeout=120)
        elif language in ("console", "pycon"):
            pattern, run = (
                (COMMAND, self.shell) if language == "console" else (STATEMENT, self.python)
            )
            assert pattern.match(text), f"this starts with no prompt:\n{text}"
            text = pattern.sub(lambda example: self.example(example, run), text)
        return match.string[match.start() : match.start(3)] + text + "```"

    def example(self, match, run):
        self.count += 1
        shown, real = match[2], re.sub(r" +$", "", run(match[1]), flags=re.MULTILINE)
        is_right = doctest.OutputChecker().check_output(
            shown, real, doctest.ELLIPSIS | doctest.DONT_ACCEPT_TRUE_FOR_1
        )
        return match.string[match.start() : match.start(2)] + (shown if is_right else real)

    def shell(self, command):
        if folder := re.fullmatch(r"cd (\S+)", command):
            os.chdir(folder[1])
            return ""
        # So that `echo $?` works.
        done = subprocess.run(
            ["bash", "-c", f"(exit {self.status}); {command}"],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            env=self.environment,
            encoding="utf-8",
            timeout=120,
            check=False,
        )
        self.status = done.returncode
        return done.stdout

    def python(self, statement):
        code = compile(re.sub(r"^\.\.\. ", "", statement, flags=re.MULTILINE), "<stdin>", "single")
        with contextlib.redirect_stdout(io.StringIO()) as output, warnings.catch_warnings():
            warnings.simplefilter("always")
            warnings.showwarning = lambda message, kind, *_: print(
                f"<stdin>:1: {kind.__name__}: {message}"
            )
            try:
                exec(code, self.names)  # noqa: S102
            except Exception as error:  # noqa: BLE001
                print("Traceback (most recent call last):\n  ...")
                print(*traceback.format_exception_only(error), sep="", end="")
        return output.getvalue()
