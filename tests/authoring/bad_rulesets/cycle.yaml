format: 1
id: bad
title: Bad
values:
  a: {formula: b + 1}
  b: {formula: a - 1}
