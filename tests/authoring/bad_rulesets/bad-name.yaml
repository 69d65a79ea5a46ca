format: 1
id: bad
title: Bad
fields:
  2nd mass: {unit: g}
