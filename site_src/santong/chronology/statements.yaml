# What the 世經 states, year by year. The readings are in standard glyphs. See docs/chronology.md.

- year: -1750
  name: Tang 湯 overthrows the Xia
  statements:
    - id: jie-years
      says: The years from the high origin.
      test: years_from_origin
      readings: {siku: 十四萬一千四百八十 leaf 67a, wikisource: 十四萬一千四百八十 line 421}
      note: The year is set 629 years before the conquest of Shang, as the text has it.
    - id: jie-station
      says: Jupiter's station.
      test: station
      readings: {siku: 大火 leaf 67a, wikisource: 大火 line 421}
    - id: jie-degree
      says: Jupiter's degree.
      test: jupiter_degree
      readings: {siku: 房五度 leaf 67a, wikisource: 房五度 line 421}

- year: -1737
  name: Year 1 of Taijia 太甲
  statements:
    - id: taijia
      says: >
        New moon and solstice fall together, in the Shang's twelfth month. This dates a sacrifice in
        the *Documents*.
      test: head_day
      readings: {siku: 乙丑 leaf 67a, wikisource: 乙丑 line 421}

- year: -1642
  name: The Human concordance opens
  statements:
    - id: human-head
      says: New moon and solstice fall together, 95 years after Taijia's first year.
      test: head_day
      readings: {siku: 甲申 leaf 67b, wikisource: 甲申 line 421}
    - id: human-remainder
      says: No part of a day is left over.
      test: head_remainder
      readings: {siku: 亡 leaf 67b, wikisource: 亡 line 421}

- year: -1566
  name: The Yin calendar's year for Taijia
  statements:
    - id: yin-cycle
      says: >
        The rival Yin calendar puts Taijia 171 years later. That year opens this cycle of the Human
        concordance.
      test: cycle_number
      readings: {siku: 五 leaf 68a, wikisource: 五 line 423}
      note: The count takes in the cycle that opens the concordance, as Li Rui 李銳 reads it.
    - id: yin-day
      says: New moon and solstice then fall together, a day before the Yin calendar's jiazi.
      test: head_day
      readings: {siku: 癸亥 leaf 68a, wikisource: 癸亥 line 423}

- year: -1129
  name: Year 42 of King Wen 文王
  statements:
    - id: wen
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 丁丑 leaf 68b, wikisource: 丁丑 line 427}
    - id: wen-coincidence
      says: The year opens this Coincidence of the Human concordance.
      test: coincidence_number
      readings: {siku: 二 leaf 68b, wikisource: 二 line 427}

- year: -1133
  name: King Wen receives the mandate
  statements:
    - id: mandate-station
      says: Jupiter's station, in the first of the thirteen years that end with the conquest.
      test: station
      readings: {siku: 鶉火 leaf 69a, wikisource: 鶉火 line 431}

