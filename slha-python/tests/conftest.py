import os
import pathlib

import pytest

import slha

PROJECT = pathlib.Path(__file__).parents[2]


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
