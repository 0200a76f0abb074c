- claim: proof-is-in-heaven.history.reform-to-verdict
  cause: transmission
  credit: 李銳
  note: >
    From the seventh year of 元封 (104 BCE) to the end of the sixth year of 元鳳 (75 BCE)
    is {{history.reform_to_verdict}} years, counting both. The treatise's own “twenty-seven years
    later”, for the third year, gives the same. All three copies read 三十六. Li Rui
    says that it should be 三十. The arithmetic gives the span, but does not show whether a copyist
    or the author added the 六.

- claim: medials-and-months.derivations.leap-parts.layings
  cause: unexplained
  credit: 錢大昕
  note: >
    All three copies read 六扐. Qian Daxin takes one 扐 to be {{quarter_fa}}, since
    the Month Divisor is two of them doubled. The difference {{derivations.medial_excess}} is then
    {{derivations.leap_parts}} of them, and he would read 七扐. The arithmetic confirms the seven
    parts, but cannot say what 扐 means here. Li Rui takes the leap divisor of a month to be
    {{derivations.month_parts}}, and we note that this is six times twice nineteen, so 六 may be sound.