- year: -1121
  name: The conquest of Shang
  statements:
    - id: conquest-years
      says: The years from the high origin.
      test: years_from_origin
      readings: {siku: 十四萬二千一百九 leaf 68b, wikisource: 十四萬二千一百九 line 431}
      note: The year is set 400 years before the first of Duke Yin 隱公, as the text has it.
    - id: conquest-station
      says: Jupiter's station.
      test: station
      readings: {siku: 鶉火 leaf 68b, wikisource: 鶉火 line 431}
    - id: conquest-jupiter
      says: Jupiter's degree.
      test: jupiter_degree
      readings: {siku: 張十三度 leaf 68b, wikisource: 張十三度 line 431}
    - id: army-leaves
      says: The army sets out on wuzi 戊子, in this month of the Shang count.
      test: month_of day=戊子 month=0 count=shang
      readings: {siku: 十一月 leaf 69a, wikisource: 十一月 line 431}
    - id: conquest-sun
      says: The sun's place on the day that the army sets out.
      test: sun_degree day=戊子 month=0
      readings: {siku: 箕七度 leaf 69a, wikisource: 箕七度 line 431}
      note: Worked for noon. The sun is in this degree through all the hours of daylight.
    - id: conquest-moon
      says: The moon's place that evening.
      test: moon_degree day=戊子 month=0 hour=21
      readings: {siku: 房五度 leaf 69a, wikisource: 房五度 line 431}
      note: >
        Worked for 21:00. The moon is in the third degree of Chamber at 18:00, and by midnight it
        has entered Heart.
    - id: conquest-new-year
      says: The first month begins.
      test: day_of_month month=1
      readings: {siku: 辛卯 leaf 69a, wikisource: 辛卯 line 431}
    - id: conquest-conjunction
      says: Sun and moon meet so many degrees before Dipper.
      test: conjunction_before_dipper
      readings: {siku: 一 leaf 69a, wikisource: 一 line 431}
    - id: conquest-mercury
      says: Mercury first appears.
      test: mercury_appears
      readings: {siku: 壬辰 leaf 69a, wikisource: 壬辰 line 431}
      note: By the days of its phases. The split of nine to seven gives xinmao, the day before.
    - id: conquest-day-two
      says: The day after the new moon, which the *Documents* date.
      test: day_of_month month=1 day=2
      readings: {siku: 壬辰 leaf 69b, wikisource: 壬辰 line 431}
    - id: king-leaves
      says: King Wu sets out on the day after that.
      test: day_of_month month=1 day=3
      readings: {siku: 癸巳 leaf 69b, wikisource: 癸巳 line 431}
    - id: crossing
      says: The army crosses the river at Mengjin 孟津 on wuwu 戊午, in this month.
      test: month_of day=戊午 month=1
      readings: {siku: 一月 leaf 69b, wikisource: 一月 line 431}
    - id: conquest-solstice
      says: The winter solstice, on the day after the crossing.
      test: medial_day term=冬至
      readings: {siku: 己未 leaf 69a, wikisource: 己未 line 431}
    - id: mercury-hides
      says: Mercury is lost to sight in this lodge.
      test: mercury_lodge
      readings: {siku: 婺女 leaf 69a, wikisource: 婺女 line 431}
      note: Worked for the day of the solstice.
    - id: conquest-month-two
      says: The second month begins.
      test: day_of_month month=2
      readings: {siku: 庚申 leaf 69b, wikisource: 庚申 line 431}
    - id: muye
      says: The army reaches Muye 牧野 on the month's fourth day, and forms up by night.
      test: day_of_month month=2 day=4
      readings: {siku: 癸亥 leaf 69b, wikisource: 癸亥 line 431}
    - id: battle
      says: The battle, on the fifth day.
      test: day_of_month month=2 day=5
      readings: {siku: 甲子 leaf 69b, wikisource: 甲子 line 431}
    - id: battle-month
      says: The month of the battle on jiazi 甲子, in a quotation from the *Documents*.
      test: month_of day=甲子 month=1
      readings: {siku: 三月 leaf 69b, wikisource: 三月 line 431}
      cause: >
        Just before this the text itself puts the battle in the second month, and the third month's
        fifth day is not jiazi. 三 is probably an old slip for 二.
    - id: conquest-leap-remainder
      says: The Leap Remainder.
      test: leap_remainder
      readings: {siku: 十八 leaf 69b, wikisource: 十八 line 431}
    - id: greater-cold
      says: The day of Greater Cold.
      test: medial_day term=大寒
      readings: {siku: 己丑 leaf 69b, wikisource: 己丑 line 431}
    - id: month-two-ends
      says: That day is the last of the second month.
      test: last_day month=2
      readings: {siku: 己丑 leaf 69b, wikisource: 己丑 line 431}
    - id: conquest-leap
      says: The leap month begins.
      test: leap_new_moon
      readings: {siku: 庚寅 leaf 69b, wikisource: 庚寅 line 431}
    - id: waking
      says: The day of Waking of Insects.
      test: medial_day term=驚蟄
      readings: {siku: 庚申 leaf 69b, wikisource: 庚申 line 431}
    - id: month-three
      says: That day is the second of the third month.
      test: day_of_month month=3 day=2
      readings: {siku: 庚申 leaf 69b, wikisource: 庚申 line 431}
    - id: conquest-month-four
      says: The fourth month begins.
      test: day_of_month month=4
      readings: {siku: 己丑 leaf 70a, wikisource: 己丑 line 431}
    - id: conquest-full-moon
      says: Its full moon.
      test: full_moon_day month=4
      readings: {siku: 甲辰 leaf 70a, wikisource: 甲辰 line 431}
    - id: offering
      says: King Wu makes a burnt offering in the Zhou temple on gengxu 庚戌, in this month.
      test: month_of day=庚戌 month=4
      readings: {siku: 四月 leaf 70a, wikisource: 四月 line 431}

