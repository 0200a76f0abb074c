cycle:
  term: 章
  pinyin: zhāng
  english: cycle
  meaning: >
    The 19 years, or 235 months, after which the new moon and the winter solstice fall together
    again. Seven of the months are leap months.
  elsewhere: [Metonic cycle, Metonic, nineteen-year cycle]

bu:
  term: 蔀
  pinyin: bù
  english: bu
  meaning: >
    Four cycles, or 76 years: the shortest span that holds whole years, months and days. Each bu
    opens with a new moon and a winter solstice at midnight, and is named after its first day.
  treatises: [sifen]
  elsewhere: [Callippic cycle, Callippic, obscuration]

era:
  term: 紀
  pinyin: jì
  english: era
  meaning: >
    A long period that opens with a new moon and a winter solstice together at midnight. The Sifen
    era is 20 bu, and always opens on day jiazi. The Qianxiang era is 589 years, and opens on jiazi
    and jiawu in turn.
  treatises: [sifen, qianxiang]

origin:
  term: 元
  pinyin: yuán
  english: origin
  meaning: >
    A moment at which a system's counts all start together, and also the period after which they do
    so again.
  elsewhere: [epoch cycle]

high-origin:
  term: 上元
  pinyin: shàngyuán
  english: high origin
  meaning: >
    The remote origin from which a system counts its years. The sun, the moon, the eclipses and the
    planets all start from it together.
  elsewhere: [superior epoch, grand epoch, epoch]

heaven-era:
  term: 天紀
  pinyin: tiānjì
  english: Heaven era
  meaning: The first of the three eras of a Sifen origin.
  treatises: [sifen]

earth-era:
  term: 地紀
  pinyin: dìjì
  english: Earth era
  meaning: The second of the three eras of a Sifen origin.
  treatises: [sifen]

human-era:
  term: 人紀
  pinyin: rénjì
  english: Human era
  meaning: The last of the three eras of a Sifen origin.
  treatises: [sifen]

bu-head:
  term: 蔀首
  pinyin: bùshǒu
  english: bu head
  meaning: The midnight that opens a bu. Days and months are counted from it.
  treatises: [sifen]

bu-coincidence:
  term: 蔀會
  pinyin: bùhuì
  english: Bu Coincidence
  meaning: The years after which the count of eclipses starts afresh at the head of a bu.
  treatises: [sifen]

origin-coincidence:
  term: 元會
  pinyin: yuánhuì
  english: Origin Coincidence
  meaning: The years after which the count of eclipses starts afresh at the head of an origin.
  treatises: [sifen]

origin-divisor:
  term: 元法
  pinyin: yuánfǎ
  english: Origin Divisor
  meaning: >
    The years of an origin. The Santong system also cuts a day into this many parts when it reckons
    the terms.

era-divisor:
  term: 紀法
  pinyin: jìfǎ
  english: Era Divisor
  meaning: >
    The years of an era. The Qianxiang system also cuts a day or a degree into this many parts.

era-months:
  term: 紀月
  pinyin: jìyuè
  english: Era Months
  meaning: The months of an era.
  not_in: [紀月行]

bu-divisor:
  term: 蔀法
  pinyin: bùfǎ
  english: Bu Divisor
  meaning: >
    The years of a bu. A degree is cut into this many parts for the places of the sun and moon at
    midnight.
  treatises: [sifen]

bu-months:
  term: 蔀月
  pinyin: bùyuè
  english: Bu Months
  meaning: >
    The months of a bu. A day is cut into this many parts for new moons, quarters and eclipses.
  treatises: [sifen]

bu-days:
  term: 蔀日
  pinyin: bùrì
  english: Bu Days
  meaning: The days of a bu. Divided by the Bu Months, it gives the length of a month.
  treatises: [sifen]

cycle-divisor:
  term: 章法
  pinyin: zhāngfǎ
  english: Cycle Divisor
  meaning: The 19 years of a cycle. A month is cut into this many parts for the Leap Remainder.
  treatises: [sifen]

cycle-months:
  term: 章月
  pinyin: zhāngyuè
  english: Cycle Months
  meaning: The 235 months of a cycle of 19 years.
  elsewhere: [rule months]

