format: 1
id: bad
title: Bad
fields:
  mass: {unit: g, max: 5 m}
