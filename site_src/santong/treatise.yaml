title: The Santong system
chinese: 三統曆
source: 漢書 律曆志
summary: >
  The “triple concordance” system of the Former Han, which derives the calendar from the numbers of
  the pitch-pipes and the *Changes*. Its calendar was in force from 104 BCE to 84 CE.
about: >
  This is the treatise on pitch-pipes and the calendar in Ban Gu's 班固 *History of the Han*, which
  sets out the system of Liu Xin 劉歆. The upper half derives the pipes, the measures and the numbers
  of the calendar. The lower half gives the constants and the rules for the sun, moon and planets.


  The text was established from an uncorrected OCR of the 漢書補注, by parting Ban Gu's words from
  the commentary. Two other copies, the Siku and Wikisource, were collated at every number and name
  that is checked. Numbers that the OCR misread are mended from them, and words that it dropped are
  supplied; both are marked. Errors that the copies share are kept. Where we follow a change of
  wording by Qian Daxin 錢大昕, Li Rui 李銳 or another editor, the mark names him. Proposals that we
  do not follow are given as variants. We have seen no print or scan. The punctuation and the
  translation are model-written, and have had no specialist's review.


  Our copy breaks off after the second line of the table of cycle heads, and the rest of the table
  is supplied from the other two. The Chinese text of the short rules that follow it, and of the
  chronology called 世經, is not in our copy or in this edition. We describe them, and
  [test their figures](santong/shijing.html).
