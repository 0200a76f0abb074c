- block: planet-rates
  lemma: 為日率
  reading: 為周率日率
  witnesses: {wikisource: line 364}
  source: 李銳's proposal
  note: >
    Reducing two numbers against one another gives two rates. The English supplies the first.

- block: next-conjunction-degree
  lemma: 以度加度
  reading: 以度度加
  witnesses: {siku: leaf 35b, haojing: leaf 74a}
  note: >
    The words are out of order, and no longer say what the degrees are added to.

- block: venus-totals
  lemma: 如西
  reading: 加西
  witnesses: {siku: leaf 37a, haojing: leaf 75b, wikisource: line 596}
  note: >
    The days and degrees in the east would be added to those in the west, and not the same as them.

- block: planet-appearance
  lemma: 從今
  reading: 從全
  witnesses: {wikisource: line 608}
  source: 李銳's proposal
  note: >
    The one is carried to the whole number, as the sense needs.

- block: planet-appearance
  lemma: 以術法
  reading: 術以法
  witnesses: {wikisource: line 606}
  source: 李銳's proposal
  note: >
    This moves 術, “method”, into the heading.

- block: planet-next-phase
  lemma: 逆則減之
  reading: 遞則減之
  witnesses: {wikisource: line 608}
  note: >
    This loses the retrograde motion, which is the only one to be subtracted.

- block: planet-next-phase
  lemma: 不書度
  reading: 不盡度
  witnesses: {siku: leaf 38a, haojing: leaf 76b, wikisource: line 608}
  note: >
    A hidden planet would “not use up its degrees”. Li Rui has “write no degrees”, and reports no
    change.

- block: planet-next-phase
  lemma: 相御
  reading: 相遇
  witnesses: {haojing: leaf 76b}
  note: >
    The earlier and later parts would “meet”, and not check each other.

- block: saturn-course
  lemma: 復留
  reading: 復
  witnesses: {siku: leaf 39b, haojing: leaf 78a, wikisource: line 614}
  note: >
    The 34 days are then not said to be a station. Li Rui has the word, and reports no change.

- block: saturn-course
  lemma: 八十七日半行七度半在
  reading: 八十七日逆行七度半在
  witnesses: {siku: leaf 39b, haojing: leaf 78a}
  note: >
    This loses half a day, and turns a direct motion into a retrograde one.
