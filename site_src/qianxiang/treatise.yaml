title: The Qianxiang system
chinese: 乾象曆
source: 劉洪乾象術
summary: >
  Liu Hong's “supernal emblem” system, with the first Chinese theory of the moon's unequal motion
  and latitude. It counts to 206, and was in force in Wu from 223 to 280.
about: >
  The system of Liu Hong 劉洪 survives in the treatise on pitch-pipes and the calendar of the 晉書.
  Our text is that of Li Rui 李銳, from raw OCR of Huang Shi's reprint, in which his commentary is run
  in with it. The OCR drops his name, but the commentary is that of his 漢乾象術, printed in 1823. He
  often follows Qian Daxin 錢大昕. Each change that his notes report is marked, with the reason.


  He may have made more. At the head of his book on the Santong system he says that he corrects
  without a note whatever the arithmetic shows to be wrong, and does the same for the other systems.
  So where his text has the computed value and the Siku copy and Hao Jing have another, he either had
  a better copy or mended it. We cannot tell which. Such a number is counted apart, as standing in
  edited texts only, and never as confirmed. Its card shows the other readings.


  A model parted the text from the commentary by reading, and wrote the punctuation and the
  translation. No specialist has reviewed them. The English is marked where it is a guess. Every
  value that we mend or supply is marked, with the copies that we follow. Slips of the OCR in other
  words are mostly mended without marks, and 為 and 留 are written for 爲 and 畱. Other errors are kept
  and highlighted. His notes are edited and translated too, and the raw lines are folded under each passage.


  After the treatise come the testimonia that Huang Shi gathered. All are edited and translated.
  Among them is the debate of the Huangchu period, and a page of ours works its trials again.
