# Readings and proposals that the Zhonghua editors report and do not adopt.

- block: months-and-periods
  lemma: 為一月之數
  reading: 為一月之日數
  source: 中華書局
  at: "3058.2"
  note: >
    The editors suspect that “days” has dropped out, and leave the text. Our English supplies the word.

- block: eclipse-numbers
  lemma: 互之
  reading: 五之
  witnesses: {siku: leaf 6a}
  source: 殿本
  at: "3060.5"
  note: >
    “Multiply by five” does not lead to 2052. Qian Daxin reports 互 from the 閩本 and the 汲古閣本.

- block: eclipse-numbers
  lemma: 互之，會
  reading: 名之曰蔀會
  source: 錢大昕
  at: "3060.5"
  note: >
    A conjecture: “this is named the Bu Coincidence”. He thought both 五 and 互 corrupt. The editors also
    quote Li Rui’s defence of 互, and keep it.

- block: enter-bu
  lemma: 筭外，所入紀歲名
  reading: 筭外所入蔀也……各以所入紀歲名
  source: 李銳
  at: "3060.13"
  note: >
    A conjecture that sixteen characters are lost, which would name the bu and the years into it. The
    editors leave the text. Our English and the working supply their sense.

- block: planet-constants
  lemma: 乘為入月日餘
  reading: 以蔀日乘月餘……
  source: 錢大昕、李銳
  at: "3067.4"
  note: >
    Each holds that words are lost, and restores them by the arithmetic, much as [the rule for the
    day](#planet-day) runs. The editors leave the text.

- block: planet-constants
  lemma: 為積度度餘
  reading: 為積度不盡為度之餘
  source: 李銳
  at: "3067.5"
  note: >
    A conjecture with the same sense as Qian Daxin’s. The editors find both sound, and take Qian’s,
    which the 局本 had adopted.

- block: equator
  lemma: 壁九進一
  reading: 壁十進二
  witnesses: {siku: leaf 23b}
  source: 汲本、殿本
  at: "3074.4"
  note: >
    For the advance the base text has 進三. The two lists of widths, as emended, give neither.

- block: equator
  lemma: 婁十二退一
  reading: 婁十二進二
  witnesses: {siku: leaf 23b}
  source: 汲本、殿本
  at: "3074.6"
  note: >
    The base text has 進一. The two lists of widths give a retreat.

- block: equator
  lemma: 畢十六退三
  reading: 畢十六進二
  witnesses: {siku: leaf 23b}
  source: 汲本、殿本
  at: "3074.7"
  note: >
    The base text has 進三. The two lists of widths give a retreat.

- block: armillary
  lemma: 渾天之腹
  reading: 天之腹
  source: 御覽
  at: "3076.5"
  note: >
    The quotation has “heaven” for “the celestial sphere”.

- block: armillary
  lemma: 十六分之五
  reading: 十九分之五
  source: 開元占經、御覽
  at: "3076.5"
  note: >
    The editors reject it. A quarter of the circle needs sixteenths.

- block: armillary
  lemma: 夏歷景
  reading: 夏至曆景
  source: 開元占經
  at: "3076.7"
  note: >
    With 夏至 the rates come from the summer solstice, and not from a Xia calendar.

- block: armillary
  lemma: 夏歷景
  reading: 夏曆晷景
  source: 影印宋本御覽
  at: "3076.7"
  note: >
    It keeps the Xia calendar, and has the fuller word for the noon shadow.

- block: armillary
  lemma: 夏歷景
  reading: 夏至晷景
  source: 鮑刻本御覽
  at: "3076.7"
  note: >
    “The noon shadow at the summer solstice”, with no calendar named.

- block: armillary
  lemma: 篾之半際多少黃赤道幾也
  reading: 篾半之際多少黃赤道幾何也
  source: 開元占經
  at: "3076.11"
  note: >
    The sense is the same. The quotation bears out the editors’ 多少.

- block: terms
  lemma: 張十七進一
  reading: 張十七大進一
  source: 李本
  at: "3078.3"
  note: >
    At Grain Rain, dusk. Wang Xianqian 王先謙 reports 大進一 from Li Rui’s text, which would add three
    quarters of a degree. The rule gives {{terms.grain_rain.dusk}}.

- block: terms
  lemma: 翼九度十六分進二
  reading: 翼九度十六分進一
  source: 李本
  at: "3078.11"
  note: >
    At End of Heat. The editors reject it by the arithmetic: Wings has an advance of 2.

- block: terms
  lemma: 斗二十一強退二
  reading: 斗二十一強退一
  witnesses: {siku: leaf 31a}
  source: 汲本、殿本
  at: "3078.12"
  note: >
    At White Dew, dusk. The editors reject it. Dipper has a retreat of 2.

- block: terms
  lemma: 張十五大強進一
  reading: 張十五大強
  source: 汲本
  at: "3079.2"
  note: >
    At Start of Winter, dawn. That edition gives no advance.

- block: terms
  lemma: 軫十五弱
  reading: 軫十五少弱
  source: 李本
  at: "3079.4"
  note: >
    At Greater Snow, dawn. The editors reject it, but it is what the rule gives.

- block: shadows-and-stations
  lemma: 立春、驚蟄
  reading: 立春雨水
  source: 殿本
  at: "3080.17"
  note: >
    As the editors report it, that edition exchanges Waking of Insects and Rain Water, which gives the
    order of the Sifen system. Qian Daxin explains that Cai Yong keeps the older order. The Siku copy
    reads as ours does.

- block: shadows-and-stations
  lemma: 雨水、春分
  reading: 驚蟄春分
  source: 殿本
  at: "3080.17"
  note: >
    The other half of the same exchange.

- block: shadows-and-stations
  lemma: 清明、穀雨
  reading: 穀雨清明
  source: 盧文弨
  at: "3081.1"
  note: >
    A conjecture, which would give the Santong order here too. The editors reject it: Cai Yong’s 月令問答
    follows that order only for Waking of Insects and Rain Water.

- block: cai-yong-memorial
  lemma: 趨走目下
  reading: 趨走陛下
  source: 蔡邕集
  at: "3083.2"
  note: >
    “At the foot of the throne”, for “under your eyes”. Hui Dong 惠棟 reports it.

- block: cai-yong-memorial
  lemma: 遂竟端右
  reading: 遂由端右
  source: 蔡邕集
  at: "3083.2"
  note: >
    “Then, from the head of the secretariat”. Hui Dong reports it.

- block: cai-yong-memorial
  lemma: 好藩
  reading: 外藩
  source: 蔡邕集
  at: "3083.2"
  note: >
    “An outer fief”, for “a fine fief”. Hui Dong reports it.

- block: cai-yong-memorial
  lemma: 遍於吏手
  reading: 迫於吏手
  source: 蔡邕集
  at: "3083.6"
  note: >
    “Pressed by the officers”. Hui Dong reports it.

- block: cai-yong-memorial
  lemma: 尋繹
  reading: 尋繹度數
  source: 盧文弨
  at: "3083.12"
  note: >
    He holds that “degrees and numbers” has dropped out, as the object of the search. The editors leave
    the text.

- block: cai-yong-memorial
  lemma: 違望
  reading: 自達
  source: 盧文弨
  at: "3083.13"
  note: >
    He reports it as another reading: “I cannot convey it myself”.

- block: cai-yong-memorial
  lemma: 謹先顛踣
  reading: 恐先顛踣
  source: 蔡邕集
  at: "3083.16"
  note: >
    “I fear that I shall fall first”, which is easier. Hui Dong reports it.
