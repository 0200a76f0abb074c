"""The grammar of a date, as patterns that mean the same in Python and in JavaScript."""

from collections.abc import Iterable

from calc.calendar import TERMS
from calc.dating.rulers import RULERS
from calc.dating.words import (
    ERA_WORDS,
    FIGURES,
    MONTH_WORDS,
    PINYIN_DAYS,
    STATE_WORDS,
    YEAR_BRANCHES,
    YEAR_STEMS,
)
from calc.sexagenary import BRANCHES, STEMS


def _any(words: Iterable[str]) -> str:
    return "|".join(sorted(words, key=len, reverse=True))


_NUMERAL = f"[{FIGURES}十]"
_NAME = f"[{STEMS}][{BRANCHES}]"
_TH = "(?:st|nd|rd|th)"
_PINYIN_ERAS = _any(filter(str.isascii, ERA_WORDS))

#: Raised and ringed figures call footnotes. They go first, or they would be folded into numbers.
CALLS = r"[\u00b2\u00b3\u00b9\u2070\u2074-\u2079\u2460-\u249b\u2776-\u2793\u3251-\u325f]"

#: An editor's corrections, as in （二）〔三〕 and 四〈二〉. They are made first, and remarked.
CORRECTIONS = (
    r"\((?P<was>[^ -~]{1,3})\)\s*[\[〔【](?P<now>[^ -~]{1,3}?)[\]〕】]",
    "(?P<was>[^ -~])[〈<](?P<now>[^ -~])[〉>]",
    "(?P<was>[^ -~]{2})[〈<](?P<now>[^ -~]{2})[〉>]",
)

_GAP = r"[\s,./、。·:!?*•|\x22“”„「」『』《》〈〉()\[\]〔〕【】{}]+"
#: Made in this order. They leave a space between figures, and ";" where a part must end.
REWRITES = (
    # Tone marks, apostrophes, and characters that cannot be seen.
    (r"[\u0300-\u036f'‘’ʼ`\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufe00-\ufe0f\ufeff]", ""),
    # A list's number or dash, a call to a footnote, and the title of the source.
    (r"^\s*(?:-\s|(?:[0-9]{1,2}[.、)]|\([0-9]{1,2}\))\s*(?=[^ -~年]))", ""),
    (rf"(?<=[^{FIGURES}十\s])[\[〔](?:{_NUMERAL}+|[0-9]{{1,2}})[\]〕](?!{_NUMERAL}|[年月日])", ""),
    ("^《[^《》年]*[書书志紀記记傳传鑑鉴碑][^《》年]*》", ""),
    # A gloss that repeats, as 桼（七） does when folded. No other may join a number.
    (r"([^ -~]{1,3})\(\1\)", r"\1"),
    (rf"({_NUMERAL})\(({_NUMERAL})", r"\1;\2"),
    (rf"月\(({_NUMERAL}+)\)(?!日)", r"月;\1"),
    (r"\(?julian\)?(?!\s*day)|儒略曆|\(astronomical\)", ""),
    # A Western date in brackets may stand in the middle of the other, and hold the year's name.
    (rf"年\s*\(({_NAME})年?[,、;\s]+", r"年歲在\1("),
    (rf"年\s*\(([^()]*)[,、;]\s*({_NAME})年?\)", r"年歲在\2(\1)"),
    (rf"[(\[]([^()\[\]]*(?:[0-9]|[公西]元|[{FIGURES}]{{2}})[^()\[\]]*)[)\]](.*)", r"\2;\1"),
    (r"(?<![0-9])([12])[,\s]([0-9]{3})[,\s]([0-9]{3})(?![0-9])", r"\1\2\3"),
    (r"([0-9]{7})\.([0-9])[0-9]*", r"\1d\2"),
    (rf"(?<=[0-9]){_GAP}(?=[0-9])", "_"),
    (rf"{_GAP}|(?<=[a-z])-(?=[a-z])", ""),
    ("_", " "),
    ("=", ";"),
    (f" ?([0-9]+){_TH}(month|day)", r"\2\1"),
    (f"([0-9]+){_TH}yearof(?:the)?({_PINYIN_ERAS})(?:era|reign)?", r"\2\1"),
    ("十[有又]", "十"),
    ("百〇", "百"),
    # No name has 已 or 戍, nor 巳 for its stem, so these slips can be read in only one way.
    (f"(?<=[{STEMS}])[已己](?![{BRANCHES}])", "巳"),
    (f"(?<![{STEMS}])[已巳](?=[{BRANCHES}])", "己"),
    (f"(?<=[{STEMS}])戍", "戌"),
    # 太初元年 opened under this name.
    ("元封七年(?=[仲中]?冬?十[一二]?月)[仲中]?冬?", "太初元年前"),
    ("元封七年", "太初元年"),
    # Slips write 大 for 太.
    ("大(?=[初始歲])", "太"),
)

_END = "(?![0-9])"
_NUMBER = f"{_NUMERAL}+|[0-9]+"
_ANY_NAME = f"{_NAME}|{_any(PINYIN_DAYS)}"

