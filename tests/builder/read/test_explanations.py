"""Explanations and wording, as an editor writes them and gets them wrong."""

import pytest
from markupsafe import Markup

from builder.compute.explanations.gaps import unequal
from builder.pipeline import collate_edition, render_edition
from builder.problems import Problems

ENTRY = """\
## celestial_new_year

A cycle has {{zhang_yue}} months.

formula: months = zhang_yue * (n - 1) // zhang_fa
let: n = "year within the bu"
step years: The year has only <begun>.
after: Li Rui 李銳
"""


@pytest.fixture
def entry(small_source):
    path = small_source / "sifen/explanations/months.md"
    path.parent.mkdir()
    path.write_text(ENTRY, encoding="utf-8")
    return path


@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n")])
def test_an_explanation_stands_under_its_passage(small_source, entry, encoding, line_end):
    entry.write_bytes(ENTRY.replace("\n", line_end).encode(encoding))
    page = render_edition(small_source, pages_only=True)[1].files["sifen/months.html"]
    assert "A cycle has 235 months." in page
    assert "<mfrac><mrow><mn>235</mn>" in page and "</mrow><mn>19</mn></mfrac>" in page
    assert "only &lt;begun&gt;." in page and "After Li Rui" in Markup(page).striptags()


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("celestial_new_year", "celestial_year", 1, "celestial_new_year"),
        ("## celestial", "Stray.\n## celestial", 1, "belongs to no rule"),
        ("A cycle has {{zhang_yue}} months.", "", 1, "has no words"),
        ("{{zhang_yue}}", "{{zhang_you}}", 3, "zhang_yue"),
        ("(n - 1)", "n", 5, "this formula gives 383, and the rule 371"),
        ("months =", "month.greater =", 5, "no step"),
        ("months =", "months", 5, "no two sides"),
        ("within the bu", "in the bu", 5, "year within the bu"),
        ("step years", "step year", 7, "years"),
        ("after:", "figure nothing:", 8, "diagram"),
    ],
)
def test_a_fault_is_named_with_its_line(hanli, small_source, entry, edit, old, new, line, said):
    edit(entry, old, new)
    status, _, error = hanli("build", "--src", small_source, "--out", small_source.parent / "out")
    assert status == 2
    assert f"explanations/months.md:{line}" in error and said in error


def test_a_formula_that_is_right_only_in_the_usual_year_is_found(small_source, entry, edit):
    edit(entry, "zhang_yue * (n - 1) // zhang_fa", "12 * n - 1")
    problems = Problems()
    (sifen,) = collate_edition(small_source, problems)[1]
    problems.raise_if_any()
    (fault,) = unequal(sifen.treatise, sifen.system, every=7)
    assert "months.md:5" in fault


def test_wording_that_drops_an_operand_is_refused(hanli, small_source):
    (small_source / "wording.yaml").write_text('chinese:\n  "{} × {}": "{}乘之"\n', "utf-8")
    status, _, error = hanli("build", "--src", small_source, "--out", small_source.parent / "out")
    assert status == 2 and "wording.yaml:2" in error and "each operand" in error
