# Where the wording of the Siku copy changes the sense of a rule. Its numbers are collated claim by claim.

- block: months-and-periods
  lemma: 歲大。月四時
  reading: 歲月大四時
  witnesses: {siku: leaf 4b}
  note: >
    The month is called long, and not the year. The base text has the same.

- block: eclipse-numbers
  lemma: 其月百三十五
  reading: 其月食百三十五
  witnesses: {siku: leaf 6a}
  note: >
    It makes 135 a count of eclipses, and not of months. The base text has the same.

- block: enter-bu-coincidence
  lemma: 各以所入紀
  reading: 各以不入紀
  witnesses: {siku: leaf 6b}
  note: >
    “The era not entered”, which gives no sense. The base text has the same.

- block: enter-bu-coincidence
  lemma: 年太歲所在
  reading: 年蔀
  witnesses: {siku: leaf 7a}
  note: >
    The count gives the bu of the year, and not its name. The base text has the same.

- block: first-new-moon-otherwise
  lemma: 周天乘閏餘減之
  reading: 周天乘減之
  witnesses: {siku: leaf 8b}
  note: >
    The Circuit of Heaven has nothing to multiply. The base text has the same.

- block: first-new-moon-otherwise
  lemma: 滿蔀月
  reading: 滿蔀日
  witnesses: {siku: leaf 8b}
  note: >
    Dividing by the Bu Days would give months, and not days. The base text has the same.

- block: winter-solstice
  lemma: 日餘
  reading: 月餘
  witnesses: {siku: leaf 9a}
  note: >
    The rule needs the Day Remainder; the constants of sun and moon have no Month Remainder. The base
    text has the same.

- block: quarter-before-dawn
  lemma: 其所近
  reading: 其數近
  witnesses: {siku: leaf 9b}
  note: >
    It has “number” in the phrase for the nearest term. The base text has the same.

- block: conjunction-place
  lemma: 積日以蔀月乘之
  reading: 積月以日乘之
  witnesses: {siku: leaf 10a}
  note: >
    If “the days” are the Bu Days, this is exact, and better than the emended rule. The base text has
    the same.

- block: moon-in-winter
  lemma: 晝漏分後
  reading: 盡漏分後
  witnesses: {siku: leaf 11a}
  note: >
    It has “run out” for “day”. The base text has the same.

- block: moon-at-dawn
  lemma: 夜漏之數
  reading: 夜半之數
  witnesses: {siku: leaf 12a}
  note: >
    “Midnight” for “night marks”. Half the night marks would be halved twice. The base text has the
    same.

- block: sun-at-later-phases
  lemma: 小分滿四從大分，大分滿
  reading: 小分四從大分滿
  witnesses: {siku: leaf 12b}
  note: >
    The two carries run together. The base text has the same.

- block: lunar-eclipse
  lemma: 乘積食
  reading: 乘積
  witnesses: {siku: leaf 12b}
  note: >
    It does not say which accumulation is multiplied. The base text has the same.

- block: lunar-eclipse
  lemma: 前年十一月
  reading: 前十一月
  witnesses: {siku: leaf 13a}
  note: >
    It lacks “year”, and so has only “the eleventh month before”.

- block: next-eclipse-day
  lemma: 又加大餘
  reading: 文加大餘
  witnesses: {siku: leaf 13b}
  note: >
    A slip for a like character, which loses “a further”.

- block: clepsydra
  lemma: 昨夜未盡
  reading: 昨夜未晝
  witnesses: {siku: leaf 14b}
  note: >
    “Not yet day” for “still to run”. The base text has the same.

- block: planet-constants
  lemma: 為月法
  reading: 為用法
  witnesses: {siku: leaf 14b}
  note: >
    The Month Divisor loses its name. The base text has the same.

- block: planet-constants
  lemma: 積月月餘
  reading: 積月日餘
  witnesses: {siku: leaf 14b}
  note: >
    It calls the remainder of a count of months a Day Remainder, which is another constant.

- block: planet-constants
  lemma: 以月之日乘積月
  reading: 以月之月乘積
  witnesses: {siku: leaf 14b}
  note: >
    It has “months” for the days of a month. The base text has the same.

- block: planet-constants
  lemma: 以周率去日率
  reading: 以率去日率
  witnesses: {siku: leaf 14b}
  note: >
    It does not say which rate is cast out. The base text has the same.

- block: planet-month
  lemma: 從小積為積月，不盡為月餘
  reading: 從小積為月餘
  witnesses: {siku: leaf 17a}
  note: >
    The sum of whole months is called the Month Remainder. The base text has the same.

- block: planet-month
  lemma: 其閏餘滿
  reading: 其閏滿
  witnesses: {siku: leaf 17a}
  note: >
    The leaps are tested against the range, and not the Leap Remainder. The base text has the same.

- block: planet-day-otherwise
  lemma: 周率乘小餘
  reading: 周率小餘
  witnesses: {siku: leaf 18a}
  note: >
    The multiplication is lost. The base text has the same.

- block: planet-day-otherwise
  lemma: 至後
  reading: 正後
  witnesses: {siku: leaf 18a}
  note: >
    The days run from the new year, and not from the solstice. The base text has the same.

- block: next-planet-month
  lemma: 金、水加晨
  reading: 餘一加晨
  witnesses: {siku: leaf 18a}
  note: >
    The rule is not confined to Venus and Mercury. The base text has the same.

- block: next-planet-new-moon
  lemma: 又加大餘二十九，小餘四百九十九
  reading: 又餘二十九
  witnesses: {siku: leaf 18a}
  note: >
    A carried month brings 29 days and no parts. The base text has the same.

- block: next-planet-day
  lemma: 小餘滿其虛分
  reading: 小餘不滿其虛分
  witnesses: {siku: leaf 18b}
  note: >
    The test is reversed. With the unemended Days into the Month, it gives the right day for four of the
    planets. The base text has the same.

- block: jupiter-phases
  lemma: 退十二度
  reading: 進十二度
  witnesses: {siku: leaf 19a}
  note: >
    The planet goes forward while retrograde. The base text has the same.

- block: venus-evening
  lemma: 而遲
  reading: 而進
  witnesses: {siku: leaf 21b}
  note: >
    “Advances” for “is slow”. The base text has the same.

- block: planet-appearance
  lemma: 加星合
  reading: 如星合
  witnesses: {siku: leaf 22b}
  note: >
    It has the word for dividing, where the rule adds. The base text has the same.

- block: planet-pacing
  lemma: 行分母
  reading: 術分母
  witnesses: {siku: leaf 22b}
  note: >
    “The method’s denominator”, for that of the motion. The base text has the same.

- block: planet-pacing
  lemma: 如日度法
  reading: 日如度法
  witnesses: {siku: leaf 22b}
  note: >
    The name of the divisor is broken up. The base text has the same.

- block: centred-stars
  lemma: 夜漏減之，二百
  reading: 夜漏減三百
  witnesses: {siku: leaf 25a}
  note: >
    The divisor would be 300, which does not give the table. The base text has the same.

- block: armillary
  lemma: 去極之度
  reading: 元極之度
  witnesses: {siku: leaf 25b}
  note: >
    It loses “polar distance”. The base text has 無極.

- block: armillary
  lemma: 量度黃道
  reading: 重廣黃道
  witnesses: {siku: leaf 26a}
  note: >
    It loses “measuring”, on which the explanation turns. The base text has the same.

- block: strong-and-weak
  lemma: 弱，負也
  reading: 弱直也
  witnesses: {siku: leaf 34b}
  note: >
    Weak is called “straight”, and so is no longer the opposite of strong. The base text has the same.
