zong-cheng:
  lemma: 紺孫誠
  english: Cheng
  on: seven-luminaries
  note: >
    Zong Cheng 宗誠. His grandfather Zong Gan 宗紺 had foretold an eclipse that the official calendar missed,
    and the family's method was then used for fifty-six years ([後漢書 志2](bibliography#houhanshu-2)).

feng-xun:
  lemma: 馮恂
  english: Feng Xun
  on: seven-luminaries
  note: >
    A member of the Grand Astrologer's staff, who also made a “nine roads” method for the moon's speed ([後漢書
    志2](bibliography#houhanshu-2)).

feng-guang:
  lemma: 馮光
  english: Feng Guang and Chen Huang
  on: wang-han
  note: >
    In 175 they had blamed the Sifen system's origin for the empire's troubles, and [Cai Yong had refuted
    them](sifen#succession).

cai-yong:
  lemma: 蔡邕
  english: Cai Yong
  on: life-of-liu-hong
  note: >
    The scholar who [recommended Liu Hong](sifen#cai-yong-memorial) for this work. The Eastern Lodge was the
    palace library.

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
  on: jin-shu-on-liu-hong
  note: >
    The Jin historian who [compiled the Sifen treatise](sifen#layers).

han-yi:
  lemma: 韓翊
  english: Han Yi
  on: call-for-a-trial
  note: >
    Assistant to the Grand Astrologer of Wei. His Huangchu system kept Liu Hong's methods, as Xu Yue says,
    but gave the year an odd 1205/4883 of a day ([晉書 17](bibliography#jinshu-17)).

xu-yue:
  lemma: 徐岳
  english: Xu Yue
  on: xu-yue
  note: >
    A man of Donglai 東萊, who speaks of Liu Hong's method as his teacher's. He passed it to Kan Ze 闞澤, and so
    to the state of Wu ([晉書 17](bibliography#jinshu-17)).

yang-wei:
  lemma: 楊偉
  english: Yang Wei
  on: yang-wei
  note: >
    He argues here for Liu Hong. In 237 Wei adopted his own system, the Jingchu 景初, which the Jin kept under
    another name ([晉書 17](bibliography#jinshu-17)).

meng-ke:
  lemma: 孟軻
  english: Meng Ke
  on: yang-wei
  note: >
    Mencius. The point of the saying is that heights cannot be compared unless they are measured from the
    same level.

du-yu:
  lemma: 杜預
  english: Du Yu
  on: jiang-ji-on-liu-xin
  note: >
    The Jin commentator on the *Zuo Tradition*, who drew up a calendar for the *Annals*. He held that one
    should follow the heavens to find a fit, and not make a fit to prove the heavens ([後漢書 志2, Liu Zhao's
    note](bibliography#houhanshu-2)).
