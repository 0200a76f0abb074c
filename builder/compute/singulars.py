"""A unit is singular after a count of one: “1 place on”, “1 day carried”."""

import re

_KINDS = "lesser|greater|whole|further|medial|leap|leftover|double|odd"
_UNITS = (
    "year|month|day|hour|mark|degree|part|place|row|term|station|lodge|era|origin|cycle|eclipse"
    "|leap|seven|quarter|tenth|twelfth|nineteenth"
)
# Lower case only: a treatise's own names, such as Accumulated Days, stay as they are.
_PLURAL = re.compile(rf"^( ?(?:(?:{_KINDS}) )?(?:{_UNITS}))s\b(?!')")


def is_one(figure: str) -> bool:
    return figure in ("1", "−1")


def opens_with_unit(words: str) -> bool:
    return bool(_PLURAL.match(words))


def singular(words: str) -> str:
    """
    >>> singular(" places on from "), singular("lesser parts"), singular("Days into the Month")
    (' place on from ', 'lesser part', 'Days into the Month')
    """
    return _PLURAL.sub(r"\1", words)
