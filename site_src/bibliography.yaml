used:
  about: |
    We consulted each of these in an electronic copy, and have seen no print or scan. Each witness's page gives
    the credit and terms of its transcription. This list is model-written.

    The treatises of the 後漢書 are numbered apart from its other chapters: 志2 and 志3 are chapters 12 and 13 in the
    四庫全書. “Wikisource” means its text as kept in the repository alexamies/chinesenotes.com.
  works:
    hanshu:
      reference: Ban Gu 班固, *Han shu* 漢書, chapter 21, 律曆志, with the notes of Yan Shigu 顏師古.
      note: >
        The Santong treatise, in two halves, 上 and 下. Read in [the Siku copy](santong/witnesses/siku.html) (Kanseki Repository,
        KR2a0007) and in [Wikisource](santong/witnesses/wikisource.html). Where our notes say that Yan Shigu or Meng Kang 孟康 traces or explains
        something, this is their source.
    buzhu:
      reference: Wang Xianqian 王先謙, *Han shu buzhu* 漢書補注. 萬有文庫, second series. 商務印書館.
      note: >
        [The source of our Santong text](santong/witnesses/buzhu.html), in uncorrected OCR. We know Qian Daxin 錢大昕 and the other Qing
        commentators only as this book, Li Rui and the Zhonghua editors quote them.
    houhanshu-2:
      reference: Sima Biao 司馬彪, *Xu Han zhi* 續漢志, in the *Hou Han shu* 後漢書, 志2, 律曆中, with the notes of Liu Zhao 劉昭.
      note: >
        The reform of 85 and the debates after it. We cite it by its own headings, such as 賈逵論曆. Read in Wikisource, which writes 編欣
        for Bian Xin's name. [Extracts](qianxiang/testimonia.html) are in this edition.
    zhonghua:
      reference: The same, 志3, 律曆下, in the punctuated edition of the *Hou Han shu* 後漢書. 中華書局.
      note: >
        The Sifen treatise. Read in [a typed copy](sifen/witnesses/zhonghua.html), with the editors' collation notes, and held against
        [the Siku copy](sifen/witnesses/siku.html) (Kanseki Repository, KR2a0009). There is [a concordance](sifen/concordance.html) to its pages.
    five-phases:
      reference: The treatises on the five phases, 五行志, in *Han shu* 漢書 27 and *Hou Han shu* 後漢書 志18.
      note: The source of [the records of solar eclipses](solar-eclipses.html#copies).
    sanguozhi:
      reference: Chen Shou 陳壽, *Sanguo zhi* 三國志, chapter 47, the life of Sun Quan 孫權.
      note: For Wu's change of calendar, in the first month of the second year of Huangwu 黃武. Read in alexamies/chinesenotes.com.
    jinshu-17:
      reference: "*Jin shu* 晉書, chapter 17, 律曆中."
      note: >
        The Qianxiang treatise, its history and the Huangchu debate. Read in [the Siku copy](qianxiang/witnesses/siku.html) (Kanseki
        Repository, KR2a0015) and in [Wikisource](qianxiang/witnesses/wikisource.html).
    jinshu-82:
      reference: "*Jin shu* 晉書, chapter 82, the life of Sima Biao 司馬彪."
      note: Read in alexamies/chinesenotes.com.
    jiu-tangshu:
      reference: "*Jiu Tang shu* 舊唐書, chapter 79, the life of Li Chunfeng 李淳風."
      note: For his share in the 晉書. Read in alexamies/chinesenotes.com, which numbers its file 83.
    hao-jing:
      reference: Hao Jing 郝經, *Xu Hou Han shu* 續後漢書, chapter 84.
      note: "[Another copy](qianxiang/witnesses/haojing.html) of the Qianxiang treatise, in the 四庫全書 (Kanseki Repository, KR2d0013)."
    siku-notice:
      reference: Ji Yun 紀昀 and others, the notice at the head of the *Hou Han shu* 後漢書 in the 文淵閣四庫全書, dated 1776.
      note: >
        Leaves 54b–57a of the front matter (Kanseki Repository, KR2a0009). It takes the joining of the two histories, at the start of the
        Qianxing 乾興 period, from Chen Zhensun 陳振孫, and doubts some signs that they were joined earlier.
    li-rui:
      reference: Li Rui 李銳, *Han Santong shu* 漢三統術, *Han Sifen shu* 漢四分術 and *Han Qianxiang shu* 漢乾象術. Printed in 1823.
      note: The three treatises with a commentary that works their arithmetic. Read in the transcriptions of the repository tls-kr/tls-texts.
    huang-shi:
      reference: Huang Shi 黃奭, *Liu Hong Qianxiang shu* 劉洪乾象術, in 黃氏逸書考.
      note: "[The source of our Qianxiang text](qianxiang/witnesses/huang.html), in uncorrected OCR."
    classics:
      reference: The *Appended Statements* 繫辭 of the *Changes* 易, and the *Analects* 論語, book 20.
      note: >
        We looked up the passages that our notes cite, in electronic copies of no stated print. Other quotations from the classics are
        traced on the word of the commentator whom the note names.
    liu-calendar:
      reference: Yuk Tung Liu, *ChineseCalendar*, in the repository ytliu0/ChineseCalendar.
      note: A modern reconstruction of the calendar, against which we checked the first day of each month.
    ephemerides:
      reference: Astronomy Engine and PyEphem.
      note: The two programs behind [the page on the sky](sky.html#method), which gives their versions.
unseen:
  about: |
    We have not read these, and the edition takes nothing from them. Their details were checked against publishers' and libraries'
    records, reviews and citations, and what we say of each comes from those. They may well have settled questions that we leave
    open, or made points before us.
  works:
    cullen-foundations:
      reference: >
        Christopher Cullen, *The Foundations of Celestial Reckoning: Three Ancient Chinese Astronomical Systems*. London and New York: Routledge, 2017.
      note: A specialist's translation of the same three systems, with the Chinese and a commentary. It is the book against which to check ours.
    cullen-numbers:
      reference: >
        Christopher Cullen, *Heavenly Numbers: Astronomy and Authority in Early Imperial China*. Oxford: Oxford University Press, 2017.
      note: A history of the people and institutions, with chapters on the Taichu reform, Liu Xin, the Later Han debates and Liu Hong.
    martzloff:
      reference: >
        Jean-Claude Martzloff, *Astronomy and Calendars – The Other Chinese Mathematics: 104 BC–AD 1644*. Berlin: Springer, 2016.
      note: How Chinese calendars were calculated, with worked examples.
    morgan:
      reference: >
        Daniel Patrick Morgan, *Astral Sciences in Early Imperial China: Observation, Sagehood and the Individual*. Cambridge: Cambridge University Press, 2017.
      note: The practice of astronomy, and the stories that its practitioners told of it, from the Qin to the Tang.
    sivin-cosmos:
      reference: >
        Nathan Sivin, “Cosmos and Computation in Early Chinese Mathematical Astronomy”. *T'oung Pao* 55 (1969), 1–73.
      note: On the Han systems' assumption that the heavens move in simple cycles, and what it cost them in predicting eclipses and planets.
    sivin-seasons:
      reference: >
        Nathan Sivin, *Granting the Seasons: The Chinese Astronomical Reform of 1280*. Springer, 2009.
      note: A study and translation of a much later system, which opens with a survey of Chinese astronomy.
