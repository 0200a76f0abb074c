"""What can be held against the records of solar eclipses."""

from calc.observables import Sun
from calc.santong.lodges import EQUATOR
from calc.santong.system import SANTONG

SANTONG.sun = Sun(EQUATOR, EQUATOR.starts["牛"], SANTONG.calendar.epoch_jdn)
