- claim: lunar-speed.day-27.difference
  cause: transmission
  note: >
    The size of the difference is right, but the words are out of order: a note, 歷初, has got between
    三 and 進, and 三 is written twice. Every copy has the same muddle. Li Rui calls it a copyist's
    error, and on the pattern of [the yin-yang table](#lunar-latitude) would read 三進加，歷初大周日: “3,
    advance, add; the start of the sequence is more than the circuit day”.

- claim: lunar-speed.day-1.parts
  witness: huang
  cause: transcription
  note: >
    The OCR has 十一 for 十. The Siku copy has the computed value.

- claim: lunar-speed.day-2.accumulated
  witness: huang
  cause: transcription
  note: >
    The OCR has 十三 for 二十二. The Siku copy has the computed value.

- claim: lunar-speed.day-3.accumulated
  witness: huang
  cause: transcription
  note: >
    The OCR has 二 for 三. The Siku copy has the computed value.

- claim: lunar-speed.day-11.accumulated
  witness: huang
  cause: transcription
  note: >
    The OCR has 九十九 for 九十. The Siku copy has the computed value.

- claim: lunar-speed.day-17.rate
  witness: huang
  cause: transcription
  note: >
    The OCR has 損 for 益. The Siku copy has the computed value.

- claim: lunar-speed.day-18.parts
  witness: huang
  cause: transcription
  note: >
    The OCR has 二 for 一. The Siku copy has the computed value.

- claim: lunar-speed.day-18.rate
  witness: huang
  cause: transcription
  note: >
    The OCR has 損 for 益. The Siku copy has the computed value.

- claim: lunar-speed.part-day.rate
  witness: huang
  cause: transcription
  note: >
    The OCR has 十二 for 二十一. The Siku copy has the computed value.

- claim: lunar-latitude.rear-limit.fine
  witness: huang
  cause: transcription
  note: >
    The OCR has 二千七百五. Li Rui's note and the other copies have the computed value.

- claim: lunar-latitude.fen-ri
  witness: huang
  cause: transcription
  note: >
    The OCR has 萬 for 百而. Li Rui's note and the other copies have the computed value.

- claim: lunar-speed.day-20.parts
  witness: huang
  cause: transcription
  note: >
    The OCR has 六 for 十八. The Siku copy has the computed value.

- claim: lunar-speed.day-12.parts
  witness: huang
  cause: transcription
  note: >
    The OCR has 十二 for 十一, as it has on day 18. A second transcription of Li Rui's book has 十一, and
    so has the Wikisource copy. The 七 of the Siku copy and Hao Jing may be 十一 run together.

- claim: lunar-latitude.rear-limit.remainder
  cause: transmission
  note: >
    Our OCR is illegible here, and we give the reading of the Siku copy and Hao Jing. The part day
    is {{fen_ri}}, and the front limit is 1290 and a fraction, so
    {{lunar_latitude.rear_limit.remainder}} is left, with just the Fine Parts that every other copy
    has. The Wikisource copy has that number. So has a second transcription of Li Rui's book, where
    he reports no change.
