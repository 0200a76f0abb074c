# The words of Qianxiang's worked examples in the other language. See docs/explaining.md.
chinese:
  # Operations.
  "{}, less {} times {}": "{1}，以 {3} 除去之，凡 {2} 次"
  Is {} more than {}?: "{} 多於 {} 否？"
  Is {} the same as {}?: "{} 與 {} 同否？"
  Do {} and {} reach {} and {}?: "{}、{} 滿 {}、{} 否？"
  the size of {}: "{} 之數"
  "{}, without its fraction": "{}，棄其餘"
  "{}, with its fraction over {}": "{}，其不盡以 {} 通之"
  "{} days, with remainder {}": "{} 日，餘 {}"
  "{} and {}, carrying or borrowing days of {}": "{} 日，餘 {}，盈不足以 {} 進退日"
  "{} degrees, {} quarters and {} twelfths": "{} 度、{} 少、{} 強，并之"
  "{}, held against the days of the medial terms": "{}，以無中氣之月進退之"
  "{} months on from the eleventh": "{}，命以天正，算外"
  "{} months on from the eleventh, counting any leap month": "{}，命以天正，閏亦計之，算外"
  "{} degrees and {} parts of {} from the start of {}": "{} 度 {} 分，分滿 {} 從度，命起 {}"
  "{} degrees and {} parts of {} from the start of {}, less {} for lodges passed": "{} 度 {} 分，分滿 {} 從度，命起 {}，宿次除去 {}"
  "{} degrees and {} parts of {} from the start of {}, plus {} for lodges regained": "{} 度 {} 分，以 {} 進退度，命起 {}，不足減，加前宿 {}"
  from the last solstice to {}, {} degrees and {} parts: "自前至數至 {}，{}，{}"
  steps of {}, but {} after each half, in {}, up to a difference of {}: "置 {3}，每 {1} 增少，每半則 {2} 而轉之，差滿 {4} 止"
  a step of {}, then as before, in the rest of {}: "置 {2} 之餘，歷 {1} 而減如初"
  the night at {}: "{} 之夜漏"
  the polar distance at {}: "{} 之黃道去極"
  the opposite of {}: "{} 之反"
  greatest common divisor of {}, {}: "{}、{} 之等數"
  the mean motion {}, on day {}: "月行率 {}，在第 {} 日"
  the size of {} against {}: "{} 與 {} 相課"
  # Results: the calendar.
  year in the pair of eras: 入乾法年
  nineteenths of a month: 月分
  nineteenths short of a month: 閏餘減章歲之餘
  the same in twelfths: 實
  months before the leap month: 閏前月數
  day: 日名
  days: 日
  months: 月
  remainder: 餘
  dividend: 實
  sum: 并數
  square: 自乘數
  surplus parts: 餘數積分
  surplus days: 餘日
  marks after midnight: 夜半後刻
  marks from midnight to dawn: 夜半至明刻
  periods cast out: 所去會數
  months into the year: 入歲月
  months carried: 所得月
  # Results: places.
  parts travelled: 積度分
  parts beyond whole circles: 周天之餘
  parts carried: 所得分
  degrees carried: 所得度
  degrees past a solstice: 至後度
  degrees from the equinox: 去二分度
  quarter circle: 周天四分之一
  quarters gained: 所增少數
  quarters lost: 所減少數
  # Results: the moon's two sequences.
  eras passed: 積紀
  parts in a month: 一月積分
  parts into the sequence: 入歷分
  row of the table: 所入歷日
  parts since midnight: 夜半後分
  lesser parts into the day: 日餘積小分
  parts of a day: 日分
  days forward or back: 進退日
  parts carried or borrowed: 進退分
  part borrowed: 所借分
  nineteenths: 章歲分
  twelfths: 餘分
  months into the eclipse period: 入會月
  parts into the yin sequence: 入陰歷分
  whole parts: 全分
  parts past the crossing: 去交分
  # Results: the planets.
  years back: 往年數
  years later: 後年數
  whole months: 全月
  parts of a month: 月餘積分
  eras: 紀數
  from the month's parts: 月餘之積
  from the day's parts: 小餘之積
  parts of a degree: 積度分
  the planet's circuits: 星行周數
  months added: 所加月
  kind of conjunction: 晨夕
  days from the new moon: 去朔日
  days of the phase: 所行日
  degrees in the phases between: 其間所行度
  # Answers and remarks: the calendar.
  it is in an inner era.: 入內紀。
  the year is in an outer era.: 入外紀。
  the year has a leap month.: 歲有閏。
  it has twelve months.: 歲無閏。
  the new month is long, of 30 days.: 其月大，三十日。
  the new month is short, of 29 days.: 其月小，二十九日。
  the month is long.: 其月大。
  it is short.: 其月小。
  a short month has no thirtieth day.: 小月不加一日。
  count one month more.: 半法以上，亦得一月。
  the remainder is dropped.: 不滿半法，棄之。
  The estimate stands.: 無所進退。
  The estimate is a month out.: 進退一月。
  a year does not make up so much, and there is no leap month.: 一歲之閏分不足成月，歲無閏。
  it may come before dawn.: 或在明前。
  it comes after dawn, and keeps its day.: 在明後，即以其日為日。
  no dawn is so late.: 四時之明皆在其前。
  the night is not spent, so the day before is named.: 夜漏未盡，以算上為日。
  dawn has come, and it keeps its day.: 夜漏已盡，即以其日為日。
  the parts are already quartered.: 小餘已四之。
  nothing remains, so one falls at the solstice itself.: 無餘，沒在冬至。
  it is an ordinary mo day.: 為沒。
  it is a mie day.: 分盡為滅。
  nothing remains, so an eclipse season opens the year.: 無餘，交在歲首。
  the place follows an equinox, so the difference advances.: 在二分後，為進。
  the place comes before an equinox, so the difference retreats.: 在二分前，為退。
  # Answers and remarks: the moon's two sequences.
  The days passed are counted exclusively.: 日算外。
  the sequence goes on.: 歷未終。
  the sequence has not ended.: 歷未終。
  the sequence has ended.: 歷終。
  a new sequence has begun.: 入次歷。
  The remainder is not enough.: 餘不足除。
  the remainder was enough.: 餘足減。
  These lesser parts are always the entry's own, so the two cancel.: 此小分與入歷小分恆等，相減適盡。
  the day before is a whole one.: 所卻為全日。
  the day before is the part day.: 所卻非全日，為歷末之日。
  the last midnight fell on the circuit day.: 前夜半直周日。
  no midnight fell on the circuit day.: 不直周日。
  An excess makes it earlier.: 盈則減，加時早。
  A deficit makes it later.: 縮則加，加時晚。
  the circuit day has no graded difference of its own.: 周日無列衰。
  it does not fill the graded difference.: 不滿列衰。
  the sequence does not end within this day.: 此日歷未竟。
  this day does not pass over the whole circuit day.: 此日不越周日。
  this midnight is not on the circuit day.: 此夜半不直周日。
  it is in the yang sequence.: 入陽歷。
  it is in the yin sequence.: 入陰歷。
  Yang is south of the ecliptic.: 陽歷在黃道南。
  Yin is north of the ecliptic.: 陰歷在黃道北。
  The moon crosses the ecliptic, and yin and yang change places.: 月過黃道，陰陽互入。
  The part day is passed, so yin and yang change places.: 過分日，陰陽互入。
  There is not enough to decrease, so the moon has crossed the ecliptic.: 損不足，月已過黃道。
  it is near the last crossing.: 在前限前。
  it has left that one.: 已過前限。
  it is near the next crossing.: 在後限後。
  the next is not near.: 未及後限。
  midnight is on a whole day.: 不直分日。
  midnight is on the part day, so its own numbers are added, and the next sequence begins.: 直分日，加其餘及小分，入次歷。
  # Answers and remarks: the planets.
  This planet keeps pace with the sun, so nothing is subtracted.: 金、水與日偕行，不減。
  it goes less than a circle.: 不過周天。
  only Venus and Mercury have two kinds of conjunction.: 惟金、水有晨夕二合。
  it is a dawn conjunction.: 奇為晨。
  it is a dusk conjunction.: 耦為夕。
  Dusk gives dawn.: 加夕得晨。
  Dawn gives dusk.: 加晨得夕。
  A leap month is at hand, so the new moons decide.: 在閏交際，以朔御之。
  the Month Remainders made up no month.: 月餘不成月。
  the new moon has gained a day.: 朔小餘滿虛分，成一日。
  it has gained no day.: 朔小餘不成日。
  the Empty Parts are not filled.: 不滿虛分。
  the month carried was long.: 所成之月大。
  the month carried was short.: 所成之月小。
  no phase lies between.: 其間無他行。
  # The derivations of the Huangchu trials.
  the leap month of {} in the Sifen calendar: "四分曆 {} 之閏月"
  the Sifen month that holds {}: "{} 所在四分曆之月"
  the day {} in that month of the Sifen calendar: "四分曆其月之 {} 日"
  "{}, in the Julian calendar": "{} 之儒略曆日期"
  the name of {}: "{} 之日名"
  the day of the true new moon after {}: "{} 後定朔之日"
  the night of the true full moon after {}: "{} 後定望之夜"
  the point opposite {}: "{} 之衝"
  the day of appearance after {}: "{} 後星見之日"
  the end of the visible phases after {}: "{} 後星伏之日"
  the day {} nearest to {}: "{} 日之最近 {} 者"
  a count of the record's reports: 所記之數
  those of {} that come out: "{} 之中推算相合者"
  "the pairs in which Huangchu's is the smaller: {}, {}, {}, {}, {}, {}, {}, {}, {}, {}": "兩兩相課，黃初較近者：{}、{}，{}、{}，{}、{}，{}、{}，{}、{}"
  "those that are nil: {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}": "無差者：{}、{}、{}、{}、{}、{}、{}、{}、{}、{}、{}、{}、{}、{}"
  "the pairs in which the first is the smaller, but not nil: {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}": "兩兩相課，前者較近而未中者：{}、{}，{}、{}，{}、{}，{}、{}，{}、{}，{}、{}，{}、{}，{}、{}，{}、{}，{}、{}，{}、{}，{}、{}，{}、{}，{}、{}"
  # Captions, cells and copies
  The title page of Huang Shi's collection.: 黃奭輯本書名葉
  The sequence of slow and fast: 遲疾曆
  The yin-yang sequence: 陰陽曆
  The name of the first year of each era: 各紀首歲名
  Day: 日
  Era: 紀
  The five planets' constants, as computed from their rates: 由周率、日率推得五星法數
  Degrees a day: 日行度
  Days: 日數
  Degrees: 度數
  '{} and {} parts': '{} 又 {} 分'
  The five eclipses: 日月蝕五事
  Eclipse: 蝕
  Computed day: 推得之日
  Observed: 所候
  Qianxiang, by the record: 乾象（志所載）
  Qianxiang, computed: 乾象（今推）
  Same double hour: 同辰
  Sun, year 2 month 6: 二年六月日蝕
  Sun, year 3 month 1: 三年正月日蝕
  Sun, year 3 month 11: 三年十一月日蝕
  Moon, year 2 month 7: 二年七月月蝕
  Moon, year 3 month 10 (rightly 11): 三年十月（當作十一月）月蝕
  '申半強: 申, 7 twelfths': 申半強：申十二分之七
  '午少: 午, 3 twelfths': 午少：午十二分之三
  '未初: the start of 未': 未初
  '巳半: moon at 巳, 6 twelfths': 巳半：月加巳十二分之六
  '{}, {} twelfths': '{}，十二分之 {}'
  North of 申: 申北
  South-west, between 未 and 申: 西南，未申之間
  Moon at 丙, just before 午: 月加丙，在午前
  Moon at 申: 月加申
  Moon at 未: 月加未
  The appearances and disappearances: 五星見伏
  Event: 見伏
  Computed less observed, in days: 今推減所候（日）
  Same day: 同日
  Jupiter appears: 木見
  Saturn appears: 土見
  Saturn hidden: 土伏
  Venus appears: 金見
  Venus hidden: 金伏
  Mercury appears: 水見
  Mercury hidden: 水伏
  Li Rui’s 漢乾象術: 李銳《漢乾象術》
  Jupiter's phases as computed, in parts of {}: 推算所得木星行度，分母 {}
  Mars's phases as computed, in parts of {}: 推算所得火星行度，分母 {}
  Saturn's phases as computed, in parts of {}: 推算所得土星行度，分母 {}
  Venus's phases as computed, in parts of {}: 推算所得金星行度，分母 {}
  Mercury's phases as computed, in parts of {}: 推算所得水星行度，分母 {}
  1, inner: 第一，內紀
  2, outer: 第二，外紀
  3, inner: 第三，內紀
  4, outer: 第四，外紀
  5, inner: 第五，內紀
  6, outer: 第六，外紀
  7, inner: 第七，內紀
  8, outer: 第八，外紀
  9, inner: 第九，內紀
  10, outer: 第十，外紀
  11, inner: 第十一，內紀
  12, outer: 第十二，外紀
  13, inner: 第十三，內紀
  14, outer: 第十四，外紀
