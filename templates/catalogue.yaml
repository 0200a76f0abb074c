# The interface in Chinese, model-written. See "Two languages" in docs/architecture.md.

# Controls
Show: 顯示
Both: 中英對照
Chinese: 中文
English: 英文
Key: 凡例
Cite: 引用
Search: 檢索
Text: 版本
Reading text: 校定本
Contents and reading options: 目錄與閱讀選項
Reading options: 閱讀選項
Witnesses side by side: 諸本並列
Back to the treatise: 返回正文

# Header, footer and the titles of pages
Skip to the text: 跳至正文
Edition: 全書
About the edition: 關於本書
Contents: 目錄
Findings: 考異
Almanac: 曆譜
The sky: 天象
Glossary: 術語
Quantities: 法數
The commentary: 諸家注
'Commentary: %(section)s': '%(section)s注'
'%(title)s, part %(part)s': '%(title)s（%(part)s）'
Bibliography: 書目
Downloads and offline copy: 下載與離線本
'%(title)s, version %(version)s, %(date)s.': '%(title)s，%(version)s 版，%(date)s。'
The translation is model-written and has had no specialist’s review.: 譯文由模型撰寫，未經專家審訂。
Previous and next: 前後篇
Previous: 上一篇
Next: 下一篇

# The key, and marks in the text
The text disagrees with the arithmetic.: 正文與推算不合。
The text agrees, but another copy does not.: 正文合，他本不合。
A checked number. Point at it for its derivation.: 已覆算之數。指之可見其所由來。
An editor struck out the first and supplied the second.: 校者刪前字，補後字。
Our copy lacks this, and we supply it from another.: 所據本脫，今據他本補。
We restored it. No copy at hand reads it.: 今所擬補，所見諸本皆無此文。
The English is a guess, and the reason follows.: 英譯存疑，其故附後。
restored: 擬補
disagrees; computed: 不合；推算得
unreadable; computed: 不可讀；推算得
not in this copy; computed: 此本無；推算得
lacking: 闕

# Passages, tables and figures
Table %(number)s: 表 %(number)s
Note: 注
Note of %(name)s: '%(name)s注'
Notes of: 注家：
Our notes: 今注
'%(name)s: the text has %(read)s, and the arithmetic gives %(computed)s.': '%(name)s：正文作「%(read)s」，推算得「%(computed)s」。'
Formulas: 算式
After %(names)s.: 本%(names)s之說。
Point at a mark to read it, and to light its place in the text.: 指圖中一點，可見其數及正文所在。
The figure in words: 圖說
The reading text has otherwise: 校定本有異
Another copy has otherwise: 他本有異

# What a cite control cites
Cite %(what)s: 引用%(what)s
this page: 本頁
passage: 正文
table: 表
row: 表中一行
figure: 圖
worked example: 算例
number: 數
dispute: 異說

# Cards
Reconstructed: 擬構
Computed: 推算
Given: 所設
agrees: 合
'%(value)s, differs': '%(value)s，不合'
absent: 無
unreadable: 不可讀
not recorded: 未著錄
or: 或
'Given, not derived: the arithmetic starts from this and cannot confirm it.': 此為所設之數，非由推得；推算由此起，無從驗之。
'Cause: %(causes)s.': 致誤之由：%(causes)s。
transmission: 傳寫之誤
transcription: 錄入之誤
rounding: 奇零收棄
unexplained: 未詳
The place was noticed by %(name)s. The argument here is ours.: 此處%(name)s已指出，論證則出自本書。
In the findings: 見考異
In the glossary: 見術語

