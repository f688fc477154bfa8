import os
import pathlib
import signal

import pytest

import slha

PROJECT = pathlib.Path(__file__).parents[2]

# If the tests run in the background, their children would otherwise go on ignoring Ctrl-C.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture
def project():
    return PROJECT


@pytest.fixture
def sample():
    return PROJECT / "samples/mssm.slha"


@pytest.fixture
def point(sample):
    return slha.read(sample)


@pytest.fixture
def corpus():
    """The folder of real files, which is not part of the project."""
    return pathlib.Path(os.environ["SLHA_CORPUS"])


@pytest.fixture
def corpus_files(corpus):
    lines = (corpus / "SOURCES.tsv").read_text().splitlines()[1:]
    assert len(lines) > 100
    return [corpus / line.split("\t")[0] for line in lines]
