title: Concordance to the Zhonghua pages
about: |
  Scholars cite this treatise by the pages of the [Zhonghua edition](bibliography#zhonghua) of the 後漢書. Our copy
  of it has no page numbers. But its editors' notes give the page and line of each reading that they discuss, and our marks
  record those places. This table is made from the marks.

  So it gives fixed points, and not page breaks. A passage may begin on an earlier page or run on to a later one, and a
  passage or page with no mark is not listed. We have not seen the print.
