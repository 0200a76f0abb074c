import re

import pytest

from builder.compute.concordance import concordance
from builder.problems import Problems
from builder.read.background_model import RuleMap
from builder.read.bibliography import read_bibliography
from builder.render.prose import prose_paragraphs
from calc.system import system_keys


def words_of(collated, key):
    proses = (p for part in collated[key].treatise.background.introduction for p in part.proses)
    return " ".join(words for p in proses for words in prose_paragraphs(p, lambda *_: "1"))


@pytest.mark.parametrize("key", system_keys())
def test_each_introduction_has_its_length_its_map_and_its_credit(collated, key):
    words, parts = words_of(collated, key), collated[key].treatise.background.introduction
    assert 1000 <= len(words.split()) <= 1500
    assert "model-written" in words
    assert sum(isinstance(each, RuleMap) for part in parts for each in part.content) == 1


def test_the_makers_of_sifen_are_named(collated):
    words = words_of(collated, "sifen")
    assert [name for name in ("編訢", "李梵", "賈逵", "司馬彪") if name not in words] == []


def test_no_statement_rests_on_a_work_that_we_have_not_seen(collated, pytestconfig):
    used, _ = read_bibliography(pytestconfig.rootpath / "site_src", Problems())
    proses = (prose for each in collated.values() for prose in each.treatise.background.proses())
    cited = {id for prose in proses for id in re.findall(r"bibliography#([\w-]+)", prose.markdown)}
    assert "houhanshu-2" in cited
    assert cited <= {work.id for work in used.works}


def test_the_zhonghua_pages_run_forward_through_the_text(collated):
    treatise = collated["sifen"].treatise
    order = [block for _, block in treatise.blocks() if block.kind == "passage"]
    on_pages = concordance(treatise).values()
    found = [order.index(block) for on in on_pages for block in on if block in order]
    assert len(found) > 50
    assert found == sorted(found)
