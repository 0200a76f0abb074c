"""The Santong system (三統曆), in the order of its treatise.

Used throughout
    system              `SANTONG`, in which the other modules enter what they define
    days                a moment as 大餘 and 小餘

Numbers, pipes and measures
    changes             the numbers of the Changes 易
    pipes               the lengths of the twelve pipes
    pipe_numbers        powers of three, contents and counting rods
    pipe_rules          the rules for the pipes, as worked examples
    measures            length, capacity and weight

The reform, and the constants drawn from the Changes
    history             the years and ratios in the history of the calendar
    derivations         the constants so drawn, as quantities
    recipes             the same, as worked examples
    disasters           the nine spells of drought and flood 陽九
    grand_recipes       the great period, as worked examples

The constants 統母, 紀母 and 五步
    constants           of the sun and moon
    planet_constants    of the planets, as quantities
    planet_rules        the same, as worked examples
    phases              each planet's phases
    phase_course        how a phase is held, and entered as quantities
    dusk_by_phases      the appearance at dusk that the phases give

The rules for the sun and moon 統術
    cycles              a year's place among the three concordances
    months              new moons and quarters
    leap                the leap month
    terms               the solstice, the terms and the five phases' days
    positions           where the sun and moon are among the lodges
    eclipses            lunar eclipses
    hours               the double hour of a moment

The rules for the planets 紀術
    planets             the latest appearance: its term, station and month
    planet_days         its day and degree
    planet_successors   the next appearance
    planet_pacing       the planet's place on any day

Jupiter and the tables 歲術
    year_star           Jupiter's station, and the year's name
    stations            the twelve stations 次
    lodges              the widths of the lodges
    cycle_heads         the first day of each of 243 cycles
    cycle_rules         the three rules after that table

The chronology 世經
    chronology_years    counts of years, heads of cycles and Jupiter
    chronology_days     months, days and terms
    chronology_sky      the places of the sun, the moon and Mercury

For the edition's own pages
    planet_events       a year's appearances, for the almanac
    periods             mean periods, to hold against the sky
    observables         the sun's place, to hold against eclipse records
    diagrams            the figures
"""
