"""The words and characters of a date, each with what it is read as."""

from calc.eras import ERAS, ERAS_BY_NAME, OTHER_SPELLINGS, Era
from calc.julian import JulianDate
from calc.numerals import DIGITS, spell_integer
from calc.sexagenary import BRANCHES, NAMES, STEMS, romanised

# In each group the first character is read for the rest: simplified, Japanese and old forms.
_VARIANTS = """
    漢汉 後后 鳳凤鳯 節节莭 黃黄 龍龙竜 寧宁甯寕寜寍寗 陽阳 鴻鸿 綏绥 壽寿夀 攝摄摂 國国囯 興兴
    寶宝寳寚 冊册 璽玺 紀纪 將将 閏闰閠 臘腊臈 吳吴呉 東东 孫孙 丑醜丒 歲岁歳嵗 年秊 熹喜
    熙熈煕 和龢 本夲 始乨 初𥘉 青靑 景㬌 望朢 明眀 靈灵霊 獻献 順顺 質质 殤殇 沖冲 劉刘 備备
    禪禅 權权 會会 歸归 皓晧 嬰婴 維维 陰阴 驚惊 蟄蛰 穀谷 滿满 種种 處处 清淸 曆历歷暦
    卯夘戼 寅𡩟 奮奋 單单 閼阏 執执 協协 灘滩 閹阉 淵渊 鶉鹑 實实 烏乌 號号 秋秌 一壹弌
    二貳贰弍 三參叁叄弎 四亖肆 五伍 六陸陆 七桼柒漆 八捌 九玖 十拾 〇零○ -−–—‐‑
"""
FOLDS = {
    **{other: group[0] for group in _VARIANTS.split() for other in group[1:]},
    **dict.fromkeys("廿卄念", "二十"),
    **dict.fromkeys("卅丗", "三十"),
}

#: For a number written a digit at a time, as in 一七四.
FIGURES = "〇" + DIGITS
JULIAN_MONTHS = tuple(JulianDate(1, number, 1).month_name for number in range(1, 13))
SEASONS = {season: (3 * n + 1, 3 * n + 2, 3 * n + 3) for n, season in enumerate("春夏秋冬")}
MONTH_WORDS = {
    **{name.lower(): number for number, name in enumerate(JULIAN_MONTHS, 1)},
    **{name.lower()[:3]: number for number, name in enumerate(JULIAN_MONTHS, 1)},
    "sept": 9,
}
#: The words that stand for a number in a date.
NUMBERS = {
    **{spell_integer(number): number for number in range(1, 300)},
    **{"一" + spell_integer(number): number for number in (*range(10, 20), *range(100, 200))},
    **dict.fromkeys("元正朔旦", 1),
    "冬": 11,
    "臘": 12,
    **{
        rank + season: month
        for season, months in SEASONS.items()
        for rank, month in zip("孟仲季", months, strict=True)
    },
    **MONTH_WORDS,
}

_STEM_YEARS = "閼逢/焉逢 旃蒙 柔兆 強圉/彊圉 著雍 屠維 上章 重光 玄黓 昭陽"
_BRANCH_YEARS = "困敦 赤奮若 攝提格/攝提 單閼 執徐 大荒落 敦牂 協洽 涒灘/涒歎 作噩 閹茂 大淵獻"


def _year_words(signs: str, words: str) -> dict[str, str]:
    pairs = zip(signs, words.split(), strict=True)
    return {word: sign for sign, spellings in pairs for word in (sign, *spellings.split("/"))}


#: A year's stem and branch, by their own names or by the old ones that steles prefer.
YEAR_STEMS, YEAR_BRANCHES = _year_words(STEMS, _STEM_YEARS), _year_words(BRANCHES, _BRANCH_YEARS)
PINYIN_DAYS = {romanised(name): name for name in NAMES}
#: Words for a stem, a branch or both.
SIGNS = {**YEAR_STEMS, **YEAR_BRANCHES, **PINYIN_DAYS}


def _letters(english: str) -> str:
    return "".join(filter(str.isalpha, english.lower()))


def _era_words() -> dict[str, list[Era]]:
    others = (spelling for spellings in OTHER_SPELLINGS.values() for spelling in spellings)
    words = {name: ERAS_BY_NAME[name] for name in (*(era.chinese for era in ERAS), *others)}
    for era in ERAS:
        words.setdefault(_letters(era.pinyin), []).append(era)
    return words


def _state_words() -> dict[str, list[str]]:
    words: dict[str, list[str]] = {"晉": [], "晋": []}
    for state in dict.fromkeys(era.state for era in ERAS):
        han = ["han"] * ("漢" in state.prefixes)
        for word in (*state.prefixes, _letters(state.english), *han):
            words.setdefault(word, []).append(state.english)
    return words


#: Each era by its names in characters and in pinyin.
ERA_WORDS = _era_words()
#: The states that each word may mean. Jin has no era here.
STATE_WORDS = _state_words()
