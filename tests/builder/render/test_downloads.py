import csv
import json
import re

from builder.pipeline import render_edition

TABLE = """
::: table rates
Rates

| id | 名 // Name | 數 // Number |
|---|---|---|
| months | 章月 // =HYPERLINK("x") | [（三）〔二〕百[三十六]{small}]{is=zhang_yue} |
| day | 日 // 174-02-21 | // {{zhang_yue}} |
:::
"""


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_a_table_has_the_transmitted_text_beside_the_computed_value(small_source):
    with (small_source / "sifen/months.md").open("a", encoding="utf-8") as section:
        section.write(TABLE)
    _, rendered = render_edition(small_source, pages_only=True)
    assert rendered.files["data/sifen-rates.csv"].removeprefix("\ufeff").split("\r\n") == [
        "id,名 Name,名 Name: English,數 Number,數 Number: English,"
        "數 Number: computed,數 Number: value,數 Number: verdict",
        'months,章月,"\'=HYPERLINK(""x"")",（三）〔二〕百(三十六),,二百三十五,235,differs',
        "day,日,'174-02-21,,235,,,",
        "",
    ]


def test_every_table_is_offered_whole_and_inert(built_site, collated):
    page = (built_site / "downloads.html").read_text("utf-8")
    tables = {
        f"data/{key}-{block.id}.csv": block
        for key, each in collated.items()
        for _, block in each.treatise.blocks()
        if block.kind == "table"
    }
    others = {f"data/{name}.csv" for name in ("findings", "solar-eclipses", "santong-shijing")}
    assert set(re.findall(r'href="([^"]*\.csv)"', page)) == {*tables, *others}
    assert tables
    for path, table in tables.items():
        rows = read_csv(built_site / path)
        assert [row["id"] for row in rows] == [row.id for row in table.rows]
        cells = [cell for row in rows for pair in row.items() for cell in pair]
        assert not [cell for cell in cells if re.match(r"[=+@]|-\D|[\d ]+[/-][\d/-]+$", cell)]


def test_the_table_of_terms_tells_givens_from_what_is_confirmed(built_site):
    row = next(r for r in read_csv(built_site / "data/sifen-terms.csv") if r["id"] == "lesser-cold")
    day, distance = "晝漏刻 Day marks", "黃道去極 Polar distance of the ecliptic"
    assert [row[day], row[f"{day}: value"]] == ["四十五(八分)", "45.8"]
    assert [row[f"{day}: verdict"], row[f"{distance}: verdict"]] == ["fitted", "given"]
    assert row["日所在 Place of the sun: verdict"] == "agrees; emendation confirmed"
    assert row[f"{distance}: value"] == "113 1⁄12"
    assert "Siku 進二" in row["日所在 Place of the sun: other copies"]


def test_the_claims_are_what_check_prints(small_source, hanli):
    _, printed, _ = hanli("check", "--src", small_source, "--json")
    _, rendered = render_edition(small_source, pages_only=True)
    assert rendered.files["data/claims.json"] == printed
    assert len(json.loads(printed)["claims"]) == 2


def test_the_witnesses_are_offered_as_received(built_site, collated):
    page = (built_site / "downloads.html").read_text("utf-8")
    offered = {(built_site / p).read_bytes() for p in re.findall(r'href="([^"]*)" download', page)}
    received = {w.content for each in collated.values() for w in each.treatise.witnesses if w.file}
    assert received and received <= offered
