"""The reference of the `slha` command, from its own `--help`."""

import re
import subprocess
import sys


def help_of(*command: str) -> str:
    run = [sys.executable, "-m", "slha", *command, "--help"]
    text = subprocess.run(run, capture_output=True, encoding="utf-8", check=True).stdout
    return re.sub(r" +$", "", text, flags=re.MULTILINE)


def page() -> str:
    overview = help_of()
    listing = overview.split("Commands:\n")[1].split("\n\n")[0]
    text = "# Command reference\n\nThis page is generated from `slha --help` and the help of each command.\n"
    text += f"\n```text\n{overview}```\n"
    for command in re.findall(r"^  ([a-z]+) ", listing, re.MULTILINE):
        if command != "help":
            text += f"\n## slha {command}\n\n```text\n{help_of(command)}```\n"
    return text
