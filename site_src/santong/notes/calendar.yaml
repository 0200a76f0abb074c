- claim: leap-month.zhang-run
  cause: transmission
  credit: 錢大昕
  note: >
    All three copies read 十, “ten”, for 七, “seven”. A year adds {{zhang_run}}
    nineteenths of a month to the Leap Remainder, so each medial term adds {{zhang_run}} parts out of
    {{zhang_zhong}}. Qian Daxin says that it should be seven, and Li Rui explains the rule with
    seven. With ten, the leap month would come as much as three months too early.

- claim: eight-nodes.step.node.parts
  cause: transmission
  credit: 林文炳
  note: >
    All three copies read 千一百, 1100. An eighth of a year is {{step.node.days}} days
    and {{step.node.parts}} parts, and only so do eight nodes come back to the solstice. The rule
    for the five phases needs the same figure. Lin Wenbing corrected it, and Qian Daxin and Li Rui
    both work it out.
