cycle-months:
  term: 章月
  pinyin: zhāngyuè
  english: Cycle Months
  meaning: The {{sifen:zhang_yue}} months of a cycle. See [bu](glossary#bu).
  also: [章月數]
bu:
  term: 蔀
  pinyin: bù
  english: bu
  meaning: Four cycles.
  treatises: [sifen]
