"""The hours that the record gives for each eclipse, held against its own intervals."""

from typing import NamedTuple

from calc.expression import Expression, rule
from calc.qianxiang.trials import DAY_NAME, Trial
from calc.qianxiang.trials_notation import BEARING, LAG
from calc.quantity import Quantity


class Hours(NamedTuple):
    """As the record writes them. For a lunar eclipse each is the moon's direction."""

    observed: str
    qianxiang: str
    adjusted: str
    huangchu: str
    #: Where the Huangchu prediction falls on the next day.
    huangchu_day: str = ""
    #: Qianxiang's stated interval, where the hour observed is no point of the compass.
    lag: str = ""


class Lags(NamedTuple):
    """How far each prediction is behind the observation."""

    qianxiang: Quantity
    huangchu: Quantity


def _behind(predicted: Quantity, observed: Quantity, next_day: bool) -> Expression:
    hours = predicted - observed
    return hours + 12 if next_day and hours.number < 0 else hours


def enter_hours(trial: Trial, hours: Hours, *, lunar: bool) -> Lags:
    def given(side: str, name: str, written: str) -> Quantity:
        return trial.given(f"{side}.hour", name, BEARING.read(written), BEARING)

    def lag(side: str, name: str, predicted: Quantity) -> Quantity:
        next_day = side == "huangchu" and bool(hours.huangchu_day)
        return trial.derive(f"{side}.lag", name, _behind(predicted, observed, next_day), LAG)

    qianxiang = given("qianxiang", "乾象 加時 Qianxiang's hour", hours.qianxiang)
    lag_name = "乾象 先後 Qianxiang's double hours behind heaven"
    if hours.lag:
        behind = trial.given("qianxiang.lag", lag_name, LAG.read(hours.lag), LAG)
        observed = trial.derive(
            "observed.hour", "候 加時 hour observed", qianxiang - behind, BEARING
        )
    else:
        observed = given("observed", "候 加時 hour observed", hours.observed)
        behind = lag("qianxiang", lag_name, qianxiang)
    if lunar:
        opposite = rule("the point opposite {}", (observed.number + 6) % 12, observed)
        trial.derive("observed.sun", "候 日加 the sun's direction", opposite, BEARING)
    if hours.huangchu_day:
        trial.given("huangchu.name", "黃初 日名 Huangchu's day name", hours.huangchu_day, DAY_NAME)

    adjusted = given("adjusted", "消息 加時 the adjusted hour", hours.adjusted)
    lag("adjusted", "消息 先後 the adjustment's double hours behind heaven", adjusted)
    huangchu = given("huangchu", "黃初 加時 Huangchu's hour", hours.huangchu)
    return Lags(
        behind, lag("huangchu", "黃初 先後 Huangchu's double hours behind heaven", huangchu)
    )
