# The words of Santong's worked examples in the other language. See docs/explaining.md.
chinese:
  # Operations.
  "{}, reckoned from {}": "{}，以 {} 為紀"
  "{} medial terms on from 冬至": "{}，中數從冬至起，算外"
  "{} stations on from 星紀": "{}，次數從星紀起，算外"
  "{} months on from 天正": "{}，數起於天正，算外"
  "{} months on from {}": "{}，數起於 {}，算外"
  "{}, less {} years of 12 months and their {} leap months": "{}，除 {} 歲，歲十二月，又除其 {} 閏"
  "{}, less the {} degrees of the lodges passed": "{}，數起牽牛，除所過宿 {} 度"
  "{} degrees and {} parts of {}, less the {} degrees of the lodges passed": 置 {} 度 {} 分，以 {} 為母，數起牽牛，除所過宿 {} 度
  "{}, less {} for earlier medial terms that also fall on a new moon's day": "{}，其前中氣亦在朔日者 {}，減之"
  "{}, tripled {} times": "{}，三之，凡 {} 次"
  least common multiple of {}, {}: "{} 與 {} 俱終之數"
  greatest common divisor of {}, {}: "{} 與 {} 求等"
  the rank of {} within the octave, counted from 子: "{} 於一均中之次，數起於子"
  the month of {}: "{} 所建之月"
  the branch of {}: "{} 之辰"
  the places from {} to {}, counting both: 自 {} 至 {} 之位，首尾並數
  the triplings from {} to {}: 自 {} 至 {} 參之之數
  # The concordance, months and terms.
  whole origins: 積元
  years into the origin: 入元歲數
  years left: 餘歲
  the year is in the Heaven concordance.: 不盈統，在天統。
  the year is in the Earth concordance.: 不盈統，在地統。
  the Heaven concordance is over.: 盈統，天統已終。
  the Earth concordance is over.: 盈統，地統已終。
  the year is in an earlier concordance.: 其歲未入此統。
  nineteenths of a month: 月分
  the year has twelve months.: 歲無閏。
  the year has a leap month.: 歲有閏。
  eighty-firsts of a day: 日分
  the month has 29 days.: 其月小，二十九日。
  the month has 30 days.: 其月大，三十日。
  228ths of a month: 閏分
  the Cycle Medials will not be filled within the year.: 終歲不盈章中。
  the Cycle Medials will be filled within the year.: 歲內盈章中。
  the year has no leap month.: 歲無閏。
  sevens added: 加七之數
  days to that medial term: 其中積日
  days to its new moon: 其朔積日
  its day of the month: 中氣所在之日
  months before the leap month: 閏前月數
  1539ths of a day: 日分
  days beyond 360 a year: 積大餘
  the Lesser Remainder is already out of the Origin Divisor.: 小餘已以元為法。
  day of the node: 節日
  day of the term: 氣日
  day on which Earth takes over: 土用事日
  day on which Wood takes over: 木用事日
  day on which Earth takes over again: 土復用事日
  # Places, hours and eclipses.
  parts of the whole days: 積日之分
  parts travelled: 積度分
  parts from the start of Ox: 距牽牛初度分
  parts since midnight: 夜半後所行分
  the parts are enough.: 小餘足減。
  a whole degree must be broken into parts.: 小餘不足，破全度。
  degrees since midnight: 夜半後所行度
  odd parts: 餘分
  parts: 分
  double hours passed: 積辰
  135ths of an eclipse: 食分
  eclipses past: 積食
  months to wait: 距食月數
  # The planets.
  this planet keeps pace with the sun, and its number is given.: 金、水通率日行一度，不用此法。
  this planet makes no first appearance at dusk.: 此星無夕始見。
  years, with the year sought: 盡所求年
  years back: 見在前幾年
  0 is the year sought, 1 the year before, and 2 the year before last.: 不盈者在今年，得一在往年，得二在前往年。
  medial terms into the year: 入歲中數
  parts of leap months: 積閏分
  further months: 所加月
  months into the year: 入歲月數
  A leap month on the way counts as one of them.: 有閏則閏月亦數之。
  the medial term is short, of 30 days.: 中小，三十日。
  the medial term is long, of 31 days.: 中大，三十一日。
  the month is long, of 30 days.: 月大，三十日。
  the month is short, of 29 days.: 月小，二十九日。
  start of the station, in degrees from Ox: 次初距牽牛度
  middle of the station, in degrees from Ox: 次中距牽牛度
  the sun's degrees from the start of Ox: 日距牽牛度
  degrees from the start of Ox: 星距牽牛度
  degrees from Ox that day: 其日星距牽牛度
  whole degrees passed: 入宿全度
  medial terms carried: 所得中
  months carried: 所得月
  day sought, as a Julian day: 所求日（儒略日）
  day of appearance: 始見日
  days since the appearance: 始見以來日數
  days of the phases that are over: 已過諸段日數
  their degrees, less the retrograde: 除逆定行度
  days in this phase: 入本段日數
  the planet is stationary.: 星留不行。
  neither the daily motion nor the days have a fraction.: 星、日皆無分。
  only one of the two has a fraction.: 非兩有分。
  both have fractions.: 兩有分。
  degrees moved in this phase: 本段行度
  years into the Year Number: 入歲數之年
  144ths of a station: 次分
  names passed: 所過歲名
  # Captions, cells and copies
  The title pages of the volume and the heading of the first half of the treatise: 書名葉及志上篇題
  The title of the lower half, with the names of author and commentators: 志下篇題及撰注人名
  The twelve pipes in order of generation, computed from the length of the first: 十二律相生之次，由黃鐘之長推得
  Given: 所設
  Less a third: 三分損一
  Plus a third: 三分益一
  The treatise's recipes, beside the constants that the system uses: 志文所述諸數之由來，與術中所用之數對照
  The nine spells within an origin: 一元之中九戹
  The constants of the five planets, as computed: 推算所得五星法數
  none: 無
  The morning and evening parts of a return, as computed: 推算所得一復晨夕之分
  The twelve stations, with the terms at which the sun enters each and reaches its middle: 十二次，及日至其初、其中之節氣
  The lodges of the east: 東方七宿
  The lodges of the north: 北方七宿
  The lodges of the west: 西方七宿
  The lodges of the south: 南方七宿
  The day on which each cycle begins: 各章首日名
  Concordance and cycle: 統、章
  Li Rui’s 漢三統術: 李銳《漢三統術》
  Siku 漢書: 四庫本《漢書》
  補注 OCR: 《補注》識別文本
  Heaven 1: 天統第一章
  Earth 1: 地統第一章
  Human 1: 人統第一章
  Heaven 2: 天統第二章
  Earth 2: 地統第二章
  Human 2: 人統第二章
  Heaven 3: 天統第三章
  Earth 3: 地統第三章
  Human 3: 人統第三章
  Heaven 4: 天統第四章
  Earth 4: 地統第四章
  Human 4: 人統第四章
  Heaven 5: 天統第五章
  Earth 5: 地統第五章
  Human 5: 人統第五章
  Heaven 6: 天統第六章
  Earth 6: 地統第六章
  Human 6: 人統第六章
  Heaven 7: 天統第七章
  Earth 7: 地統第七章
  Human 7: 人統第七章
  Heaven 8: 天統第八章
  Earth 8: 地統第八章
  Human 8: 人統第八章
  Heaven 9: 天統第九章
  Earth 9: 地統第九章
  Human 9: 人統第九章
