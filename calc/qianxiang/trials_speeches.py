"""The spans of time that the speakers of the Huangchu debate name."""

from calc.qianxiang.constants import ZHANG_SUI
from calc.qianxiang.system import QIANXIANG
from calc.register import Register
from calc.sexagenary import BRANCH

_SPEECHES = Register(QIANXIANG, "trials.speeches", "黃初議", "Huangchu debate")
_SAID = "As the speaker has it."

_SPEECHES.given("years_checked", "校歷 years spent in checking", 3, _SAID)
_SPEECHES.given("years_asked", "效之璿璣 years asked for the trial", 1, _SAID)
_SPEECHES.given("years_in_use", "月行術 years in use, at the least", 40, _SAID)
_SPEECHES.given("hours_out", "覺失 double hours out, at the least", 1, _SAID)
_SPEECHES.given("years_of_thought", "內思 Liu Hong's years of thought, at the least", 20, _SAID)
_SPEECHES.given("xiping_hour", "熹平日蝕 hour of the Xiping eclipse", "辰", _SAID, BRANCH)
_SPEECHES.given("days_needed", "疏密可知 days that a trial needs", 60, _SAID)
_SPEECHES.given("years_not_needed", "不待 years that a trial does not need", 10, _SAID)

_SPEECHES.given("nine_roads", "九道 years in a round of the nine roads", 9, _SAID)
_CYCLES = _SPEECHES.given("lesser_cycles", "九道小終 章 cycles in their lesser period", 9, _SAID)
_SPEECHES.derive("lesser_years", "九道小終 歲 years in their lesser period", _CYCLES * ZHANG_SUI)
_PERIODS = _SPEECHES.given("periods", "九終 lesser periods in their greater", 9, _SAID)
_SPEECHES.derive("greater_cycles", "九終 章 cycles in their greater period", _PERIODS * _CYCLES)
