planet-base-numbers:
  term: 紀母
  pinyin: jìmǔ
  english: constants of the planets
  meaning: >
    The Santong treatise's list of constants for the five planets.
  treatises: [santong]

planet-method:
  term: 紀術
  pinyin: jìshù
  english: method of the planets
  meaning: >
    The Santong treatise's rules for finding the day and place of a planet's first appearance.
  treatises: [santong]

five-pacings:
  term: 五步
  pinyin: wǔbù
  english: pacing of the five planets
  meaning: >
    The phases of each planet's period, each with its days and daily motion, by which the planet is
    followed from its first appearance to any later day.
  treatises: [santong]

jupiter-name:
  term: 歲星
  pinyin: suìxīng
  english: Jupiter
  meaning: >
    The planet that crosses about one station a year. Its name means “Year Star”, and it is also
    called Wood (木). Taisui (太歲) is its unseen counterpart.
  elsewhere: [Year Star, 木星]

venus-name:
  term: 太白
  pinyin: tàibái
  english: Venus
  meaning: >
    The “great white”. It is also called Metal (金).
  elsewhere: [Great White, 金星]

saturn-name:
  term: 鎮星
  pinyin: zhènxīng
  english: Saturn
  meaning: >
    The “quelling star”. It is also called Earth (土).
  also: [填星]
  elsewhere: [土星]

mars-name:
  term: 熒惑
  pinyin: yínghuò
  english: Mars
  meaning: >
    The “dazzling deluder”. It is also called Fire (火).
  elsewhere: [火星]

mercury-name:
  term: 辰星
  pinyin: chénxīng
  english: Mercury
  meaning: >
    The “hour star”. It is also called Water (水).
  elsewhere: [水星]

lesser-circuit:
  term: 小周
  pinyin: xiǎozhōu
  english: Lesser Circuit
  meaning: >
    In the Santong, a round number of years after which Jupiter, Saturn or Mars is roughly back where
    it began. Multiplied by the stalks of Qian or Kun it gives the Year Number. In the Qianxiang, the
    moon's circuits in a cycle of nineteen years, and so its mean daily motion in nineteenths of a
    degree.
  treatises: [santong, qianxiang]

lesser-return:
  term: 小復
  pinyin: xiǎofù
  english: Lesser Return
  meaning: >
    For Venus and Mercury, the number of years that is multiplied by the stalks of Qian or Kun to
    give the Year Number.
  treatises: [santong]

planet-return:
  term: 復
  pinyin: fù
  english: return
  meaning: >
    The whole period of Venus or Mercury, from one first appearance at dawn to the next. It includes
    an appearance at dusk.
  treatises: [santong]

appearance-number:
  term: 見數
  pinyin: xiànshù
  english: Appearance Number
  meaning: >
    The number of times that Jupiter, Saturn or Mars appears in its Year Number of years.
  treatises: [santong]

return-number:
  term: 復數
  pinyin: fùshù
  english: Return Number
  meaning: >
    The number of returns that Venus or Mercury makes in its Year Number of years. The rules call it
    and the Appearance Number together 見復數.
  also: [見復數]
  treatises: [santong]

travel-rate:
  term: 行率
  pinyin: xínglǜ
  english: Travel Rate
  meaning: >
    The circuits of the sky that a planet makes in its Year Number of years. Divided by the Year
    Number it is the mean daily motion in degrees.
  treatises: [santong]

appearance-medial-parts:
  term: 見中分
  pinyin: xiànzhōngfēn
  english: Appearance Medial Parts
  meaning: >
    The medial terms in a planet's Year Number. Divided by the Appearance Medial Divisor it gives
    one period in medial terms.
  treatises: [santong]

appearance-medial-divisor:
  term: 見中法
  pinyin: xiànzhōngfǎ
  english: Appearance Medial Divisor
  meaning: >
    The Appearance or Return Number, used as the number of parts in a medial term.
  treatises: [santong]

