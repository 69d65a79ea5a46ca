format: 1
id: bad
title: Bad
tables:
  a: {key: [i], columns: {i: {type: text}, x: {type: number}}}
  b: {key: [j], columns: {j: {type: text}, x: {type: number}}}
  c: {belongs_to: [a, b], columns: {i: {type: text}, j: {type: text}}}
values:
  c.y: {formula: x}
