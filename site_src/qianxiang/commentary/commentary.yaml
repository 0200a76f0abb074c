about: >
  The commentary is that of Li Rui 李銳, whose name our copy drops. A model edited it from our OCR, and
  wrote the punctuation and the translation. No specialist has reviewed them. Misread words are mended
  without marks, but every mended number is marked.
commentators:
  李銳: {english: Li Rui}
  錢大昕: {english: Qian Daxin}
copies:
  lirui:
    name: Li Rui’s 漢乾象術
    of: [李銳, 錢大昕]
    about: >
      The print of 1823, as transcribed in the repository tls-kr/tls-texts (CC BY-SA 4.0). It has OCR
      slips of its own. We consulted it for doubtful characters and numbers, and have not seen the print.
