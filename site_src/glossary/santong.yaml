concordance:
  term: 統
  pinyin: tǒng
  english: concordance
  meaning: >
    A span of 1539 years, after which new moon and winter solstice meet again at midnight. Three of
    them, named for Heaven, Earth and Man, make an origin.
  treatises: [santong]

heaven-concordance:
  term: 天統
  pinyin: tiāntǒng
  english: Heaven concordance
  meaning: >
    The first concordance of an origin. It opens on a jiazi day.
  treatises: [santong]

earth-concordance:
  term: 地統
  pinyin: dìtǒng
  english: Earth concordance
  meaning: >
    The second concordance of an origin. It opens on a jiachen day.
  treatises: [santong]

human-concordance:
  term: 人統
  pinyin: réntǒng
  english: Human concordance
  meaning: >
    The third concordance of an origin. It opens on a jiashen day.
  treatises: [santong]

concordance-head:
  term: 統首
  pinyin: tǒngshǒu
  english: head of the concordance
  meaning: >
    The day on which a concordance opens. Its days are named by counting from this one.
  treatises: [santong]

concordance-constants:
  term: 統母
  pinyin: tǒngmǔ
  english: constants of the concordance
  meaning: >
    The numbers, literally “mothers”, from which the sun and moon are computed.
  treatises: [santong]

concordance-method:
  term: 統術
  pinyin: tǒngshù
  english: method of the concordance
  meaning: >
    The rules for the sun and moon: months, terms, places and eclipses.
  treatises: [santong]
  not_in: [三統術]

year-method:
  term: 歲術
  pinyin: suìshù
  english: method of the year
  meaning: >
    The rules for Jupiter's station and the year's name.
  treatises: [santong]

concordance-divisor:
  term: 統法
  pinyin: tǒngfǎ
  english: Concordance Divisor
  meaning: >
    The years of a concordance. It is also the parts of a day in timing the solstice, and the parts
    of a degree.
  treatises: [santong]

concordance-months:
  term: 統月
  pinyin: tǒngyuè
  english: Concordance Months
  meaning: >
    The months of a concordance.
  treatises: [santong]

concordance-medials:
  term: 統中
  pinyin: tǒngzhōng
  english: Concordance Medials
  meaning: >
    The medial terms of a concordance.
  treatises: [santong]

leap-divisor:
  term: 閏法
  pinyin: rùnfǎ
  english: Leap Divisor
  meaning: >
    The years that hold seven leap months, and so the parts of a month in the Leap Remainder. It is
    the Cycle Years under another name.
  treatises: [santong]
  elsewhere: [intercalation factor, intercalary factor]

cycle-years:
  term: 章歲
  pinyin: zhāngsuì
  english: Cycle Years
  meaning: >
    The years of a cycle, after which new moon and winter solstice fall together again.
  elsewhere: [rule years]

cycle-medials:
  term: 章中
  pinyin: zhāngzhōng
  english: Cycle Medials
  meaning: >
    The medial terms of a cycle. They are fewer than its months by the number of its leap months.
  treatises: [santong]

cycle-head:
  term: 章首
  pinyin: zhāngshǒu
  english: cycle head
  meaning: >
    The first day of a cycle, on which new moon and winter solstice fall together.

section-head:
  term: 篇首
  pinyin: piānshǒu
  english: head of a section
  meaning: >
    The start of a run of four cycles. Li Rui identifies it with the bu head of the Sifen system.
  treatises: [santong]

year-medials:
  term: 歲中
  pinyin: suìzhōng
  english: Year Medials
  meaning: >
    The medial terms of a year, one for each month but a leap month.
  not_in: [四歲中餘]

origin-months:
  term: 元月
  pinyin: yuányuè
  english: Origin Months
  meaning: >
    The months of an origin.

origin-medials:
  term: 元中
  pinyin: yuánzhōng
  english: Origin Medials
  meaning: >
    The medial terms of an origin.
  treatises: [santong]

coincidence:
  term: 會
  pinyin: huì
  english: coincidence
  meaning: >
    The span after which two periods end together, above all the cycle of nineteen years and the
    period of eclipses.

coincidence-number:
  term: 會數
  pinyin: huìshù
  english: Coincidence Number
  meaning: >
    A factor of the coincidence. In the Santong system it counts the eclipse periods of one, and in
    the Qianxiang system the cycles.

coincidence-months:
  term: 會月
  pinyin: huìyuè
  english: Coincidence Months
  meaning: >
    The months after which the cycle and the eclipses start together again.

coincidence-years:
  term: 會歲
  pinyin: huìsuì
  english: Coincidence Years
  meaning: >
    The years after which the cycle and the eclipses start together again.

new-and-full-moons:
  term: 朔望之會
  pinyin: shuòwàng zhī huì
  english: Coincidence of New and Full Moons
  meaning: >
    The months of one eclipse period, which holds 23 lunar eclipses.
  treatises: [santong]
  elsewhere: [tritos, eclipse cycle]

stalk-remainder:
  term: 策餘
  pinyin: cèyú
  english: Stalk Remainder
  meaning: >
    What a year has beyond 360 days, in parts out of the Concordance Divisor. The name comes from
    the 360 stalks of the hexagrams Qian and Kun.
  treatises: [santong]

solstice-round:
  term: 周至
  pinyin: zhōuzhì
  english: Solstice Round
  meaning: >
    The years of three cycles. It serves in finding how much longer a medial term is than a month.
    The Siku copy also steps by it from one cycle head to another, in a rule that our copy lacks.
  treatises: [santong]

excluding-year-sought:
  term: 外所求
  pinyin: wài suǒ qiú
  english: leaving out the year sought
  meaning: >
    Counting only the years that have ended, so as to reach the start of the year sought.

including-year-sought:
  term: 盡所求
  pinyin: jìn suǒ qiú
  english: including the year sought
  meaning: >
    Counting the year sought as well, so as to reach its end. The rules for planets do this, and
    then go back to the last event before that end.

terrestrial-new-year:
  term: 地正
  pinyin: dìzhèng
  english: terrestrial new year
  meaning: >
    The month after the celestial new year, and the twelfth of the civil year.
  treatises: [santong]

human-new-year:
  term: 人正
  pinyin: rénzhèng
  english: human new year
  meaning: >
    The second month after the celestial new year, and the first of the civil year.
  treatises: [santong]

eight-nodes:
  term: 八節
  pinyin: bājié
  english: eight nodes
  meaning: >
    The solstices, the equinoxes and the starts of the four seasons, which divide the year evenly.

five-phases:
  term: 五行
  pinyin: wǔxíng
  english: five phases
  meaning: >
    Wood, Fire, Earth, Metal and Water. Each has a planet, and rules a fifth of the year.
  elsewhere: [five elements, five agents]

santong-conjunction:
  term: 合晨
  pinyin: héchén
  english: conjunction
  meaning: >
    The meeting of sun and moon at new moon, as a place in the sky.
  treatises: [santong]

opposite-branch:
  term: 衝辰
  pinyin: chōngchén
  english: branch opposite
  meaning: >
    The branch six places on from another, and so across the sky from it.
  treatises: [santong]

accumulated-stations:
  term: 積次
  pinyin: jīcì
  english: Accumulated Stations
  meaning: >
    The stations that Jupiter has crossed since its Year Number last began.
  treatises: [santong]

station-remainder:
  term: 次餘
  pinyin: cìyú
  english: Station Remainder
  meaning: >
    How far Jupiter has gone into its station, in 144ths.
  treatises: [santong]
