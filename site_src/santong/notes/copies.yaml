- claim: zhonglu-and-ruibin.pipes.zhonglu.branch
  witness: siku
  cause: transcription
  note: The transcription has 已 for the branch 巳, a graph that differs by the length of one stroke.

- claim: nanlu-and-wuyi.pipes.wuyi.branch
  witness: siku
  cause: transcription
  note: The transcription has 戍 for the branch 戌, a graph that differs by one stroke.

- claim: cycle-heads.heaven.21
  witness: siku
  cause: transcription
  note: The transcription has 已 for the stem 己, a graph that differs by the length of one stroke.

- claim: cycle-heads.earth.43
  witness: siku
  cause: transcription
  note: The transcription has 己 for the branch 巳, a graph that differs by the length of one stroke.

- claim: cycle-heads.earth.9
  witness: siku
  cause: transcription
  note: The transcription has 戍 for the branch 戌, a graph that differs by one stroke.

- claim: mercury.medial-remainder
  witness: siku
  cause: transmission
  note: >
    Wang Xianqian reports the same 二千 from the official edition, so it is no slip of the
    transcription. The Wikisource copy has a third figure. Only our copy has the
    {{mercury.medial_remainder}} that the treatise's rule gives.

- claim: mars-hidden.mars.hidden.bound
  witness: siku
  cause: unexplained
  note: >
    The Wikisource copy also has 73/92, and Qian Daxin works with it. The hidden motion is less
    than that, so the statement is true. But it is less than 72/92 too, and we compute the nearest
    bound, as Li Rui does.
