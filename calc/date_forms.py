"""The forms in which people type years and dates. They are defined in `calc.dating`."""

from calc.dating.forms import PARTS, REWRITES
from calc.dating.messages import LONGEST, REFUSALS, DateError, refusal
from calc.dating.reading import read_number, read_parts
from calc.dating.words import FOLDS, NUMBERS

__all__ = [
    "FOLDS",
    "FORMS",
    "LONGEST",
    "NUMBERS",
    "REFUSALS",
    "REWRITES",
    "DateError",
    "read_fields",
    "read_number",
    "refusal",
]

FORMS = tuple(form for _, form in PARTS)


def read_fields(text: str) -> dict[str, str]:
    """The fields of a year or date, by their names in `FORMS`. Empty if it has none of the forms.

    >>> read_fields("永兴元年 六月廿日")
    {'era': '永興', 'year': '元', 'month': '六', 'day': '二十'}
    """
    if len(text) > LONGEST:
        raise refusal("too_long")
    try:
        reading = read_parts(text)
    except DateError:
        return {}
    fields = reading.parts[reading.leading]
    if reading.leading == "era" and "state" in reading.parts:
        return fields | {"era": reading.parts["state"]["word"] + fields["era"]}
    return fields
