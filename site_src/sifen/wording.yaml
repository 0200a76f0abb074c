# The words of Sifen's worked examples in the other language. See docs/explaining.md.
chinese:
  # Operations.
  '{}, to the nearest 1/10': '{}，至十分之一而止，半以上亦得一'
  '{}, to the nearest 1/12': '{}，命為少、強，半法以上以成強'
  '{}, to the nearest 1/4': '{}，就近命為少、半、太'
  '{} places on from the Heaven era': '{}，從天紀起，算外'
  '{} rows down the table from {}': '{}，從 {} 起，算外'
  '{} places on from the eleventh month': '{}，命以十一月，算外'
  the month {} places on from the eleventh, named after the month before it: '{}，從十一月起，算外，以前月之名名之'
  '{} terms on from {}': '{}，從 {} 起數其氣，算外'
  Is {} from {} to {}?: '{} 在 {} 至 {} 之間否？'
  Was {} odd?: 前 {} 為奇數否？
  Is {} two strong or two weak?: '{} 為二強或二弱否？'
  Is the planet stationary for these {}?: 此 {} 之中，星留否？
  the month of the medial term that it holds, or with none the leap month: 以所含中氣名其月，無中氣者為閏月
  the name that this month has by its new moon and medial term: 以朔日、中氣定其月名
  the term nearest to {}: '{} 所近節氣'
  '{}, for the nearest term': 置所近節氣 {}
  '{} degrees and {} parts of {}, less the {} degrees of the lodges passed': 置 {} 度 {} 分，以 {} 為度法，以宿次除 {} 度
  '{} from the start of {}, passing no lodge': '{}，從 {} 起，不滿宿'
  '{} from the start of {}, less the {} whole degrees of the lodges passed': '{}，從 {} 起，以宿次除 {} 度'
  '{} from the start of {}, plus the {} whole degrees of the lodges behind it': '{}，從 {} 退，加所退之宿 {} 度'
  '{}, {} and {}, less {}': 置 {}、{}、{}，減 {}
  '{}, {} and {}, less {} and {}': 置 {}、{}、{}，減 {} 度 {} 分
  '{}, {} and {}, paced on by {}': 置 {}、{}、{}，步之，行 {}
  '{}, as a whole number and parts of {}': '{}，以 {} 為母，別其全與分'
  '{} in parts of {}': '{}，以 {} 通之'
  '{}, since {} is in that lodge': '{}，以 {} 在其宿故'
  '{}, without its parts of a degree': '{}，棄其度分'
  greatest common divisor of {}, {}: '{} 與 {} 求等'
  least common multiple of {}, {}: '{} 與 {} 相約取之'
  least common multiple of {}, {}, {}, {}, {}: '{}、{}、{}、{}、{} 相約取之'
  ceremonial name of the stem of {}: '{} 之歲陽'
  ceremonial name of the branch of {}: '{} 之歲陰'
  '{} quarters and {} twelfths': 置少 {}，并強 {}
  '{}, back by {}': '{}，以宿次退 {}'
  '{}, with {} in twelfths': '{}，并強弱 {}'
  # Eras and bu.
  origins passed: 積元
  year within the origin: 入元年
  eras passed: 積紀
  bu passed: 積蔀
  The year sought is the last of its period, so that period is left whole.: 所求年適當其終，故不除盡。
  Origin Coincidences passed: 積元會
  years left: 餘年
  Bu Coincidences passed: 積蔀會
  bu passed within the origin: 入元蔀數
  bu passed within the era: 入紀蔀數
  # Months, terms and the leap month.
  nineteenths of a month: 月分
  there is a leap month before the next eleventh month.: 其歲有閏。
  there are twelve months to the next eleventh month.: 其歲無閏。
  parts of a day: 日分
  the month is long, with 30 days.: 其月大，三十日。
  the month is short, with 29 days.: 其月小，二十九日。
  the month is long.: 其月大。
  the month is short.: 其月小。
  parts of a day to the solstice: 冬至積分
  parts of a day to the new moon: 朔積分
  A nineteenth of a month is as many parts as the Circuit of Heaven.: 閏餘一，為日分如周天之數。
  Only the excess over 360 days a year moves the day name.: 三百六十日而日名復，故但計其餘。
  days beyond 360 a year: 積大餘
  nineteenths of a month still lacking: 未滿之閏分
  twelfths of those parts: 實
  months: 月數
  days: 日數
  parts: 分
  remainder: 餘
  dropped: 所棄
  parts left over: 餘分
  count one month more.: 亦得一月。
  drop the remainder.: 棄其餘。
  months after the eleventh: 十一月後月數
  the leap month comes before the next eleventh month.: 閏在其歲。
  this year has no leap month, and the count reaches that of a later year.: 其歲無閏，所得為後歲之閏。
  months into the bu: 入蔀積月
  medial terms into the bu: 入蔀積中
  Each year has twelve, and each ordinary month since the eleventh has one.: 歲有十二中，十一月後每月又一中。
  first day of the month: 其月朔積日
  first day of the next month: 後月朔積日
  day of the earlier medial term: 前中氣積日
  day of the later medial term: 後中氣積日
  the earlier term falls before the month.: 前中氣在前月。
  the later term falls after the month.: 後中氣在後月。
  the month holds the earlier term, and is no leap month.: 前中氣在其月，非閏。
  the month holds the later term, and is no leap month.: 後中氣在其月，非閏。
  months from the eleventh to the leap month: 十一月至閏月數
  The medial terms bear that out.: 以中氣定之，無進退。
  The medial terms put it one month earlier.: 以中氣定之，在前一月。
  The medial terms put it one month later.: 以中氣定之，在後一月。
  # Mo days.
  quarters of a mo: 沒積分
  sevenths of a day: 日分
  days from the head of the bu: 入蔀積日
  it is an ordinary mo day.: 有分，為沒。
  it is a mie day.: 無分，為滅。
  sevenths of a day gained: 已積之分
  sevenths of a day to go: 距沒之分
  days after the solstice: 至後日數
  # The sun and moon among the lodges.
  parts of a degree to midnight: 夜半積度分
  parts of a degree to the conjunction: 合朔積度分
  This is the Accumulated Months times the Bu Days.: 即以蔀日乘積月之數。
  parts past the solstice: 冬至後度分
  parts short of the solstice: 冬至前度分
  parts past the solstice before: 前冬至後度分
  degrees carried: 所得度
  The end of Dipper has been passed, so its odd parts go too.: 經斗，并除其分。
  the end of Dipper has not been passed.: 未經斗。
  the count does not cross the end of Dipper.: 不經斗。
  In a nineteenth of a month the sun goes as many parts as the Circuit of Heaven.: 閏餘一，日行分如周天之數。
  parts of a degree travelled: 所行積分
  The circle has as many of these parts as the bu has days.: 以蔀法為度法，則周天之分如蔀日。
  Where there is too little, borrow a degree, or the width of the lodge before.: 不足減者，破一度；度不足，加前宿之度。
  quarters of a degree: 四分度之數
  The Bu Divisor now makes a degree.: 今以蔀法為度法。
  degrees behind the sun: 月在日後度
  parts behind the sun: 月在日後分
  The moon gains one of these parts in each part of a day.: 每小餘一，月追及日一分。
  two-hundredths of a part: 實
  parts from midnight to dawn: 夜半到明所行分
  parts from midnight to dusk: 夜半到昏所行分
  Half the night lies after midnight, and a day has a hundred marks.: 夜半到明為夜漏之半，故倍百刻為法。
  # Eclipses.
  parts of an eclipse: 食積分
  twenty-thirds of a month: 月積分
  twenty-thirds of a month to go: 距食之分
  parts of a leap month: 閏積分
  by this estimate the eclipse falls in an ordinary month.: 依此，食不在閏月。
  by this estimate the eclipse falls in a leap month.: 依此，食在閏月。
  medial terms since the head of the coincidence: 入蔀會積中
  days from the head of the coincidence: 入蔀會積日
  Every month but a leap month has one.: 每月一中，唯閏月無之。
  months carried: 所得月
  parts are left, so the count is exclusive.: 分未盡，算外。
  the parts are used up, and an inclusive count would name the month before.: 其分盡；若算上，則為前一月。
  no month was carried, so the eclipses are five months apart.: 分不成月，兩食相去五月。
  a month was carried, so add a sixth month.: 分滿成月，又加一月。
  there is no sixth month.: 不又加月。
  # The time of day.
  the phase may come before dawn.: 或在明前，當以漏刻課之。
  it is later in the day than dawn at any season.: 四時皆已過明。
  the phase comes too late in the day.: 小餘已多，不須課。
  parts of a mark: 刻分
  marks from midnight to dawn: 夜漏之半
  the night is not over, so count inclusively.: 夜漏未盡，以算上為日。
  it is not in the hours before dawn, so the day stands.: 不在夜半後、明前，仍用其日。
  day entered: 定日
  parts of a double hour: 時積分
  the half of zi that follows midnight is over, and counts as one.: 已過子時之後半，得一時。
  it is still the double hour of midnight.: 仍在夜半子時。
  there is less than half the divisor.: 不滿法之半。
  parts since the end of zi: 子時後之分
  double hours: 時數
  it is before dawn.: 夜漏未盡。
  it is not in the hours before dawn.: 不在夜半後、明前。
  it is still day.: 晝漏未盡。
  dusk has come.: 已過晝漏。
  # The planets.
  periods to make whole origins: 與元通之終數
  parts of a conjunction: 合積分
  parts to the year's end: 距歲終之分
  this planet always reappears at dawn.: 此星合後皆晨見。
  a dawn conjunction, after which the planet is a morning star.: 為晨合，合後晨見。
  a dusk conjunction, after which the planet is an evening star.: 為夕合，合後夕見。
  that was a dawn conjunction, so this is a dusk one.: 加晨得夕。
  that was a dusk conjunction, so this is a dawn one.: 加夕得晨。
  month by the count: 所命之月
  by this estimate it is an ordinary month.: 依此，星合不在閏月。
  by this estimate it is a leap month.: 依此，星合閏月。
  parts after the new moon: 朔後之分
  parts before the new moon: 朔前之分
  parts into the month: 入月分
  months from the eleventh: 十一月起月數
  add a month more.: 又加一月之大小餘。
  add nothing more.: 不又加。
  no month was carried.: 月餘不成月。
  the new moon has moved on a day, so one day fewer has passed since it.: 朔進一日，故入月日少一日。
  the new moon has gained no day.: 朔小餘不成日。
  the days fill a month.: 日滿月。
  they fill no month.: 日不滿月。
  the days fill no month.: 日不滿月。
  the month taken away was a long one.: 所去之月大。
  the month taken away was a short one.: 所去之月小。
  the month was short.: 其月小。
  # Pacing.
  whole part: 全數
  count one part more.: 亦得一分。
  drop it.: 棄之。
  it moves.: 星行。
  it keeps its place.: 留者承前。
  the planet is stationary.: 星留不行。
  From the end of the first phase, this same rule leads to the turning point.: 自初見一段之末，依此術步至留處。
  the planet does not move again before it turns.: 其間唯留，無所行。
  days before it turns: 其間日數
  no phase lies between.: 其間無他段。
  # Day, night and the centred stars.
  Measured from the sun's place at the winter solstice.: 以冬至去極度為本。
  The day lengthens in proportion as the sun nears the pole.: 日去極愈近，晝漏依率而增。
  The marks from dawn to dusk.: 自明至昏之刻。
  Day and night make a hundred marks.: 晝夜共百刻。
  The sky's turn in half the day, less the sun's own motion in half the night.: 半晝天轉之度，減半夜日行之分。
  Eastward from the sun's midnight place to the meridian at dawn.: 自夜半日所在，東至明時中星之度。
  Eastward from the sun's midnight place to the meridian at dusk.: 自夜半日所在，東至昏時中星之度。
  The sun's place is rounded on its own, before the arcs are added.: 日度餘先自為少強，而後各加焉。
  The degree due south at dusk, counted off by the lodges.: 昏時正南之度，以宿次命之。
  The degree due south at dawn, counted off by the lodges.: 明時正南之度，以宿次命之。
  degrees short: 所減之度
  At midnight the sun has this far still to go to its place in the table.: 夜半日未及節氣日所在之度。
  place in quarters: 中星度及少
  shortfall in quarters: 所減度及少
  go to the neighbouring quarter, and change the sign.: 進退一少，而易其強弱。
  it can be written as it is.: 即以命之。
  there is nothing to carry.: 不須進退。
  # Captions, cells and copies
  The first year and first day of each bu: 各蔀首歲名、日名
  The thirteen constants of each planet, as computed: 推算所得五星各十三數
  The months, each over its medial term: 十二月及其中氣
  The lodges on the equator, with their advance or retreat: 赤道宿度及進退
  The lodges on the ecliptic: 黃道宿度
  The sun, the shadow, the clepsydra and the centred stars at each term: 二十四氣日所在、晷景、漏刻、昏旦中星
