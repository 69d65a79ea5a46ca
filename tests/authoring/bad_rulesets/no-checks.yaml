format: 1
id: bad
title: Bad

