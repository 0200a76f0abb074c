format: 1
title: Three Han Astronomical Treatises
chinese: 漢曆
version: 1.1.0
date: 2026-12-24
# The address at which the site is published, if there is one. --base-url overrides it.
base_url:
showcase: santong.eight-nodes.step.node.parts

# Phrases whose numerals state no quantity, each with the reason.
idioms:
  得一: Division; count one for each time that the divisor is filled.
  而一: Division; count one for each time that the divisor is filled.
  亦一: Rounding; what is left counts as one more.
  一術: The heading of another method.
  減一: The year sought has not yet passed, so it is left out of the count.
  五星: A name, the five planets.
  五行: A name, the five phases.
  一見: One period of visibility, as a unit.
  一終: One synodic period, as a unit.
  一合: One span between conjunctions, as a unit.
  一歲: One year, as a unit.
  十一月: The name of a month.
  二十四氣: A name, the twenty-four terms.

# Glyphs that count as one character in collation and search, beyond those that OpenCC joins.
variants: [
  曆歷厯歴, 歲嵗, 會㑹, 算筭, 乘乗, 遠逺, 虛虚, 強强, 昏昬, 穀糓榖, 處䖏, 沒没, 往徃, 協叶, 徵徴, 沿㳂,
  達逹, 讖䜟, 玄𤣥, 幾㡬, 步歩, 密宻, 間閒, 陰隂, 策䇿, 有冇, 增増, 宜冝, 并幷, 稻稲, 喪䘮, 胸胷, 脅脇,
  每毎, 胃冐, 壽夀, 須湏, 隱隠, 德徳, 淫滛, 胤𦙍, 寶寳, 奇竒, 微㣲, 高髙, 明眀, 望朢, 卯夘, 久乆, 準凖,
  邊邉, 寫冩, 陷䧟, 蒙䝉, 究䆒, 圖圗, 懷懐, 衷𠂻, 欲𣣔, 答荅, 遍徧, 髡髠, 教敎, 錄録, 說説, 別别, 戶户,
  統綂, 餘馀,
]
