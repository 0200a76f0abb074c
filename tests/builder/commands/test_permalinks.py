import pytest


@pytest.fixture
def recorded(small_source, hanli):
    assert hanli("permalinks", "--src", small_source)[0] == 0
    return small_source


def ledger(source):
    return (source / "permalinks.txt").read_text(encoding="utf-8")


def test_recording_twice_changes_nothing(recorded, hanli):
    before = ledger(recorded)
    assert "claim sifen/months.html#cycle.zhang-yue\n" in before
    assert "Recorded 0 " in hanli("permalinks", "--src", recorded)[1]
    assert ledger(recorded) == before


def test_a_renamed_passage_fails_the_check_until_it_is_forwarded(recorded, edit, hanli):
    edit(recorded / "sifen/months.md", "passage new-year", "passage first-month")
    status, output, _ = hanli("check", "--src", recorded)
    assert status == 1
    assert "sifen/months.html#new-year leads nowhere" in output
    edit(recorded / "permalinks.txt", "#new-year\n", "#new-year -> sifen/months.html#first-month\n")
    assert hanli("check", "--src", recorded)[0] == 0


def test_a_renamed_page_is_forwarded_with_all_that_it_held(recorded, hanli):
    (recorded / "sifen/months.md").rename(recorded / "sifen/moons.md")
    assert hanli("check", "--src", recorded)[0] == 1
    assert hanli("permalinks", "--src", recorded)[0] == 0
    assert "page sifen/months.html -> sifen/moons.html\n" in ledger(recorded)
    assert hanli("check", "--src", recorded)[0] == 0


def test_a_mended_finding_leads_to_its_claim(small_source, edit, hanli):
    edit(small_source / "sifen/months.md", "[十二]", "[十三]")
    hanli("permalinks", "--src", small_source)
    edit(small_source / "sifen/months.md", "[十三]", "[十二]")
    assert hanli("permalinks", "--src", small_source)[0] == 0
    assert "-> sifen/months.html#new-year.leap.threshold\n" in ledger(small_source)


@pytest.mark.parametrize(("old_kind", "status"), [("ocr", 0), ("figure", 1)])
def test_only_ocr_hands_its_address_to_a_passage(recorded, edit, hanli, old_kind, status):
    address = " sifen/months.html#new-year\n"
    edit(recorded / "permalinks.txt", "passage" + address, old_kind + address)
    assert hanli("check", "--src", recorded)[0] == status
