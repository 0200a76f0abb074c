- claim: solar-trials.trials.sun-221-6.computed.day
  cause: transmission
  note: >
    The Siku copy and Hao Jing also read 二十七; the Wikisource copy has 二十九. The record itself puts
    the 15th of the next month on guiwei, so wuchen was the last day of month 6, and cannot have
    been its 27th.

- claim: solar-trials.trials.sun-222-11.computed.day
  cause: unexplained
  note: >
    Every copy reads 二十九. [Saturn's appearance](#jupiter-and-saturn-trials) puts the 22nd of this
    month on renzi, so the day of the eclipse, gengshen, was the 30th.

- claim: solar-trials.trials.sun-222-11.computed.name
  cause: transmission
  note: >
    The Siku copy and Hao Jing also read 寅 for 申; the Wikisource copy has 庚申. The month opened on
    xinmao, the day after gengyin, and so had no day of that name.

- claim: solar-trials.trials.sun-222-11.computed.hour
  cause: unexplained
  note: >
    Every copy has the start of 未. The arithmetic falls some 13 minutes short of that hour. The
    record may have rounded, but does not say so. See [the trials](#eclipse-trials).

- claim: lunar-trials.trials.moon-222.computed.month
  cause: transmission
  note: >
    The Siku copy and Hao Jing also read 十月; the Wikisource copy has 十一月. Yisi was the 15th of month
    11, as [the prediction for Saturn](#jupiter-and-saturn-trials) says. Li En's speech, which our
    copy lacks, also puts this full moon in month 11.

- claim: jupiter-and-saturn-trials.trials.saturn-221-11.observed.day
  cause: transmission
  note: >
    Hao Jing and the Wikisource copy read 二十六. So do the collation notes of the Siku copy, which
    give 二十五 as an error of the Directorate edition (監本).

- claim: jupiter-and-saturn-trials.trials.saturn-221-11.computed.day
  cause: transmission
  note: >
    A day five days early cannot be the 28th. Hao Jing and the Wikisource copy read 二十一. So do the
    collation notes of the Siku copy, which give 二十八 as an error of the Directorate edition (監本).

- claim: venus-trials.trials.venus-222-9.late
  cause: unexplained
  note: >
    From gengchen to renyin is 22 days. The record's own figure for the Huangchu system, three days
    earlier and 25 days early, agrees. Hao Jing and the Wikisource copy also read 二十三, so this is no
    slip of the OCR.

- claim: mercury-trials.trials.mercury-221-12.late
  cause: unexplained
  note: >
    From the 13th, jiyou, to the 15th, xinhai, is 2 days, as Hao Jing and the Wikisource copy read.
    We cannot tell whether Huang Shi or the OCR is at fault.

- claim: later-mercury-trials.trials.mercury-222-12.computed.name
  cause: unexplained
  note: >
    The arithmetic gives about noon of the next day. The record's “16 days early” fits its own day
    name, so this is no simple slip of the pen. See [the trials](#planet-trials).

- claim: later-mercury-trials.trials.mercury-222-12.late
  cause: unexplained
  note: >
    Sixteen days is right for the record's renshen. It differs only because our day is one later.

- claim: planet-tally.trials.planets.listed
  cause: unexplained
  note: >
    Each copy that has the list gives {{trials.planets.listed}} events: one of Jupiter, three of
    Saturn, two of Venus and eight of Mercury. The four scores add up to 15, so a report has
    probably been lost.

- claim: solar-trials.trials.sun-222-11.computed.fraction
  cause: unexplained
  note: >
    This is the same miss as in the hour. The arithmetic gives the end of 午, some 13 minutes before
    the start of 未.

- claim: solar-trials.trials.sun-221-6.computed.fraction
  cause: rounding
  note: >
    The arithmetic gives nearly 7 twelfths of the double hour, which is 半強. We round down to 6; the
    record seems to take the nearest.

- claim: solar-trials.trials.sun-221-6.huangchu.lag
  cause: rounding
  note: >
    From 未 to 辛強 is 2½ double hours and a twelfth. The record drops the twelfth, though it keeps it
    for Qianxiang.

- claim: solar-trials.trials.sun-222-1.adjusted.lag
  cause: unexplained
  note: >
    The intervals for the two systems both put the eclipse 5 twelfths into 申. The start of 未 is 1
    double hour and 5 twelfths before that. The figure would fit an adjusted time a third of the way
    into 未, and the record gives that hour no fraction.

- claim: solar-trials.trials.sun-222-11.qianxiang.lag
  cause: unexplained
  note: >
    The south-west corner lies halfway from 未 to 申, and so half a double hour from the start of 未.
    The two predictions are only a twelfth apart, so no hour of observation can make one a whole
    double hour early and the other a half. One of the hours or intervals is wrong.

- claim: solar-trials.trials.sun-222-11.huangchu.lag
  cause: rounding
  note: >
    From 未強 to the south-west corner is a twelfth less than half a double hour.

- claim: lunar-trials.trials.moon-221.qianxiang.lag
  cause: rounding
  note: >
    The moon was seen at 丙, which we take as halfway from 巳 to 午. From there to 申 is 2½ double
    hours. All three intervals of this report drop the half, as if counted from 午.

- claim: lunar-trials.trials.moon-221.adjusted.lag
  cause: rounding
  note: >
    The moon was seen at 丙, which we take as halfway from 巳 to 午. From there to 未 is 1½ double
    hours, and the record drops the half.

- claim: lunar-trials.trials.moon-221.huangchu.lag
  cause: rounding
  note: >
    The moon was seen at 丙, which we take as halfway from 巳 to 午. From there to 子強 is 6½ double
    hours and a twelfth. Li En's speech, which our copy lacks, does speak of a lunar eclipse 6½
    behind heaven.

- claim: lunar-trials.trials.moon-222.qianxiang.lag
  cause: rounding
  note: >
    From 巳半 to 未 is 1½ double hours. The record seems to count from 巳, though it keeps the twelfth
    for the Huangchu system.

- claim: the-adjustment.trials.eclipses.qianxiang-far
  cause: unexplained
  note: >
    Every copy has this tally. But the reports call Qianxiang far only twice, and near three times.
    With its adjustment it is called near, or is the nearer, in four of the five. So the numbers may
    be the score with the adjustment, and the word 遠, far, the fault.

- claim: the-adjustment.trials.eclipses.huangchu-near
  cause: unexplained
  note: >
    The reports call the Huangchu system near twice. It is near only once if the third eclipse goes
    to the adjusted Qianxiang, which the record says nearly hit heaven.

- claim: jupiter-and-saturn-trials.trials.saturn-222-10.huangchu.day
  cause: transmission
  note: >
    Four days before the 11th, renshen, is the 7th, wuchen. Hao Jing also reads 八; the Wikisource
    copy has 七.

- claim: venus-trials.trials.venus-222-leap.huangchu.late
  cause: unexplained
  note: >
    From yimao to dingchou is 22 days. The record's own figure for Qianxiang, three days later and
    19 days early, agrees. Hao Jing and the Wikisource copy also read 二十三.

- claim: mercury-trials.trials.mercury-221-12.huangchu.late
  cause: unexplained
  note: >
    From the 13th, jiyou, to the 14th, gengxu, is 1 day, as Hao Jing and the Wikisource copy read.
    In our copy the figure for Qianxiang is also one too many.

- claim: mercury-trials.trials.mercury-222-5.huangchu.day
  cause: transcription
  note: >
    The day before the 18th is the 17th, as all the other copies read. The 一 is most likely a slip
    for 七.

- claim: later-mercury-trials.trials.mercury-222-7.huangchu.late
  cause: transcription
  note: >
    From the 7th, jihai, to the 10th, renyin, is 3 days, as Hao Jing and the Wikisource copy read.
    The OCR often has 二 for 三.

- claim: later-mercury-trials.trials.mercury-222-11.huangchu.month
  cause: transmission
  note: >
    Six days before the 14th of month 11 is the 8th of the same month. Hao Jing and the Wikisource
    copy read 十一月. So do the collation notes of the Siku copy, which give 十月 as an error of the
    Directorate edition (監本).

- claim: planet-tally.trials.planets.huangchu-near
  cause: unexplained
  note: >
    The Huangchu system is the nearer in {{trials.planets.huangchu_near}} of the reports. The fifth
    may be the last, in which the two systems tie.

- claim: planet-tally.trials.planets.huangchu-hit
  cause: unexplained
  note: >
    In none of the reports does the Huangchu system have the very day. The record counts one event
    more than it lists, and that may have been the hit.
