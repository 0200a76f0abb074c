# The interface in Chinese, model-written. See "Two languages" in docs/architecture.md.

# Controls
Show: 顯示
Both: 中英對照
Chinese: 中文
English: 英文

# Search

# Citing

# Scripts of the reading page
This card could not be loaded.: 此卡未能載入。
"%(path)s could not be loaded.": "%(path)s 未能載入。"
Examples are worked for %(first)s to %(last)s.: 算例起%(first)s，迄%(last)s。