_STATIONS = "星紀|玄枵|娵訾|降婁|大梁|實沈|鶉首|鶉火|鶉尾|壽星|大火|析木"
_YEAR_NAME = (
    "(?:(?:太歲|太陰|歲|青龍|蒼龍|倉龍|龍)[在次集]|太?歲)"
    f"(?:(?P<stem>{_any(YEAR_STEMS)})?(?P<branch>{_any(YEAR_BRANCHES)})|(?P<station>{_STATIONS}))"
)
_DAY_IN_MONTH = (
    f"(?P<size>[大小](?![寒暑雪滿]))?(?:(?P<first>{_NAME})朔[旦日]?(?P<size_2>[大小]$)?)?"
    f"(?:初?(?P<day>[朔旦]|元(?=日)|{_NUMERAL}+|[0-9]+(?![0-9a-z年月-]))旦?日?)?"
    f"(?:(?:(?P<last>晦)|(?P<mark>望))日?)?(?:(?P<name>{_NAME})日?)?"
    "(?:(?P<last_2>晦)|(?P<mark_2>望))?"
)
# A name straight after the year is the year's, unless 朔 follows it.
_WITHIN_YEAR = (
    f"(?:上戊)?(?P<year>元|{_NUMBER})年"
    f"(?:{_YEAR_NAME}|(?P<stem_2>[{STEMS}])(?P<branch_2>[{BRANCHES}])[歲年]?)?"
    "(?:(?P<month_2>[孟仲季][春夏秋冬])之?(?!閏|[正一二三四五六七八九十]+月)月?"
    "|(?P<season>[孟仲季]?[春夏秋冬])(?![月至分]))?"
    f"(?:(?P<which>[前後])?(?!月)(?P<leap>閏)?(?P<month>[正元冬臘]|{_NUMBER})?月)?"
    f"(?:(?<=[月春夏秋冬]){_DAY_IN_MONTH})?(?P<term>{_any(TERMS)})?"
)
_PINYIN = (
    f"(?P<era>{_PINYIN_ERAS})(?:era|reign)?(?:year)?(?P<year>[0-9]+)"
    "(?: (?P<month_2>[0-9]{1,2}) (?P<day_2>[0-9]{1,2})(?![0-9])"
    "|(?:(?P<which>earlier|later)?(?P<leap>leap|intercalary)?month(?P<month>[0-9]+)"
    f"(?:day(?P<day>[0-9]+))?(?:(?:day)?(?P<name>{_ANY_NAME}))?)?)"
)

_YEAR = (
    "(?:(?P<bce>[公西]元前|前|bce?)|(?P<ce>[公西]元|ad|ce))?"
    f"(?P<year>[-+]?[0-9]+{_END}|(?<=[元前])[{FIGURES}十百]+|[{FIGURES}]{{2,}})"
    "年?(?:(?P<bce_2>bce?)|(?P<ce_2>ad|ce))?"
)
_MONTH = f"(?P<month>{_any(MONTH_WORDS)})"
_DAY = f"(?P<day>[0-9]{{1,2}}){_END}"
_SMALL = f"[0-9]{{1,2}}{_END}|{_NUMERAL}+"
_WESTERN = (
    f"{_DAY}{_TH}?(?:of|-)?{_MONTH}(?:(?<=-[a-z]{{3}})-)?{_YEAR}",
    f"{_MONTH}{_DAY}(?:{_TH}|[- ])?{_YEAR}",
    f"{_MONTH}{_YEAR}",
    f"{_YEAR}[- ]?{_MONTH}(?:{_DAY}{_TH}?)?",
    f"{_YEAR}(?:[- ]|(?<=[年cde]))(?P<month>{_SMALL})(?:[- 月](?P<day>{_SMALL})[日號]?|月)?",
    _YEAR,
)
_RULERS = _any(name.replace("帝", "皇?帝") for name in RULERS)

#: A text is a row of parts, at most one of each kind. At each place the first form that fits is
#: taken. Groups named alike but for a final _2 are one field.
PARTS = (
    ("era", f"[惟維]?(?P<era>{_any(w for w in ERA_WORDS if not w.isascii())}){_WITHIN_YEAR}"),
    ("jdn", "(?:jdn?|julianday(?:number)?|儒略日數?|(?=[0-9]{7}(?![0-9])))(?P<jdn>[0-9]+)"
            "(?:d(?P<tenths>[0-9]))?"),
    ("pinyin", _PINYIN),
    ("length", f" ?(?P<days>[0-9]+)daysfrom(?P<name>{_NAME})"),
    *(("western", form) for form in _WESTERN),
    ("until", f"(?:to|至){_WESTERN[0]}"),
    ("year_name", _YEAR_NAME),
    ("name", f"(?P<name>{_ANY_NAME})(?:{_any(PINYIN_DAYS)})?"),
    ("extent", "(?P<word>(?:(?:and)?(?:from|until|in)month[0-9]+)+)"),
    ("system", "bythe(?P<word>[a-z]+?)system"),
    # Han's 文帝 and 景帝 had a 後元 too, before the edition begins, and 景帝 a 中元.
    ("ruler", f"(?!孝?[文景]皇?帝[前中後])孝?(?P<word>{_RULERS})"),
    ("ruler", "孝(?P<word>[武昭宣元成哀平明章和殤安順沖質桓靈獻])"),
    ("state", f"[惟維]?(?:三國|[大皇])?(?P<word>{_any(STATE_WORDS)})[朝代]?"),
    # Last, so that an unknown name is refused as such.
    ("era", f"(?P<era>[^ -~年月]+?)(?<!{_NUMERAL}){_WITHIN_YEAR}"),
)  # fmt: skip