# The standing of a reading
The reading text has nothing that can be read here.: 校定本此處無可讀之文。
Restored: 擬補
by us.: 出自本書。
by us, within an editor’s change.: 出自本書，在前人校改之文中。
None of our witnesses reads it.: 所據諸本皆無此文。
None of our witnesses reads it, so its agreement shows nothing.: 所據諸本皆無此文，雖合不足為證。
Emended: 校改
from %(reading)s.: 原作「%(reading)s」。
': an editor supplied it.': ：校者所補。
The arithmetic confirms the emendation.: 所改與推算相合。
Transmitted in edited texts only: 僅見於校訂之本
': %(copies)s.': ：%(copies)s。
'%(copies)s reads otherwise.': '%(copies)s有異文。'
An editor may have mended it.: 或經校者改正。
An editor may have mended it, so it is not counted as confirmed.: 或經校者改正，故不計為得驗。
Transmitted: 傳本原文
in %(copies)s alone: 僅見於%(copies)s
', and confirmed by the arithmetic.': ，與推算相合。
The arithmetic disagrees.: 與推算不合。
It is a given, which the arithmetic cannot test.: 此為所設之數，推算無從驗之。
Supplied from %(copies)s.: 據%(copies)s補。
In a note of %(name)s.: 見%(name)s注。
Fitted: 湊合
': a reconstruction, which confirms nothing.': ：出於擬構，不足為證。
It rests on %(name)s.: 此數本於%(name)s。

# What another reading does
With %(value)s, %(effect)s.: 若作 %(value)s，%(effect)s。
With %(value)s, the working fails.: 若作 %(value)s，則術不可行。
'With %(value)s, nothing changes in the answer, in any year from %(first)s to %(last)s:': 若作 %(value)s，自%(first)s至%(last)s，所得皆不變：
the answer changes: 所得有變
the answer does not change: 所得不變
the date comes %(days)s days later: 所得之日後 %(days)s 日
the date comes %(days)s days earlier: 所得之日先 %(days)s 日
'%(rule)s, for %(year)s:': '%(rule)s，%(year)s：'
“%(theirs)s” In place of “%(ours)s”: 得「%(theirs)s」，本當得「%(ours)s」。

# Apparatus
Apparatus (%(count)s): 校勘記（%(count)s）
The words are an addition,: 此文係增補，
proposed by %(names)s: 從%(names)s說
following %(copies)s: 據%(copies)s
proposer not recorded: 未詳何人所校
; %(copies)s reads the same: ；%(copies)s同
; made without marks: ；逕改，未加標記
'%(source)s, by report': '%(source)s，據轉引'
(p. %(page)s): （頁 %(page)s）
(p. %(page)s, l. %(line)s): （頁 %(page)s，行 %(line)s）
(%(place)s): （%(place)s）
line %(number)s: 第%(number)s行
leaf %(number)s: 第%(number)s葉
recto: 上
verso: 下
scan: 書影
We have not been able to try the links to scans.: 書影連結未能試驗。
omitted: 無
'Supplied from %(copies)s:': 據%(copies)s補：
'%(num)s gap supplied from %(copies)s': 據%(copies)s補闕 %(num)s 處
our copy has %(reading)s;: 所據本作「%(reading)s」，
our copy lacks it;: 所據本脫，
mended by us.: 今正。
mended by us from %(copies)s.: 今據%(copies)s正。
Not found in %(copy)s.: '%(copy)s未見。'
Uncorrected OCR: 未校識別文本
'Commentary: uncorrected OCR': 注文：未校識別文本
Lines %(first)s–%(last)s of the OCR, whole and uncorrected.: 機器識別文本第%(first)s至%(last)s行，全錄未校。
What answers to the main text is in darker type.: 與正文相當者，字色較深。

