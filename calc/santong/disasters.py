"""The nine spells of drought and flood (陽九) that the treatise places in every origin."""

from typing import NamedTuple

from calc.expression import Expression, total
from calc.quantity import Quantity
from calc.santong.changes import YANG, YIN
from calc.santong.system import SANTONG

given, derive = SANTONG.given, SANTONG.derive

_ROUND = given(
    "disasters.round",
    "甲子冬至 Years until the solstice returns to jiazi",
    80,
    "With a year of 365¼ days. Ru Chun makes it the unit of the quiet spans.",
)
_OPENING = given(
    "disasters.first.quiet",
    "第一 經歲 First spell: ordinary years before it",
    106,
    "Meng Kang calls them the remainder of the origin before.",
)

# Meng Kang and Ru Chun explain the spans by the numbers of the lines. The unchanging lines, 7 and
# 8, are pooled and shared; the first two spans share a six.
_SIX, _NINE, _POOLED = YIN * _ROUND, YANG * _ROUND, _ROUND * 7 + _ROUND * 8
_SPELLS: tuple[tuple[str, str, Expression, int], ...] = (
    ("first", "第一", _OPENING, 9),
    ("second", "第二", _SIX - _OPENING, 9),
    ("third", "第三", _SIX, 9),
    ("fourth", "第四", _NINE, 7),
    ("fifth", "第五", _NINE, 7),
    ("sixth", "第六", _POOLED / 2, 5),
    ("seventh", "第七", _POOLED / 2, 5),
    ("eighth", "第八", _SIX, 3),
    ("ninth", "第九", _SIX, 3),
)


class Spell(NamedTuple):
    """`quiet` years, then `years` of disaster, which end with the year `last` of the origin."""

    quiet: Quantity
    years: Quantity
    last: Quantity


def _spells() -> tuple[Spell, ...]:
    spells: list[Spell] = []
    for key, chinese, span, count in _SPELLS:
        english = f"{key.capitalize()} spell"
        quiet = (
            derive(
                f"disasters.{key}.quiet",
                f"{chinese} 經歲 {english}: ordinary years before it",
                span,
                "By the rule that Meng Kang and Ru Chun give.",
                fitted="The commentators chose these multiples of 80 years to explain the spans.",
            )
            if spells
            else _OPENING
        )
        years = given(
            f"disasters.{key}.years",
            f"{chinese} 災歲 {english}: years of disaster",
            count,
            "The odd numbers, falling.",
        )
        last = derive(
            f"disasters.{key}.last",
            f"{chinese} 終 {english}: last year",
            spells[-1].last + quiet + years if spells else quiet + years,
            "Counted from the start of the origin.",
        )
        spells.append(Spell(quiet, years, last))
    return tuple(spells)


SPELLS = _spells()
ORDINARY_YEARS = derive(
    "disasters.ordinary",
    "經歲 Ordinary years",
    total(spell.quiet for spell in SPELLS),
    "The years of an origin that are free of disaster.",
)
DISASTER_YEARS = derive(
    "disasters.years",
    "災歲 Years of disaster",
    total(spell.years for spell in SPELLS),
    "The nine spells together.",
)
ALL_YEARS = derive(
    "disasters.total",
    "經歲 災歲 Ordinary years and years of disaster",
    ORDINARY_YEARS + DISASTER_YEARS,
    "They fill an origin exactly.",
)
