title: The Sifen system
chinese: 四分曆
source: 後漢書
summary: A few lines, for *tests*.
about: It opens with [the constants](#constants).
witnesses:
  print:
    name: Print
    chinese: 刻本
    kind: copy
    file: print.txt
    leaves: {lines: 8, missing: 1}
    hints:
      constants.bu-fa: 蔀法…蔀月
    about: Made up.
    credit: Written for tests.
  base:
    name: Before emendation
    kind: base
    about: The text with its emendations undone.
    credit: Written for tests.
  scan:
    name: OCR
    kind: ocr
    file: scan.txt
    about: Made up.
    credit: Written for tests.
