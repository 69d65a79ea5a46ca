format: 1
id: bad
title: Bad
fields:
  x: {type: number}
values:
  grade:
    ladder:
      A: x <= 10
      B: 10 <= x < 30
      C: otherwise
checks:
  it:
    clause: "1"
    kind: validity
    require: grade == "A"