english:
  天正: the eleventh month
  冬至: Winter Solstice
  大寒: Greater Cold
  驚蟄: Waking of Insects
  春分: Spring Equinox
  清明: Clear and Bright
  小滿: Lesser Fullness
  夏至: Summer Solstice
  大暑: Greater Heat
  處暑: End of Heat
  秋分: Autumn Equinox
  霜降: Frost Fall
  小雪: Lesser Snow
  星紀: Star Thread
  玄枵: Dark Hollow
  諏訾: Zouzi
  降婁: Descending Tether
  大梁: Great Bridge
  實沈: Shichen
  鶉首: Quail's Head
  鶉火: Quail's Fire
  鶉尾: Quail's Tail
  壽星: Longevity Star
  大火: Great Fire
  析木: Split Wood
short:
  years from the high origin: years from high origin
  years into the concordance: years into concordance
  Least Leap Remainder of a leap year: 閏限 leap limit
  Least Lesser Remainder of a long month: 月大限 long-month limit
  Least remainder of a long medial term: 中大限 limit for 31 days
  Coincidence of New and Full Moons: eclipse period
  Accumulated Months at the eclipse: 食月積月 months to the eclipse
  Concordances in an origin: 統數 concordances an origin
  Taisui at the high origin: 上元太歲 first year's name
  first day: 統首 head of the concordance
  Appearance Medial Divisor: App. Medial Divisor
  Appearance Month Divisor: App. Month Divisor
  Appearance Medial Day Divisor: App. Medial Day Divisor
  Appearance Month Day Divisor: App. Month Day Divisor
  days into the medial term, and degrees into the station: 入中日 days into the term
  day sought, as a Julian day: 所求日 Julian day sought
  degrees from the start of Ox: 始見度 degrees at appearance
  "Heaven: whole part": 天三 Heaven's three
  "Heaven: fraction": 餘分 fraction added
  "Huangzhong: branch": 黃鐘位 Huangzhong
  Number at zi: 子數 number at zi
  Number at you: 酉數 number at you
  Number at hai: 亥數 number at hai
  Triplings to you: 至酉 to you
  Triplings to hai: 至亥 to hai
  Number of yang: 陽 yang
  Number of yin: 陰 yin
  Heaven's last number: 天終數 Heaven's last number
  Earth's last number: 地終數 Earth's last number
  Earth's middle number: 地中數 Earth's middle number
  Places from pipe to pipe: 伍 pipe to pipe
  start: 次初 start of the station
  middle: 次中 middle of the station
  # What is added to a moment.
  "A month: days": 一月日 days a month
  "A month: parts": 一月分 parts a month
  "A quarter month: days": 一弦日 days a quarter
  "A quarter month: parts": 一弦分 parts a quarter
  "Half a month: days": 半月日 days to full moon
  "Half a month: parts": 半月分 parts to full moon
  "An eighth of a year: days": 一節日 days a node
  "An eighth of a year: parts": 一節分 parts a node
  "A term: days": 一氣日 days a term
  "A term: parts": 一氣分 parts a term
  "A medial term: days": 一中日 days a medial term
  "A medial term: parts": 一中分 parts a medial term
  "Wood, Fire, Metal or Water: days": 四行日 days of Wood
  "Wood, Fire, Metal or Water: parts": 四行分 parts of Wood
  "The centre: days": 中央日 days of Earth
  "The centre: parts": 中央分 parts of Earth
  "From the solstice to the centre: days": 至後日 days until Earth
  "From the solstice to the centre: parts": 至後分 parts until Earth
  # A period's own terms and months, which have the same names as the running totals.
  "Jupiter: Accumulated Medials": 一見積中 terms a period
  "Jupiter: Medial Remainder": 一見中餘 parts a period
  "Jupiter: Accumulated Months": 一見積月 months a period
  "Jupiter: Month Remainder": 一見月餘 parts a period
  "Venus: Accumulated Medials": 一復積中 terms a period
  "Venus: Medial Remainder": 一復中餘 parts a period
  "Venus: Accumulated Months": 一復積月 months a period
  "Venus: Month Remainder": 一復月餘 parts a period
  "Venus, morning: Accumulated Medials": 晨積中 terms a morning
  "Venus, morning: Medial Remainder": 晨中餘 parts a morning
  "Venus, morning: Accumulated Months": 晨積月 months a morning
  "Venus, morning: Month Remainder": 晨月餘 parts a morning
  "Venus, evening: Accumulated Medials": 夕積中 terms an evening
  "Venus, evening: Medial Remainder": 夕中餘 parts an evening
  "Venus, evening: Accumulated Months": 夕積月 months an evening
  "Venus, evening: Month Remainder": 夕月餘 parts an evening
  "Saturn: Accumulated Medials": 一見積中 terms a period
  "Saturn: Medial Remainder": 一見中餘 parts a period
  "Saturn: Accumulated Months": 一見積月 months a period
  "Saturn: Month Remainder": 一見月餘 parts a period
  "Mars: Accumulated Medials": 一見積中 terms a period
  "Mars: Medial Remainder": 一見中餘 parts a period
  "Mars: Accumulated Months": 一見積月 months a period
  "Mars: Month Remainder": 一見月餘 parts a period
  "Mercury: Accumulated Medials": 一復積中 terms a period
  "Mercury: Medial Remainder": 一復中餘 parts a period
  "Mercury: Accumulated Months": 一復積月 months a period
  "Mercury: Month Remainder": 一復月餘 parts a period
  "Mercury, morning: Accumulated Medials": 晨積中 terms a morning
  "Mercury, morning: Medial Remainder": 晨中餘 parts a morning
  "Mercury, morning: Accumulated Months": 晨積月 months a morning
  "Mercury, morning: Month Remainder": 晨月餘 parts a morning
  "Mercury, evening: Accumulated Medials": 夕積中 terms an evening
  "Mercury, evening: Medial Remainder": 夕中餘 parts an evening
  "Mercury, evening: Accumulated Months": 夕積月 months an evening
  "Mercury, evening: Month Remainder": 夕月餘 parts an evening
  # The phases, which would otherwise all be called days or degrees.
  "Jupiter, direct: days": 順日 days direct
  "Jupiter, direct: degrees": 順度 degrees direct
  "Jupiter, first stationary: days": 始留日 days stationary
  "Jupiter, retrograde: days": 逆日 days retrograde
  "Jupiter, retrograde: degrees": 逆度 degrees retrograde
  "Jupiter, stationary again: days": 復留日 days stationary
  "Jupiter, direct again: days": 復順日 days direct
  "Jupiter, direct again: degrees": 復順度 degrees direct
  "Jupiter, hidden: days": 伏日 days hidden
  "Jupiter, hidden: degrees": 伏度 degrees hidden
  "Venus, morning, retrograde: days": 逆日 days retrograde
  "Venus, morning, retrograde: degrees": 逆度 degrees retrograde
  "Venus, morning, stationary: days": 留日 days stationary
  "Venus, morning, direct and slow: days": 順遲日 days slow
  "Venus, morning, direct and slow: degrees": 順遲度 degrees slow
  "Venus, morning, direct and fast: days": 順疾日 days fast
  "Venus, morning, direct and fast: degrees": 順疾度 degrees fast
  "Venus, morning, hidden: days": 伏日 days hidden
  "Venus, morning, hidden: degrees": 伏度 degrees hidden
  "Venus, evening, direct and fast: days": 順疾日 days fast
  "Venus, evening, direct and fast: degrees": 順疾度 degrees fast
  "Venus, evening, direct and slow: days": 順遲日 days slow
  "Venus, evening, direct and slow: degrees": 順遲度 degrees slow
  "Venus, evening, stationary: days": 留日 days stationary
  "Venus, evening, retrograde: days": 逆日 days retrograde
  "Venus, evening, retrograde: degrees": 逆度 degrees retrograde
  "Venus, evening, hidden: days": 伏日 days hidden
  "Venus, evening, hidden: degrees": 伏度 degrees hidden
  "Saturn, direct: days": 順日 days direct
  "Saturn, direct: degrees": 順度 degrees direct
  "Saturn, first stationary: days": 始留日 days stationary
  "Saturn, retrograde: days": 逆日 days retrograde
  "Saturn, retrograde: degrees": 逆度 degrees retrograde
  "Saturn, stationary again: days": 復留日 days stationary
  "Saturn, direct again: days": 復順日 days direct
  "Saturn, direct again: degrees": 復順度 degrees direct
  "Saturn, hidden: days": 伏日 days hidden
  "Saturn, hidden: degrees": 伏度 degrees hidden
  "Mars, direct: days": 順日 days direct
  "Mars, direct: degrees": 順度 degrees direct
  "Mars, first stationary: days": 始留日 days stationary
  "Mars, retrograde: days": 逆日 days retrograde
  "Mars, retrograde: degrees": 逆度 degrees retrograde
  "Mars, stationary again: days": 復留日 days stationary
  "Mars, direct again: days": 復順日 days direct
  "Mars, direct again: degrees": 復順度 degrees direct
  "Mars, hidden: days": 伏日 days hidden
  "Mars, hidden: degrees": 伏度 degrees hidden
  "Mercury, morning, retrograde: days": 逆日 days retrograde
  "Mercury, morning, retrograde: degrees": 逆度 degrees retrograde
  "Mercury, morning, stationary: days": 留日 days stationary
  "Mercury, morning, direct and slow: days": 順遲日 days slow
  "Mercury, morning, direct and slow: degrees": 順遲度 degrees slow
  "Mercury, morning, direct and fast: days": 順疾日 days fast
  "Mercury, morning, direct and fast: degrees": 順疾度 degrees fast
  "Mercury, morning, hidden: days": 伏日 days hidden
  "Mercury, morning, hidden: degrees": 伏度 degrees hidden
  "Mercury, evening, direct and fast: days": 順疾日 days fast
  "Mercury, evening, direct and fast: degrees": 順疾度 degrees fast
  "Mercury, evening, direct and slow: days": 順遲日 days slow
  "Mercury, evening, direct and slow: degrees": 順遲度 degrees slow
  "Mercury, evening, stationary: days": 留日 days stationary
  "Mercury, evening, retrograde: days": 逆日 days retrograde
  "Mercury, evening, retrograde: degrees": 逆度 degrees retrograde
  "Mercury, evening, hidden: days": 伏日 days hidden
  "Mercury, evening, hidden: degrees": 伏度 degrees hidden
  "Venus, morning, visible and hidden: days": 晨見伏日 days of the morning
  "Mercury, morning, visible and hidden: days": 晨見伏日 days of the morning