- year: -1110
  name: Year 5 of the Duke of Zhou's 周公 regency
  statements:
    - id: regency
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 丁巳 leaf 70a, wikisource: 丁巳 line 431}
    - id: regency-cycle
      says: The year opens this cycle of the Human concordance.
      test: cycle_number
      readings: {siku: 二十九 leaf 70b, wikisource: 二十九 line 431}

- year: -1108
  name: Year 7 of the regency
  statements:
    - id: shao-new-moon
      says: The second month begins.
      test: day_of_month month=2
      readings: {siku: 乙亥 leaf 70b, wikisource: 乙亥 line 431}
    - id: shao-full-moon
      says: Its full moon, from which a chapter of the *Documents* counts on.
      test: full_moon_day month=2
      readings: {siku: 庚寅 leaf 70b, wikisource: 庚寅 line 431}
    - id: shao-month-three
      says: The third month begins.
      test: day_of_month month=3
      readings: {siku: 甲辰 leaf 70b, wikisource: 甲辰 line 431}
    - id: shao-crescent
      says: The crescent shows on its third day.
      test: day_of_month month=3 day=3
      readings: {siku: 丙午 leaf 70b, wikisource: 丙午 line 431}
    - id: regency-ends
      says: The duke hands back the government on the last day of the twelfth month.
      test: last_day month=12
      readings: {siku: 戊辰 leaf 70b, wikisource: 戊辰 line 431}

- year: -1107
  name: Year 1 of King Cheng 成王
  statements:
    - id: cheng
      says: The first month begins.
      test: day_of_month month=1
      readings: {siku: 己巳 leaf 71a, wikisource: 己巳 line 433}

- year: -1078
  name: Year 30 of King Cheng
  statements:
    - id: testament-month
      says: The fourth month begins.
      test: day_of_month month=4
      readings: {siku: 庚戌 leaf 71a, wikisource: 庚戌 line 433}
      note: >
        The text says thirty years later. We count both ends, as Li Rui 李銳 does, and as its reigns
        require.
    - id: testament
      says: The dying king gives his testament on the fifteenth.
      test: day_of_month month=4 day=15
      readings: {siku: 甲子 leaf 71a, wikisource: 甲子 line 433}

- year: -1066
  name: Year 12 of King Kang 康王
  statements:
    - id: kang
      says: The sixth month begins.
      test: day_of_month month=6
      readings: {siku: 戊辰 leaf 71a, wikisource: 戊辰 line 433}
      cause: >
        The eighth month does begin on wuchen, so Li Rui 李銳 takes 六 for a slip for 八. The quotation
        that follows also has the sixth month in both copies.
    - id: kang-crescent
      says: The crescent shows on its third day, as a lost chapter of the *Documents* records.
      test: day_of_month month=6 day=3
      readings: {siku: 庚午 leaf 71a, wikisource: 庚午 line 433}
      cause: >
        It follows from the new moon, which is a day out. In the quotation the Wikisource copy
        garbles the year, with 月 for 有.

- year: -1034
  name: Year 24 of Duke Yang 煬公 of Lu
  statements:
    - id: yang
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 丙申 leaf 71b, wikisource: 丙申 line 437}
    - id: yang-reign
      says: The years of his reign. The next head, four cycles on, comes 40 years after it.
      test: reign_between_heads reigned=24 then=40
      readings: {siku: 十六 leaf 71b, wikisource: 六十 line 439}
      cause: >
        The two characters have changed places. The Siku copy's own collation note, on leaf 82b,
        does this sum and reports that the 汲古閣 edition has sixty.

- year: -958
  name: Year 26 of Duke Wei 微公
  statements:
    - id: wei
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 乙亥 leaf 72a, wikisource: 乙亥 line 439}

- year: -882
  name: Year 15 of Duke Xian 獻公
  statements:
    - id: xian
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 甲寅 leaf 72a, wikisource: 甲寅 line 441}

