import pytest

from builder.collate.commentary.attention import commentary_attention
from builder.pipeline import collate_edition, commentaries
from builder.problems import Problems

WITNESS = """\
witnesses:
  scan: {name: Scan, kind: ocr, file: scan.txt, about: Made up., credit: Made up.}
"""
PEOPLE = """\
commentators:
  李銳: {english: Li Rui}
  錢大昕: {english: Qian Daxin}
copies:
  print: {name: The print, of: [李銳], about: Made up.}
"""


@pytest.fixture
def annotate(small_source):
    """Give the small edition an OCR, whose third line is `ocr`, and a file of `notes`."""
    folder = small_source / "sifen"
    for name in ("witnesses", "commentary"):
        (folder / name).mkdir()
    with (folder / "treatise.yaml").open("a", encoding="utf-8") as file:
        file.write(WITNESS)
    (folder / "commentary/commentary.yaml").write_text(PEOPLE, encoding="utf-8")

    def write(ocr, notes):
        treatise = "章月二百三十五\n推天正術以章月乘之十二以上其歲有閏\n"
        (folder / "witnesses/scan.txt").write_text(f"{treatise}{ocr}\n", encoding="utf-8")
        (folder / "commentary/months.md").write_text(notes, encoding="utf-8")
        return small_source

    return write


@pytest.fixture
def note():
    def write(chinese, english="So 470.", head="", id="li"):
        opening = f"::: note {id} by=李銳 on=cycle at=章月 lines=3 {head}"
        return f"{opening}\n{chinese}\n\n{english}\n:::\n\n"

    return write


@pytest.fixture
def checked(annotate):
    """The commentary, and the messages of its faults and of what needs attention."""

    def check(ocr, notes):
        problems = Problems()
        edition, treatises = collate_edition(annotate(ocr, notes), problems)
        commentary = commentaries(edition, treatises, problems)["sifen"]
        return commentary, [it.message for it in (*problems, *commentary_attention(commentary))]

    return check
