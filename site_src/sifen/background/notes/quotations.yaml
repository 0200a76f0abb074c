threes-and-fives:
  lemma: 參伍以變
  english: Through their changes
  on: sages
  note: >
    From the [*Appended Statements*](bibliography#classics) of the *Changes*, where it describes divination.
    [The Santong treatise](santong#five-heads) borrows the same words.

draw-it-out:
  lemma: 引而伸之
  english: Draw it out
  on: moon-and-planets
  note: >
    This paragraph is stitched from three places in the [*Appended Statements*](bibliography#classics): the
    drawing out, the probing of the obscure, and the constancy of heaven and earth.

metal-and-fire:
  lemma: 取象金火
  english: Metal and fire
  on: rise-and-fall
  note: >
    The two trigrams of the hexagram Ge 革, “Change”. Its text speaks of ordering the calendar, and of Tang
    and Wu, who founded the Shang and the Zhou. Jia Kui 賈逵 cites it to show that calendars must be changed
    ([後漢書 志2](bibliography#houhanshu-2)).

six-virtues:
  lemma: 聖人之德六焉
  english: Six of the sage's virtues
  on: six-virtues
  note: >
    Modelled on the [*Appended Statements*](bibliography#classics), where the *Changes* holds four of the
    sage's ways. The calendar is put in the place of the oracle, and given two more.

supreme-ultimate:
  lemma: 易有太極
  english: The Supreme Ultimate
  on: appraisal
  note: >
    From the [*Appended Statements*](bibliography#classics). The two forms are heaven and earth, or yang and
    yin.
