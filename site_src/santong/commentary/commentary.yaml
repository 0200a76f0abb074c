about: >
  These notes are from Wang Xianqian's 漢書補注, which gathers the old commentators and those of the
  Qing. A model edited them from our OCR, and wrote the punctuation and the translation. No specialist
  has reviewed them. Misread words are mended without marks, but every mended number is marked.
commentators:
  李銳: {english: Li Rui}
  錢大昕: {english: Qian Daxin}
  錢大昭: {english: Qian Dazhao, sign: 昭}
  王先謙: {english: Wang Xianqian}
  王念孫: {english: Wang Niansun, sign: 念}
  王引之: {english: Wang Yinzhi, sign: 引}
  孟康: {english: Meng Kang}
  顏師古: {english: Yan Shigu}
  晉灼: {english: Jin Zhuo}
  臣瓚: {english: Chen Zan, sign: 瓚}
  如淳: {english: Ru Chun}
  應劭: {english: Ying Shao}
  韋昭: {english: Wei Zhao}
  張晏: {english: Zhang Yan, sign: 晏}
  蘇林: {english: Su Lin}
  劉敞: {english: Liu Chang}
  劉攽: {english: Liu Ban, sign: 攽}
  宋祁: {english: Song Qi}
  齊召南: {english: Qi Shaonan}
  沈欽韓: {english: Shen Qinhan}
  周壽昌: {english: Zhou Shouchang}
  張文虎: {english: Zhang Wenhu}
  李奇: {english: Li Qi, sign: 奇}
  李光地: {english: Li Guangdi, sign: 光}
  王鳴盛: {english: Wang Mingsheng, sign: 鳴}
  王先慎: {english: Wang Xianshen, sign: 慎}
  陳浩: {english: Chen Hao}
  葉德輝: {english: Ye Dehui}
  張永祚: {english: Zhang Yongzuo, sign: 永}
  林文炳: {english: Lin Wenbing}
  沈彤: {english: Shen Tong, sign: 彤}
  劉台拱: {english: Liu Taigong, sign: 台}
  成蓉鏡: {english: Cheng Rongjing}
  鄭氏: {english: Mr Zheng}
copies:
  lirui:
    name: Li Rui’s 漢三統術
    of: [李銳, 錢大昕]
    about: >
      The print of 1823, as transcribed in the repository tls-kr/tls-texts (CC BY-SA 4.0). It has OCR
      slips of its own. We consulted it for doubtful characters and numbers, and have not seen the print.
  siku:
    name: Siku 漢書
    of: [孟康, 李奇, 顏師古, 晉灼, 臣瓚, 如淳, 應劭, 韋昭, 張晏, 蘇林, 劉敞, 劉攽, 宋祁, 林文炳, 齊召南]
    about: >
      The 文淵閣四庫全書 copy, as transcribed by the Kanseki Repository (KR2a0007). We consulted it for
      doubtful characters and numbers in the old notes.
