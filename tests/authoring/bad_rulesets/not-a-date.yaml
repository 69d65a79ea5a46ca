format: 1
id: bad
title: Bad
editions:
  2020: {from: spring}
