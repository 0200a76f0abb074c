three-roads:
  term: 三道
  pinyin: sāndào
  english: three roads
  meaning: >
    The moon's outer road, south of the ecliptic; its inner road, north of it; and the middle road
    between them.
  treatises: [qianxiang]

middle-road:
  term: 中道
  pinyin: zhōngdào
  english: middle road
  meaning: >
    The ecliptic, as one of the moon's roads. The moon is on it when it is within the eclipse
    limits.
  treatises: [qianxiang]
  not_in: [中道廢]

slow-and-fast:
  term: 遲疾
  pinyin: chíjí
  english: slow and fast
  meaning: >
    The moon's changing speed. Its sequence (歷) runs from one time of greatest speed to the next:
    the anomalistic month.
  also: [遲疾歷]
  treatises: [qianxiang]
  elsewhere: [anomalistic month, anomalistic, lunar anomaly, lunar inequality]

entry-into-sequence:
  term: 入歷
  pinyin: rùlì
  english: entry into the sequence
  meaning: >
    How far into a sequence a moment falls, in days passed and a Day Remainder. The row of the table
    is one more than the days passed.
  treatises: [qianxiang]

surplus-rate:
  term: 餘率
  pinyin: yúlǜ
  english: Surplus Rate
  meaning: >
    A number that is squared in finding the Parts beyond the Circuit. The text does not state it,
    and the commentary does.
  treatises: [qianxiang]

parts-beyond-circuit:
  term: 過周分
  pinyin: guòzhōufēn
  english: Parts beyond the Circuit
  meaning: >
    How far the place of the moon's greatest speed moves on in one sequence, in parts of the Era
    Divisor.
  treatises: [qianxiang]

daily-motion:
  term: 日轉度分
  pinyin: rìzhuǎn dùfēn
  english: daily motion
  meaning: >
    How far the moon goes on one day of the sequence, in degrees and nineteenths.
  also: [日轉分]
  treatises: [qianxiang]

moon-motion-in-parts:
  term: 月行分
  pinyin: yuèxíngfēn
  english: moon's motion in parts
  meaning: >
    The daily motion, told wholly in nineteenths of a degree.
  treatises: [qianxiang]

graded-difference:
  term: 列衰
  pinyin: liècuī
  english: graded difference
  meaning: >
    By how much the next day's motion is greater (進, advance) or less (退, retreat). The rest of the
    table of slow and fast follows from these.
  treatises: [qianxiang]

varied-difference:
  term: 變衰
  pinyin: biàncuī
  english: varied difference
  meaning: >
    The share of a graded difference that belongs to a day from midnight to midnight, which lies
    across two rows of the table.
  treatises: [qianxiang]

rate-of-decrease-and-increase:
  term: 損益率
  pinyin: sǔnyìlǜ
  english: rate of decrease and increase
  meaning: >
    What a day takes from or adds to the size of the excess or deficit, or of the moon's distance
    from the ecliptic.
  treatises: [qianxiang]

excess-and-deficit:
  term: 盈縮
  pinyin: yíngsuō
  english: excess or deficit
  meaning: >
    How far the moon is ahead of its mean place (excess) or behind it (deficit).
  treatises: [qianxiang]
  elsewhere: [equation of centre, equation of center]

accumulated-excess-and-deficit:
  term: 盈縮積
  pinyin: yíngsuōjī
  english: accumulated excess and deficit
  meaning: >
    The excess or deficit as a day of the sequence opens, in nineteenths of a degree: the sum of the
    rates before it.
  treatises: [qianxiang]

circuit-day:
  term: 周日
  pinyin: zhōurì
  english: circuit day
  meaning: >
    The part of a day that ends the sequence of slow and fast, after its whole days.
  treatises: [qianxiang]
  not_in: [周日轉]

circuit-day-parts:
  term: 周日分
  pinyin: zhōurìfēn
  english: Circuit Day Parts
  meaning: >
    The length of the circuit day, in parts of the Circuit Day Divisor. One rule shortens it to 周分,
    Circuit Parts.
  also: [周分]
  treatises: [qianxiang]

circuit-day-divisor:
  term: 周日法
  pinyin: zhōurìfǎ
  english: Circuit Day Divisor
  meaning: >
    The parts of a day in the sequence of slow and fast. The rules shorten it to 周法, Circuit
    Divisor.
  also: [周法]
  treatises: [qianxiang]

circuit-void:
  term: 周虛
  pinyin: zhōuxū
  english: Circuit Void
  meaning: >
    What the circuit day lacks of a whole day.
  treatises: [qianxiang]

common-circuit:
  term: 通周
  pinyin: tōngzhōu
  english: Common Circuit
  meaning: >
    A day in lesser parts: the Circuit Day Divisor times the Common Number.
  treatises: [qianxiang]

sequence-circuit:
  term: 歷周
  pinyin: lìzhōu
  english: Sequence Circuit
  meaning: >
    The length of a sequence in its own parts. The name serves for two numbers, one for slow and
    fast and one for yin and yang.
  treatises: [qianxiang]

half-circuit:
  term: 周半
  pinyin: zhōubàn
  english: Half Circuit
  meaning: >
    Half the Lesser Circuit. With the Common Number, it turns parts of the Day Divisor into parts of
    the Circuit Day Divisor.
  treatises: [qianxiang]

