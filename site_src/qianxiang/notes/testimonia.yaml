- claim: jin-shu-pipes.testimonia.jiazhong
  cause: unexplained
  note: >
    The denominator lacks 二 before 千. The length is {{testimonia.jiazhong}} cun, and the next
    pipe, which is made from it, is right. With no second copy, we cannot tell whether the slip is
    the OCR's or was in the print.
