"""Exact arithmetic of the Han astronomical systems. Standard library only.

Begin with `calc.system.load_system`, or with `calc.dates.convert`.

The systems, each with a map of its own in its treatise's order
    santong             三統, of the Former Han
    sifen               四分, of the Later Han
    qianxiang           乾象, Liu Hong's

What a system is made of
    system              the register of its quantities, procedures and predictions
    quantity            a number that a treatise can state, given or derived
    register            enters a planet's quantities under one heading
    procedure           a rule, which gives its answer and its steps from the same lines
    working             the record of those steps
    predictions         an event foretold for a day
    chronology          how a system answers a chronology's statements
    observables         what it says that can be held against records and the sky
    variant             the system worked with other numbers

Numbers
    values              exact numbers and names
    expression          arithmetic that remembers how it was done
    numerals            Chinese whole numbers, read and spelt
    notation            fractions, measures and names as the treatises write them

Days and the sky
    julian              day numbers and the Julian calendar
    sexagenary          the sixty names 干支
    calendar            the months and terms that a mean year and month produce
    remainders          大餘 and 小餘 of any mean new moon or term
    lodges              the 28 lodges 宿

Dates
    eras                the states, their era names and their systems
    era_years           one year of an era, with its months
    years               reads a year as people type it
    dates               converts a whole date, either way
    dating              the vocabulary and grammar behind `dates`
    date_forms          that grammar under its older names

Figures
    diagrams            what a figure shows, apart from how it is drawn
    calendar_diagrams   figures of the calendar's rules, for any system
    pacing_diagram      figures of a planet's course, for any system
"""