- year: -806
  name: Year 9 of Duke Yi 懿公
  statements:
    - id: yi
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 癸巳 leaf 72a, wikisource: 癸巳 line 443}

- year: -730
  name: Year 38 of Duke Hui 惠公
  statements:
    - id: hui
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 壬申 leaf 72b, wikisource: 壬申 line 445}

- year: -654
  name: Year 5 of Duke Xi 僖公, written 釐公
  statements:
    - id: xi
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 辛亥 leaf 73a, wikisource: 辛亥 line 457}
    - id: xi-years
      says: The years from the high origin.
      test: years_from_origin
      readings: {siku: 十四萬二千五百七十七 leaf 73a, wikisource: 十四萬二千五百七十七 line 459}
      cause: >
        The figure counts the year itself, as the rules for the planets do. The other four counts
        from the origin leave it out.
    - id: xi-cycle
      says: The year opens this cycle of the Human concordance.
      test: cycle_number
      readings: {siku: 五十三 leaf 73a, wikisource: 五十三 line 459}
    - id: siege
      says: Jin besieges Shangyang 上陽 on jiawu 甲午, in this month of the Xia count.
      test: month_of day=甲午 month=10 count=xia
      readings: {siku: 八月 leaf 73a, wikisource: 八月 line 459}
    - id: guo
      says: Guo 虢 falls as the Xia's ninth month turns to its tenth, which is the Zhou's twelfth.
      test: day_of_month month=12
      readings: {siku: 丙子 leaf 73b, wikisource: 丙子 line 459}
    - id: guo-sun
      says: The sun's lodge at dawn that day.
      test: sun_lodge day=丙子 month=12 hour=6
      readings: {siku: 尾 leaf 73a, wikisource: 尾 line 459}
    - id: xi-station
      says: Jupiter's station, as Chong'er 重耳 goes into exile.
      test: station
      readings: {siku: 大火 leaf 73b, wikisource: 大火 line 459}

- year: -643
  name: Year 16 of Duke Xi
  statements:
    - id: wulu-station
      says: Jupiter's station, as Chong'er begs for food at Wulu 五鹿.
      test: station
      readings: {siku: 壽星 leaf 73b, wikisource: 壽星 line 459}

- year: -635
  name: Year 24 of Duke Xi
  statements:
    - id: return-station
      says: Jupiter's station, as Chong'er returns to Jin.
      test: station
      readings: {siku: 實沈 leaf 74a, wikisource: 實沈 line 459}

- year: -625
  name: Year 1 of Duke Wen 文公
  statements:
    - id: wen-one-years
      says: The years since Duke Xi's fifth.
      test: years_since since=-654
      readings: {siku: 二十九 leaf 74a, wikisource: 二十九 line 461}
    - id: wen-one-remainder
      says: The Leap Remainder.
      test: leap_remainder
      readings: {siku: 十三 leaf 74a, wikisource: 十三 line 461}
    - id: wen-one-term
      says: The medial term that the leap month sets right.
      test: medial_after_leap
      readings: {siku: 小雪 leaf 74a, wikisource: 小雪 line 461}
    - id: wen-one-leap
      says: The leap month should have followed this month. Lu put it after the third.
      test: month_before_leap
      readings: {siku: 十一月 leaf 74a, wikisource: 十一月 line 461}

- year: -620
  name: Year 6 of Duke Wen
  statements:
    - id: wen-six-remainder
      says: The Leap Remainder, too small for the leap month that Lu put in.
      test: leap_remainder
      readings: {siku: 十 leaf 74a, wikisource: 十 line 461}

- year: -615
  name: Year 11 of Duke Wen
  statements:
    - id: old-man-born
      says: >
        An old man of Jiang 絳 is born on the first day of the Xia's first month, the Zhou's third.
      test: day_of_month month=3
      readings: {siku: 甲子 leaf 75a, wikisource: 甲子 line 467}

- year: -578
  name: Year 12 of Duke Cheng 成公
  statements:
    - id: duke-cheng
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 庚寅 leaf 74b, wikisource: 庚寅 line 465}

