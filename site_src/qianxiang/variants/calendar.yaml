- block: eclipse-numbers
  lemma: 會月
  reading: 會日
  witnesses: {siku: leaf 11a, haojing: leaf 49b}
  note: >
    This makes a count of months into one of days. The rules call it 會月 in every copy.

- block: next-term
  lemma: 冬至小餘
  reading: 冬至大餘四其小餘
  source: 錢大昕's proposal
  note: >
    The Lesser Remainder must be multiplied by four before parts of 2356 can be added to it. Li Rui
    leaves the text as it is, and so do we. The working follows the proposal.

- block: leap-month
  lemma: 亦一有進退
  reading: 亦有一進退
  witnesses: {huang: line 171}
  note: >
    Li Rui's text turns two characters about, so that the half no longer counts as one month. We
    follow the other copies.

- block: next-mo-day
  lemma: 為減
  reading: 為滅
  witnesses: {wikisource: line 141}
  note: >
    This names the mie day, as the sense needs. A second transcription of Li Rui's book has it too.

- block: next-mo-day
  lemma: 為減
  reading: 無減
  witnesses: {haojing: leaf 52a}
  note: >
    This would mean that where there are no parts nothing is subtracted, and the mie day is lost.

- block: moon-next-month
  lemma: 夕在
  reading: 月在
  witnesses: {wikisource: line 153}
  note: >
    With this reading it is the moon that is in Spread or Heart, and evening is not named.

- block: next-conjunction-place
  lemma: 從度
  reading: 後度
  witnesses: {siku: leaf 14a, haojing: leaf 53a, wikisource: line 159}
  note: >
    With “after” for “go to”, the parts are not carried to the degrees.

- block: five-phases
  lemma: 大小餘
  reading: 大餘四其小餘
  source: 李銳's proposal
  note: >
    As for the terms, the Lesser Remainder must first be multiplied by four. The working does so.

- block: hour
  lemma: 一度辰
  reading: 一辰
  witnesses: {wikisource: line 185}
  source: 李銳's proposal
  note: >
    The quotient counts double hours, not degrees. We keep the older reading.

- block: advance-and-retreat
  lemma: 起分度後二
  reading: 起二分度後
  witnesses: {wikisource: line 191}
  source: 李銳's proposal
  note: >
    This makes the count start from the two equinoxes. The English and the working follow it.
