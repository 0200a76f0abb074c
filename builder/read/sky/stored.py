"""JSON that knows where it is in its file, so that a fault can be named."""

from collections.abc import Sequence
from itertools import pairwise

#: No stored number comes near this: a Julian Date is about two million.
_LARGEST = 1e7


class DamagedError(ValueError):
    pass


class Stored:
    def __init__(self, value: object, path: str = "") -> None:
        self._value, self._path = value, path

    def fault(self, expected: str) -> DamagedError:
        return DamagedError(f"{f'“{self._path}”' if self._path else 'it'} should {expected}")

    @property
    def entries(self) -> dict[str, "Stored"]:
        if not isinstance(self._value, dict):
            raise self.fault("be an object")
        return {k: Stored(v, f"{self._path}.{k}".lstrip(".")) for k, v in self._value.items()}

    def __getitem__(self, key: str) -> "Stored":
        if key not in (entries := self.entries):
            raise self.fault(f"have “{key}”")
        return entries[key]

    def items(self, least: int = 0) -> list["Stored"]:
        if not isinstance(self._value, list) or len(self._value) < least:
            raise self.fault(f"be a list of at least {least}" if least else "be a list")
        return [Stored(value, f"{self._path}[{n}]") for n, value in enumerate(self._value)]

    @property
    def text(self) -> str:
        if not isinstance(self._value, str):
            raise self.fault("be text")
        return self._value

    def within(self, low: float, high: float) -> float:
        try:
            if isinstance(self._value, int | float | str) and low <= float(self._value) <= high:
                return float(self._value)
        except (ValueError, OverflowError):
            pass
        raise self.fault("be a number" + f" from {low:g} to {high:g}" * (high < _LARGEST))

    @property
    def number(self) -> float:
        return self.within(-_LARGEST, _LARGEST)

    def numbers(self, least: int = 0) -> tuple[float, ...]:
        return tuple(item.number for item in self.items(least))

    def check_spacing(self, days: Sequence[float], shortest: float, longest: float) -> None:
        """`days` are the instants of this list's events."""
        for n, (before, after) in enumerate(pairwise(days), 1):
            if not shortest <= after - before <= longest:
                raise self.items()[n].fault(f"follow the last by {shortest} to {longest} days")

    def instants(self, least: int, shortest: float, longest: float) -> tuple[float, ...]:
        days = self.numbers(least)
        self.check_spacing(days, shortest, longest)
        return days
