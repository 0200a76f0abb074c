- block: lunar-speed
  lemma: 十四度四退
  reading: 十四度八分四退
  witnesses: {siku: leaf 17b, haojing: leaf 56a}
  note: >
    This gives day 5 eight parts beyond its 14 degrees, though its motion of 266 nineteenths leaves
    none.

- block: lunar-speed
  lemma: 三歷初進加三大周日
  reading: 三進加歷初大周日
  source: 李銳's proposal
  note: >
    He mends the cell of day 27 by calculation, and by the pattern of the yin-yang sequence.

- block: true-time
  lemma: 盈縮積
  reading: 盈縮稱
  witnesses: {siku: leaf 21b, haojing: leaf 60a}
  note: >
    The rule then names no column of the table.

- block: true-place
  lemma: 盈縮大小
  reading: 盈縮大小分
  witnesses: {wikisource: line 235}
  note: >
    This says that the result is in greater and lesser parts, as the English does.

- block: true-place
  lemma: 盈縮大小
  reading: 盈縮大分不盡為小分
  source: 李銳's proposal
  note: >
    The quotient is the greater parts, and what is left the lesser. The working does this.

- block: true-moon-at-midnight
  lemma: 盈縮積
  reading: 縮積
  witnesses: {wikisource: line 245}
  note: >
    The rule would then apply to a deficit only.

- block: next-true-midnight
  lemma: 夜半定度為
  reading: 夜定度為
  witnesses: {siku: leaf 23a, haojing: leaf 62a, wikisource: line 257}
  note: >
    This names the night, and not midnight.

- block: three-roads
  lemma: 月率
  reading: 月周
  source: 李銳's proposal
  note: >
    No constant is called 月率. Dividing by the Moon Circuits gives the days of the table.

- block: three-roads
  lemma: 會數而一為差率
  reading: 會數乘之通數而一為差率
  source: 李銳's proposal
  note: >
    As transmitted the rule does not give the Difference Rate. Our arithmetic follows the proposal,
    and so counts that number as fitted.

- block: latitude-entry
  lemma: 定微分
  reading: 及微分
  witnesses: {wikisource: line 328}
  note: >
    “And the Fine Parts”, which is the sense needed. The other copies all have 定.

- block: next-latitude-entry
  lemma: 互入歷
  reading: 互入端
  witnesses: {siku: leaf 26a, haojing: leaf 64b, wikisource: line 332}
  note: >
    Each sequence enters the start of the other. A second transcription of Li Rui's book has this
    too, so our reading is probably a slip of the OCR.

- block: next-midnight-latitude-entry
  lemma: 求次日加一日
  reading: 日
  witnesses: {siku: leaf 26b, haojing: leaf 65a}
  note: >
    The rule for the next day then has no opening, and runs on from the one before. Li Rui has the
    words, and reports no change.

- block: next-midnight-latitude-entry
  lemma: 從餘
  reading: 從會餘
  witnesses: {siku: leaf 26b, haojing: leaf 65a}
  note: >
    The lesser parts are then carried to a remainder that the treatise does not have.

- block: midnight-latitude-number
  lemma: 日盈不足
  reading: 日餘盈不足
  witnesses: {wikisource: line 346}
  source: 李銳's proposal
  note: >
    It is the Day Remainder that overfills or falls short. Li Rui thinks that the 日 may instead be
    an intrusion.
