grand-astrologer:
  lemma: 太史
  english: Grand Astrologer
  on: office-of-numbers
  note: >
    The office that watched the sky, kept the records and drew up the calendar, and the title of its head.

hereditary-computers:
  lemma: 疇人
  english: Hereditary computers
  on: six-calendars
  note: >
    Ru Chun 如淳 explains the word as a calling handed down in a family, and Yan Shigu 顏師古 agrees.

five-conquests:
  lemma: 五勝
  english: Five conquests
  on: six-calendars
  note: >
    The theory that each dynasty rules by one of the five phases, which overcomes the last. Meng Kang 孟康
    explains that the Qin took the Zhou for Fire, and so chose Water.

new-first-year:
  lemma: 以七年為元年
  english: The first year
  on: edict-of-reform
  note: >
    Years were counted within named periods. Li Qi 李奇 explains that the seventh of Yuanfeng became the first
    of Taichu, {{history.taichu_1}} BCE.

establishment-stars:
  lemma: 建星
  english: Establishment Stars
  on: taichu-epoch
  note: >
    An older marker for the winter solstice. Jia Kui 賈逵 identifies it with the lodge Dipper ([後漢書
    志2](bibliography#houhanshu-2)).

discs-and-pearls:
  lemma: 五星如連珠
  english: Like strung pearls
  on: deng-ping-adopted
  note: >
    Meng Kang takes this for a gathering of sun, moon and planets at the system's origin. Yan Shigu takes it
    to mean only that they came when predicted ([漢書補注](bibliography#buzhu)).

eight-hundred-bushels:
  lemma: 八百石
  english: 800 bushels
  on: shouwang-impeached
  note: >
    Han officials were ranked by a nominal salary in grain.
