"""What can be held against the records of solar eclipses, and against the sun at noon."""

from calc.calendar import TERMS
from calc.observables import Noon, Sun
from calc.sifen.clepsydra import POLAR_DISTANCES, SHADOWS
from calc.sifen.lodges import EQUATOR, SOLSTICE_PLACE
from calc.sifen.system import SIFEN

SIFEN.sun = Sun(EQUATOR, SOLSTICE_PLACE.number, SIFEN.calendar.epoch_jdn)
SIFEN.noons = [Noon(term, POLAR_DISTANCES[term], SHADOWS[term]) for term in TERMS]
