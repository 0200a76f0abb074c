- claim: constants.ji-yue
  cause: transcription
  credit: 李銳
  note: Twenty bu make {{ji_yue}} months.
- claim: constants.bu-yue
  witness: print
  cause: transmission
  note: The print has fifty for forty.
- claim: damaged.bu-ri
  witness: edition
  cause: unexplained
  note: This is no number.
- claim: terms.lesser-cold.day
  witness: print
  cause: rounding
  note: The print rounds up.