english:
  小雪: Lesser Snow
  大雪: Greater Snow
  冬至: Winter Solstice
  小寒: Lesser Cold
  晨: dawn
  夕: dusk
  陰: yin
  陽: yang
short:
  years from the high origin: years from the origin
  months from the high origin: months from the origin
  first day of the Sifen month: first of the Sifen month
  First day of an inner era: 內紀 inner era's first day
  First day of an outer era: 外紀 outer era's first day
  Leap Remainder that brings a leap month: 閏限 leap limit
  Lesser Remainder that makes a long month: 大月限 long-month limit
  Lesser Remainder of the latest dawn: 明限 latest dawn
  Parts of a day for the terms: term divisor
  Whole degrees of Dipper at the solstice: 冬至斗度 solstice in Dipper
  Degrees to each quarter of difference: usual step
  Degrees to the quarter after a half: short step
  Degrees until the difference first falls: first step down
  Total of heaven and earth: heaven and earth
  New Moon Motion, greater parts: month's gain, parts
  New Moon Motion, lesser parts: month's gain, lesser
  Whole days in the sequence: whole days
  New Moon Conjunction Parts: month's gain
  Added when midnight falls on the circuit day: circuit-day addition
  Taken off when midnight misses the circuit day: circuit-day deduction
  excess or deficit at midnight: midnight's lead
  Conjunction Month Divisor: Month Divisor
  New Moon Lesser Remainder: months' odd parts
  New Moon Greater Remainder: months' odd days
  denominator of the motion: pace's denominator
  degrees in the phases between: degrees between
  # The intervals that rules add, which would otherwise go by the name of what they are added to.
  "A month: whole days": 月日數 days a month
  "A month: parts": 月小餘 parts a month
  "A quarter of a month: whole days": 弦大餘 days a quarter
  "A quarter of a month: parts": 弦小餘 parts a quarter
  "A term: whole days": 氣大餘 days a term
  "A term: parts": 氣小餘 parts a term
  "From mo day to mo day: whole days": 沒大餘 days between
  "From mo day to mo day: parts": 沒小餘 parts between
  "From eclipse to eclipse: whole months": 蝕月數 months between
  "From eclipse to eclipse: Month Remainder": 蝕月餘 parts between
  "A hexagram's reign: whole days": 卦大餘 days a hexagram
  "A hexagram's reign: parts": 卦小餘 parts a hexagram
  "A cardinal hexagram's reign: whole days": 四正大餘 Kan's days
  "A cardinal hexagram's reign: parts": 四正小餘 Kan's parts
  "A season: whole days": 一時大餘 days a season
  "A season: parts": 一時小餘 parts a season
  "From the solstice to Earth's reign: whole days": 至土大餘 days to Earth
  "From the solstice to Earth's reign: parts": 至土小餘 parts to Earth
  "Earth's reign: whole days": 土大餘 Earth's days
  "Earth's reign: parts": 土小餘 Earth's parts
  "Wood's reign: whole days": 木大餘 Wood's days
  "Wood's reign: parts": 木小餘 Wood's parts