witnesses:
  buzhu:
    name: Buzhu OCR
    chinese: 漢書補注
    kind: ocr
    file: santong-buzhu.txt
    hints:
      # Alignment would take these from the commentary, or run them into it.
      three-new-years.pipes.linzhong.branch: 下皆類此林鐘…之衝丑
      myriad-things-again.changes.yang: 日名與五星俱終…章歲補注
      myriad-things-again.changes.yin: 一百七十一而…之補注
      first-new-moon.long-threshold: 得日數小餘…百上其月大
      lunar-eclipse.eclipses: 積月也百…乘之盈
      cycle-heads.earth.10: 甲辰二統補注錢大昕曰一…補注
      cycle-heads.earth.19: 辛丑補注錢大昕曰十…補注
      cycle-heads.earth.28: 己亥補注錢大昕曰十九…補注
      cycle-heads.earth.37: 丁酉補注錢大昕曰二十八…補注
      cycle-heads.earth.46: 乙未補注錢大昕曰三十七…補注
      cycle-heads.earth.55: 壬辰補注錢大昕曰四十六…補注
      cycle-heads.earth.64: 庚寅補注錢大昕曰五十五…補注
      cycle-heads.earth.73: 戊子補注錢大昕曰六十四…季
      mercury-morning.mercury.morning.fast.rate: 有十字順疾日行…一字多
      mercury-morning.mercury.morning.fast.days: 一字多…而伏
      # The OCR lacks these, though like words stand near.
      nine-calamities.disasters.fifth.quiet: 九乘八上有亦字…孟康曰
      nine-calamities.disasters.fifth.years: 九乘八上有亦字…孟康曰
      two-solstices.history.zhao-solstice: 疑善字是…氣而弗正
      mercury-year-number.mercury.year-number: 六千二百八…歲數補注李銳
      four-years.periods.new-moon-excess: 四章而朔餘…補注錢大昕曰每章
      cycle-heads.heaven.11: 丙戌季…補注
      cycle-heads.heaven.29: 丙戌季…補注
      cycle-heads.heaven.38: 丙戌季…補注
      cycle-heads.heaven.47: 丙戌季…補注
      cycle-heads.heaven.56: 丙戌季…補注
      cycle-heads.heaven.65: 丙戌季…補注
      # The commentary, or a line out of order, gives these a rival. Each is the text's own.
      counting-rods.rods.bundle: 長六寸…枚而成
      great-completion.grand.lesser-completion: 八之爲…而八卦
      concordance-divisor.tong-fa: 法統法…補注先
      mars.medial-parts: 數見中分…補注錢大
      mars.month-divisor: 一見月法…二千一作
      jupiter-visible.jupiter.first-stop.days: 前始雷…補注李
      jupiter-hidden.jupiter.visible.degrees: 分除逆定行星…補注錢大昕曰
      jupiter-period.jupiter.travel-rate: 之下並同…補注錢大
      venus-morning.venus.morning.stop.days: 行始留…補注李
      venus-morning.venus.morning.fast.rate: 疾日行…百八十
      venus-morning.venus.morning.visible.degrees: 四十四日除逆定行星…補注錢大昕曰
      venus-evening.venus.evening.slow.days: 作四十三…補注李銳
      venus-evening.venus.evening.stop.days: 前始留…分補注
      venus-period.venus.period.days: 度數復…補注劉
      saturn-hidden.saturn.visible.degrees: 字行星…補注錢
      saturn-hidden.saturn.hidden.degrees: 七十分行星…補注錢大昕
      mars-visible.mars.first-stop.days: 前始匿…補注李
      mars-hidden.mars.hidden.degrees: 百分行星…補注錢大
      mercury-morning.mercury.morning.retrograde.rate: 分逆日行…一日補注
      mercury-morning.mercury.morning.slow.days: 六一字…補注錢
      mercury-evening-hidden.mercury.evening.hidden.degrees: 度數星…補注錢
      eight-nodes.step.node.parts: 加大餘四十五小餘…補注林文炳曰
      appearance-month.planets.leap.2.count: 閏六歲…閏補注
      appearance-month.planets.leap.4.count: 閏十一歲…閏補注李
      appearance-month.planets.leap.5.year: 閏補注李銳曰以閏分七乘十一歲得七十七以十九除之得四閏…歲五閏補注李
      appearance-month.planets.leap.6.year: 得五閏…歲六閏
      eastern-lodges.lodges.horn: 故也角…亢九氏
      cycle-heads.number.2: 瞭然矣…辛酉補
      cycle-heads.heaven.10: 然矣十…補注錢
    about: >
      Uncorrected OCR of Wang Xianqian's 王先謙 漢書補注 in the 萬有文庫, 律歷志 上 and 下. About a seventh
      of it is Ban Gu's text and the rest commentary. It breaks off inside the table of cycle heads.
    credit: Compiled by 王先謙 and printed by the 商務印書館. Who made the OCR is not known to us.
  base:
    name: Before emendation
    chinese: 底本
    kind: base
    about: >
      The reading text with the editors' changes undone. It is no separate copy: it is the text of
      the 漢書補注, with the OCR's slips mended and its gaps supplied. At one figure, the bound on the
      hidden motion of Mars, it has the reading of the other two copies.
    credit: The changes are those reported in the 漢書補注 and in Li Rui's 李銳 漢三統術.
  siku:
    name: Siku
    chinese: 四庫本
    kind: record
    file: siku.tsv
    scans:
      address: http://img.kanripo.org/general/skqs/wyg/{name}
      leaves: siku-leaves.tsv
    about: >
      The numbers and names of 漢書 21 in the 文淵閣 copy of the 四庫全書, as an electronic transcription
      has them. Leaves are numbered as there, straight through both halves of the chapter. Its
      differences from our copy are mostly those that Wang Xianqian reports from the “official
      edition” 官本, so it seems to descend from that. The record was drafted by machine and settled
      against the transcription by a model. We have seen no print or scan.
    credit: >
      It rests on the Kanseki Repository's transcription, KR2a0007 (commit 683113d). Others report
      that its texts are under CC BY-SA 4.0; the repository itself states no licence. We give
      figures and their places, and do not republish the transcription.
  wikisource:
    name: Wikisource
    chinese: 維基文庫本
    kind: record
    edited: true
    file: wikisource.tsv
    about: >
      The numbers and names of a punctuated copy of 漢書 21, as Wikisource had it in May 2018. Its
      base edition is not stated. It has the same old notes of variants as our copy, so the two are
      probably close kin, and their agreement counts for less. It lacks the notes in small type.
      Where it alone has the computed value, that may be a modern editor's correction.
      Lines are those of the file in alexamies/chinesenotes.com (commit de21945). The record was
      drafted by machine and settled against that file by a model.
    credit: >
      It rests on the transcription of Wikisource's contributors. The file states that the Chinese
      text is in the public domain. We give figures and their places, and do not republish it.
