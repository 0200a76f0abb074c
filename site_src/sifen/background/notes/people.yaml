zhuanxu:
  lemma: 顓頊
  english: Zhuanxu
  on: chong-and-li
  note: >
    A legendary ruler before Yao. The writer of this and the other old notes is Liu Zhao 劉昭, [of the Liang
    dynasty](#layers).

chong-and-li:
  lemma: 重黎
  english: Chong and Li
  on: [rise-and-fall, appraisal]
  note: >
    Legendary officers, one in charge of heaven and one of earth. Xi and He, their descendants, were the
    astronomers of Yao. [The Santong treatise](santong#chong-and-li) tells the story.

emperor-gao:
  lemma: 高皇帝
  english: Emperor Gao
  on: han-origin
  note: >
    The founder of the Han, whose years are counted from {{epoch.han_founded}} BCE.

zhang-heng:
  lemma: 張衡
  english: Zhang Heng
  on: armillary
  note: >
    An astronomer and instrument-maker of the Later Han. In the debate of 123 he argued that the “nine
    roads” method for the moon was the closest, and did not prevail ([後漢書 志2](bibliography#houhanshu-2)).

he-chengtian:
  lemma: 何承天
  english: He Chengtian
  on: he-chengtian
  note: >
    A calendar-maker of the fifth century. His Song is the southern dynasty of the Liu family, not the later
    one.

sima-biao:
  lemma: 司馬彪
  english: Sima Biao
  on: he-chengtian
  note: >
    [The compiler of this treatise](#layers). The sentence quoted opens the chapter before this one ([後漢書
    志2](bibliography#houhanshu-2)).

august-xi:
  lemma: 皇犧
  english: August Xi
  on: appraisal
  note: >
    Fuxi, the legendary inventor of the eight trigrams.

liu-xin:
  lemma: 劉歆
  english: Liu Xin
  on: earlier-origins
  note: >
    See [the introduction to his system](santong#liu-xin).

specialists:
  lemma: 徵能術者
  english: Those skilled in the methods
  on: sifen-origin
  note: >
    The chapter before names them: [Bian Xin 編訢 and Li Fan 李梵](#makers), summoned in 85, whose work was then
    reviewed by Jia Kui 賈逵 ([後漢書 志2](bibliography#houhanshu-2)).

cai-yong:
  lemma: 蔡邕
  english: Cai Yong
  on: compilers
  note: >
    The scholar who had [defended this system](#succession) at court in 175. The note that follows is his
    own account of the work.

liu-hong:
  lemma: 劉洪
  english: Liu Hong
  on: compilers
  note: >
    The future author of [the Qianxiang system](qianxiang#makers).
