format: 1
id: bad
title: Bad
fields:
  x: {type: number, title: X}
values:
  grade:
    title: Grade
    ladder:
      A: x <= 10
      B: 10 <= x < 30
      C: otherwise
checks:
  it:
    clause: "1"
    kind: validity
    title: It holds
    require: grade == "A"
