nine-paths:
  lemma: 九行
  english: Nine paths
  on: instruments
  note: >
    The moon's shifting track. A “nine roads” method allowed for its changing speed, but the office had let
    it lapse, and this treatise has no rule for it ([後漢書 志2](bibliography#houhanshu-2)).

monthly-commentary:
  lemma: 月令章句
  english: Commentary on the Monthly Ordinances
  on: [tang-and-wu, years-of-a-bu]
  note: >
    A book by Cai Yong 蔡邕, and the one that Liu Zhao quotes most here.

monthly-ordinances:
  lemma: 月令
  english: Monthly ordinances
  on: six-virtues
  note: >
    Rules for what the ruler and the people should do in each month. The Bright Hall is the ritual building
    from which he was to proclaim them.

music-apocryphon:
  lemma: 樂協圖徵
  english: Proofs in Accord with the Chart
  on: origin-lore
  note: >
    One of the apocrypha, prophetic books attached to the classics. They carried weight: the edict of 85
    quotes several ([後漢書 志2](bibliography#houhanshu-2)).

gengshen:
  lemma: 上得庚申
  english: Gengshen
  on: sifen-origin
  note: >
    The apocrypha put the beginning of the world 2,760,000 years before the capture of the unicorn, with
    which the *Spring and Autumn Annals* ends. The system's defenders argued that both were gengshen years,
    and its critics wanted a jiayin year instead ([後漢書 志2](bibliography#houhanshu-2)).

eastern-lodge:
  lemma: 東觀
  english: Eastern Lodge
  on: cai-yong-memorial
  note: >
    The palace library at Luoyang, where the dynasty's history was being written. Shuofang, from which Cai
    writes, was a commandery on the northern frontier.
