# The words of Sifen's worked examples in the other language. See docs/explaining.md.
chinese:
  nineteenths of a month: 月分
  there is a leap month before the next eleventh month.: 其歲有閏。
  there are twelve months to the next eleventh month.: 其歲無閏。
  parts of a day: 日分
  the month is long, with 30 days.: 其月大，三十日。
  the month is short, with 29 days.: 其月小，二十九日。
  parts of a day to the solstice: 冬至積分
  parts of a day to the new moon: 朔積分
  A nineteenth of a month is as many parts as the Circuit of Heaven.: 閏餘一，為日分如周天之數。
short:
  Least remainder of a leap year: 閏限 leap limit
  Least remainder of a long month: 大月限 long-month limit
  "Month: whole days": days a month
  "Month: parts of a day": parts a month
  "Quarter: whole days": days a quarter
  "Quarter: parts of a day": parts a quarter
