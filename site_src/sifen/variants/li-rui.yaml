# Readings of Li Rui's 漢四分術 that bear on a rule or a number, and that the Zhonghua notes pass over.
# He emends freely, so they are his judgement and no independent evidence.

- block: months-and-periods
  lemma: 于終中
  reading: 終于中
  source: 李銳漢四分術
  note: >
    A conjecture in his commentary: the parts of the mo come to an end at a medial term.

- block: conjunction-place
  lemma: 積日以蔀月乘之
  reading: 積月以蔀日乘之
  source: 李銳漢四分術
  note: >
    His text keeps the Accumulated Months. That reaches the conjunction itself, where the reading text
    reaches only the midnight before.

- block: moon-at-midnight-otherwise
  lemma: 日半度
  reading: 日夜半度
  source: 李銳漢四分術
  note: >
    “The sun’s degrees at midnight”, which is the sense that the rule needs.

- block: common-period
  lemma: 九十萬一千六百二十一億五十八萬二千三百
  reading: 九十九萬一千六百二十一億五千八百二萬六千三百
  source: 李銳漢四分術
  note: >
    This is the least common multiple, which his commentary works out.

- block: venus
  lemma: 入月日，二十六
  reading: 入月日二十七
  source: 李銳漢四分術
  note: >
    This is what the rule for the constants gives.

- block: planet-conjunction
  lemma: 不得焉退歲
  reading: 所得為退歲
  source: 李銳漢四分術
  note: >
    A conjecture: “the result is the years to go back”. A later rule does use 退歲 for that number.
