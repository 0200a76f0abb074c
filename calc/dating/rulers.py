"""The rulers whose names may stand before an era name."""

from typing import NamedTuple


class Reign(NamedTuple):
    """From the year of accession to that of death or removal, as the state numbered them."""

    state: str
    first: int
    last: int


_REIGNS = {
    "Western Han": """
        武帝 -140 -86, 昭帝 -86 -73, 宣帝 -73 -48, 元帝 -48 -32, 成帝 -32 -6, 哀帝 -6 0, 平帝 0 5,
        孺子嬰/孺子/王莽 6 8""",
    "Xin": "王莽/莽 9 23",
    "Gengshi Han": "更始帝/淮陽王/劉玄 23 25",
    "Eastern Han": """
        光武帝/光武/世祖/劉秀 25 57, 明帝 57 75, 章帝 75 88, 和帝 88 105, 殤帝 105 106,
        安帝 106 125, 順帝 125 144, 沖帝 144 145, 質帝 145 146, 桓帝 146 167, 靈帝 168 189,
        少帝 189 189, 獻帝 189 220""",
    "Wei": "文帝/曹丕 220 226, 明帝/曹叡 226 239",
    "Shu": "昭烈帝/昭烈/先主/劉備 221 223, 後主/劉禪 223 263",
    "Wu": """
        大帝/孫權 222 252, 會稽王/廢帝/少帝/孫亮 252 258, 景帝/孫休 258 264,
        末帝/烏程侯/歸命侯/孫皓 264 280""",
}


def _by_name() -> dict[str, list[Reign]]:
    named: dict[str, list[Reign]] = {}
    for state, reigns in _REIGNS.items():
        for names, first, last in map(str.split, reigns.split(",")):
            for name in names.split("/"):
                named.setdefault(name, []).append(Reign(state, int(first), int(last)))
    return named


RULERS = _by_name()
