# The prose of solar-eclipses.html and sky.html. {{name}} prints a figure computed at each build.

records: |
  The two Han histories each list their dynasty's eclipses of the sun, as omens, in a Treatise on the
  Five Phases 五行志. Here are all {{records}} of their entries. Each is dated by the system then in force,
  and tried against modern theory. We take from them only dates, places in the sky and who saw
  them: their text is not in this edition. No record is mended to fit.

slip: |
  The sun can be eclipsed only at the true new moon, which a calendar should put on the first day of
  the month, 朔. So each eclipse is a public test. Santong's month is too long by a day
  in about three hundred years. Its months open ever later, and the eclipses slip back to the last
  day of the month before, 晦.

  The reform of 85 CE moved the new moons about three quarters of a day earlier, and the eclipses
  return to the first day. But Sifen's month is almost as long, and the slip begins again. The dots
  scatter about the line because the true new moon runs up to some fourteen hours before or behind the
  mean, and they keep to the middle of each day because nobody sees the sun eclipsed at night.

verdicts: |
  Of the {{records}} records, {{seen}} fall on a day when modern theory has the sun eclipsed, above the
  horizon, at the capital of the time. Another {{elsewhere}} fall on the day of an eclipse that the
  capital could not see; several of those say that the report came from the provinces. The other
  {{none}} fit nothing: on the day that they name there was no eclipse anywhere, or there was no such day.

  The copies differ in {{differing}} records. In {{other_copy_fits}} of them only the second copy's date
  meets an eclipse, and those are counted and plotted by that copy. This does not make it the better
  witness: its base edition is not stated, and an editor may have corrected it by calculation.

  The earth's rotation in Han times is known only through ΔT. We worked every eclipse again with ΔT
  {{margin}} minutes less and {{margin}} more. That changes whether the capital could see it in
  {{solar_doubtful}} records, and each is marked. See [how sure the sky is](sky.html#method).

table: |
  **The day** is the one with the recorded name in the recorded month, or up to two days beyond the end of it
  that the record names. It is in vermilion where the system has no such day, or has it elsewhere than
  the record says. The {{outside}} records before 104 BCE are outside the calendar. For them, modern
  theory is asked for an eclipse on a day of that name within 45 days of the month's season. Their year began
  with month 10, so months 10 to 12 come in the winter before the year shown.

  **The sun** is the system's mean sun on the equator, at the midnight that opens the day. Under it is
  how many degrees farther east the record puts it. From 85 CE nearly every record gives just the whole
  degrees of Sifen's figure, so these places look computed and not observed. From 26 to 81 CE most
  stand about five degrees short of Santong's, which is how far Sifen was to move the solstice.

  **Modern theory** gives the local mean time of greatest eclipse, and the magnitude: the most of the sun's
  width that was covered while it was up. Below about 0.1, only someone who was watching would notice.

counts: |
  Each chapter ends with its own count, and the two make 125. The 漢書 has one entry more than it counts.
  The 後漢書 has its 72, but one fewer on the last day: the entry of 90 CE gives no day of the month.
  By Sifen it fell on the second, as a note by the Siku editors also takes it.

  The entries were extracted by program and model-checked, from electronic copies alone. Simplified
  characters are given in full form, and graphs that copies confuse in their usual one: 戌 for 戍, 巳 for 已, 柳 for 栁.
  Where an entry leaves out its reign or year, we supply it from the entry before. The eclipses that
  only the commentary adds are left out, as are those of the Spring and Autumn period.

solar: |
  The histories record {{records}} eclipses of the sun, and each fixes a true new moon.
  [The solar eclipses](solar-eclipses.html) holds them against the calendar, and shows this same drift as
  the Han saw it.

lunar: |
  Each system predicts an eclipse of the moon at every eclipse season, five or six months apart. The sky
  has fewer, since the moon often misses the earth's shadow, and over a third of its eclipses come when the moon is
  down. We count an eclipse only if the moon entered the umbra, and call it visible if the moon was up for any part
  of that. The [almanac](almanac/index.html) gives the verdict on each.

  The years are those in which the system was in force. The capital is Chang'an, Luoyang or Xu under the
  Han, Luoyang for Wei, Chengdu for Shu, and Wuchang and then Jianye for Wu. Where Wei and Shu both
  used Sifen, this table takes Luoyang.

conjunctions: |
  A conjunction is the day on which a planet has the sun's longitude. The systems move each planet evenly
  from one to the next, so the scatter shows what they left out: it is greatest for Mars, whose speed
  varies most. The average shows how well a system's epoch and period were chosen. Santong reckons from
  first appearances instead, which depend on the weather and the eye, and we do not score those.

noons: |
  Sifen tabulates the sun's noon shadow and its distance from the pole at each of the 24 terms. Here they
  stand beside Luoyang's, at the instants to which Sifen assigns the terms of {{noon_year}}. We take the
  gnomon to be the customary {{gnomon}} chi, and the shadow to be cast by the sun's centre, with refraction.
  Degrees are the treatise's, 365¼ to the circle.

  The shadows are out by {{shadow_error}} chi on average, and at worst by {{worst_shadow_error}}. The polar
  distances are out by {{polar_error}} degrees on average, and {{polar_too_small}} of the 24 are too small, as they
  would be if the instrument's pole were set too high.

trials: |
  In 221–223, in the Huangchu 黃初 period, the Wei court tried Qianxiang against Han Yi's 韓翊 new system. The winner of
  each trial was the one nearer to what the observers saw. Here the predictions, as the record gives them, are
  held against modern theory at Luoyang instead. Xu Yue's 徐岳 adjustment is left out.

  An eclipse is timed at its greatest. We read the record's hours as points of the compass, with 子 at
  midnight. A result is close if it changes when the time is moved by half an hour, for ΔT and the sundial,
  or when the moment of new or full moon is taken instead.

planet-trials: |
  No theory fixes the day on which a planet is first seen. We assume that it can be seen if, as it rises or
  sets, the sun is below the horizon by {{venus_arc}}° for Venus, {{jupiter_arc}}° for Jupiter, {{mercury_arc}}° for Mercury
  and {{saturn_arc}}° for Saturn. A result is close if it changes with {{arc_margin}}° more or less. The observers
  mostly saw a planet later than this and lost it sooner, as haze would make them. The two systems
  are seldom more than a few days apart, so these trials tell less than the eclipses.

doubt: |
  Eclipses, planets and noons are from {{events_source}}, with its own ΔT, which is within a minute of the
  other. They are timed at the capital concerned. Its moon gives the total eclipse that the 漢書
  records for 181 BCE at Chang'an, which Astronomy Engine's does not.

  ΔT cannot change whether there was an eclipse, only where it could be seen. We worked each again with ΔT {{margin}}
  minutes less and {{margin}} more, about three standard errors. That changes whether the capital could see it for
  {{solar_doubtful}} of the {{records}} recorded eclipses of the sun, and for {{lunar_doubtful}} of the {{lunar_happened}}
  predicted eclipses of the moon that happened. Each is marked “turns on ΔT”. A conjunction's day can move
  only if it falls within minutes of midnight, and the shadows do not move.