witnesses:
  huang:
    name: Huang OCR
    chinese: 黃氏逸書考
    kind: ocr
    edited: true
    file: qianxiang-huang.txt
    about: >
      Uncorrected OCR of 劉洪乾象術 in Huang Shi's 黃奭 黃氏逸書考: Li Rui's text of the treatise with his
      commentary run in, and then testimonia. Both its tables are scrambled.
    credit: Edited and annotated by 李銳, and compiled by 黃奭. Who made the OCR is not known to us.
    hints:
      lunar-speed.day-1.parts: 月行分一百十四度分…一退減益二十二
      lunar-speed.day-20.parts: 縮四十八二百四十三一百十二度分…四進減益八
      lunar-speed.day-20.difference: 縮四十八二百四十三一百十二度分六…減益八
      lunar-speed.day-16.turn: 十百六度分六二進…損二十盈五
      lunar-speed.day-16.rate: 十百六度分六二進減…盈五二百三十四
      lunar-speed.day-19.degrees: 於不足一百…度分五
      lunar-speed.day-20.degrees: 縮四十八二百四十三一百…度分六
      lunar-speed.day-27.parts: 縮四十七二百七十一百四度分…三應初
      lunar-speed.part-day.parts: 周百四度分…少加進
      lunar-speed.day-11.degrees: 二百四十六十百…度分十五四退加
      lunar-speed.day-12.degrees: 盈九十九二百四十三十百…度分十二
      lunar-speed.day-13.degrees: 盈七十九二百三十九十百…度分八
      lunar-speed.day-14.degrees: 盈六十四二百三十六十百…度分六
      lunar-speed.day-15.degrees: 盈四十六二百三十四十百…度分五
      lunar-speed.day-16.degrees: 二百三十三十百…度分六
      lunar-speed.day-17.degrees: 盈五二百三十四十百…度分八
      lunar-speed.day-18.degrees: 縮十五二百三十六十百…度分十二
      lunar-speed.day-21.degrees: 縮五十九二百四十六一百…度分三
      lunar-speed.day-22.degrees: 縮六十七二百五十一百…度分七
      lunar-speed.day-23.degrees: 縮七十一二百五十四一百…度分十一
      lunar-speed.day-24.degrees: 縮七十一二百五十八一百…度分十五
      lunar-speed.day-25.degrees: 縮六十七二百六十二一百…度四進
      lunar-speed.day-26.degrees: 縮五十九二百六十六一百…度分四
      lunar-speed.day-27.degrees: 縮四十七二百七十一百…度分七
      lunar-speed.part-day.degrees: 二百七十三周百…度分九
      lunar-speed.day-12.parts: 十百十度分…三退加
      lunar-speed.last-excess: 損不足及虧…屬盈五
      lunar-speed.last-excess.again: 益盈有…得益而
      lunar-speed.day-16.rate.note: 得益而…於不足
      lunar-speed.day-18.parts: 十百四度分…四進減
      lunar-speed.day-19.parts: 於不足一百十二度分…三進減
      lunar-speed.day-27.difference: 一百四度分七…加三大周日
      lunar-latitude.front-limit.remainder: 初限於…分四日
      lunar-latitude.front-limit.fine: 限於三十分…二日一減
      lunar-trials.trials.moon-222.computed.hour: 月加未蝕乾象月加…半於消息
      quarters.quarter.parts: 加大餘七小餘…置遍法
      # The commentary, or a line out of order, gives these a rival. Each is the text's own.
      circuit-of-heaven.zhou-tian: 也周天…也卽一
      coincidence-numbers.hui-shu: 七有數…一會章
      lunar-speed.day-1.difference: 分十一…減益二
      lunar-speed.day-2.degrees: 六一百…度分九
      lunar-speed.day-2.difference: 度分九…減益二
      lunar-speed.day-3.degrees: 五一百…度分七
      lunar-speed.day-3.difference: 度分七…減益十
      lunar-speed.day-3.speed: 四十二…一百十
      lunar-speed.day-4.degrees: 三一百…度分四
      lunar-speed.day-4.difference: 度分四…減益十
      lunar-speed.day-4.speed: 盈六十二…一百十四
      lunar-speed.day-5.degrees: 十一百…度四退
      lunar-speed.day-6.degrees: 六一百…度分十
      lunar-speed.day-6.speed: 八盈九十…一百十三
      lunar-speed.day-7.degrees: 二一百…度分十
      lunar-speed.day-7.speed: 九十八…一百十
      lunar-speed.day-8.degrees: 八一百…度分七
      lunar-speed.day-8.difference: 度分七…加損盈
      lunar-speed.day-9.degrees: 四一百…度分三
      lunar-speed.day-9.difference: 度分三…加損四
      lunar-speed.day-11.speed: 九十九…十百十
      lunar-speed.day-21.difference: 度分三…減益四
      lunar-speed.day-22.difference: 度分七…加損縮
      lunar-speed.day-26.difference: 度分四…加損十
      more-speed-constants.shuo-xing-xiao-fen: 增小分…周半一
      lunar-latitude.day-12.number: 損十五…言限餘
      mars.month-remainder: 十五月餘…合月法六
      mars.degree-remainder: 餘度餘…土周率
      venus.degrees: 百九十度數…以周天乘日
  base:
    name: Before emendation
    chinese: 舊本
    kind: base
    about: >
      The old text (舊本) of the 晉書 from which Li Rui worked. He does not say which edition it was, and
      we have no copy of it. It is recovered by undoing the changes that his notes report, his own and
      Qian Daxin's. A change that he made without a note cannot be undone. The debate of the Huangchu
      period is not in his book, and stands here as in our text.
    credit: The readings are those that 李銳 reports.
  siku:
    name: Siku
    chinese: 四庫本
    kind: record
    file: siku.tsv
    scans:
      address: http://img.kanripo.org/general/skqs/wyg/{name}
      leaves: siku-leaves.tsv
    about: >
      Chapter 17 of the 晉書 in the Wenyuange 文淵閣 copy of the 四庫全書. It is older than Li Rui's
      edition, and has none of the additions that he reports. It has many errors of its own, and we
      cannot tell the copyist's from the transcriber's. The transcription repeats leaf 5 in place of
      leaves 6 and 7, and so lacks the trials of the planets. The few readings that we give for those
      are from leaf 43, where the collation notes quote the text.
    credit: >
      The transcription is the Kanseki Repository's (KR2a0015, revision `8229152`). The repository states no licence;
      others report that it gives its texts under CC BY-SA 4.0. We record figures and their places
      only. A model settled the record from the transcription, and has seen no print or scan.
  haojing:
    name: Hao Jing
    chinese: 續後漢書
    kind: record
    file: haojing.tsv
    scans:
      address: http://img.kanripo.org/general/skqs/wyg/{name}
      leaves: haojing-leaves.tsv
    about: >
      Chapter 84 of the 續後漢書 of Hao Jing 郝經, of the Yuan, in the Wenyuange 文淵閣 copy of the 四庫全書.
      It has the whole treatise and the debate, probably from a Yuan copy of the 晉書. In the treatise it
      shares nearly every error of the Siku 晉書, so the two should not be counted as independent.
    credit: >
      The transcription is the Kanseki Repository's (KR2d0013, revision 42be836). The repository states no licence;
      others report that it gives its texts under CC BY-SA 4.0. We record figures and their places
      only. A model settled the record from the transcription, and has seen no print or scan.
  wikisource:
    name: Wikisource
    chinese: 維基文庫本
    kind: record
    edited: true
    file: wikisource.tsv
    about: >
      A punctuated copy of chapter 17 of the 晉書. Its base edition is not stated. It has most of the
      changes that Li Rui made or proposed, so it descends from an edited text. Where it alone has the
      computed value, that may be an editor's correction. Places are lines of the file.
    credit: >
      Transcribed by the contributors to Wikisource, as it stood in May 2018, and read in the
      repository alexamies/chinesenotes.com (revision de21945). The file says that the Chinese text is
      in the public domain. We record figures and their places only. A model settled the record from
      the file.
