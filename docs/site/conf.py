"""Sphinx's settings. The pages are plain Markdown, and the README's list of them is the menu."""

import pathlib
import re

from sphinx.application import Sphinx

project = "slha"
extensions = ["myst_parser"]
root_doc = "README"
include_patterns = ["README.md", "CONTRIBUTING.md", "docs/**.md"]
# The top of Rust's API pages, with links that only rustdoc knows.
exclude_patterns = ["docs/start.md"]
myst_heading_anchors = 3
smartquotes = False
html_theme = "furo"
html_title = "slha"
html_show_copyright = False
html_copy_source = False
html_search_scorer = str(pathlib.Path(__file__).with_name("scorer.js"))
html_static_path = ["style.css"]
html_css_files = ["style.css"]

RUST = re.compile(r"^( *)```rust.*?\n(.*?)^\1```", re.DOTALL | re.MULTILINE)


def without_hidden_lines(example: re.Match[str]) -> str:
    """Rustdoc runs the lines that start with `#` and a blank, and does not show them."""
    code = re.sub(r"^ *# .*\n", "", example[2], flags=re.MULTILINE)
    return f"{example[1]}```rust\n{code}{example[1]}```"


def menu(readme: str) -> str:
    """Each row of the table under "The manual" is a caption with its pages."""
    text = ""
    for caption, links in re.findall(
        r"^\| (\w.*?) \| (\[.*) \|$", readme.split("## The manual")[1], re.MULTILINE
    ):
        pages = "\n".join(re.findall(r"\]\((\S+\.md)\)", links))
        text += f"\n```{{toctree}}\n:hidden:\n:caption: {caption}\n\n{pages}\n```\n"
    return text


def prepare(app: Sphinx, name: str, source: list[str]) -> None:
    source[0] = RUST.sub(without_hidden_lines, source[0])
    if name == root_doc:
        source[0] += menu(source[0])


def add_index(app: Sphinx, error: Exception | None) -> None:
    """A web server looks for this name."""
    if error is None:
        site = pathlib.Path(app.outdir)
        (site / "index.html").write_bytes((site / f"{root_doc}.html").read_bytes())


def setup(app: Sphinx) -> None:
    app.connect("source-read", prepare)
    app.connect("build-finished", add_index)
