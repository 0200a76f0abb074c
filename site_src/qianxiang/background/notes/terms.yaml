tang-taboo:
  lemma: 景
  english: Jing for bing
  on: high-origin
  note: >
    The treatise writes 景 for the stem 丙. Qian Daxin 錢大昕 explains it as a Tang taboo
    ([漢乾象術](bibliography#li-rui)). Jian'an was the last long reign period of the Han.

seven-luminaries:
  lemma: 七曜
  english: Seven Luminaries
  on: seven-luminaries
  note: >
    The sun, the moon and the five planets.

kaolingyao:
  lemma: 考靈曜
  english: Kaolingyao
  on: reply-to-wang-han
  note: >
    One of the apocrypha, prophetic books attached to the classics and credited to Confucius. Critics of the
    Sifen system took their rival origin from it ([後漢書 志2](bibliography#houhanshu-2)).

nine-roads:
  lemma: 九道
  english: Nine roads
  on: xu-yue
  note: >
    An older account of the moon's speed, in which its fastest point moves on by three degrees a month, and
    comes round in nine years ([後漢書 志2](bibliography#houhanshu-2)).

annals:
  lemma: 春秋
  english: Spring and Autumn Annals
  on: spring-and-autumn-test
  note: >
    The chronicle of the state of Lu, from {{santong:history.yin_1}} to {{santong:history.ai_14}} BCE. Its
    dated days and eclipses were the oldest data on which a system could be tried. The *Tradition* is the
    *Zuo Tradition* 左傳, which comments on it.