# Commentary
"These notes gloss %(section)s. Beside each is our arithmetic for its numbers. A number that we have mended has dots above, and words that our OCR lacks are in %(brackets)s. See %(method)s.": 以下為「%(section)s」之注。注中之數，旁附今算。今所改正之數，上加點；識別文本所脫之字，置於%(brackets)s中。參見%(method)s。
how the commentary was edited: 注文整理凡例
This passage in the treatise: 此節正文
'on': 注
the note: 注文
Our remark: 今按
The arithmetic: 覆算
Nothing: 無
the OCR has %(reading)s;: 識別文本作「%(reading)s」，
the OCR lacks it;: 識別文本脫，
we follow %(copies)s.: 今從%(copies)s。
restored by us.: 今擬補。
Our OCR has %(reading)s.: 識別文本作「%(reading)s」。
Our OCR lacks it.: 識別文本脫。
We do not find it in our OCR.: 識別文本中未見。
We restored it, and no copy at hand reads so.: 今所擬補，所見諸本皆不如此。
We follow %(copies)s.: 今從%(copies)s。
So too in %(copies)s.: '%(copies)s同。'
This rests on our OCR alone.: 此僅據識別文本。
The note has %(read)s, and the arithmetic gives %(computed)s.: 注作%(read)s，推算得 %(computed)s。
The commentator’s own slip.: 注家誤算。
Carried on from an earlier slip.: 承上而誤。
Worked from another reading or premise.: 所據文字或前提不同。
Rounding.: 奇零收棄。
A slip older than our OCR.: 誤在機器識別之前。
A slip of the OCR.: 機器識別之誤。
Unexplained.: 其故未詳。
The number cannot be read.: 此數不可讀。
Not counted as confirmed.: 不計為得驗。
Our reconstruction, which confirms nothing.: 今所擬構，不足為證。
A given, which the arithmetic cannot confirm.: 所設之數，推算無從驗之。
His own sum is right.: 注家自算無誤。
Where the commentators differ: 諸家異說
The arithmetic agrees: 與推算相合
The arithmetic gives %(value)s: 推算得 %(value)s
', but we restored this number.': ，惟此數係今所擬補。

# Search
Rule: 術
Quantity: 數
Passage: 正文
Commentary: 注
Explanation: 術解
Our note: 今注
Page: 頁
Search the edition: 檢索全書
Chinese, English, pinyin or a number: 中文、英文、拼音或數字
Close: 關閉
Treatise: 曆
All treatises: 各曆
Whose words: 文字出處
Anyone’s words: 全部文字
The text: 正文
This edition’s words: 本書所撰
Type words in any order, or a number in figures or in Chinese. Quotation marks keep a phrase together.: 可輸入多個詞，不拘次序；數目用中文或阿拉伯數字皆可。加英文引號則檢索整句。
Results: 檢索結果
1 place with “%(query)s”.: 「%(query)s」共 1 處。
'%(count)s places with “%(query)s”.': 「%(query)s」共 %(count)s 處。
No places with “%(query)s” within these filters.: 所選範圍內未見「%(query)s」。
No places with “%(query)s”. Try fewer words.: 未見「%(query)s」，請減少字詞再試。

# Outline and counterparts
Counterparts: 他曆相當
On this page: 本頁綱目
Side by side: 三曆對照
No counterpart: 無相當者

# Citing
Copy as: 複製格式
Link: 連結
Citation: 引文格式
The version cited: 所引版本
Edited by %(names)s.: "%(names)s 編。"
Choose a form to copy it.: 選一種格式即可複製。
"%(format)s copied.": 已複製 %(format)s。
The browser would not copy it. It is selected, for you to copy.: 瀏覽器未允複製。文字已選取，請自行複製。
As it stood in version %(version)s: 第 %(version)s 版原貌
changed since: 此後有改動
unchanged since: 此後未改動
This link cites version %(cited)s. You are reading version %(current)s.: 此連結引用第 %(cited)s 版，現在所讀為第 %(current)s 版。
That version had nothing to cite at this address.: 該版在此位址並無可引的內容。
Open version %(version)s: 開啟第 %(version)s 版
See it as it stood in version %(version)s: 查看第 %(version)s 版原貌
What it cites is unchanged.: 所引內容未改動。
"What it cites has changed:": 所引內容已有改動：
"%(aspects)s.": "%(aspects)s。"
We now say otherwise of %(aspects)s.: 以下說明已有更改：%(aspects)s。
Compare: 對照
Then: 舊
Now: 今
the Chinese text: 原文
the translation: 英譯
the wording or figures: 文字或數字
the computed value: 推算值
the reading: 本文所作
the verdict: 核算結果
whether it is restored or fitted: 是否屬擬補或擬合
what a copy reads: 某本所作
the note on its cause: 致誤原因的按語
the steps of the working: 演算步驟
the conclusion: 結論
an example or a number on the page: 本頁的算例或數字
it is no longer a finding: 已不列為校算所得
it is no longer here: 已不在此處

# Scripts of the reading page
This card could not be loaded.: 此卡未能載入。
"%(path)s could not be loaded.": "%(path)s 未能載入。"
Examples are worked for %(first)s to %(last)s.: 算例起%(first)s，迄%(last)s。
