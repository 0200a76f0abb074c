import re

import pytest

from builder.compute.explanations.feeding import families, feeders, nearest
from builder.pipeline import render_edition
from builder.problems import SourceError
from builder.render.workings.rule_map import lanes
from calc.system import load_system, system_keys

INTRODUCTION = """\
A cycle has {{zhang_yue}} months.

## The parts {#parts}

See [the history](bibliography#history).

::: map
Which rule feeds which.
:::
"""
NOTES = """\
cycle-name:
  lemma: 章月
  english: Cycle <Months>
  on: [cycle, new-year]
  note: A remark on [the parts](#parts).
"""
BIBLIOGRAPHY = """\
unseen:
  works:
    study: {reference: A *Study*.}
used:
  works:
    history: {reference: A *History*., note: Chapter three.}
"""
RULES = """
::: passage first-moon procedure=first_new_moon
推天正朔（日）〔月〕{at=3061.12}，（置）〔以〕{at=3061.2}（入）〔蔀〕{at=3060}（積）〔月〕{at=跋}。

To find the new moon.
:::

::: passage next-moon procedure=next_new_moon
求後月朔。

To seek the next.
:::
"""


@pytest.fixture
def source(small_source):
    background = small_source / "sifen/background"
    (background / "notes").mkdir(parents=True)
    for path, text in {
        background / "introduction.md": INTRODUCTION,
        background / "notes/terms.yaml": NOTES,
        background / "concordance.yaml": "title: Printed pages\n",
        small_source / "bibliography.yaml": BIBLIOGRAPHY,
    }.items():
        path.write_text(text, encoding="utf-8")
    with (small_source / "sifen/months.md").open("a", encoding="utf-8") as section:
        section.write(RULES)
    return small_source


def rendered(source):
    return render_edition(source, pages_only=True)[1]


def test_a_source_without_background_has_none_of_its_pages(small_source):
    files = rendered(small_source).files
    assert not {"bibliography.html", "sifen/concordance.html"} & set(files)
    assert "introduction" not in files["sifen/index.html"]
    assert "ibliography" not in files["index.html"]


def test_the_introduction_comes_before_the_contents_with_its_values_and_map(source):
    page = rendered(source).files["sifen/index.html"]
    assert page.index("A cycle has 235 months.") < page.index('<h2 id="_contents">')
    assert 'href="../bibliography.html#history"' in page
    drawing = page[page.index("<svg") : page.index("</svg>")]
    assert re.findall('href="../sifen/months.html#([^"]*)"', drawing) == [
        "new-year",
        "first-moon",
        "next-moon",
    ]
    assert drawing.count("<path d=") == 2
    assert re.search('#next-moon">.* takes results from: <a[^>]*#first-moon"', page)


def test_all_of_it_can_be_cited_and_found(source):
    files, ledger = rendered(source)
    for address in (
        "sifen/index.html#parts",
        "sifen/months.html#cycle.about.cycle-name",
        "sifen/concordance.html#p3061",
        "bibliography.html#study",
    ):
        path, _, id = address.partition("#")
        assert address in ledger.present
        assert f'id="{id}"' in files[path]
        assert f'"{address}"'.encode() in files["assets/search.js"]


def test_a_note_stands_under_each_of_its_blocks_as_text(source):
    page = rendered(source).files["sifen/months.html"]
    assert page.count("Cycle &lt;Months&gt;</span></b>") == 2
    assert page.count('href="../sifen/index.html#parts"') == 2


def test_works_used_come_first_and_apart_from_those_not_seen(source):
    page = rendered(source).files["bibliography.html"]
    found = re.findall("Works used|not seen|<em>.*?</em>", page)
    assert found == ["Works used", "<em>History</em>", "not seen", "<em>Study</em>"]


def test_the_concordance_orders_pages_and_lines_as_numbers(source):
    page = rendered(source).files["sifen/concordance.html"]
    assert re.findall(r'(?s)<tbody id="p(\d+)">.*?<td>(.*?)</td>.*?#([a-z-]+)">(\S+)', page) == [
        ("3060", "", "first-moon", "1.3"),
        ("3061", "2, 12", "first-moon", "1.3"),
    ]


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("introduction.md", " {#parts}", "", "introduction.md:3: This heading has no id"),
        ("introduction.md", "See", "## Again {#parts}\n", "Duplicate id “parts”"),
        ("introduction.md", "{#parts}", "{#cycle}", "Duplicate id “cycle”"),
        ("introduction.md", "::: map", "::: table", "cannot hold “::: table”"),
        ("introduction.md", "zhang_yue", "zhang_yu", "introduction.md:1: Unknown quantity"),
        ("introduction.md", "#history", "#histroy", "introduction.md:5: Dead link"),
        ("notes/terms.yaml", "章月", "蔀月", "“蔀月” is not in the block cycle"),
        ("notes/terms.yaml", "new-year", "new-yaer", "Unknown block “new-yaer”"),
        ("notes/terms.yaml", "[cycle, new-year]", "[]", "This note is on no block"),
        ("../../bibliography.yaml", "study:", "history:", "both used and unseen"),
    ],
)
def test_a_slip_is_named_with_its_place(source, edit, file, old, new, message):
    edit(source / "sifen/background" / file, old, new)
    with pytest.raises(SourceError, match=message):
        rendered(source)


def test_feeders_come_from_the_workings_and_pass_through_a_rule_left_out():
    sifen = load_system("sifen")
    rules = ["enter_bu", "celestial_new_year", "first_new_moon", "sun_at_midnight"]
    fed = feeders(sifen, rules)
    assert fed["enter_bu"] == []
    assert fed["first_new_moon"] == ["enter_bu", "celestial_new_year"]
    assert fed["sun_at_midnight"] == ["first_new_moon"]
    assert feeders(sifen, [rules[1], rules[3]])["sun_at_midnight"] == ["celestial_new_year"]


@pytest.mark.parametrize("key", system_keys())
def test_every_rule_is_drawn_once_below_its_feeders_and_on_no_other_line(key):
    system = load_system(key)
    fed = nearest(feeders(system, list(system.procedures)))
    groups = list(families(fed))
    assert sorted(rule for group in groups for rule in group) == sorted(system.procedures)
    for group in groups:
        lane = lanes(group, fed)
        for row, rule in enumerate(group):
            for feeder in fed[rule]:
                assert feeder in group[:row]
                between = group[group.index(feeder) + 1 : row]
                assert lane[feeder] not in [lane[each] for each in between]
