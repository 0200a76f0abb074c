- claim: terms.greater-cold.night
  cause: transcription
  note: >
    Day and night must make a hundred marks. The day has {{terms.greater_cold.day}}, which agrees
    with the polar distance, so the night has {{terms.greater_cold.night}}, as the Siku copy reads.
    This copy repeats the day's 八分. The Zhonghua editors report nothing here; without their printed
    page we cannot tell whether the slip is the printer's or the typist's.

- claim: terms.greater-snow.dawn
  cause: unexplained
  note: >
    The base text had 少強. The Zhonghua editors report that Li Rui's text has 少弱, and that is what
    the treatise's rule gives when the arc and the sun's place are rounded separately, as in every
    other row. They rejected both and printed 弱, appealing to the arithmetic without showing it.
    Their figure is a quarter of a degree less than the rule's.

- claim: armillary.term-degrees
  cause: transmission
  note: >
    A twenty-fourth of the circle is {{term_degrees}} degrees. This copy and the Siku copy both give
    the fraction as 7/16, which is double the right one: 24 such terms would overrun the circle by more than
    five degrees. The note's own remark that three terms are not quite 46 days needs 7/32. The
    arithmetic cannot say whether the slip is a copyist's or the author's.

- claim: shadows-and-stations.apocrypha.start-of-spring.shadow
  cause: transmission
  note: >
    The list falls by {{apocrypha.fall}} chi at each term, which gives
    {{apocrypha.start_of_spring.shadow}} here. Start of Winter, as far from the solstice on the other
    side, has that length. The Siku copy too has 六分 for 二分. The next entry ends in 六分, and there it is
    right.

- claim: shadows-and-stations.apocrypha.grain-rain.shadow
  cause: transmission
  note: >
    The list falls by {{apocrypha.fall}} chi at each term, which gives
    {{apocrypha.grain_rain.shadow}} here. End of Heat, as far from the solstice on the other side,
    has that length. The Siku copy too has 六分 for 二分. The next entry ends in 六分, and there it is right.

- claim: shadows-and-stations.stations.waking-of-insects.start.end
  cause: unexplained
  note: >
    The arithmetic does not support this emendation by Qian Daxin. The table of terms has the sun at
    {{terms.waking_of_insects.sun}} at this nodal term, so the transmitted 八 fits, as all the other
    boundaries do. Nine would follow if Rooftop were 16 degrees wide, as it is in the list of lodges
    before Li Rui's emendation.

- claim: shadows-and-stations.stations.waking-of-insects.start
  cause: unexplained
  note: >
    The same boundary again, with the same emendation by Qian Daxin. The sun is at
    {{terms.waking_of_insects.sun}} at this nodal term, which bears out the transmitted 八.
