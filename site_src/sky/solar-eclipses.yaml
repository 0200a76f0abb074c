# The chapters and copies behind solar-eclipses.tsv. `total` and `counts` are each chapter's own.
chapters:
  - title: 漢書 27, 五行志
    state: Western Han
    total: 53
    counts: {朔: 14, 晦: 36, 先晦一日: 3}
    copies:
      hanshu-wikisource:
        name: Wikisource
        credit: >
          The punctuated text of Chinese Wikisource, whose base edition is not stated. Its entries are
          counted from the first of the Han. We had no second copy.
  - title: 後漢書 志18, 五行六
    state: Eastern Han
    total: 72
    counts: {朔: 32, 晦: 37, 二日: 3}
    copies:
      houhanshu-siku:
        name: Siku
        credit: The 文淵閣四庫全書, 卷28, as transcribed in the Kanseki Repository, KR2a0009.
      houhanshu-wikisource:
        name: Wikisource
        credit: The simplified text of Chinese Wikisource, whose base edition is not stated.

# The year BCE of the first month of each count's first year, before the edition's eras begin.
reigns:
  高帝: 206
  惠帝: 194
  高后: 187
  文帝: 179
  文帝後: 163
  景帝: 156
  景帝中: 149
  景帝後: 143
  建元: 140
  元光: 134
  元朔: 128
  元狩: 122
  元鼎: 116
  元封: 110
