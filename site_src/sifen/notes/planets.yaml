- claim: common-period.planets.common-period
  cause: transmission
  note: >
    The least common multiple of the five Sun Rates is {{planets.common_period}}. The number in this
    copy is a multiple of none of them. The Siku copy has the same number, and the Zhonghua editors'
    notes pass over it. The two agree in their first and last words, as if characters had dropped
    out of the middle, but the arithmetic cannot say whether a copyist or the reckoner is at fault.
    The text of Li Rui 李銳 has the right number, and his commentary works it out.

- claim: venus.days-into-month
  cause: unexplained
  note: >
    Two conjunctions of Venus lie {{venus.conjunction.days}} days apart, and its Conjunction Months
    hold {{venus.whole_days}} whole days, which leaves {{venus.days_into_month}}. Before emendation,
    Mars, Saturn and Mercury were each one short here too. The Zhonghua editors raised those three,
    after Qian Daxin 錢大昕, and left this one as it stood. The text of Li Rui 李銳 has all four raised.
    All four lower figures give the right day with the unemended wording of [the rule for the next
    conjunction](#next-planet-day), so they may be a convention rather than an error. The arithmetic
    shows only that the emended text is not consistent.

- claim: mars.days-into-month
  witness: baina
  cause: unexplained
  note: >
    One fewer than the rule for the constants gives. As with [Venus](#venus), the lower figure gives
    the right day with the unemended wording of [the rule that uses it](#next-planet-day). The
    Zhonghua editors raise it on the word of Qian Daxin 錢大昕; the argument for the lower figure is
    ours.

- claim: saturn.days-into-month
  witness: baina
  cause: unexplained
  note: >
    One fewer than the rule for the constants gives. As with [Venus](#venus), the lower figure gives
    the right day with the unemended wording of [the rule that uses it](#next-planet-day). The
    Zhonghua editors raise it on the word of Qian Daxin 錢大昕; the argument for the lower figure is
    ours.

- claim: mercury.days-into-month
  witness: baina
  cause: unexplained
  note: >
    One fewer than the rule for the constants gives. As with [Venus](#venus), the lower figure gives
    the right day with the unemended wording of [the rule that uses it](#next-planet-day). The
    Zhonghua editors raise it on the word of Qian Daxin 錢大昕; the argument for the lower figure is
    ours.

- claim: jupiter.day-remainder
  witness: baina
  cause: transmission
  note: >
    The two rates give {{jupiter.day_remainder}}, and the treatise itself has that number where it
    states [Jupiter's period](#jupiter-phases). The correction is that of Qian Daxin 錢大昕; the notes
    that we have do not give his reason.

- claim: mars-phases.mars.mean-rate
  witness: baina
  cause: transcription
  note: >
    The numerator is the Sun Rate less the Circuit Rate. The Zhonghua editors mend 六 without marks.
    They report from the collation notes of Zhang Yuanji 張元濟 that the character was 大, and was
    retouched when the facsimile was made.
