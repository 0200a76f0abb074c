qianxiang-name:
  term: 乾象
  pinyin: qiánxiàng
  english: Qianxiang
  meaning: >
    “Supernal emblem”, the name of Liu Hong's system. Qian is the hexagram of heaven.
  elsewhere: [Supernal Manifestation]

qian-divisor:
  term: 乾法
  pinyin: qiánfǎ
  english: Qian Divisor
  meaning: >
    The years of two eras, after which new moon and solstice fall together at the midnight of a
    jiazi day. The hexagrams' reigns are timed in this many parts of a day.

inner-era:
  term: 內紀
  pinyin: nèijì
  english: inner era
  meaning: >
    The first era of a pair. Its days are named from jiazi.
  treatises: [qianxiang]

outer-era:
  term: 外紀
  pinyin: wàijì
  english: outer era
  meaning: >
    The second era of a pair. Its days are named from jiawu.
  treatises: [qianxiang]

coincidence-total:
  term: 會通
  pinyin: huìtōng
  english: Coincidence Total
  meaning: >
    The span from one mo day to the next, in parts of the Mo Divisor.
  treatises: [qianxiang]

common-number:
  term: 通數
  pinyin: tōngshù
  english: Common Number
  meaning: >
    The cycles of nineteen years in an era.
  treatises: [qianxiang]

surplus-number:
  term: 餘數
  pinyin: yúshù
  english: Surplus Number
  meaning: >
    What a year has beyond 360 days, in parts of the Era Divisor. Since 360 days bring back the same
    day name, only this surplus moves the solstice's name on.
  treatises: [qianxiang]

coincidence-rate:
  term: 會率
  pinyin: huìlǜ
  english: Coincidence Rate
  meaning: >
    How often, in the Coincidence Years, the sun passes a point where the moon's path crosses its
    own. Each passage is a season for eclipses.
  treatises: [qianxiang]

syzygy-number:
  term: 朔望合數
  pinyin: shuòwàng héshù
  english: Syzygy Number
  meaning: >
    Half the Coincidence Rate. Where that many parts make a month, this is the span from new moon to
    full.
  treatises: [qianxiang]

provisional-days:
  term: 假積日
  pinyin: jiǎjīrì
  english: Provisional Accumulated Days
  meaning: >
    The time since the head of the era while it is still in parts of a day, before it is divided
    into days.
  treatises: [qianxiang]

accumulated-mo:
  term: 積沒
  pinyin: jīmò
  english: Accumulated Mo
  meaning: >
    The mo days since the start of the count.

accumulated-leaps:
  term: 積閏
  pinyin: jīrùn
  english: Accumulated Leaps
  meaning: >
    The leap months since the start of the count. Taking them away leaves twelve months to every
    year.

dawn-parts:
  term: 明分
  pinyin: míngfēn
  english: dawn parts
  meaning: >
    The parts of a degree that the sun or moon travels between midnight and dawn.
  treatises: [qianxiang]

dusk-parts:
  term: 昏分
  pinyin: hūnfēn
  english: dusk parts
  meaning: >
    The parts of a degree that the sun or moon travels between midnight and the next dusk.
  treatises: [qianxiang]

take-charge:
  term: 用事
  pinyin: yòngshì
  english: take charge
  meaning: >
    To begin to rule a stretch of the year. It is said of the hexagrams and of the five phases.

cardinal-hexagrams:
  term: 四正
  pinyin: sìzhèng
  english: four cardinal hexagrams
  meaning: >
    Kan, Li, Zhen and Dui, which stand at the solstices and equinoxes. Kan has the winter solstice.
  treatises: [qianxiang]

zhongfu:
  term: 中孚
  pinyin: zhōngfú
  english: Zhongfu
  meaning: >
    The hexagram that opens the round of sixty, just after the winter solstice.
  treatises: [qianxiang]

conjunction-month-number:
  term: 合月數
  pinyin: héyuèshù
  english: Conjunction Month Number
  meaning: >
    The whole months from one of a planet's conjunctions to the next. The rules shorten it to 月數,
    Month Number.
  treatises: [qianxiang]

conjunction-month-divisor:
  term: 合月法
  pinyin: héyuèfǎ
  english: Conjunction Month Divisor
  meaning: >
    The parts into which a month is cut for one planet. The rules shorten it to 月法, Month Divisor.
  treatises: [qianxiang]

new-moon-greater-remainder:
  term: 朔大餘
  pinyin: shuòdàyú
  english: New Moon Greater Remainder
  meaning: >
    The days in the whole months between a planet's conjunctions, with sixties cast out.
  treatises: [qianxiang]

new-moon-lesser-remainder:
  term: 朔小餘
  pinyin: shuòxiǎoyú
  english: New Moon Lesser Remainder
  meaning: >
    The parts of a day by which a new moon follows midnight. As a planet's constant, it is the parts
    left over from the whole months between conjunctions.
  treatises: [qianxiang]

new-moon-empty-parts:
  term: 朔虛分
  pinyin: shuòxūfēn
  english: New Moon Empty Parts
  meaning: >
    What a planet's New Moon Lesser Remainder lacks of a day. A new moon at least this late gains a
    day when that remainder is added.
  treatises: [qianxiang]

degree-number:
  term: 度數
  pinyin: dùshù
  english: Degree Number
  meaning: >
    The whole degrees from the place of one of a planet's conjunctions to the next, with a whole
    circle cast out.
  treatises: [qianxiang]

months-into-era:
  term: 入紀月
  pinyin: rùjìyuè
  english: months entered in the era
  meaning: >
    The months that have passed since the head of the current era.
