title: The Sifen system
chinese: 四分曆
source: 後漢書 律曆下
summary: >
  The “quarter-remainder” system of the Later Han, named for its year of 365¼ days. It was in force
  from 85 to the end of the Han in 220, then in Wu for 222, in Wei until 236, and in Shu until 263.
about: |
  The text is the last chapter of the treatise on pitch-pipes and calendars in the 續漢志, now read
  as part of the 後漢書, with the notes of Liu Zhao 劉昭. Its [closing pages](#appraisal) say that it
  gathers the work of Cai Yong 蔡邕 and Liu Hong 劉洪.

  The reading text is that of the Zhonghua punctuated edition, as our electronic copy has it. Its
  editors put what they struck out in （ ） and what they supplied in 〔 〕. We add no emendation of
  our own, and mend only a few slips of typing and punctuation. Three characters that the typist could
  not type are supplied from the Siku copy.

  The credits for the emendations come from the Zhonghua editors' notes, which mostly name a proposer
  and give no reason. Where we give one, it is from those notes or from the commentary of Li Rui 李銳,
  漢四分術. We have read both in electronic copies, and have seen no print of either. The other
  editions and books that they cite are known to us only by their report.
witnesses:
  zhonghua:
    name: Zhonghua
    chinese: 中華本
    file: sifen-zhonghua.txt
    about: >
      An electronic copy typed from the Zhonghua punctuated edition, with 劉昭's notes and the
      editors' marks. It is the source of the reading text, and still shows the slips that we mend.
    credit: The punctuation and emendations are those of the 中華書局 editors. The typist is not known to us.
  baina:
    name: Before emendation
    chinese: 底本
    kind: base
    about: >
      The text from which the Zhonghua editors worked. We have no copy of it. It is recovered by
      undoing their marks, and the changes that they made without marks and reported in their notes.
    credit: The readings are those that the 中華書局 editors report.
  siku:
    name: Siku
    chinese: 四庫本
    file: sifen-siku.txt
    leaves: {lines: 8, missing: 1}
    scans:
      address: "http://img.kanripo.org/general/skqs/wyg/{name}"
      leaves: siku-leaves.tsv
    hints:
      # The next word, 互, is miswritten as a numeral.
      eclipse-numbers.eclipse.years-reduced: 得四與…五之㑹
    about: >
      The chapter in the 文淵閣 copy of the 四庫全書, unpunctuated and unemended. `(a/b)` is small
      type in two columns. Its table of bu has the columns in another order. The transcription has
      faults of its own. Line 319 repeats part of the next line and has lost its own words, so the figures
      for Venus that stood there count as unreadable. In lines 510–537 characters have slid between the
      columns of small type. Those that collation detects are set aside, and are not given as variants.
    credit: Transcribed by the Kanseki Repository, KR2a0009.
  simplified:
    name: Simplified
    chinese: 簡體本
    file: sifen-simplified.txt
    about: >
      A web copy in simplified characters, without the notes. It descends from the Zhonghua text,
      so it is no independent evidence.
    credit: The typist is not known to us.
