id: shijing
title: The Canon of the Ages, re-run
chinese: 世經
introduction: |
  The treatise ends with the 世經, the *Canon of the Ages*, in which Liu Xin 劉歆 puts his system to
  work. He runs it back through the Zhou and the Shang, and holds it against the dates in the
  classics. We have run it again. Of {{statements}} statements that the system can test,
  {{agrees}} agree with it and {{disagrees}} do not. Another {{fitted}} agree only by a choice of ours, and are not counted as confirmed.

  **The Chinese text of the 世經, and of the three rules before it, is not in this edition.** Our copy
  breaks off in [the table of cycle heads](#cycle-heads). We take only numbers, names and their
  places from [two other copies](#shijing-copies), and describe each statement in our own words.
  The descriptions and notes are model-written.

  Agreement shows that Liu Xin reckoned correctly, and that his figures were copied faithfully. It
  does not show that his history is right. The early years are his own, and so is his reading of
  the old dates. The Julian dates are those of his system, not of the sky.
case:
  title: The conquest of Shang
  parts:
    - title: The year
      text: |
        Liu Xin had an old account of the sky when King Wu 武王 marched against Shang. It gave a place
        for Jupiter, the sun, the moon, their conjunction and one more planet, but no year. He also
        had a chapter of the *Documents*, the 武成, which gave days and phases of the moon. He set
        out to show that one year satisfies both: the one that we call 1122 BCE.

        Jupiter had to be in Quail's Fire, the station that belongs to Zhou. It crosses
        [a little more than a station a year](santong/jupiter.html), so about one year in twelve will
        serve. This one, {{conquest-years}} years from the high origin, does.
      statements: [conquest-years, conquest-station, conquest-jupiter]
    - title: The army sets out
      text: |
        The account puts the sun in the station Split Wood, the moon in the Heavenly Team, which is
        the lodge Chamber, and the conjunction at the Dipper's handle. These cannot be one moment,
        for Chamber is about a month of the sun's travel from Dipper. But the moon covers that in
        under three days. So Liu Xin has the army leave three days before the new moon, when the old
        moon is in Chamber and closing on the sun.
      statements: [army-leaves, conquest-sun, conquest-moon, conquest-new-year, conquest-conjunction]
    - title: The march, and Mercury
      text: |
        The last planet is Mercury, which the account puts in the Heavenly Turtle, a name for the
        station Dark Hollow. Liu Xin has it appear on the second of the month. The king leaves next
        day, and is with the army on bingwu, the sixteenth.
        From the army's start to the river are 900 *li*, at 30 a day, so it crosses on the
        thirty-first day.

        Meanwhile Mercury, an evening star, runs through Dipper and Ox. It is lost to sight in
        Woman, the lodge in which Dark Hollow begins. That is as near as the system brings it: on
        the day of the solstice it is still just short of the station.
      statements: [conquest-mercury, conquest-day-two, king-leaves, crossing, conquest-solstice, mercury-hides]
    - title: The battle
      text: |
        The *Documents* date by words for the moon's dark and light, whose sense was no longer
        plain. Liu Xin takes “dying” 死霸 as the new moon and “growing” 生霸 as the full. The battle,
        on jiazi, is the fifth day from a dying moon, so a month must begin on gengshen. The second
        does. Yet both copies make his own quotation say the third.
      statements: [conquest-month-two, muye, battle, battle-month]
    - title: The leap month, and the offerings
      text: |
        The victory offerings were in the fourth month, on gengxu, xinhai and yimao.
        If the second month begins on
        gengshen, the fourth should begin about sixty days later and have no gengxu in it. The dates
        need an extra month between them, and the system supplies it. The Leap Remainder is
        {{conquest-leap-remainder}}, the largest that it can be, so the leap month comes early. One
        medial term falls on the second month's last day, and the next misses the following month
        altogether.
      statements: [conquest-leap-remainder, greater-cold, month-two-ends, conquest-leap, waking, month-three, conquest-month-four, conquest-full-moon, offering]
table: |
  Each row gives what the Siku copy has, and the other copy's reading where it differs. The computed
  figure leads to the working for its year. Months are numbered as the Zhou did, from the one that
  holds the winter solstice, unless a row says otherwise.

  We place each year by the text's own reigns and intervals, and from 722 BCE by the usual dates.
  So the reigns are premises here, and only [one](#shijing.yang-reign), on which the copies differ,
  has a row. Also left out are the days that the Yin calendar 殷曆 gives for the heads, each one
  later than Santong's; the years from the origin of a quarter-day system; and a solar eclipse of 47 BCE
  and remarks on the stars of a season, for which Santong has no rule.
rules:
  title: The three closing rules
  text: |
    Three short rules stand between the table of cycle heads and the 世經. The first makes that
    table, and the others step across it. The 世經 itself climbs from the Duke of Zhou to
    the Han by sections of four cycles. Each is worked here for 655 BCE, when
    [the *Zuo* records a solstice](#shijing.xi) on the day of the new moon.
  year: -654
  procedures:
    cycle_head:
      text: |
        Start from the first day of the concordance, and add one cycle's Greater and Lesser
        Remainder for each later cycle, until the concordance is complete.
      figures:
        periods.cycle_greater: {siku: 三十九 leaf 64a, wikisource: 三十九 line 395}
        periods.cycle_lesser: {siku: 六十一 leaf 64a, wikisource: 六十一 line 395}
        periods.cycles: {siku: 八十一 leaf 64a, wikisource: 八十一 line 395}
    next_section_head:
      text: |
        For a section, the Greater Remainder is said to be the same as a cycle's, and the Lesser
        Remainder to be increased by one. With Li Rui 李銳, we take that as the amount added to the
        earlier head's. The answer here is [the head in Duke Cheng's twelfth year](#shijing.duke-cheng).
      figures:
        periods.section_lesser: {siku: 一 leaf 64a, wikisource: 一 line 397}
    next_solstice_round:
      text: For a Solstice Round, the rule gives only the two remainders to be added.
      figures:
        periods.round_greater: {siku: 五十九 leaf 64a, wikisource: 五十九 line 397}
        periods.round_lesser: {siku: 二十一 leaf 64a, wikisource: 二十一 line 397}
copies: |
  The figures are those of 漢書 21 in [the Siku copy](santong/witnesses/siku.html), cited by leaf, and in
  [the Wikisource copy](santong/witnesses/wikisource.html), cited by line. Their pages give the credits.
  We have seen no print or scan, and write variant glyphs in their standard forms. The Wikisource
  copy may have been corrected by a modern editor. Li Rui 李銳 works most of these statements in the
  last part of his 漢三統術, and we have held our years against his. They part once: our copy of
  him puts 47 BCE 76 years into its concordance, where the text's intervals give 57.
