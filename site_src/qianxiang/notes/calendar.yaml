- claim: circuit-of-heaven.zhou-tian
  cause: transmission
  note: >
    The Siku copy and Hao Jing also read 四十 for 三十; only the Wikisource copy has 三十. An era of
    {{ji_fa}} years holds {{zhou_tian}} days, and [the list before the
    planets](#planet-common-numbers) has that number in every copy. The Common Divisor is a fifth of
    it, and Li Rui computes with it.

- claim: jupiter.day-remainder
  cause: transmission
  note: >
    The Siku copy and Hao Jing have the same reading, with two faults: 三十 for 四十, and 六百 lost. Li
    Rui points out both, but leaves the text as it is. The Wikisource copy has his correction. The
    right number, {{jupiter.day_remainder}}, stands in every copy in [Jupiter's time of
    hiding](#jupiter-totals) and in [its period](#jupiter-course).

- claim: high-origin.name-of-206
  witness: huang
  cause: transcription
  note: >
    The OCR has 辰 for 戌. The line is right where it is [repeated](#high-origin-again).

- claim: saturn.month-remainder
  witness: huang
  cause: transcription
  note: >
    The OCR has 一 for 三. The Siku copy has the computed value.

- claim: mercury.lesser-remainder
  witness: huang
  cause: transcription
  note: >
    The OCR has 二 for 三. The Siku copy has the computed value.

- claim: jupiter-course.jupiter.period.degree-parts
  witness: huang
  cause: transcription
  note: >
    The OCR has a stray 五 before 萬. The Siku copy has the computed value.

- claim: mars-course.mars.slow.pace
  witness: huang
  cause: transcription
  note: >
    The OCR has 二十 for 十二. The Siku copy has the computed value.

- claim: mars-course.mars.hidden-direct.day-parts.again
  witness: huang
  cause: transcription
  note: >
    The OCR has 六百 for 八百. The Siku copy has the computed value.

- claim: saturn-course.saturn.direct.pace
  witness: huang
  cause: transcription
  note: >
    The OCR has 二 for 三. The Siku copy has the computed value.

- claim: saturn-course.saturn.direct.days
  witness: huang
  cause: transcription
  note: >
    The OCR has 而 for 日. The Siku copy and Hao Jing have 日, but a stray 百 before the number.

- claim: saturn-course.saturn.station.days.again
  witness: huang
  cause: transmission
  note: >
    The OCR has 二 for 三. So has a second transcription of Li Rui's book, and the slip is probably in
    his print. The other copies have 三十四, as all have for the first station.

- claim: saturn-course.saturn.period.degree-parts
  witness: huang
  cause: transmission
  note: >
    The OCR ends 一百一十四十八, which is no number. A second transcription of Li Rui's book is garbled
    here too. The Siku copy and Hao Jing end 三十八, and we follow the Wikisource copy. Every copy ends
    四十八 in [Saturn's constants](#saturn) and in [its totals](#saturn-totals).

- claim: next-conjunction-place.sun-month.lesser
  cause: unexplained
  note: >
    The number is Li Rui's, for no copy of the *Jin shu* has one here. His own note sets out the
    division: 14687 by {{hui_shu}}, which leaves {{sun_month.lesser}}. The step for a quarter of a
    month bears that out. We cannot tell whether the slip is his or his printer's.

- claim: quarters.quarter.parts
  witness: huang
  cause: transcription
  note: >
    The OCR has 年 for 半. The other copies have the computed value.

- claim: mars-totals.mars.hidden.degrees
  witness: siku
  cause: transmission
  note: >
    Hao Jing and the Wikisource copy also read 110. A period of {{mars.period.degrees}} degrees,
    less the {{mars.visible.degrees}} that are visible, leaves {{mars.hidden.degrees}}. Only Li
    Rui's text has the computed value here. He reports no change, and may have corrected it without
    a note.

- claim: jupiter-course.jupiter.period.degrees
  witness: siku
  cause: transmission
  note: >
    Hao Jing and the Wikisource copy also read 四十 for 三十. Every copy has {{jupiter.degrees}} in
    [Jupiter's constants](#jupiter). Only Li Rui's text has the computed value here. He reports no
    change, and may have corrected it without a note.

- claim: saturn-course.saturn.hidden-direct.degree-parts
  witness: siku
  cause: transmission
  note: >
    Hao Jing and the Wikisource copy also read 九十九萬 for 九十萬, though Wikisource has it right the
    second time. Only Li Rui's text has the computed value here. He reports no change, and may have
    corrected it without a note.

- claim: saturn-course.saturn.direct.days.again
  witness: siku
  cause: transmission
  note: >
    Hao Jing and the Wikisource copy also lack the half day, which 7½ degrees at 3/35 a day require.
    Only Li Rui's text has the computed value here. He reports no change, and may have corrected it
    without a note.

- claim: venus-dusk.venus.hidden-direct.degree-parts
  witness: siku
  cause: transmission
  note: >
    Hao Jing and the Wikisource copy also read 九千 for 六千. Every copy has the right parts for the
    days of this phase, and they must be the same. Only Li Rui's text has the computed value here.
    He reports no change, and may have corrected it without a note.