english:
  上章: Shangzhang
  執徐: Zhixu
  天紀: Heaven
  地紀: Earth
  人紀: Human
  冬至: Winter Solstice
  小寒: Lesser Cold
  大寒: Greater Cold
  立春: Start of Spring
  雨水: Rain Water
  驚蟄: Waking of Insects
  春分: Spring Equinox
  清明: Clear and Bright
  穀雨: Grain Rain
  立夏: Start of Summer
  小滿: Lesser Fullness
  芒種: Grain in Ear
  夏至: Summer Solstice
  小暑: Lesser Heat
  大暑: Greater Heat
  立秋: Start of Autumn
  處暑: End of Heat
  白露: White Dew
  秋分: Autumn Equinox
  寒露: Cold Dew
  霜降: Frost Fall
  立冬: Start of Winter
  小雪: Lesser Snow
  大雪: Greater Snow
short:
  Least remainder of a leap year: 閏限 leap limit
  Least remainder of a long month: 大月限 long-month limit
  Least remainder that counts as a month: 半法 rounding limit
  Start of the leap range: 閏限始 leap range, start
  End of the leap range: 閏限終 leap range, end
  Greatest remainder that is tested against the dawn: 課漏限 dawn limit
  'Month: whole days': 一月日 days a month
  'Month: parts of a day': 一月分 parts a month
  'Quarter: whole days': 一弦日 days a quarter
  'Quarter: parts of a day': 一弦分 parts a quarter
  'Term: whole days': 一氣日 days a term
  'Term: parts of a day': 一氣分 parts a term
  'Mo: whole days': 一沒日 days between mo
  'Mo: parts of a day': 一沒分 parts between mo
  multiplier of the solstice's remainder: 乘率 multiplier
  'Full moon: whole days': 半月日 days to full moon
  'Full moon: parts of a day': 半月分 parts to full moon
  'Next eclipse: whole months': 一食月 months between
  'Next eclipse: parts of a month': 一食分 parts between
  'Next eclipse: days beyond the sixties': 五月大餘 five months, days
  'Next eclipse: parts of a day': 五月小餘 five months, parts
  'Eclipse: multiplier of the months': 乘率 multiplier
  Year Number, reduced: 蔀會蔀數 bu in a Coincidence
  years from the high origin: years from high origin
  first year in the Heaven era: first year of the bu
  first year in the Earth era: first year of the bu
  first year in the Human era: first year of the bu
  First day of every era: 紀首 head of the era
  year within the Bu Coincidence: year in the Coincidence
  bu that opens the coincidence: bu of the Coincidence
  leftover parts of a month: leftover parts
  'Sun in a month: degrees': 一月日行度 degrees a month
  'Sun in a month: parts': 一月日行分 parts a month
  'Sun in a quarter: degrees': 一弦日行度 degrees a quarter
  'Sun in a quarter: parts': 一弦日行分 parts a quarter
  'Sun in a day: degrees': 日行度 degree a day
  'Sun in a long month: degrees': 月大加度 degrees, long month
  'Sun in a short month: degrees': 月小加度 degrees, short month
  'Moon in a day: degrees': 月行度 degrees a day
  'Moon in a day: parts': 月行分 parts a day
  'Moon in a quarter: degrees': 一弦月行度 degrees a quarter
  'Moon in a quarter: parts': 一弦月行分 parts a quarter
  'Moon in a long month, beyond a circuit: degrees': 月大加度 degrees, long month
  'Moon in a long month, beyond a circuit: parts': 月大加分 parts, long month
  'Moon in a short month, beyond a circuit: degrees': 月小加度 degrees, short month
  'Moon in a short month, beyond a circuit: parts': 月小加分 parts, short month
  Whole degrees of Dipper passed at the winter solstice: 冬至斗度 solstice in Dipper
  Dipper Fraction in parts of the Bu Months: 斗分 Dipper Fraction
  Dipper Fraction in parts of the Bu Divisor: 斗分 Dipper Fraction
  parts from midnight to dawn: 到明行分 parts to dawn
  accumulated parts to dawn: 明積分 parts to dawn
  Twice the marks of a day: twice 100 marks
  Marks between the solstices: range in marks
  Degrees between the solstices: range in degrees
  months entered in the era: months into the era
  Years until the solstice has the same day name and hour: 日名復之歲 years of return
  denominator of the motion: denominator
  hidden and retrograde, days: 伏日 days hidden
  hidden and retrograde, degrees: 伏度 degrees while hidden
  hidden and direct, days: 伏日 days hidden
  hidden and direct, degrees: 伏度 degrees while hidden
  hidden, days: 伏日 days hidden
  hidden, degrees: 伏度 degrees while hidden
  direct, days: 順日 days direct
  retrograde, days: 逆日 days retrograde
  stationary, days: 留日 days stationary
  direct and slow, days: 遲日 days slow
  direct and fast, days: 疾日 days fast
  direct and fastest, days: 益疾日 days fastest
  direct and slow, degrees: 遲度 degrees while slow
  direct and fast, degrees: 疾度 degrees while fast
  direct, degrees a day: degrees a day
  retrograde, degrees a day: degrees back a day
  direct and fastest, degrees a day: degrees a day
  direct and fast, degrees a day: degrees a day
  direct and slow, degrees a day: degrees a day
