"""Small copies, each with its right readings.

A line of `NAME.readings` has a claim, its verdict, its text or “-”, and its lines in the copy.
Any claim that is not listed agrees or is absent.
"""

import json
from pathlib import Path

import pytest

from builder.collate.placing import placed
from builder.collate.readings import Verdict
from builder.read.documents.formats import read_documents

CASES = Path(__file__).with_name("cases")
COPIES = sorted(path for path in CASES.iterdir() if path.suffix != ".readings")


@pytest.mark.parametrize("path", COPIES, ids=lambda path: path.stem)
def test_a_copy_is_read_as_its_readings_say(collated, collate_file, path):
    treatise = path.name.partition("-")[0]
    collation, document = collate_file(treatise, path), read_documents(path)[0]
    lines = path.with_suffix(".readings").read_text(encoding="utf-8").splitlines()
    right = {id: rest for id, *rest in map(str.split, lines) if id != "#"}
    found = {}
    for claim in collated[treatise].readings:
        reading = placed(collation.reading(claim), claim, collation, document)
        if claim.id in right or reading.verdict not in (Verdict.AGREES, Verdict.ABSENT):
            places = [reading.line, *(line for line, _ in reading.rivals)]
            where = [reading.text or "-", *map(str, places)] if reading.line else []
            found[claim.id] = [reading.verdict, *where]
    assert found == right


def test_both_lines_are_shown_where_two_could_be_the_claim(hanli):
    path = CASES / "sifen-sentence-twice.txt"
    assert (
        "line 4: 周天 is unreadable: it could stand here or at line 5"
        in (hanli("collate", "sifen", path)[1])
    )
    claims = json.loads(hanli("collate", "sifen", path, "--json")[1])["claims"]
    (reading,) = next(c["readings"] for c in claims if c["id"] == "sifen.zhou-tian.zhou-tian")
    assert (reading["verdict"], reading["line"], reading["rival_lines"]) == ("unreadable", 4, [5])


def test_a_second_copy_in_one_file_casts_doubt_where_it_differs(collated, collate_file, tmp_path):
    text = collated["sifen"].treatise.witness("simplified").text
    (tmp_path / "two.txt").write_text(text + text.replace("三十四万三千", "三十四万五千"), "utf-8")
    collation = collate_file("sifen", tmp_path / "two.txt")
    verdicts = {claim.id: collation.reading(claim).verdict for claim in collated["sifen"].readings}
    assert verdicts["da-zhou.da-zhou"] is Verdict.UNREADABLE
    assert verdicts["yue-zhou.yue-zhou"] is Verdict.AGREES
