# The Chinese for the steps of the closing rules and of our reckonings. See docs/explaining.md.
chinese:
  from {} to {}: 自 {} 至 {}
  the month and day that {} days reach: 積日 {} 所入之月日
  the last of {} months: "{} 月之末一月"
  they share a day.: 朔至同日。
  they do not meet.: 朔至不同日。
  cycles passed: 積章
  years of this cycle: 入章歲數
  periods passed: 已過之數
  years over: 餘歲
  period that opens: 所入之數
  years to the epoch: 下距太初之歲
  years elapsed at the earlier date: 前事積年
  years between: 相距之歲
  years of a section: 一篇之歲
  years of later reigns: 後君之年
  years left to reign: 在位餘年
  year of the reign: 即位之年
  years of the reign: 在位年數
  month sought: 所求月
  leap month passed: 已過閏月
  months at the start: 起算積月
  days at the start: 起算積日
  day of the month: 入月日
  days later: 相去日數
  days, counting both ends: 首尾日數
  terms since solstice: 去冬至中數
  medial terms passed: 積中
  hours since midnight: 去夜半小時數
  days to that hour: 至其時積日
  degrees travelled: 所行度
  degrees of a station: 一次之度
  degrees into the station: 入次度
  degree of the station: 所在次度
  start of Dipper: 斗初度
  degrees short: 不及之度
  whole degrees short: 不及全度
short:
  months before the leap month: 閏前月數 months before the leap
