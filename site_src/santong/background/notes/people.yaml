fuxi:
  lemma: 伏戲
  english: Fuxi
  on: unifying-standards
  note: >
    The first of the legendary rulers in the treatise's own chronology, [the 世經](#shijing). The Yellow Emperor, Yao and
    Shun come after him, and then the Three Dynasties: Xia, Yin (or Shang) and Zhou.

zhang-cang:
  lemma: 張蒼
  english: Zhang Cang
  on: [zhou-to-han, early-han]
  note: >
    A chancellor of the early Han. Wang Xianqian 王先謙 quotes the 隋書 for his view that the Han ruled by Water,
    the power that the Qin had claimed ([漢書補注](bibliography#buzhu)).

wang-mang:
  lemma: 王莽
  english: Wang Mang
  on: liu-xin-report
  note: >
    The regent who went on to take the throne and found the short-lived Xin dynasty. Qian Dazhao 錢大昭 dates
    this summons to 5 CE, from the annals of Emperor Ping ([漢書補注](bibliography#buzhu)).

liu-xin:
  lemma: 劉歆
  english: Liu Xin
  on: liu-xin-report
  note: >
    [The author of the system](#liu-xin). His title, Xihe, joins the names of Yao's legendary astronomers.
    Wang Xianqian notes that the office was created in 1 CE ([漢書補注](bibliography#buzhu)).

ling-lun:
  lemma: 泠綸
  english: Ling Lun
  on: ling-lun
  note: >
    The Yellow Emperor's legendary maker of pitch-pipes. The [晉書](bibliography#jinshu-17), which writes 伶倫,
    lists him with the inventors of counting and of the sixty names.

zhuanxu:
  lemma: 顓頊
  english: Zhuanxu
  on: chong-and-li
  note: >
    A legendary ruler before Yao. The calendar that the Han took over from the Qin bore his name.

three-miao:
  lemma: 三苗
  english: Three Miao
  on: chong-and-li
  note: >
    A rebel state of legend, according to Yan Shigu 顏師古.

xi-and-he:
  lemma: 羲和
  english: Xi and He
  on: yao-shun-and-yu
  note: >
    Yao's astronomers. Yan Shigu takes them for two families, descended from Chong and Li.

sima-qian:
  lemma: 司馬遷
  english: Sima Qian
  on: call-for-reform
  note: >
    The author of the *Records of the Historian* 史記. His office had charge of both the archives and the sky.
    His book's own chapter on the calendar divides the day as the quarter-remainder systems do, and not into
    {{ri_fa}} parts ([漢書補注](bibliography#buzhu)).

deng-ping:
  lemma: 鄧平
  english: Deng Ping
  on: computers-chosen
  note: >
    The calendar went by his name: the edict that ended it in 85 CE calls it “Deng Ping's Taichu method”
    ([後漢書 志2](bibliography#houhanshu-2)).

luoxia-hong:
  lemma: 落下閎
  english: Luoxia Hong
  on: computers-chosen
  note: >
    Luoxia is his surname, as Yan Shigu explains. Ba commandery lay in the south-west, far from the capital.

zhang-shouwang:
  lemma: 張壽王
  english: Zhang Shouwang
  on: shouwang-memorial
  note: >
    The head of the office that had to issue the calendar he attacks. In 175 CE Cai Yong 蔡邕 still cited his
    defeat as a precedent ([後漢書 志2](bibliography#houhanshu-2)).

huayi:
  lemma: 化益
  english: Huayi
  on: shouwang-chronology
  note: >
    Yan Shigu identifies him with Bo Yi 伯益, whom Yu is said to have proposed as his successor.

liu-xiang:
  lemma: 劉向
  english: Liu Xiang
  on: liu-xiang-and-liu-xin
  note: >
    Liu Xin's father. Later Han debaters quote his *Discourse* on the motions of the sun and moon ([後漢書
    志2](bibliography#houhanshu-2)).

zigong:
  lemma: 子貢
  english: Zigong
  on: announcing-the-new-moon
  note: >
    A disciple of Confucius. The rite of announcing each new moon had lapsed, and he wanted to save the
    sheep that was still set aside for it. Confucius answered that he cared more for the rite. Yan Shigu
    gives the story from the *Analects*.

zi-shen:
  lemma: 梓慎
  english: Zi Shen
  on: two-solstices
  note: >
    A watcher of omens at the court of Lu. The commentators dispute whether he knew that the solstice had
    been put in the wrong month ([漢書補注](bibliography#buzhu)).
