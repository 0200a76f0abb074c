canon-of-shun:
  lemma: 虞書
  english: Documents of Yu
  on: unifying-standards
  note: >
    The earliest part of the classic *Documents* 書. Yan Shigu 顏師古 places these words in its “Canon of Shun”
    舜典.

careful-of-weights:
  lemma: 謹權量
  english: Be careful of weights
  on: zhou-to-han
  note: >
    From [*Analects*](bibliography#classics) 20.1, with a clause on men in retirement brought forward from
    the next sentence.

threes-and-fives:
  lemma: 參五以變
  english: Vary them by threes and fives
  on: [five-heads, luminaries-and-phases]
  note: >
    From the [*Appended Statements*](bibliography#classics) of the *Changes*, an essay on the cosmic meaning
    of divination. It is the treatise's favourite source.

reckoning-first:
  lemma: 先其算命
  english: Put reckoning first
  on: what-numbers-are
  note: >
    Yan Shigu says that this is from a lost chapter of the *Documents*.

probing-the-obscure:
  lemma: 探賾索隱
  english: Probing the obscure
  on: uses-of-number
  note: >
    In the [*Appended Statements*](bibliography#classics) this is praise of divination by stalks and shells.
    Here it is given to number.

way-of-heaven:
  lemma: 立天之道
  english: The way of Heaven
  on: pipe-of-heaven
  note: >
    This and the matching sentences on Earth and on Man are from the *Explanation of the Trigrams* 說卦 in the
    *Changes*, as Yan Shigu notes.

qian-knows:
  lemma: 乾知
  english: Qian and Kun
  on: pipe-of-earth
  note: >
    The first two hexagrams of the *Changes*, all yang and all yin. Yan Shigu traces the sentence to the
    *Appended Statements*.

ruler-completes:
  lemma: 輔相天地之宜
  english: Assisting Heaven and Earth
  on: pipe-of-man
  note: >
    From the comment on the image of the hexagram Tai 泰, according to Yan Shigu.

losing-friends:
  lemma: 東北喪朋
  english: Losing friends in the north-east
  on: three-new-years
  note: >
    From the comment on the judgement of the hexagram Kun 坤, according to Yan Shigu.

three-and-two:
  lemma: 參天兩地
  english: Three for Heaven, two for Earth
  on: content-of-huangzhong
  note: >
    From the *Explanation of the Trigrams*. Yan Shigu takes three to stand for the odd numbers and two for
    the even.

heavens-work:
  lemma: 天功人其代之
  english: Heaven's work
  on: why-these-multipliers
  note: >
    Yan Shigu traces this to the “Counsels of Gao Yao” 咎繇謨 in the *Documents*, and the praise of Yao that
    follows to the *Analects*.

master-yin:
  lemma: 尹氏
  english: Master Yin
  on: uses-of-the-rules
  note: >
    From the ode 節南山 in the *Odes*, as Yan Shigu notes. It is quoted for its picture of a minister holding
    the state's balance.

i-wish-to-hear:
  lemma: 予欲聞六律
  english: I wish to hear
  on: seven-beginnings
  note: >
    Shun speaks to Yu, in the chapter 益稷 of the *Documents*. Liu Ban 劉攽 notes that the old-script text has
    other words in place of “seven beginnings” ([漢書補注](bibliography#buzhu)).

charge-to-xi-and-he:
  lemma: 欽若昊天
  english: Reverently to follow vast Heaven
  on: yao-shun-and-yu
  note: >
    From the “Canon of Yao” 堯典, as Yan Shigu notes. It is the charter of the state's astronomy. Yao's words
    to Shun are in [*Analects*](bibliography#classics) 20.1.

the-tradition:
  lemma: 民受天地之中
  english: The Tradition
  on: annals-and-seasons
  note: >
    Here and below, the *Zuo Tradition* 左傳, a narrative commentary on the *Spring and Autumn Annals*, the
    chronicle of the state of Lu. Yan Shigu names the speaker as Duke Kang of Liu 劉康公.

tang-and-wu:
  lemma: 湯武革命
  english: Tang and Wu
  on: twelve-dukes
  note: >
    The founders of the Shang and the Zhou. Yan Shigu traces both quotations to the hexagram Ge 革, “Change”,
    whose two trigrams stand for metal and fire.

officer-of-days:
  lemma: 天子有日官
  english: The officer of days
  on: announcing-the-new-moon
  note: >
    Qian Daxin 錢大昕 places this in the *Zuo Tradition*, under the 17th year of Duke Huan
    ([漢書補注](bibliography#buzhu)).

shell-and-stalks:
  lemma: 物生而後有象
  english: Things, images, numbers
  on: annals-and-changes
  note: >
    The words of Han Jian 韓簡 in the *Zuo Tradition*, according to Yan Shigu.

heaven-is-one:
  lemma: 天一地二
  english: Heaven is one, Earth two
  on: numbers-of-heaven-and-earth
  note: >
    From the [*Appended Statements*](bibliography#classics). The odd numbers up to ten belong to Heaven, and
    the even to Earth.

three-principles:
  lemma: 履端於始
  english: Starting at the beginning
  on: three-principles
  note: >
    From the *Zuo Tradition*. Yan Shigu explains the three steps: fix the starting point, set the months by
    their medial terms, and save up the spare days for a leap month.

birds-tail:
  lemma: 鳥帑
  english: The Bird's tail
  on: excess-and-deficit
  note: >
    The end of the southern quarter of the sky, the Vermilion Bird. Du Yu 杜預 explains that Jupiter had run
    ahead in the north, and so harmed the states of Zhou and Chu, whose stars lay opposite
    ([漢書補注](bibliography#buzhu)).