cycle-leaps:
  term: 章閏
  pinyin: zhāngrùn
  english: Cycle Leaps
  meaning: The 7 leap months of a cycle of 19 years.
  elsewhere: [rule intercalations]
  not_in: [一章閏月]

circuit-of-heaven:
  term: 周天
  pinyin: zhōutiān
  english: Circuit of Heaven
  meaning: >
    The degrees of the sky, which are also the days of a year, counted in parts so as to make a
    whole number. As a verb it means to go once round the sky.
  elsewhere: [circumference of heaven]

day-divisor:
  term: 日法
  pinyin: rìfǎ
  english: Day Divisor
  meaning: >
    The parts into which a day is cut. In the Sifen system they make the year a whole number; in the
    Santong and Qianxiang systems they make the month one.
  elsewhere: [day factor]

mo-day:
  term: 沒
  pinyin: mò
  english: mo day
  meaning: >
    A day on which the excess of the terms over 15 days each has added up to a whole day. One comes
    every 69 or 70 days, and a year without them would have 360.
  also: [沒日]

mie-day:
  term: 滅
  pinyin: miè
  english: mie day
  meaning: A mo day whose moment is exactly midnight, so that no parts are left over.

mo-number:
  term: 沒數
  pinyin: mòshù
  english: Mo Number
  meaning: The mo days in four Sifen years.
  treatises: [sifen]

mo-divisor:
  term: 沒法
  pinyin: mòfǎ
  english: Mo Divisor
  meaning: The parts into which a day is cut for reckoning mo days.

common-divisor:
  term: 通法
  pinyin: tōngfǎ
  english: Common Divisor
  meaning: >
    A span of time counted in parts of a day. It is the span between mo days in the Sifen system, a
    quarter of a month in the Santong, and a month in the Qianxiang.

day-remainder:
  term: 日餘
  pinyin: rìyú
  english: Day Remainder
  meaning: >
    The parts of a day left over after whole days are counted. As a constant of the Sifen sun, it is
    the excess of a year over 360 days, in thirty-seconds.
  not_in: [N日餘]

medial-divisor:
  term: 中法
  pinyin: zhōngfǎ
  english: Medial Divisor
  meaning: >
    In the Sifen system, the parts into which a day is cut for reckoning the terms. In the Santong
    system, the span from one medial term to the next, in parts of a day.

great-circuit:
  term: 大周
  pinyin: dàzhōu
  english: Great Circuit
  meaning: >
    The days of a year, or the degrees of the sky, in parts of which the Bu Months make one.
  treatises: [sifen]

moon-circuits:
  term: 月周
  pinyin: yuèzhōu
  english: Moon Circuits
  meaning: >
    The times that the moon goes round the sky in a Sifen bu or a Qianxiang era. It is also the
    moon's daily motion, in parts of which that period's years make a degree.

year-number:
  term: 歲數
  pinyin: suìshù
  english: Year Number
  meaning: >
    The years of a period. In the Sifen system it is the shortest that holds a whole number of
    eclipses; in the Santong system each planet has its own.

eclipse-number:
  term: 食數
  pinyin: shíshù
  english: Eclipse Number
  meaning: The lunar eclipses in the years of the Year Number.
  treatises: [sifen]

month-number:
  term: 月數
  pinyin: yuèshù
  english: Month Number
  meaning: >
    The 135 months in which 23 lunar eclipses fall. Outside the eclipse rules the words just mean a
    number of months.
  treatises: [sifen]
  not_in: [N月數, 歲月數, 閏月數, 食月數]

eclipse-divisor:
  term: 食法
  pinyin: shífǎ
  english: Eclipse Divisor
  meaning: >
    The 23 lunar eclipses that fall in 135 months. A month is cut into this many parts for reckoning
    them.
  treatises: [sifen]

accumulated-eclipses:
  term: 積食
  pinyin: jīshí
  english: Accumulated Eclipses
  meaning: The lunar eclipses counted from the start of their period.
  treatises: [sifen]

celestial-new-year:
  term: 天正
  pinyin: tiānzhēng
  english: celestial new year
  meaning: >
    The eleventh month, which holds the winter solstice. The computation of a year starts from the
    one before the civil year opens.
  elsewhere: [astronomical first month]

