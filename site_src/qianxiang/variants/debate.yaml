- block: xu-zhi-and-sun-qin
  lemma: 至平中
  reading: 至熹平中
  witnesses: {wikisource: line 13}
  note: >
    This names the Xiping period, as the English does.

- block: xu-yue
  lemma: 六十三分
  reading: 六十二分
  witnesses: {haojing: leaf 82b}
  note: >
    We cannot work either figure. Nine times 63 is the 567 named just before.

- block: later-mercury-trials
  lemma: 十二月壬申
  reading: 十二日壬申
  witnesses: {haojing: leaf 85b}
  note: >
    This turns the month into a day of the month. Renshen was the 12th of month 12, so both readings
    are true.
