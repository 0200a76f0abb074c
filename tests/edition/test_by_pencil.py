"""The figures that a reader is given for working by pencil are those of `calc`."""

import re
from pathlib import Path

from calc.calendar import TERMS
from calc.procedure import Case
from calc.sexagenary import BRANCHES, NAMES, romanised

SOURCE = Path(__file__).parents[2] / "site_src"
PAGE = (SOURCE / "pages/15-by-pencil.md").read_text(encoding="utf-8")


def test_the_sixty_names_and_the_branches_have_their_numbers():
    for names in (NAMES, BRANCHES):
        found = re.findall(rf"(\d+)\s([\u4e00-\u9fff]{{{len(names[0])}}})\s([a-z]+)", PAGE)
        listed = sorted((int(number), name, pinyin) for number, name, pinyin in found)
        assert listed == [(number, name, romanised(name)) for number, name in enumerate(names)]


def test_adding_the_year_to_the_origin_gives_each_systems_count(collated):
    for key, each in collated.items():
        origin, count = re.search(rf"\({key}#[\w-]+\) \| (\S+) \| (\d+) \|", PAGE).groups()
        if not origin.isdigit():
            origin = each.system.quantities[origin.strip("{}").partition(":")[2]].value
        assert int(origin) + 100 == int(count) == each.system.year_count(Case(100)).value


def test_qianxiangs_explanation_names_its_origin(collated):
    qianxiang = collated["qianxiang"]
    prose = qianxiang.treatise.explanations["enter_ji"].prose.markdown
    assert f"{1 - qianxiang.system.origin_year} BCE" in prose


def test_each_systems_medial_terms_have_their_numbers(collated):
    words = " ".join(PAGE.split())
    for each in collated.values():
        for number, name in enumerate(each.system.calendar.term_names[::2]):
            assert f" {number} {TERMS[name]}" in words