accumulated-medials:
  term: 積中
  pinyin: jīzhōng
  english: Accumulated Medials
  meaning: >
    A count of whole medial terms: those in one period of a planet, or those from the high origin to
    an appearance.
  treatises: [santong]

medial-remainder:
  term: 中餘
  not_in: [四歲中餘]
  pinyin: zhōngyú
  english: Medial Remainder
  meaning: >
    What is left beyond the Accumulated Medials, in parts of the Appearance Medial Divisor.
  treatises: [santong]

appearance-leap-parts:
  term: 見閏分
  pinyin: xiànrùnfēn
  english: Appearance Leap Parts
  meaning: >
    The leap months in a planet's Year Number, counted in nineteenths of a month.
  treatises: [santong]

appearance-month-divisor:
  term: 見月法
  pinyin: xiànyuèfǎ
  english: Appearance Month Divisor
  meaning: >
    The number of parts in a month when a planet's appearance is timed. It is the denominator of the
    Month Remainder.
  treatises: [santong]

appearance-medial-day-divisor:
  term: 見中日法
  pinyin: xiànzhōngrìfǎ
  english: Appearance Medial Day Divisor
  meaning: >
    The number of parts in a day when an appearance is timed from a medial term. The bare “parts” of
    days and degrees in the planet's phases are of this size.
  treatises: [santong]

appearance-month-day-divisor:
  term: 見月日法
  pinyin: xiànyuèrìfǎ
  english: Appearance Month Day Divisor
  meaning: >
    The number of parts in a day when an appearance is timed from a new moon.
  treatises: [santong]

morning-medial-parts:
  term: 晨中分
  pinyin: chénzhōngfēn
  english: Morning Medial Parts
  meaning: >
    Nine sixteenths of the Appearance Medial Parts of Venus or Mercury: the share from appearance at
    dawn to appearance at dusk.
  treatises: [santong]

evening-medial-parts:
  term: 夕中分
  pinyin: xīzhōngfēn
  english: Evening Medial Parts
  meaning: >
    Seven sixteenths of the Appearance Medial Parts of Venus or Mercury: the share from appearance
    at dusk to appearance at dawn.
  treatises: [santong]

morning-leap-parts:
  term: 晨閏分
  pinyin: chénrùnfēn
  english: Morning Leap Parts
  meaning: >
    Nine sixteenths of the Appearance Leap Parts of Venus or Mercury.
  treatises: [santong]

evening-leap-parts:
  term: 夕閏分
  pinyin: xīrùnfēn
  english: Evening Leap Parts
  meaning: >
    Seven sixteenths of the Appearance Leap Parts of Venus or Mercury.
  treatises: [santong]

year-leaps:
  term: 歲閏
  pinyin: suìrùn
  english: Year Leaps
  meaning: >
    The 7 nineteenths of a month by which a year exceeds twelve months. It is the same number as the
    Cycle Leaps.
  treatises: [santong]
  not_in: [歲閏餘]

fixed-appearance-count:
  term: 定見復數
  pinyin: dìngxiànfùshù
  english: Fixed Appearance Count
  meaning: >
    The whole periods of a planet from the high origin to the end of the year sought.
  treatises: [santong]

appearance-remainder:
  term: 見復餘
  pinyin: xiànfùyú
  english: Appearance Remainder
  meaning: >
    The time from a planet's latest appearance to the end of the year sought. The Appearance or
    Return Number of these parts makes a year.
  treatises: [santong]

medial-origin-remainder:
  term: 中元餘
  pinyin: zhōngyuányú
  english: Medial Origin Remainder
  meaning: >
    The medial terms that have passed in the current origin, once whole origins are cast out.
  treatises: [santong]

month-origin-remainder:
  term: 月元餘
  pinyin: yuèyuányú
  english: Month Origin Remainder
  meaning: >
    The months that have passed in the current origin, once whole origins are cast out.
  treatises: [santong]

half-station:
  term: 半次
  pinyin: bàncì
  english: half a station
  meaning: >
    About 15 degrees: the distance from the sun at which a planet is taken to appear or to be
    hidden.
  treatises: [santong]
