pitch-pipe:
  term: 律
  pinyin: lǜ
  english: pitch-pipe
  meaning: >
    A tube of fixed length that sounds a standard note. There are twelve. In the narrow sense the
    word means the six yang pipes.
  elsewhere: [pitchpipe, pitch standard]

companion-pipe:
  term: 呂
  pinyin: lǚ
  english: companion pipe
  meaning: >
    One of the six yin pitch-pipes, each generated from a yang pipe by subtracting a third.
  treatises: [santong]

subtracting-and-adding-a-third:
  term: 三分損益
  pinyin: sānfēn sǔnyì
  english: subtracting and adding a third
  meaning: >
    The rule that makes each pitch-pipe from the one before. Two thirds of the length sounds a
    fifth higher, and four thirds sounds a fourth lower.
  also: [參分損一]

generate-downward:
  term: 下生
  pinyin: xiàshēng
  english: generate downward
  meaning: >
    To make a shorter pipe by subtracting a third. The length goes down and the pitch goes up.
  treatises: [santong]

generate-upward:
  term: 上生
  pinyin: shàngshēng
  english: generate upward
  meaning: >
    To make a longer pipe by adding a third. The length goes up and the pitch goes down.
  treatises: [santong]

huangzhong:
  term: 黃鐘
  pinyin: huángzhōng
  english: Huangzhong
  meaning: >
    “Yellow Bell”, the longest pitch-pipe, from which the others are generated. It belongs to the
    month of the winter solstice.
  also: [黃鍾]
  elsewhere: [Yellow Bell]

linzhong:
  term: 林鐘
  pinyin: línzhōng
  english: Linzhong
  meaning: >
    The second pipe in order of generation, two thirds as long as Huangzhong. It stands for Earth.
  elsewhere: [Forest Bell]

taicou:
  term: 太族
  pinyin: tàicòu
  english: Taicou
  meaning: >
    The third pipe in order of generation, eight ninths as long as Huangzhong. It stands for Man.
  also: [大族, 太簇]

five-notes:
  term: 五聲
  pinyin: wǔshēng
  english: five notes
  meaning: >
    The scale gong, shang, jue, zhi and yu, roughly do, re, mi, sol and la. The first five pipes
    in order of generation sound it.

eight-timbres:
  term: 八音
  pinyin: bāyīn
  english: eight timbres
  meaning: >
    The eight kinds of instrument, classed by what they are made of.

twelve-branches-cycle:
  term: 十二辰
  pinyin: shí’èrchén
  english: twelve branches
  meaning: >
    The series zi, chou, yin, mao, chen, si, wu, wei, shen, you, xu and hai. It labels directions,
    months, double hours and pitch-pipes, and is half of each of the sixty names.

great-expansion:
  term: 大衍
  pinyin: dàyǎn
  english: Great Expansion
  meaning: >
    The method of divining with fifty stalks in the *Changes*. One is set aside and the rest are
    sorted three times for each line of a hexagram.

laying-between-fingers:
  term: 扐
  pinyin: lè
  english: laying between the fingers
  meaning: >
    In divining, to put aside the stalks left over after counting off by fours. The *Changes*
    likens it to the leap month.
  treatises: [santong]

supreme-ultimate:
  term: 太極
  pinyin: tàijí
  english: Supreme Ultimate
  meaning: >
    In the *Changes*, the undivided source of yin and yang.
  treatises: [santong]

supreme-ultimate-high-origin:
  term: 太極上元
  pinyin: tàijí shàngyuán
  english: High Origin of the Supreme Ultimate
  meaning: >
    The moment when the sun, moon, planets, eclipses and day names all start together, and the
    period after which they do so again.
  treatises: [santong]

primal-qi:
  term: 元氣
  pinyin: yuánqì
  english: primal qi
  meaning: >
    The undivided stuff from which Heaven, Earth and all things form. The treatise identifies it
    with the pipe Huangzhong.
  treatises: [santong]

yang-nine:
  term: 陽九
  pinyin: yángjiǔ
  english: 9 of yang
  meaning: >
    A spell of nine years of drought, the first of the nine spells of disaster in an origin. The
    words also mean nine as the number of yang.
  treatises: [santong]

ordinary-years:
  term: 經歲
  pinyin: jīngsuì
  english: ordinary years
  meaning: >
    The years of an origin that lie outside the spells of drought and flood.
  treatises: [santong]

years-of-disaster:
  term: 災歲
  pinyin: zāisuì
  english: years of disaster
  meaning: >
    The years of drought or flood that the treatise expects in every origin.
  treatises: [santong]

yue-measure:
  term: 龠
  pinyin: yuè
  english: yue
  meaning: >
    The smallest unit of capacity, the content of the pipe Huangzhong. Two make a ge, ten ge a
    sheng, ten sheng a dou and ten dou a hu.
  treatises: [santong]

hu-measure:
  term: 斛
  pinyin: hú
  english: hu
  meaning: >
    The largest unit of capacity, 2000 yue.
  treatises: [santong]

zhu-weight:
  term: 銖
  pinyin: zhū
  english: zhu
  meaning: >
    The smallest unit of weight, that of a hundred grains of millet. Twenty-four make a liang.
  treatises: [santong]

jin-weight:
  term: 斤
  pinyin: jīn
  english: jin
  meaning: >
    A unit of weight, sixteen liang.
  treatises: [santong]

jun-weight:
  term: 鈞
  pinyin: jūn
  english: jun
  meaning: >
    A unit of weight, thirty jin. Four make a shi.
  treatises: [santong]

jade-beam:
  term: 玉衡
  pinyin: yùhéng
  english: Jade Beam
  meaning: >
    The handle of the Northern Dipper, whose direction at dusk marks the month.
  treatises: [santong]

taichu-calendar:
  term: 太初歷
  pinyin: tàichūlì
  english: Taichu calendar
  meaning: >
    The calendar adopted in 104 BCE, with a day of 81 parts. The Santong system keeps its year and
    month.
  also: [太初曆]
  elsewhere: [Grand Inception]

star-thread:
  term: 星紀
  pinyin: xīngjì
  english: Star Thread
  meaning: >
    The first of the twelve stations, which holds the sun's place at the winter solstice.