accumulated-months:
  term: 積月
  pinyin: jīyuè
  english: Accumulated Months
  meaning: The whole months counted from the start of a period.

accumulated-days:
  term: 積日
  pinyin: jīrì
  english: Accumulated Days
  meaning: The whole days counted from the start of a period.
  not_in: [積日法]

leap-remainder:
  term: 閏餘
  pinyin: rùnyú
  english: Leap Remainder
  meaning: >
    The part of a month that has built up towards the next leap month. At the new year it is the age
    of the moon at the solstice, in nineteenths of a month, and grows by 7 a year.
  elsewhere: [intercalary remainder, intercalation remainder, epact]

greater-remainder:
  term: 大餘
  pinyin: dàyú
  english: Greater Remainder
  meaning: >
    A count of whole days with the sixties cast out. Counted on from the name of the period's first
    day, it names the day sought.
  elsewhere: [major remainder]

lesser-remainder:
  term: 小餘
  pinyin: xiǎoyú
  english: Lesser Remainder
  meaning: >
    The part of a day left over after whole days are counted: the time since midnight. The divisor
    of the rule says how many parts make a day.
  elsewhere: [minor remainder]

counting-exclusively:
  term: 算外
  pinyin: suànwài
  english: counting exclusively
  meaning: >
    Counting with the starting point as 0. The count is of things completed, and the one sought lies
    just outside it: 3 from jiazi is dingmao, the fourth name.
  also: [筭外, 筭盡之外]

counting-inclusively:
  term: 算上
  pinyin: suànshàng
  english: counting inclusively
  meaning: >
    Counting with the starting point as 1: 3 from jiazi is bingyin, the third name. It lands one
    place before counting exclusively.
  also: [筭上]

name-from:
  term: 命
  pinyin: mìng
  english: name (from)
  meaning: >
    To turn a count into a name, by counting along a list of days, months or lodges from a stated
    start.

count-one:
  term: 得一
  pinyin: déyī
  english: count one for each
  meaning: >
    The idiom for division: each time that the dividend fills the divisor, one is gained. What does
    not fill it is the remainder.
  also: [如法而一]

cast-out:
  term: 除去
  pinyin: chúqù
  english: cast out
  meaning: To take a number away as often as possible, and keep only the remainder.
  elsewhere: [modulo]

divisor:
  term: 法
  pinyin: fǎ
  english: divisor
  meaning: >
    The number by which one divides, and so the parts that make one whole. The same word also means
    a rule or method.
  elsewhere: [factor, denominator]

dividend:
  term: 實
  pinyin: shí
  english: dividend
  meaning: The number that is divided.
  elsewhere: [numerator]

parts:
  term: 分
  pinyin: fēn
  english: parts
  meaning: >
    The numerator of a fraction. Its denominator is often left unsaid, and is the divisor of the
    rule in hand.

new-moon:
  term: 朔
  pinyin: shuò
  english: new moon
  meaning: >
    The moment at which the moon passes the sun, and the day that holds it, which is the first of
    the month. The civil calendar uses their mean motions.

sun-moon-conjunction:
  term: 合朔
  pinyin: héshuò
  english: conjunction of sun and moon
  meaning: The moment and place at which the moon passes the sun.
  elsewhere: [syzygy]

quarter:
  term: 弦
  pinyin: xián
  english: quarter
  meaning: >
    The half moon, a quarter of a month before or after the full moon. The word means a bowstring.

first-quarter:
  term: 上弦
  pinyin: shàngxián
  english: first quarter
  meaning: The waxing half moon, a quarter of a month after the new moon.

last-quarter:
  term: 下弦
  pinyin: xiàxián
  english: last quarter
  meaning: The waning half moon, three quarters of a month after the new moon.

full-moon:
  term: 望
  pinyin: wàng
  english: full moon
  meaning: The moment at which the moon stands opposite the sun, half a month after the new moon.
  elsewhere: [opposition]

last-day:
  term: 晦
  pinyin: huì
  english: last day of the month
  meaning: >
    The dark day before the new moon: the 29th of a short month, or the 30th of a long one.

