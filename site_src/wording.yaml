# The words that the worked examples of all the treatises share. See docs/explaining.md.
chinese:
  # Operations. One that opens with “{}，” is done to the number that has been set out.
  set out {}: 置 {}
  "{} + {}": "{}，加 {}"
  "{} − {}": "{}，減 {}"
  "{} × {}": "{}，以 {} 乘之"
  "{} ÷ {}": "{}，以 {} 除之"
  one for each {2} in {1}: "{1}，滿 {2} 得一"
  whole part of {} ÷ {}: "{}，滿 {} 得一，棄其餘"
  remainder of {} ÷ {}: "{}，滿 {} 除去之"
  "{} places on from {}": "{}，命以 {}，算外"
  "{} places on from 子": "{}，命以子，算外"
  "{} on from {}": "{}，命以 {}，算外"
  place {}, counting {} as the first: "{}，命以 {}，算上"
  "{}, rounded down": "{}，棄其餘"
  "{}, rounded up": "{}，有餘亦得一"
  "{}, to the nearest whole": "{}，半以上亦得一"
  "{} to the power {}": "{} 的 {} 次方"
  Is {} at least {}?: "{} 滿 {} 否？"
  Is {} less than {}?: "{} 少於 {} 否？"
  Is {} at most {}?: "{} 在 {} 以下否？"
  Is {} exactly {}?: "{} 恰為 {} 否？"
  Is {} odd?: "{} 為奇數否？"
  # Results.
  years elapsed: 積年
  day name: 日名
  days carried: 所得日
  # The frame of an example.
  gives: 得
  leaving: 不盡
  and: 又
  "Yes": 是
  "No": 否
  "Not needed here:": 此步不用：
  Taken in: 用此步之例：
  Worked for: 算例：
  any year: 歲歲皆同
  Why it works: 解說
  Supplied.: 補：
  Julian calendar: 儒略曆
  JDN: 儒略日
  Year: 年
  The year before: 前一年
  The year after: 後一年
  Planet: 星
  Jupiter: 木星
  Mars: 火星
  Saturn: 土星
  Venus: 金星
  Mercury: 水星
  # Titles, captions, cells and credits
  Three Han Astronomical Treatises: 漢代曆法三種
  How to read these texts: 讀法
  Method and limits: 方法與局限
  How to cite: 引用體例
  Working by pencil: 推算用表
  Constant: 法數
  "yes": 是
  "no": 否
  Phase: 段目
  An old note: 舊注
  李銳's proposal: 李銳說
  錢大昕's proposal: 錢大昕說
  Siku copy: 四庫本
  The phases of Jupiter, as computed: 推算所得木星行度
  The phases of Mars, as computed: 推算所得火星行度
  The phases of Saturn, as computed: 推算所得土星行度
  The phases of Venus, as computed: 推算所得金星行度
  The phases of Mercury, as computed: 推算所得水星行度
  # The axes and legends of figures
  Degrees moved eastward: 東行度數
  Days from conjunction: 合後日數
  Degrees a day, eastward: 每日東行度數
  Degrees added up: 積度
  The planet's path, dashed where it is hidden: 星行之跡，伏則作虛線
  The rate, steady within each phase: 行率，一段之內不變
  Phases that are over: 已過之段
  The phase in progress, up to the day sought: 當段，至所求日
  Still to come: 未至之段
  Parts after the new moon, of 23 to the month: 朔後之分，一月二十三分
  Months from the head of the cycle: 入會月數
  6 months after the last: 距前食六月
  5 months after the last: 距前食五月
  Full moon: 望
  Advance (+) or retreat (−), in degrees: 進（+）退（−）度數
  Terms from the winter solstice: 冬至後氣數
  Noon shadow, in chi: 晷景（尺）
  Day and night, in marks: 晝夜漏刻
  The table of terms: 二十四氣表
  Zhang Heng's rule: 張衡之術
  On a sphere: 依球面推算
  The reading text's shadows: 校定本晷景
  Day, computed: 推得晝漏
  Night, computed: 推得夜漏
  Day of the month: 入月日
  Months since new moon and solstice fell together: 朔旦冬至以來月數
  Days beyond 15 a term: 每氣十五日外之餘日
  Days from the winter solstice: 冬至後日數
  The month's medial term: 其月中氣
  The leap month, which has none: 閏月，無中氣
  The month's last day: 晦日
  'A mo day: one more whole day of excess': 沒日：餘分積滿一日
  The excess, growing steadily: 餘分漸積
  Days from its appearance at dawn: 晨見後日數
  Length, in cun: 長（寸）
  In order of generation: 相生之次
  Latitude, in twelfths of a degree: 去黃道，十二分為一度
  Day of the sequence: 入曆日
  Degrees north of the ecliptic: 黃道北度數
  Days of the table from the southward crossing: 入陽曆以來日數
  Computed: 推算
  The moon's path: 月道
  An eclipse limit: 蝕限
  Degrees to add: 所加度數
  Degrees of the equator from an equinox: 去春秋分赤道度數
  The rule: 本術
  A change of a quarter: 增減少（四分之一）
  The day's motion, in 19ths of a degree: 月行分，十九分為一度
  Excess (+) or deficit (−), in 19ths: 盈（+）縮（−），十九分為一度
  Degrees east of the mean meeting place: 平朔所在以東度數
  Hours from the mean new moon: 去平朔小時數
  Hours late (+) or early (−): 後（+）先（−）小時數
  Days into the sequence of slow and fast: 入遲疾曆日數
  The true moon: 月定行
  The mean moon: 月平行
  The sun: 日
  True and mean new moon: 定朔與平朔
  The new moons of 206: 公元206年諸朔
  Any new moon: 任一朔
english:
  加: add
  減: subtract
  正月: month 1
  二月: month 2
  三月: month 3
  四月: month 4
  五月: month 5
  六月: month 6
  七月: month 7
  八月: month 8
  九月: month 9
  十月: month 10
  十一月: month 11
  十二月: month 12
  閏正月: leap month 1
  閏二月: leap month 2
  閏三月: leap month 3
  閏四月: leap month 4
  閏五月: leap month 5
  閏六月: leap month 6
  閏七月: leap month 7
  閏八月: leap month 8
  閏九月: leap month 9
  閏十月: leap month 10
  閏十一月: leap month 11
  閏十二月: leap month 12
  # Scholars and books that are credited
  李銳: Li Rui
  錢大昕: Qian Daxin
  錢大昭: Qian Dazhao
  盧文弨: Lu Wenchao
  劉昭: Liu Zhao
  張文虎: Zhang Wenhu
  王念孫: Wang Niansun
  王引之: Wang Yinzhi
  王先謙: Wang Xianqian
  惠棟: Hui Dong
  宋祁: Song Qi
  林文炳: Lin Wenbing
  齊召南: Qi Zhaonan
  沈欽韓: Shen Qinhan
  房庶: Fang Shu
  劉攽: Liu Bin
  中華書局: the Zhonghua editors
  汲本: the Jiguge edition
  殿本: the Palace edition
  官本: the official edition
  李本: the Li edition
  四庫本: the Siku copy
  集解本: the Jijie edition
  開元占經: Kaiyuan zhanjing
  蔡邕集: Cai Yong's works
  御覽: Taiping yulan
  鮑刻本御覽: Bao's edition of Taiping yulan
  影印宋本御覽: the facsimile of the Song Taiping yulan
  全後漢文: Quan Hou Han wen
  乾象曆: the Qianxiang system
  李銳漢四分術: Li Rui's Han Sifen shu
