"""Holding the parts of a date against one another. What does not fit is remarked."""

from collections.abc import Iterator
from typing import NamedTuple

from calc.dating.almanac import (
    marked_days,
    month_notes,
    name_extent,
    runs_on,
    year_names,
    year_notes,
)
from calc.dating.by_era import by_era, season_months
from calc.dating.days import ChineseDate
from calc.dating.messages import conflict, refusal, remark
from calc.dating.reading import LEADING, Reading, read_parts
from calc.dating.rulers import RULERS
from calc.dating.western import by_western, days_asked, numbered_year, western_label
from calc.dating.words import SEASONS, SIGNS, STATE_WORDS
from calc.eras import LATER_NORTHERN_ERAS
from calc.sexagenary import day_name
from calc.system import load_constants


class Match(NamedTuple):
    date: ChineseDate
    #: The parts of the text that do not fit the date.
    conflicts: list[str]
    #: All that a reader should know, the conflicts first.
    notes: list[str]


def read_date(text: str) -> list[Match]:
    """Every date that a text may mean. Of several, those are kept that the whole text fits best.

    >>> read_date("熹平三年歲在乙卯")[0].conflicts
    ['The year name 乙卯 does not fit: 熹平三年 was 甲寅.']
    """
    reading = read_parts(text)
    matches = []
    for date in _dates(reading, reading.leading):
        conflicts = [
            *_of_reign(reading, date),
            *_of_names(reading, date),
            *_of_month(reading, date),
            *_of_other_dates(reading, date),
        ]
        notes = month_notes(date.year, date.month) if date.month else []
        notes = [*conflicts, *_remarks(reading, date), *notes, *year_notes(date.year)]
        matches.append(Match(date, conflicts, notes))
    best = min(map(_unfitness, matches))
    return [match for match in matches if _unfitness(match) == best]


def _unfitness(match: Match) -> tuple[int, bool]:
    return len(match.conflicts), runs_on(match.date.year)


def _dates(reading: Reading, kind: str) -> list[ChineseDate]:
    if kind in ("era", "pinyin"):
        return by_era(reading.parts[kind], reading.parts.get("state", {}).get("word", ""))
    return by_western(reading)


def _of_reign(reading: Reading, date: ChineseDate) -> Iterator[str]:
    # A count that runs on still belongs to the ruler whose era it was.
    state, year = date.year.era.state.english, min(date.year.year, date.year.era.years[-1])
    if (part := reading.parts.get("state")) and state not in STATE_WORDS[part["word"]]:
        yield conflict("state", **part, year=date.year.chinese, state=state)
    if part := reading.parts.get("ruler"):
        name = part["word"].replace("皇", "")
        reigns = RULERS.get(name) or RULERS[name + "帝"]
        if not any(each.state == state and each.first <= year <= each.last for each in reigns):
            yield conflict("ruler", **part, year=date.year.chinese, state=state)
    extent, system = name_extent(date.year), load_constants(date.year.system).name.english
    for kind, ours in (("extent", extent), ("system", system)):
        if (part := reading.parts.get(kind)) and part["word"] != ours.replace(" ", "").lower():
            yield conflict(kind, year=date.year.chinese, extent=extent, system=system)


def _year_signs(reading: Reading, date: ChineseDate) -> Iterator[str]:
    """Each name, or bare branch, that the text gives to the year."""
    for kind, fields in reading.parts.items():
        if "branch" in fields:
            yield SIGNS.get(fields.get("stem", ""), "") + SIGNS[fields["branch"]]
        elif kind == "name" and not date.month:
            yield SIGNS.get(fields["name"], fields["name"])


def _of_names(reading: Reading, date: ChineseDate) -> Iterator[str]:
    for signs in _year_signs(reading, date):
        names = year_names(date.year)
        if not any(name.endswith(signs) for name in names):
            yield conflict("year_name", word=signs, year=date.year.chinese, name=names[0])
    bare, length = reading.parts.get("name"), reading.parts.get("length")
    if bare and date.month and not date.day:
        raise refusal("rest", text=reading.text, rest=bare["name"])
    for part in filter(None, (bare if date.day else None, length)):
        if (word := SIGNS.get(part["name"], part["name"])) != day_name(date.jdn):
            yield conflict("day_name", word=word, date=date.english, name=day_name(date.jdn))
    if length and int(length["days"]) != len(date.days):
        yield conflict("length", word=length["days"], days=len(date.days))


def _of_month(reading: Reading, date: ChineseDate) -> Iterator[str]:
    fields, month = reading.parts.get("era"), date.month
    if not fields or not month:
        return
    if "season" in fields and month.number not in season_months(fields["season"]):
        season = next(name for name, months in SEASONS.items() if month.number in months)
        season = "孟仲季"[SEASONS[season].index(month.number)] + season
        yield conflict("season", word=fields["season"], month=month.name, season=season)
    if "size" in fields and (fields["size"] == "大") != (month.days == 30):
        yield conflict("size", word=fields["size"], days=month.days)
    for word in filter(None, (fields.get("mark"), fields.get("term"))):
        if (day := marked_days(date.year, month).get(word)) != date.day:
            yield conflict("mark" if day else "no_mark", word=word, day=day)


def _of_other_dates(reading: Reading, date: ChineseDate) -> Iterator[str]:
    for kind in LEADING:
        if kind == reading.leading or not (fields := reading.parts.get(kind)):
            continue
        if kind == "pinyin":
            others = _dates(reading, kind)
            fits = any(o.year == date.year and _shared(o.days, date.days) for o in others)
            label = others[0].english
        else:
            fits = bool(_shared(days_asked(reading, kind), date.days))
            label = western_label(fields, reading.text)
        if kind == "western" and "month" not in fields:
            # A year goes by the Western one that holds most of it. A month may go by its own.
            usual = numbered_year(fields, reading.text) == date.year.year
            fits = usual or (fits and bool(date.month))
        if not fits:
            yield conflict("other", other=label, date=date.chinese)


def _remarks(reading: Reading, date: ChineseDate) -> Iterator[str]:
    yield from reading.corrections
    for fields in reading.parts.values():
        if "station" in fields:
            yield remark("station", word=fields["station"])
        marked = marked_days(date.year, date.month) if "mark" in fields and date.month else {}
        if "mean" in marked:
            yield remark("dawn", day=marked["mean"])
    for signs in _year_signs(reading, date):
        usual, *others = year_names(date.year)
        if not usual.endswith(signs) and any(name.endswith(signs) for name in others):
            yield remark("counted", word=signs, name=usual)
    era = date.year.era
    if reading.leading == "western" and date.month and not date.day:
        days = _shared(days_asked(reading, "western"), date.days)
        if days != date.days:
            yield remark("part", first=days.start - date.jdn + 1, last=days.stop - date.jdn)
    elif (
        reading.parts.keys() in ({"era"}, {"pinyin"})
        and era.chinese in LATER_NORTHERN_ERAS
        and era.state.english != "Wei"
    ):
        yield remark("northern", era=era.chinese)


def _shared(days: range, others: range) -> range:
    return range(max(days.start, others.start), min(days.stop, others.stop))