leap-month:
  term: 閏月
  pinyin: rùnyuè
  english: leap month
  meaning: >
    A thirteenth month, put in to keep the months with the seasons. It is the one that holds no
    medial term, and it repeats the number of the month before.
  elsewhere: [intercalary month, embolismic month]

both-remainders:
  term: 大小餘
  pinyin: dàxiǎoyú
  english: Greater and Lesser Remainders
  meaning: The [whole days](glossary#greater-remainder) and the parts of a day, taken together.
  also: [合月大小餘]

long-month:
  term: 月大
  pinyin: yuèdà
  english: long month
  meaning: A month of 30 days.
  also: [大月]
  elsewhere: [full month, big month]
  not_in: [月大雪, 月大呂, 月大餘, 月大寒, 月大暑]

short-month:
  term: 月小
  pinyin: yuèxiǎo
  english: short month
  meaning: A month of 29 days.
  also: [小月]
  elsewhere: [hollow month, small month]
  not_in: [月小雪, 月小餘, 月小寒, 月小暑, 月小滿]

solar-term:
  term: 氣
  pinyin: qì
  english: term
  meaning: >
    One of 24 points that cut the year into equal spans, starting from the winter solstice. They are
    medial and nodal by turns.
  also: [二十四氣, 節氣]
  elsewhere: [solar term, fortnightly period, jieqi]

medial-term:
  term: 中氣
  pinyin: zhōngqì
  english: medial term
  meaning: >
    Every second term, starting from the winter solstice. Each of the twelve gives its number to the
    month in which it falls.
  also: [中]
  elsewhere: [medial qi, principal term, major term]

nodal-term:
  term: 節
  pinyin: jié
  english: nodal term
  meaning: A term midway between two medial terms.
  elsewhere: [nodal qi, minor term]

winter-solstice:
  term: 冬至
  pinyin: dōngzhì
  english: winter solstice
  meaning: >
    The term at which the sun is farthest south and the noon shadow longest. It always falls in the
    eleventh month.

lunar-eclipse:
  term: 月食
  pinyin: yuèshí
  english: lunar eclipse
  meaning: >
    A darkening of the full moon. The systems predict one every five or six months, whether or not
    it can be seen.
  also: [月蝕]
  not_in: [N月食]

year-star:
  term: 太歲
  pinyin: tàisuì
  english: Taisui
  meaning: >
    The “Great Year”: an imagined counterpart of Jupiter, whose place among the sixty names is the
    name of the year. It is no star, and moves round the branches against the planet's direction.
  elsewhere: [counter-Jupiter, Great Year]

sixty-names:
  term: 甲子
  pinyin: jiǎzǐ
  english: the sixty names
  meaning: >
    The round of names for days and years, made by pairing ten stems with twelve branches. Jiazi is
    the first of them, and also stands for the whole round.
  elsewhere: [sexagenary cycle, sexagenary, stems and branches, ganzhi, 干支]

another-method:
  term: 一術
  pinyin: yīshù
  english: another method
  meaning: The heading of a second way to the same result.

to-find:
  term: 推
  pinyin: tuī
  english: to find
  meaning: The heading of a rule that works a result out from the start of a period.

to-seek:
  term: 求
  pinyin: qiú
  english: to seek
  meaning: The heading of a rule that, most often, goes on from one result to the next.

set-out:
  term: 置
  pinyin: zhì
  english: set out
  meaning: To lay a number on the counting board, as the first step of a calculation.

year:
  term: 歲
  pinyin: suì
  english: year
  meaning: >
    The time from one winter solstice to the next. These systems do not tell it from the sun's
    return to the same star, so the sky has as many degrees as the year has days.
  elsewhere: [tropical year, solar year, sidereal year]

month:
  term: 月
  pinyin: yuè
  english: month
  meaning: >
    The time from one new moon to the next, a little over 29 and a half days. A month of the
    calendar has 29 or 30 whole days. The same word means the moon.
  elsewhere: [synodic month, lunation]

leap:
  term: 閏
  pinyin: rùn
  english: leap
  meaning: >
    Twelve months fall about 11 days short of a year. To make this up, seven years in 19 have a
    thirteenth month, the [leap month](glossary#leap-month).
  elsewhere: [intercalary, intercalation, embolismic]
