"""The Qianxiang system (乾象曆), in the order of its treatise.

Used throughout
    system              `QIANXIANG`, in which the other modules enter what they define
    moments             a moment as 大餘 and 小餘
    lodges              a place as lodge, degrees and parts; `positions` finds them

The mean sun and moon
    year_names          the names of the origin's year and of each era's first
    constants           of the sun and moon
    cycles              a year's place among the eras
    months              new moons, the leap month and the quarters
    terms               the solstice, the terms and the 沒 days
    positions           where the sun and moon are among the lodges
    eclipses            the months of lunar eclipses
    reigns              the days of the hexagrams and the five phases 用事
    hours               double hours, clepsydra marks and the night before
    ecliptic            advance and retreat, from equator to ecliptic

The moon's speed 遲疾
    speed_constants     its constants, as quantities
    lunar_derivations   those and the latitude's, as worked examples
    speed_table         its table
    lunar_notation      how that table and the latitude's are written
    speed_entry         entry into the sequence 入歷
    true_syzygies       true new moons, quarters and full moons
    moon_by_day         the true moon at midnight, dawn and dusk

The moon's latitude 陰陽
    latitude_table      its constants and table
    latitude_entry      entry into the sequence, and the eclipse limits
    latitude            the distance from the ecliptic and the pole

The planets
    planet_derivations  the constants of each, as worked examples
    planet_constants    the same, as quantities
    planets             the latest conjunction: its month, day and place
    next_conjunctions   the next conjunction
    pacing              the appearance, and the planet's place on any day
    phases              each planet's phases

The testimonia, and the trials of the Huangchu period
    testimonia          their years, pipes and measures
    trials_speeches     the spans that the speakers name
    trials              how a trial is dated and scored
    trials_notation     how the record writes hours and intervals
    trials_eclipses     the five eclipses, worked again
    trials_hours        their hours, against the record's own intervals
    trials_planets      the planets' appearances, worked again

For the edition's own pages
    trials_contests     the trials as recorded, for modern theory to judge
    dawn                the test of `hours`, for any full moon
    periods             mean periods, to hold against the sky
    diagrams            the figures of the tables and the planets
    rule_diagrams       the figures that explain rules
"""
