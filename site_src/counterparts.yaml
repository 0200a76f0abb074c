title: The three systems side by side
about: >
  Here a rule or a constant stands beside those that do its work in the other systems. They are matched
  by what they do, for one name may mean different things: 通法 is a quarter of a month in Santong and a
  whole month in Qianxiang. The matching is ours, and model-made. The values are the computed ones, and
  the words are the reading text without its marks. Each name leads to its passage. What only one system
  has is left out, such as Santong's pitch-pipes and Qianxiang's table of the moon's speed.

parts:
  Years and months:
    constants:
      year-in-parts:
        title: The year, in parts of a day
        santong: zhou_tian
        sifen: zhou_tian
        qianxiang: zhou_tian
        note: >
          Divide it by the next number for the days of a year, or the degrees of the sky.
      year-divisor:
        title: The parts of a day, for the year
        santong: tong_fa
        sifen: ri_fa
        qianxiang: ji_fa
      dipper-fraction:
        title: What the sky has beyond 365 degrees
        santong: dou_fen
        sifen: dipper_fraction
        qianxiang: dou_fen
        note: >
          Santong and Qianxiang give it in the parts above.
      month-in-parts:
        title: The month, in parts of a day
        santong: yue_fa
        sifen: bu_ri
        qianxiang: tong_fa
        note: >
          Divide it by the next number for the days of a month.
      month-divisor:
        title: The parts of a day, for the month
        santong: ri_fa
        sifen: bu_yue
        qianxiang: ri_fa
      cycle-years:
        title: The years of a cycle
        santong: [zhang_sui, run_fa]
        sifen: zhang_fa
        qianxiang: zhang_sui
      cycle-months:
        title: The months of a cycle
        santong: zhang_yue
        sifen: zhang_yue
        qianxiang: zhang_yue
      cycle-leaps:
        title: The leap months of a cycle
        santong: zhang_run
        sifen: zhang_run
        qianxiang: zhang_run
      year-medials:
        title: The medial terms of a year
        santong: sui_zhong
        qianxiang: sui_zhong
      moon-circuits:
        title: The moon's circuits in a cycle
        santong: yue_zhou
        sifen: moon_circuits
        qianxiang: xiao_zhou
      whole-days-years:
        title: The years until new moon and solstice meet at midnight again
        santong: tong_fa
        sifen: bu_fa
        qianxiang: ji_fa
      whole-days-months:
        title: The months in those years
        santong: tong_yue
        sifen: bu_yue
        qianxiang: ji_yue
      same-name-years:
        title: The years until they meet on a day of the same name
        santong: yuan_fa
        sifen: ji_fa
        qianxiang: qian_fa
        note: >
          Sifen's origin is three such periods, so that the year's name returns too.
      same-name-months:
        title: The months in that longer period
        santong: yuan_yue
        sifen: ji_yue
        qianxiang: yuan_yue
      year-excess:
        title: What the year has beyond 360 days
        santong: ce_yu
        sifen: ri_yu
        qianxiang: yu_shu
        note: >
          In parts, of which a day has {{santong:tong_fa}} in Santong, {{sifen:zhong_fa}} in Sifen
          and {{qianxiang:ji_fa}} in Qianxiang.
      mo-interval:
        title: The days between mo days, in parts
        sifen: tong_fa
        qianxiang: hui_tong
      mo-divisor:
        title: The parts of a day, for the mo days
        sifen: mo_fa
        qianxiang: mo_fa
      leap-threshold:
        title: The least Leap Remainder of a year with a leap month
        santong: leap_threshold
        sifen: leap.threshold
        qianxiang: leap_threshold
      long-threshold:
        title: The least Lesser Remainder of a long month
        santong: long_threshold
        sifen: month.long
        qianxiang: long_threshold

  The calendar:
    rules:
      entry:
        title: Finding the year's place in the great periods
        santong: enter_tong
        sifen: enter_bu
        qianxiang: enter_ji
      new-year:
        title: The months before the celestial new year
        santong: celestial_new_year
        sifen: celestial_new_year
        qianxiang: celestial_new_year
      first-new-moon:
        title: The first new moon
        santong: first_new_moon
        sifen: [first_new_moon, first_new_moon_otherwise]
        qianxiang: first_new_moon
      next-new-moon:
        title: The next new moon
        santong: next_new_moon
        sifen: next_new_moon
        qianxiang: next_new_moon
      quarters:
        title: The quarters and the full moon
        santong: [quarters, full_moon]
        sifen: quarters
        qianxiang: quarters
      before-dawn:
        title: A quarter or full moon before dawn
        sifen: quarter_before_dawn
        qianxiang: quarter_day
      leap-month:
        title: The leap month
        santong: leap_month
        sifen: leap_month
        qianxiang: leap_month
      winter-solstice:
        title: The winter solstice
        santong: winter_solstice
        sifen: winter_solstice
        qianxiang: winter_solstice
      next-term:
        title: The next term
        santong: next_term
        sifen: next_term
        qianxiang: next_term
      mo-day:
        title: The first mo day
        sifen: [mo_day, mo_day_otherwise]
        qianxiang: mo_day
      next-mo-day:
        title: The next mo day
        sifen: next_mo_day
        qianxiang: next_mo_day
      five-phases:
        title: The days of the five phases
        santong: five_phases
        qianxiang: five_phases
      hour:
        title: The hour
        santong: hour
        sifen: hour
        qianxiang: hour
      clepsydra:
        title: The reading of the clepsydra
        sifen: clepsydra
        qianxiang: clepsydra

  Sun and moon among the stars:
    rules:
      conjunction-place:
        title: The place of their conjunction
        santong: conjunction_place
        sifen: [conjunction_place, conjunction_place_otherwise]
        qianxiang: conjunction_place
      next-conjunction-place:
        title: The place of the next conjunction
        sifen: next_conjunction_place
        qianxiang: next_conjunction_place
      sun-at-midnight:
        title: The sun at midnight
        santong: sun_at_midnight
        sifen: [sun_at_midnight, sun_at_midnight_otherwise]
        qianxiang: sun_at_midnight
      sun-next-day:
        title: The sun on the next day
        sifen: sun_next_day
        qianxiang: sun_next_day
      moon-at-midnight:
        title: The moon at midnight
        santong: moon_at_midnight
        sifen: [moon_at_midnight, moon_at_midnight_otherwise]
        qianxiang: moon_at_midnight
      moon-next-month:
        title: The moon in the next month
        sifen: moon_next_month
        qianxiang: moon_next_month
      sun-at-quarters:
        title: The sun at the quarters
        sifen: [sun_at_quarter, sun_at_later_phases]
        qianxiang: sun_at_quarters
      moon-at-quarters:
        title: The moon at the quarters
        sifen: [moon_at_quarter, moon_at_later_phases]
        qianxiang: moon_at_quarters
      dawn-and-dusk:
        title: Sun and moon at dawn and dusk
        sifen: [sun_at_dawn, sun_at_dusk, moon_at_dawn, moon_at_dusk]
        qianxiang: dawn_and_dusk

  Lunar eclipses:
    constants:
      eclipse-months:
        title: The months of the eclipse period
        santong: shuo_wang_hui
        sifen: yue_shu
        qianxiang: hui_yue
      eclipse-count:
        title: The eclipses in those months
        santong: eclipses
        sifen: shi_fa
        qianxiang: hui_lu
      eclipse-years:
        title: The years that hold whole cycles and whole eclipse periods
        santong: hui_sui
        sifen: sui_shu
        qianxiang: hui_sui
    rules:
      lunar-eclipse:
        title: The month of an eclipse
        santong: lunar_eclipse
        sifen: [lunar_eclipse, lunar_eclipse_otherwise]
        qianxiang: lunar_eclipse
      next-eclipse:
        title: The next eclipse
        sifen: next_eclipse
        qianxiang: next_eclipse

  The planets' constants:
    constants:
      planet-count:
        title: The appearances or conjunctions in a planet's period
        santong: planet.medial_divisor
        sifen: planet.circuit_rate
        qianxiang: planet.circuit_rate
        note: >
          Santong counts a whole round of Venus or Mercury as one. The others count both its
          conjunctions, and so their intervals below are half as long.
      planet-years:
        title: The years of that period
        santong: planet.year_number
        sifen: planet.sun_rate
        qianxiang: planet.sun_rate
      planet-months:
        title: The whole months from one to the next
        santong: planet.months
        sifen: planet.months
        qianxiang: planet.months
      planet-month-remainder:
        title: The parts of a month beyond them
        santong: planet.month_remainder
        sifen: planet.month_remainder
        qianxiang: planet.month_remainder
      planet-month-divisor:
        title: The parts in a month
        santong: planet.month_divisor
        sifen: planet.month_divisor
        qianxiang: planet.month_divisor
      planet-greater-remainder:
        title: The days of those months, less sixties
        sifen: planet.greater_remainder
        qianxiang: planet.greater_remainder
      planet-lesser-remainder:
        title: The parts of a day beyond them
        sifen: planet.lesser_remainder
        qianxiang: planet.lesser_remainder
      planet-empty-parts:
        title: What those parts lack of a day
        sifen: planet.empty_parts
        qianxiang: planet.empty_parts
      planet-days-into-month:
        title: The days beyond the whole months
        sifen: planet.days_into_month
        qianxiang: planet.days_into_month
      planet-day-remainder:
        title: The parts beyond those days
        sifen: planet.day_remainder
        qianxiang: planet.day_remainder
      planet-day-divisor:
        title: The parts in a day or a degree
        santong: [planet.medial_day_divisor, planet.month_day_divisor]
        sifen: planet.day_divisor
        qianxiang: planet.day_degree_divisor
        note: >
          Santong has one divisor for days into a medial term, and another for days into a month.
      planet-degrees:
        title: The degrees from one conjunction to the next
        sifen: planet.degrees
        qianxiang: planet.degrees
      planet-degree-remainder:
        title: The parts beyond those degrees
        sifen: planet.degree_remainder
        qianxiang: planet.degree_remainder

  The planets' rules:
    rules:
      planet-event:
        title: The latest appearance or conjunction
        santong: planet_appearance
        sifen: planet_conjunction
        qianxiang: planet_conjunction
        note: >
          Santong reckons from a planet's first appearance, and the others from its conjunction with
          the sun.
      planet-month:
        title: Its month
        santong: appearance_month
        sifen: planet_month
        qianxiang: conjunction_month
      planet-new-moon:
        title: The new moon of that month
        santong: appearance_new_moon
        sifen: planet_new_moon
        qianxiang: conjunction_new_moon
      planet-day:
        title: Its day
        santong: days_into_month
        sifen: planet_day
        qianxiang: conjunction_day
      planet-place:
        title: Its place
        santong: [appearance_medial, days_into_medial]
        sifen: planet_place
        qianxiang: conjunction_degree
      next-planet-month:
        title: The month of the next
        santong: next_appearance_month
        sifen: next_planet_month
        qianxiang: next_conjunction_month
      next-planet-new-moon:
        title: The new moon before the next
        sifen: next_planet_new_moon
        qianxiang: next_conjunction_new_moon
      next-planet-day:
        title: The day of the next
        santong: next_days_into_month
        sifen: next_planet_day
        qianxiang: next_conjunction_day
      next-planet-place:
        title: The place of the next
        santong: next_days_into_medial
        sifen: next_planet_place
        qianxiang: next_conjunction_degree
      planet-appearance:
        title: From conjunction to appearance
        sifen: planet_appearance
        qianxiang: planet_appearance
      planet-pacing:
        title: A planet's place from day to day
        santong: planet_pacing
        sifen: planet_pacing
        qianxiang: planet_pacing
      planet-phases:
        title: Its later phases
        sifen: next_planet_phase
        qianxiang: planet_next_phase