- year: -545
  name: Year 27 of Duke Xiang 襄公
  statements:
    - id: xiang-27-years
      says: The years since Duke Xi's fifth.
      test: years_since since=-654
      readings: {siku: 百九 leaf 74b, wikisource: 百九 line 467}
    - id: xiang-eclipse
      says: >
        The ninth month begins. The annals date an eclipse on this day to the twelfth, and the *Zuo*
        to the eleventh.
      test: day_of_month month=9
      readings: {siku: 乙亥 leaf 74b, wikisource: 乙亥 line 467}

- year: -544
  name: Year 28 of Duke Xiang
  statements:
    - id: xiang-28-years
      says: The years since Duke Xi's fifth.
      test: years_since since=-654
      readings: {siku: 百一十 leaf 74b, wikisource: 百一十 line 467}
    - id: xiang-28-station
      says: Jupiter's station.
      test: station
      readings: {siku: 星紀 leaf 74b, wikisource: 星紀 line 467}

- year: -542
  name: Year 30 of Duke Xiang
  statements:
    - id: xiang-30-station
      says: Jupiter's station.
      test: station
      readings: {siku: 娵訾 leaf 75a, wikisource: 娵訾 line 467}
    - id: old-man-month
      says: The old man tells his age on guiwei 癸未, in this month.
      test: month_of day=癸未 month=2
      readings: {siku: 二月 leaf 75a, wikisource: 二月 line 467}
      note: >
        The text seems to put this in the next year. Its 73 years from his birth lead to this one,
        for which Li Rui 李銳 works it.
    - id: old-man-days
      says: His age in days.
      test: days_since day=癸未 month=2 since=-615 since_month=3
      readings: {siku: 二萬六千六百有六旬 leaf 75a, wikisource: 二萬六千六百有六旬 line 467}

- year: -541
  name: Year 31 of Duke Xiang
  statements:
    - id: xiang-31-station
      says: Jupiter's station.
      test: station
      readings: {siku: 降婁 leaf 75a, wikisource: 降婁 line 467}
    - id: xiang-31-years
      says: The years since Duke Xi's fifth.
      test: years_since since=-654
      readings: {siku: 百一十三 leaf 75a, wikisource: 百一十三 line 467}

- year: -533
  name: Year 8 of Duke Zhao 昭公
  statements:
    - id: zhao-8-station
      says: Jupiter's station.
      test: station
      readings: {siku: 析木 leaf 75b, wikisource: 析木 line 469}

- year: -531
  name: Year 10 of Duke Zhao
  statements:
    - id: zhao-10-station
      says: Jupiter's station.
      test: station
      readings: {siku: 玄枵 leaf 75b, wikisource: 玄枵 line 469}

- year: -523
  name: Year 18 of Duke Zhao
  statements:
    - id: zhao-18-years
      says: The years since Duke Xi's fifth.
      test: years_since since=-654
      readings: {siku: 百三十一 leaf 75b, wikisource: 百三十一 line 469}
    - id: fires-begin
      says: >
        The days that lead up to the fires in four states begin with bingzi 丙子, in this month.
      test: month_of day=丙子 month=5
      readings: {siku: 五月 leaf 75b, wikisource: 五月 line 469}
    - id: fires
      says: They end with renwu 壬午, in the same month.
      test: month_of day=壬午 month=5
      readings: {siku: 五月 leaf 75b, wikisource: 五月 line 469}

- year: -521
  name: Year 20 of Duke Zhao
  statements:
    - id: zhao-20-years
      says: The years since Duke Xi's fifth.
      test: years_since since=-654
      readings: {siku: 百三十三 leaf 75b, wikisource: 百三十三 line 469}
    - id: zhao-20-cycle
      says: The year opens this cycle, counting that of Duke Xi's fifth year as the first.
      test: cycle_number since=-654
      readings: {siku: 八 leaf 75b, wikisource: 八 line 469}
    - id: zhao-20
      says: >
        New moon and solstice fall together. Lu had missed a leap month, and called it the second
        month.
      test: head_day
      readings: {siku: 己丑 leaf 75b, wikisource: 己丑 line 469}

- year: -509
  name: Year 32 of Duke Zhao
  statements:
    - id: zhao-32-station
      says: Jupiter's station. It has gained one on the years.
      test: station
      readings: {siku: 星紀 leaf 75b, wikisource: 星紀 line 469}
    - id: zhao-32-years
      says: The years since Duke Xi's fifth.
      test: years_since since=-654
      readings: {siku: 百四十五 leaf 75b, wikisource: 百四十五 line 469}

