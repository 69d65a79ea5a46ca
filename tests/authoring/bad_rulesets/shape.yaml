format: 1
id: bad
title: Bad
fields:
  mass: {unit: g, type: text}
