format: 1
id: bad
title: Bad
extends: us-40cfr77
