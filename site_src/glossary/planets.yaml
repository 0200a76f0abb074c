five-planets:
  term: 五星
  pinyin: wǔxīng
  english: five planets
  meaning: >
    Jupiter, Mars, Saturn, Venus and Mercury, which the treatises also call Wood (木), Fire (火),
    Earth (土), Metal (金) and Water (水).

circuit-rate:
  term: 周率
  pinyin: zhōulǜ
  english: Circuit Rate
  meaning: >
    The number of times that a planet meets the sun in as many years as its Sun Rate. The planet's
    other constants follow from these two.
  treatises: [sifen, qianxiang]

sun-rate:
  term: 日率
  pinyin: rìlǜ
  english: Sun Rate
  meaning: >
    The number of years, or circuits of the sun, in which a planet has as many conjunctions as its
    Circuit Rate.
  treatises: [sifen, qianxiang]

conjunction:
  term: 合
  pinyin: hé
  english: conjunction
  meaning: >
    The moment at which a planet stands in the same degree as the sun, and also the span from one
    such moment to the next. Venus and Mercury have two in each period, and the other planets one.

accumulated-conjunctions:
  term: 積合
  pinyin: jīhé
  english: Accumulated Conjunctions
  meaning: >
    A planet's conjunctions from the high origin to the end of the year sought. For Venus and
    Mercury, an odd count means that the planet next appears at dawn.

conjunction-remainder:
  term: 合餘
  pinyin: héyú
  english: Conjunction Remainder
  meaning: >
    What is left when the conjunctions have been counted. It is the time from the last of them to
    the end of the year, in parts of which the Circuit Rate makes a year.

conjunction-months:
  term: 合積月
  pinyin: héjīyuè
  english: Conjunction Months
  meaning: The whole months from one conjunction of a planet to the next.

leftover-parts-of-a-month:
  term: 月餘分
  pinyin: yuèyúfēn
  english: leftover parts of a month
  meaning: In the rules for eclipses, the parts of a month that are left when whole months are counted.

month-remainder:
  term: 月餘
  pinyin: yuèyú
  english: Month Remainder
  meaning: >
    The parts of a month that are left when whole months have been counted. The divisor that made
    the count says how many parts are a month.

month-divisor:
  term: 月法
  pinyin: yuèfǎ
  english: Month Divisor
  meaning: >
    The number of parts in a month. In the Sifen system each planet has its own. In the Santong
    system it is the length of a month in parts of a day.
  not_in: [前月法, 後月法]

empty-parts:
  term: 虛分
  pinyin: xūfēn
  english: Empty Parts
  meaning: >
    What a remainder lacks of a whole day. If the remainder in hand is at least a planet's Empty
    Parts, adding that planet's Lesser Remainder will carry a day.

days-into-the-month:
  term: 入月日
  pinyin: rùyuèrì
  english: Days into the Month
  meaning: >
    The whole days from the first day of a month to a planet's conjunction or appearance. As a
    constant, it is what must be added to them in passing from one conjunction to the next.

day-and-degree-divisor:
  term: 日度法
  pinyin: rìdùfǎ
  english: Day and Degree Divisor
  meaning: >
    The number of parts into which the reckoning for one planet cuts a day. It serves for a degree
    too, because the sun moves a degree a day.

degree-remainder:
  term: 度餘
  pinyin: dùyú
  english: Degree Remainder
  meaning: The parts of a degree that are left when whole degrees have been counted.
  not_in: [N度餘]

degree-parts:
  term: 度分
  pinyin: dùfēn
  english: Degree Parts
  meaning: >
    In the rules for the planets, how far past the winter solstice a conjunction falls, in parts of
    which the Circuit Rate makes the whole circle. Elsewhere the words just mean degrees and parts.
  not_in: [審度分]

appear:
  term: 見
  pinyin: xiàn
  english: appear, visible
  meaning: >
    A planet appears when it is first far enough from the sun to be seen in the twilight. The word
    also names the time for which it stays visible and, in the Santong system, the whole span from
    one first appearance to the next.
  elsewhere: [heliacal rising, first visibility]

hidden:
  term: 伏
  pinyin: fú
  english: hidden
  meaning: Too near the sun to be seen. A planet is hidden for some days around each conjunction.
  elsewhere: [invisibility, heliacal setting]

stationary:
  term: 留
  pinyin: liú
  english: stationary
  meaning: Standing still among the stars, as a planet does between direct and retrograde motion.
  elsewhere: [stationary point]

direct:
  term: 順
  pinyin: shùn
  english: direct
  meaning: Moving east among the stars, in the same direction as the sun and moon.
  elsewhere: [prograde]

retrograde:
  term: 逆
  pinyin: nì
  english: retrograde
  meaning: >
    Moving west among the stars. A planet seems to do so while the earth overtakes it, or it
    overtakes the earth.
  elsewhere: [retrogradation]

slow:
  term: 遲
  pinyin: chí
  english: slow
  meaning: Said of the part of its course in which a planet, or the moon, moves less in a day.

fast:
  term: 疾
  pinyin: jí
  english: fast
  meaning: Said of the part of its course in which a planet, or the moon, moves more in a day.

morning:
  term: 晨
  pinyin: chén
  english: dawn, morning
  meaning: >
    Said of a planet that is west of the sun, and so rises in the east before it. A dawn conjunction
    is one after which the planet appears there.

evening:
  term: 夕
  pinyin: xī
  english: dusk, evening
  meaning: >
    Said of a planet that is east of the sun, and so sets in the west after it. A dusk conjunction
    is one after which Venus or Mercury appears there.

one-period:
  term: 一終
  pinyin: yīzhōng
  english: one period
  meaning: >
    One full round of a planet's phases, now called its synodic period. Said of the moon's
    nine roads, one round of them.
  elsewhere: [synodic period, synodic cycle]

mean-rate:
  term: 通率
  pinyin: tōnglǜ
  english: mean rate
  meaning: A planet's average motion in a day, taken over a whole period.

pacing-method:
  term: 步術
  pinyin: bùshù
  english: pacing method
  meaning: The rules for following a planet day by day through its phases, to find its place.

denominator-of-motion:
  term: 行母
  pinyin: xíngmǔ
  english: denominator of the motion
  meaning: The parts into which a degree is cut in stating a planet's speed during one phase.
  also: [行分母]

and-a-bit:
  term: 有奇
  pinyin: yǒujī
  english: and a bit
  meaning: Follows a number that has been rounded down.

not-quite:
  term: 不盈
  pinyin: bùyíng
  english: not quite
  meaning: Marks an amount as falling short of the number named, which has been rounded up.
