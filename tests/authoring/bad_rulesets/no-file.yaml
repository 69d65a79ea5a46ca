format: 1
id: bad
title: Bad
include: [gone.yaml]
