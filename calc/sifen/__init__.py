"""The Sifen system (四分曆), in the order of its treatise.

Used throughout
    system              `SIFEN`, in which the other modules enter what they define
    moments             a moment as 大餘 and 小餘
    places              a place as lodge, degrees and parts; `positions` finds them

The origin and the constants
    epoch               the Han origin, and its distance from the high origin
    constants           of the sun and moon
    eclipse_cycles      of eclipses, and a year's place in their period
    cycles              a year's place among the eras and bu

Months and terms
    months              new moons and quarters
    terms               the days of the twenty-four terms
    leaps               the leap month
    night               a phase before dawn belongs to the day before
    mo_days             the 沒 days

Where the sun and moon are
    positions           at conjunction, the quarters and full moon
    midnight            at midnight
    twilight            at dawn and dusk

Eclipses and hours
    eclipses            the month of a lunar eclipse
    eclipse_days        its day
    hours               the double hour and clepsydra marks of a moment

The planets
    planet_constants    thirteen constants for each
    planets             the latest conjunction: its year, month and day
    planet_places       its place among the lodges
    planet_successors   the next conjunction
    phases              each planet's phases
    phase_notation      how their values are written
    pacing              the planet's place on any day 步術

The tables
    month_names         the medial term that numbers each month
    lodges              the lodges on the equator and the ecliptic
    clepsydra           polar distances, shadows, and the marks of day and night
    stars               the sun's place and the centred stars at each term
    term_table          enters a row of that table by running its rule
    commentary          the numbers that Liu Zhao quotes under the tables
    yearly_stars        the centred stars of a given year

The appraisal
    other_origins       the origins of other systems

For the edition's own pages
    planet_events       a year's conjunctions and appearances, for the almanac
    dawn                the test of `night`, for any full moon
    periods             mean periods, to hold against the sky
    observables         the sun's place and shadows, to hold against records and the sky
    diagrams            the figures
"""
