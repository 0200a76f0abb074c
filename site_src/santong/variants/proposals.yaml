# Changes to a number or a rule that editors have proposed, and that we do not follow.

- block: pipe-of-man
  lemma: 九三
  reading: 九二
  source: 宋祁
  at: 補注 OCR, line 389
  note: >
    Qi Zhaonan rejects it: counting from zi, the first month has the third line.

- block: from-ruibin-on
  lemma: 下生大呂
  reading: 上生大呂
  source: 沈欽韓
  at: 補注 OCR, line 700
  note: >
    He notes that the Huainanzi and others generate upward here. That doubles three of the pipes,
    and Qian Daxin holds that both ways are sound.

- block: taichu-epoch
  lemma: 四千六百一十七
  reading: 四千五百六十
  source: 王引之
  at: 補注 OCR, line 1139
  note: >
    He takes the former calendar to be the Yin, whose origin brings back the year's name, and thinks
    the figure altered to suit the Santong. No copy at hand reads so.

- block: taichu-epoch
  lemma: 一十七歲
  reading: 一十一歲
  source: 劉攽
  at: 補注 OCR, line 1137
  note: >
    The note gives no reason, and Qian Daxin rejects it.

- block: taichu-epoch
  lemma: 太歲在子
  reading: 太歲在寅
  source: 王引之
  at: 補注 OCR, line 1143
  note: >
    A year called Shetige has the branch yin. No copy at hand reads so, and the system's own rule
    gives zi.

- block: proof-is-in-heaven
  lemma: 三十六歲
  reading: 三十歲
  source: 李銳
  at: 補注 OCR, line 1280
  note: >
    He counts thirty years, and so does the arithmetic. We keep the transmitted figure and show the
    disagreement.

- block: medials-and-months
  lemma: 六扐
  reading: 七扐
  source: 錢大昕
  at: 補注 OCR, line 1594
  note: >
    The excess is seven times the Common Divisor. Li Rui's edition credits the same proposal to Chu
    Yinliang 褚寅亮. We keep six, since the sense of 扐 is not known.

- block: nine-calamities
  lemma: 易九戹
  reading: 易无妄
  source: 錢大昕
  at: 補注 OCR, line 1625
  note: >
    An early commentary cites the passage under the name of the hexagram Wuwang. Wang Yinzhi and
    Zhang Wenhu reject it.

- block: nine-calamities
  lemma: 易九戹
  reading: 陽九戹
  source: 王引之
  at: 補注 OCR, line 1627
  note: >
    Li Shan quotes it so six times, and Wang takes it for a chapter of the Santong. Zhang Wenhu
    rejects it.

- block: myriad-things-again
  lemma: 得一，陰
  reading: 得一，一陰
  source: 王念孫
  at: 補注 OCR, line 1817
  note: >
    He adds a 一, so that the rule of division is whole and “one yin, one yang” follows. We follow
    Zhang Wenhu, who strikes one out instead.

- block: jupiter-hidden
  lemma: 十一分度一
  reading: 十一分度二
  source: 錢大昕
  at: 補注 OCR, line 2404
  note: >
    The hidden motion is more than one eleventh, and less than two. We keep the transmitted figure
    and show the disagreement.

- block: jupiter-hidden
  lemma: 十一分度一
  reading: 十分度一
  source: 李銳
  at: 補注 OCR, line 2404
  note: >
    The hidden motion is just under one tenth. We keep the transmitted figure and show the
    disagreement.

- block: saturn-hidden
  lemma: 百三十七日
  reading: 三十七日
  source: 錢大昕
  at: 補注 OCR, line 2566
  note: >
    He strikes out the 百, and works the motion with 37 days. We keep the transmitted figure and show
    the disagreement.

- block: enter-concordance
  lemma: 不盈統者
  reading: 不盈元者
  source: 錢大昕
  at: 補注 OCR, line 2743
  note: >
    He would name the origin here. Li Rui keeps the concordance, and Wang Xianqian notes that the
    two differ only at this place. The next clause needs the concordance.

- block: leap-month
  lemma: 加十
  reading: 加七
  source: 錢大昕
  at: 補注 OCR, line 2817
  note: >
    Each medial term adds seven parts, and Li Rui prints seven. The worked example follows them; the
    text keeps the transmitted figure.

- block: eight-nodes
  lemma: 千一百
  reading: 千一十
  source: 林文炳
  at: 補注 OCR, line 2847
  note: >
    An eighth of the Stalk Remainder is 1010, as Qian Daxin shows. The worked example follows them;
    the text keeps the transmitted figure.

- block: next-term
  lemma: 三其小餘
  reading: 三分其小餘
  source: 林文炳
  at: 補注 OCR, line 2851
  note: >
    He would move the clause after the days, and divide where the text multiplies. Qian Daxin
    rejects it: the parts are tripled because the divisor is.

- block: medial-terms
  lemma: 中部
  reading: 中節
  source: 錢大昕
  at: 補注 OCR, line 2857
  note: >
    The terms are medial and nodal, and Li Rui prints it so. The arithmetic is the same.

- block: five-phase-days
  lemma: 七十七
  reading: 七十四
  source: 宋祁
  at: 補注 OCR, line 2863
  note: >
    A fifth of a year leaves 77 parts, so the arithmetic rules it out.

- block: five-phase-days
  lemma: 統歲
  reading: 統法
  source: 錢大昕
  at: 補注 OCR, line 2863
  note: >
    The next clause has the divisor under that name. Li Rui keeps the text, since the number is the
    same.

- block: lunar-eclipse
  lemma: 起其正
  reading: 起天正
  source: 錢大昕
  at: 補注 OCR, line 2929
  note: >
    The count starts from the celestial new year. We take the text to mean that as it stands.

- block: appearance-month
  lemma: 從之
  reading: 并之
  source: 齊召南
  at: 補注 OCR, line 2971
  note: >
    He thought the word corrupt. Wang Xianqian answers that both mean to add.

- block: days-into-medial
  lemma: 中次至日
  reading: 中以至日
  source: 李銳
  at: 漢三統術
  note: >
    He prints “from”, as in the parallel clause. The translation takes it so.

- block: year-star
  lemma: 太歲日
  reading: 太歲所在
  source: 錢大昕
  at: 補注 OCR, line 3108
  note: >
    The rule finds where Taisui is, and no day. Li Rui keeps the word, for the day with the year's
    name.

- block: year-star
  lemma: 太歲日
  reading: 太歲日辰
  source: 王引之
  at: 補注 OCR, line 3112
  note: >
    The two words together mean stem and branch, which is what the rule finds. No copy at hand has
    the second.

- block: six-things
  lemma: 次度
  reading: ""
  source: 李銳
  at: 補注 OCR, line 3122
  note: >
    He calls the heading superfluous. All three copies have it.

- block: northern-lodges
  lemma: 二十六
  reading: 二十六，三百八十五分
  source: 錢大昕
  at: 補注 OCR, line 3276
  note: >
    The odd parts of the sky belong to Dipper, and Jia Kui quotes them there. The arithmetic puts
    them there too, but no copy at hand has the words.

- block: northern-lodges
  lemma: 九十八度
  reading: 九十八度三百八十五分
  source: 錢大昕
  at: 補注 OCR, line 3284
  note: >
    The same parts, in the sum. No copy at hand has them.
