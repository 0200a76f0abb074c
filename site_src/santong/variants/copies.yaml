# What other copies read, at hand or by report, where it bears on the sense.

- block: units-of-length
  lemma: 一黍之廣
  reading: 一黍之起積一千二百黍之廣
  source: 房庶
  at: 補注 OCR, line 732
  note: >
    He claimed an old copy in which the length is that of 1200 grains poured into the pipe. Sima
    Guang and Zhang Wenhu reject it.

- block: units-of-capacity
  lemma: 合龠為合
  reading: 十龠為合
  source: 宋祁
  at: 補注 OCR, line 766
  note: >
    He reports an old copy with ten yue to the ge, and rejects it. The weights take two pipefuls to
    the liang.

- block: annals-and-seasons
  lemma: 目以天時
  reading: 因以天時
  witnesses: {siku: leaf 24a}
  note: >
    The Annals would then follow the seasons, and not use them as headings.

- block: great-expansion-derived
  lemma: 蓍以為數
  reading: 筮以為數
  witnesses: {siku: leaf 27a}
  note: >
    “Divination” for “the stalks”. The number is the same.

- block: two-solstices
  lemma: 善僖
  reading: 魯僖
  witnesses: {siku: leaf 30a}
  note: >
    This only names Duke Xi of Lu, and does not commend him. Wang Xianqian prefers our reading.

- block: luminaries-and-phases
  lemma: 天下之文
  reading: 天地之文
  witnesses: {siku: leaf 31b}
  note: >
    The patterns are then those of Heaven and Earth.

- block: venus-medial-shares
  lemma: 積中十
  reading: 積中七
  witnesses: {siku: leaf 44a}
  source: An old note
  at: 補注 OCR, line 2071
  note: >
    Seven medial terms are far too few for the morning's share. Qian Daxin confirms ten.

- block: mars
  lemma: 二千九百一十一
  reading: 一千九百一十一
  witnesses: {siku: leaf 45b}
  source: An old note
  at: 補注 OCR, line 2209
  note: >
    The divisor is nineteen times the Appearance Number, which gives our reading.

- block: jupiter-hidden
  lemma: 四百五十一
  reading: 四百五十三
  witnesses: {siku: leaf 48a}
  source: An old note
  at: 補注 OCR, line 2398
  note: >
    The period less the visible phases gives our reading.

- block: jupiter-period
  lemma: 一見
  reading: 壹見
  witnesses: {siku: leaf 48a}
  note: >
    Liu Chang thought the word a corruption in a sum of the visible and hidden days. Qian Daxin
    answers that one appearance includes the hiding.

- block: venus-evening
  lemma: 四十六分度三十三
  reading: 四十六分度四十三
  witnesses: {siku: leaf 49a}
  source: An old note
  at: 補注 OCR, line 2460
  note: >
    The morning's slow phase has 33, and only 33 gives the stated total. Qian Daxin reads 33.

- block: venus-evening
  lemma: 二分度一
  reading: 三分度一
  witnesses: {siku: leaf 49a}
  source: An old note
  at: 補注 OCR, line 2472
  note: >
    The morning's retrograde phase has a half, and only a half gives the stated total. Qian Daxin
    reads so.

- block: venus-evening-hidden
  lemma: 伏十六日
  reading: 伏六十日
  source: An old note
  at: 補注 OCR, line 2488
  note: >
    Sixty days would not fit the total that follows.

- block: venus-evening-hidden
  lemma: 二百五十七日百二十九萬五千三百五十二
  reading: 二百五十七日百二十九萬五千三百五十一
  source: An old note
  at: 補注 OCR, line 2498
  note: >
    The parts are those of the hidden phase, which end in 2.

- block: venus-evening-hidden
  lemma: 凡夕見
  reading: 一凡夕見
  witnesses: {siku: leaf 49a, wikisource: line 241}
  note: >
    Both have a stray 一 after the figure before. It is no part of that figure.

- block: saturn-hidden
  lemma: 定行星
  reading: 定餘行星
  source: An old note
  at: 補注 OCR, line 2558
  note: >
    It adds “remaining”, and leaves the figure as it is.

- block: saturn-hidden
  lemma: 百三十七日
  reading: 三十七日
  source: 錢大昭
  at: 補注 OCR, line 2568
  note: >
    He reports a copy without the 百. That is the figure which the arithmetic gives, and which Li Rui
    prints.

- block: mercury-morning
  lemma: 七日
  reading: 十七日
  witnesses: {siku: leaf 51a}
  source: An old note
  at: 補注 OCR, line 2654
  note: >
    Seventeen days would not fit the total of 28. Qian Daxin strikes out the 十.

- block: mercury-morning
  lemma: 十八日
  reading: 一十八日
  source: An old note
  at: 補注 OCR, line 2658
  note: >
    The value is the same.

- block: mercury-evening
  lemma: 七日
  reading: 十日
  source: An old note
  at: 補注 OCR, line 2687
  note: >
    Ten days would not fit the total of 26.

- block: planet-appearance
  lemma: 大統
  reading: 大終
  source: 宋祁
  at: 補注 OCR, line 2945
  note: >
    He reports it from the copy that he calls 景本. “Great period” would be the planet's Year Number,
    and the rule is the same.

- block: appearance-medial
  lemma: 推星所見
  reading: 推星所在見
  witnesses: {siku: leaf 54b}
  source: An old note
  at: 補注 OCR, line 2951
  note: >
    The extra word makes the heading speak of where the planet is. The rule is the same.

- block: next-appearance-medial
  lemma: 見也
  reading: 見中也
  witnesses: {siku: leaf 56a}
  source: An old note
  at: 補注 OCR, line 3034
  note: >
    The result is then named as the medial term of the appearance, which matches the heading. Li Rui
    prints the word.

- block: next-appearance-medial
  lemma: 盈其法
  reading: 盈中其法
  source: 宋祁
  at: 補注 OCR, line 3032
  note: >
    He reports it from the copy that he calls 景本. Wang Xianqian thinks the word superfluous.

- block: excess-and-deficit
  lemma: 盈縮
  reading: 贏縮
  witnesses: {siku: leaf 57b}
  note: >
    The same word as in the heading, with the same sense.

- block: cycle-heads
  lemma: 三十八
  reading: 二十八
  witnesses: {wikisource: line 341}
  note: >
    The cycle's number in the line Heaven 2. The count by nines needs 38.

- block: cycle-heads
  lemma: 六十五，戊子
  reading: 六十五，戊午
  source: 宋祁
  at: Siku copy, leaf 60b
  note: >
    He reports it from the copy that he calls 景本. The arithmetic gives our reading.

- block: cycle-heads
  lemma: 五十二，辛亥
  reading: 五十二，辛巳
  source: 宋祁
  at: Siku copy, leaf 62b
  note: >
    He reports that the name had been altered so. The arithmetic gives our reading.

- block: cycle-heads
  lemma: 己未
  reading: 乙未
  source: 宋祁
  at: Siku copy, leaf 61a
  note: >
    In the line Human 2, at cycle 20. He reports it from the copy that he calls 景本. The arithmetic
    gives our reading.

- block: cycle-heads
  lemma: 丁巳
  reading: 丁酉
  source: 宋祁
  at: Siku copy, leaf 61a
  note: >
    In the line Human 2, at cycle 29. He reports it from the same copy. The arithmetic gives our
    reading.
