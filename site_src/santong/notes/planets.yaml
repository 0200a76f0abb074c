- claim: jupiter-hidden.jupiter.hidden.bound
  cause: unexplained
  credit: 錢大昕
  note: >
    Hidden, Jupiter moves {{jupiter.hidden.degrees}} degrees in {{jupiter.hidden.days}} days. That
    is a little more than 1/11 of a degree a day, so “not quite 1/11” is false. All three copies
    read so. Qian Daxin would read 十一分度二, 2/11, and Li Rui 十分度一, 1/10. Both bounds are true and
    Li's is much the closer. Our value keeps the elevenths of the text, but the arithmetic does not
    decide which numeral is at fault, or whether the author or a copyist erred.

- claim: saturn-hidden.saturn.hidden.days
  cause: transmission
  credit: 錢大昕
  note: >
    The period less the visible phases leaves {{saturn.hidden.days}} days, so the 百 is one
    character too many. All three copies have it, and Qian Daxin strikes it out. It cannot be saved
    by joining it to the rate before it, since 300/15 of a degree a day would bound nothing.

- claim: mars.month-divisor
  witness: buzhu
  cause: transcription
  note: >
    The OCR has 三千 for 二千. The note that follows it quotes the text as 二千 and reports that the
    official edition has 一千, as the Siku copy does. The treatise's own rule gives
    {{mars.month_divisor}}.