- year: -502
  name: Year 7 of Duke Ding 定公
  statements:
    - id: ding
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 己巳 leaf 76a, wikisource: 己巳 line 471}

- year: -426
  name: Year 4 of Duke Yuan 元公
  statements:
    - id: yuan
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 戊申 leaf 76b, wikisource: 戊申 line 475}

- year: -350
  name: Year 4 of Duke Kang 康公
  statements:
    - id: duke-kang
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 丁亥 leaf 76b, wikisource: 丁亥 line 475}

- year: -274
  name: Year 22 of Duke Min 緡公
  statements:
    - id: min
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 丙寅 leaf 76b, wikisource: 丙寅 line 475}

- year: -205
  name: Year 1 of the Han
  statements:
    - id: han-years
      says: The years from the high origin.
      test: years_from_origin
      readings: {siku: 十四萬三千二十五 leaf 77b, wikisource: 十四萬三千二十五 line 479}
    - id: han-station
      says: Jupiter's station.
      test: station
      readings: {siku: 鶉首 leaf 77b, wikisource: 鶉首 line 479}
    - id: han-degree
      says: Jupiter's degree.
      test: jupiter_degree
      readings: {siku: 東井二十二度 leaf 77b, wikisource: 東井二十二度 line 479}
    - id: han-station-degree
      says: The same place, as a degree of the station.
      test: jupiter_station_degree
      readings: {siku: 六 leaf 77b, wikisource: 六 line 479}
      cause: >
        Six whole degrees are past, and the text may mean that. But it numbers the lodge's degree as
        the one in progress, so Qian Daxin 錢大昕, as Li Rui 李銳 reports, would read seven.
    - id: han-branch
      says: The branch of the year.
      test: year_branch
      readings: {siku: 午 leaf 77b, wikisource: 午 line 479}

- year: -198
  name: Year 8 of Gaozu 高祖
  statements:
    - id: gaozu
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 乙巳 leaf 77b, wikisource: 乙巳 line 479}

- year: -122
  name: Year 6 of Yuanshuo 元朔
  statements:
    - id: yuanshuo
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 甲申 leaf 78a, wikisource: 甲申 line 489}

- year: -103
  name: Year 1 of Taichu 太初
  statements:
    - id: taichu-years
      says: The years from the high origin.
      test: years_from_origin
      readings: {siku: 十四萬三千一百二十七 leaf 78a, wikisource: 十四萬三千一百二十七 line 489}
    - id: taichu
      says: New moon and solstice fall together, in the eleventh month before the year.
      test: head_day
      readings: {siku: 甲子 leaf 78a, wikisource: 甲子 line 489}
    - id: taichu-station
      says: Jupiter's station.
      test: station
      readings: {siku: 星紀 leaf 78a, wikisource: 星紀 line 489}
    - id: taichu-degree
      says: Jupiter's degree.
      test: jupiter_degree
      readings: {siku: 婺女六度 leaf 78a, wikisource: 婺女六度 line 489}
    - id: taichu-branch
      says: The branch of the year, by its old name.
      test: year_branch
      readings: {siku: 困敦 leaf 78a, wikisource: 困敦 line 489}

- year: -46
  name: Year 2 of Chuyuan 初元
  statements:
    - id: chuyuan
      says: New moon and solstice fall together.
      test: head_day
      readings: {siku: 癸亥 leaf 78b, wikisource: 癸亥 line 493}
      note: >
        This is the solstice before the year. By the civil calendar it is in the eleventh month of
        year 1.

- year: 25
  name: Year 1 of Jianwu 建武, under Guangwu 光武
  statements:
    - id: jianwu-station
      says: Jupiter's station. The text adds that it is in the lodge Spread.
      test: station
      readings: {siku: 鶉尾 leaf 79b, wikisource: 鶉尾 line 501}
      cause: >
        We cannot tell the cause. Jupiter is a station further on, and was already past Spread a
        year before. Qian Daxin 錢大昕, as Li Rui 李銳 reports, suspected an error. The same note takes
        these last reigns for an addition by Ban Gu 班固.