odd-parts-divisor:
  term: 少大法
  pinyin: shǎodàfǎ
  english: Odd Parts Divisor
  meaning: >
    The denominator of the fraction in the rate of a sequence's last, partial day. Each of the two
    sequences has its own.
  treatises: [qianxiang]

odd-parts:
  term: 少大分
  pinyin: shǎodàfēn
  english: odd parts
  meaning: >
    Parts of the Odd Parts Divisor.
  treatises: [qianxiang]

new-moon-motion-parts:
  term: 朔行分
  pinyin: shuòxíngfēn
  english: New Moon Motion Parts
  meaning: >
    By how much a month is longer than the sequence of slow and fast. It is listed as greater and
    lesser parts.
  also: [朔行大分, 朔行大小分]
  treatises: [qianxiang]

difference-divisor:
  term: 差法
  pinyin: chāfǎ
  english: Difference Divisor
  meaning: >
    The moon's speed less the sun's, scaled so that dividing an excess or deficit by it gives a time
    in parts of the Day Divisor.
  treatises: [qianxiang]

true-lesser-remainder:
  term: 定小餘
  pinyin: dìng xiǎoyú
  english: true Lesser Remainder
  meaning: >
    The time of a new moon, quarter or full moon after midnight, corrected for the moon's speed.
  treatises: [qianxiang]

true-degree:
  term: 定度
  pinyin: dìngdù
  english: true degree
  meaning: >
    A place corrected for the moon's speed.
  treatises: [qianxiang]

yin-yang-sequence:
  term: 陰陽歷
  pinyin: yīnyánglì
  english: yin-yang sequence
  meaning: >
    The moon's course from one crossing of the ecliptic to the next. One table serves for both
    sides.
  treatises: [qianxiang]
  elsewhere: [draconic month, draconitic month, draconic, nodal month, lunar latitude]

yang-sequence:
  term: 陽歷
  pinyin: yánglì
  english: yang sequence
  meaning: >
    The half of its round in which the moon is south of the ecliptic, on the outer road.
  treatises: [qianxiang]

yin-sequence:
  term: 陰歷
  pinyin: yīnlì
  english: yin sequence
  meaning: >
    The half of its round in which the moon is north of the ecliptic, on the inner road.
  treatises: [qianxiang]

combined-number:
  term: 兼數
  pinyin: jiānshù
  english: combined number
  meaning: >
    The moon's distance from the ecliptic as a day of the yin-yang sequence opens, in twelfths of a
    degree.
  treatises: [qianxiang]

true-number:
  term: 定數
  pinyin: dìngshù
  english: true number
  meaning: >
    The moon's distance from the ecliptic at a given moment, in twelfths of a degree, read between
    two combined numbers.
  treatises: [qianxiang]

part-day:
  term: 分日
  pinyin: fēnrì
  english: part day
  meaning: >
    The part of a day that ends the yin-yang sequence, in parts of the Moon Circuits.
  treatises: [qianxiang]
  not_in: [N分日]

new-moon-conjunction-parts:
  term: 朔合分
  pinyin: shuòhéfēn
  english: New Moon Conjunction Parts
  meaning: >
    What the moon gains on a crossing in a month, beyond a whole circle, in parts of the Era
    Divisor.
  treatises: [qianxiang]

fine-parts:
  term: 微分
  pinyin: wēifēn
  english: Fine Parts
  meaning: >
    The fractions of one part of a Day Remainder in the yin-yang sequence. As a constant, they
    complete the New Moon Conjunction Parts.
  treatises: [qianxiang]

fine-parts-divisor:
  term: 微分法
  pinyin: wēifēnfǎ
  english: Fine Parts Divisor
  meaning: >
    The Fine Parts in one part: the Coincidence Number times itself.
  treatises: [qianxiang]

retreat-parts:
  term: 退分
  pinyin: tuìfēn
  english: Retreat Parts
  meaning: >
    How far the crossings of the moon's path and the ecliptic slip backward in a day, in parts of
    the Era Divisor.
  treatises: [qianxiang]

daily-advance-parts:
  term: 日進分
  pinyin: rìjìnfēn
  english: Daily Advance Parts
  meaning: >
    What the moon gains on a crossing in a day: its own motion and the Retreat Parts.
  treatises: [qianxiang]

difference-rate:
  term: 差率
  pinyin: chālǜ
  english: Difference Rate
  meaning: >
    How often, in the Coincidence Years, the moon comes back to the same crossing.
  treatises: [qianxiang]

front-limit:
  term: 前限
  pinyin: qiánxiàn
  english: front limit
  meaning: >
    The point, half a month's gain after a crossing, up to which there may be an eclipse.
  treatises: [qianxiang]

rear-limit:
  term: 後限
  pinyin: hòuxiàn
  english: rear limit
  meaning: >
    The point, half a month's gain before a crossing, from which there may be an eclipse.
  treatises: [qianxiang]

adjustment:
  term: 消息
  pinyin: xiāoxī
  english: adjustment
  meaning: >
    A correction that Xu Yue applied to the times of eclipses in the Huangchu trials. The treatise
    does not describe it.
  treatises: [qianxiang]
