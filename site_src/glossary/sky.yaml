lodge:
  term: 宿
  pinyin: xiù
  english: lodge
  meaning: >
    One of the 28 unequal stretches into which the circle of the sky is cut, each starting at a
    leading star. A place is told as a lodge and the degrees passed in it.
  elsewhere: [lunar mansion, lunar lodge, mansion, 二十八宿]

degree:
  term: 度
  pinyin: dù
  english: degree
  meaning: >
    The distance that the sun goes in one day. The circle has as many degrees as the year has days,
    so one is a little less than a modern degree.

accumulated-degrees:
  term: 積度
  pinyin: jīdù
  english: Accumulated Degrees
  meaning: >
    The whole degrees gone from the starting point, once full circuits are cast out. Taking the
    lodges from them in order gives the place.

dipper-fraction:
  term: 斗分
  pinyin: dǒufēn
  english: Dipper Fraction
  meaning: >
    The part of a day by which the year exceeds 365 days, and so the part of a degree by which the
    circle exceeds 365 degrees. It is counted in the lodge Dipper, and must be taken away on passing
    that lodge.

equator:
  term: 赤道
  pinyin: chìdào
  english: equator
  meaning: >
    The “Red Road”, the circle of the sky halfway between the poles. Places are named by the widths
    of the lodges along it.
  elsewhere: [Red Road]

ecliptic:
  term: 黃道
  pinyin: huángdào
  english: ecliptic
  meaning: >
    The “Yellow Road”, the sun's yearly path among the stars. It is tilted to the equator, so the
    lodges have other widths along it.
  elsewhere: [Yellow Road]

polar-distance:
  term: 去極
  pinyin: qùjí
  english: polar distance
  meaning: >
    The degrees from the north pole of the sky. The sun's is greatest at the winter solstice and
    least at the summer solstice.
  elsewhere: [north polar distance, codeclination]

noon-shadow:
  term: 晷景
  pinyin: guǐyǐng
  english: noon shadow
  meaning: >
    The length of the shadow of an upright pole, the gnomon, at noon. It is longest at the winter
    solstice.
  also: [日景]
  elsewhere: [gnomon shadow, gnomon]
  not_in: [N日景]

clepsydra:
  term: 漏
  pinyin: lòu
  english: clepsydra
  meaning: >
    The water clock. Water drips into a vessel and lifts a rod on which the marks are cut.
  also: [漏刻]
  elsewhere: [water clock]

mark:
  term: 刻
  pinyin: kè
  english: mark
  meaning: >
    A hundredth of a whole day, or 14.4 minutes, as read from the clepsydra.

day-marks:
  term: 晝漏
  pinyin: zhòulòu
  english: day marks
  meaning: >
    The marks from dawn to dusk. They change from term to term, and with the night marks always make
    100.
  also: [晝漏刻]

night-marks:
  term: 夜漏
  pinyin: yèlòu
  english: night marks
  meaning: >
    The marks from dusk to dawn. Half of them lie between midnight and dawn.
  also: [夜漏刻]

dusk:
  term: 昏
  pinyin: hūn
  english: dusk
  meaning: >
    The end of the day marks, a little after sunset, when the stars come out.

dawn:
  term: 明
  pinyin: míng
  english: dawn
  meaning: >
    The start of the day marks, a little before sunrise.
  also: [旦]

midnight:
  term: 夜半
  pinyin: yèbàn
  english: midnight
  meaning: >
    The moment at which the reckoned day begins. Parts of a day are counted from it.

centred-star:
  term: 中星
  pinyin: zhōngxīng
  english: centred star
  meaning: >
    The degree of the sky that stands due south at a given time, named by its lodge. Seen at dusk or
    dawn, it shows where the sun is.
  elsewhere: [culminating star, culmination, meridian transit]

quarter-degree:
  term: 少
  pinyin: shào
  english: a quarter
  meaning: >
    After a whole number, a quarter of the unit.

half-degree:
  term: 半
  pinyin: bàn
  english: a half
  meaning: >
    After a whole number, a half of the unit.

three-quarters:
  term: 太
  pinyin: tài
  english: three quarters
  meaning: >
    After a whole number, three quarters of the unit. Tables also write it 大.

strong:
  term: 強
  pinyin: qiáng
  english: strong
  meaning: >
    After a whole number or a quarter, a twelfth of the unit more. So 少強 is four twelfths.

weak:
  term: 弱
  pinyin: ruò
  english: weak
  meaning: >
    After a whole number or a quarter, a twelfth of the unit less. So 少弱 is two twelfths.

advance-and-retreat:
  term: 進退
  pinyin: jìntuì
  english: advance and retreat
  meaning: >
    In the tables of lodges and terms, the degrees by which a lodge begins farther from the start of
    Ox (進), or less far (退), along the equator than along the ecliptic. Said of a leap month, it
    means falling a month later or earlier. Said of a day or a degree, it is simply to move it
    forward or back.

hour-of-occurrence:
  term: 加時
  pinyin: jiāshí
  english: hour of occurrence
  meaning: >
    The double hour in which an event falls, found from its Lesser Remainder.

double-hour:
  term: 辰
  pinyin: chén
  english: double hour
  meaning: >
    A twelfth of a day, named by one of the twelve branches from 子 to 亥. The word also names a
    twelfth of the horizon or of the sky.

filling-of-the-clepsydra:
  term: 上水
  pinyin: shàngshuǐ
  english: filling of the clepsydra
  meaning: >
    The water clock was started afresh at dawn and at dusk. A time was told as so many marks after
    the filling for the day or for the night.

station:
  term: 次
  pinyin: cì
  english: station
  meaning: >
    One of twelve equal parts of the circle of the sky. The sun passes through one from each nodal
    term to the next, and Jupiter through about one a year.
  also: [十二次]
  elsewhere: [Jupiter station]

zhang-length:
  term: 丈
  pinyin: zhàng
  english: zhang
  meaning: >
    A length of ten chi.

chi:
  term: 尺
  pinyin: chǐ
  english: chi
  meaning: >
    The Han foot, about 23 cm. It has ten cun.

cun:
  term: 寸
  pinyin: cùn
  english: cun
  meaning: >
    A tenth of a chi. It has ten fen (分).

greater-parts:
  term: 大分
  pinyin: dàfēn
  english: greater parts
  meaning: >
    The ordinary parts of a day or a degree, so called where they are themselves cut into lesser
    parts.

lesser-parts:
  term: 小分
  pinyin: xiǎofēn
  english: lesser parts
  meaning: >
    Fractions of one part. When they fill their own divisor they carry into the parts.

turning-pivot:
  term: 琁璣
  pinyin: xuánjī
  english: Turning Pivot
  meaning: >
    An old name, paired with the Jade Beam (玉衡), and shortened to 琁. The two are taken either as
    the bowl and handle of the Northern Dipper, or as an instrument that turns with the sky and its
    sighting tube. The translation keeps the names, and does not choose.
  also: [旋機, 琁衡, 衡琁]

sheti:
  term: 攝提
  pinyin: shètí
  english: Sheti
  meaning: >
    Stars in line with the handle of the Northern Dipper, which point with it to the branch of each
    month. Shetige (攝提格), or Sheti for short, is also the name of a year whose branch is yin 寅.
  also: [攝提格]
