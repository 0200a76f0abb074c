"""The editors and DOI of edition.yaml."""

import pytest

from builder.problems import Problems
from builder.read.edition import read_edition


def read(source, lines):
    with (source / "edition.yaml").open("a", encoding="utf-8") as file:
        file.write(lines)
    return read_edition(source, problems := Problems()), problems


@pytest.mark.parametrize(
    "opening", ["", "doi:", "'DOI: ", "https://doi.org/", "http://dx.doi.org/"]
)
def test_a_doi_is_read_as_it_is_pasted(small_source, opening):
    closing = "'" * opening.startswith("'")
    edition, problems = read(small_source, f"doi: {opening}10.1234/zenodo.56{closing}")
    assert (edition.doi, problems) == ("10.1234/zenodo.56", [])


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ("doi: zenodo.56", "is not a DOI"),
        ("doi: 10.1234/a b", "is not a DOI"),
        ("doi: 10.1234／a", "U+FF0F"),
        ("editors: 李銳", "Expected a list"),
        ("editors: [{given: Rui}]", "“family” is missing"),
        ("editors: ['']", "has no name"),
    ],
)
def test_a_fault_names_its_line(small_source, lines, cause):
    [problem] = read(small_source, lines)[1]
    assert problem.place.line == 5 and cause in problem.message
