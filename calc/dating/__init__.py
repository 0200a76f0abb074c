"""From a date as it is written to the days that it means. `calc.dates` is the way in.

`words` and `rulers` are the vocabulary, `forms` the grammar, and `messages` all that is said in
reply. The almanac's box is built from those four. `reading` cuts a text into its parts, `by_era`
and `western` find the days of each, and `matches` holds the parts against one another.
"""
