# Each lot against the limit.

tables:
  lots:
    title: Lots
    clause: "770.3"
    key: [lot]
    order_by: time
    trusted: Only the mill's own books can show that no test is left out.
    columns:
      lot: {type: text, title: Lot}
      time: {type: datetime, title: Time of the test}
      qc:
        type: number
        min: 0
        title: Result by the mill's method
        trusted: The record gives each result without the readings behind it.
      reported: {type: datetime, title: When a result over the limit was reported to the certifier, clause: 770.20(b)(3)}

values:
  lots_to_hold:
    clause: 770.20(b)(3)
    title: Lots to hold back and report within 72 hours
    formula: count(lots where qc > qc_limit)
    headline: true
  lots.report_by:
    clause: 770.20(b)(3)
    title: Hold back, and report to the certifier by
    when: qc > qc_limit
    formula: time + 72 [h]
    headline: true
    reading: The rule does not say when the 72 hours start. We count them from the time of the test.
  mean_lot: {clause: 770.20(b)(3), title: Mean result of the lots, formula: mean(lots.qc)}

checks:
  lot-limit:
    clause: 770.20(b)(3)
    kind: requirement
    title: The lot is within the quality control limit
    each: lots
    require: qc <= qc_limit
    advice: >
      Hold the lot back, with every product that its sample stands for, and report it to the certifier in writing within
      72 hours. Dispose of it, or treat and retest it. If any was shipped, tell the buyers within 72 hours (770.22).
  reported-in-time:
    clause: 770.20(b)(3)
    kind: requirement
    title: A result over the limit is reported within 72 hours
    each: lots
    when: given(reported) and qc > qc_limit
    require: reported <= report_by
    reading: This is judged only where the record gives the time of the report.
  report-order:
    clause: 770.20(b)(3)
    kind: consistency
    title: No result is reported before the day of its test
    require: all(day(lots.reported) >= day(lots.time) where given(reported))
    reading: The bound is the order of events.
    advice: When was the lot tested, and when was it reported?
  lot-dates:
    clause: 770.20(b)(2)
    kind: consistency
    title: No lot is tested after the record's date
    require: day(last(lots.time)) <= day(date)
    reading: The bound is the order of events.
    advice: When was the last lot tested, and on which day does the record end?
  lot-scale:
    clause: 770.20(b)(1)
    kind: consistency
    title: The lots average at least a twentieth of the limit
    require: mean_lot >= qc_limit / 20
    reading: The bound is our own. Results so far under the limit are likely to be in another unit than the pairs.
    advice: Are the lots and the pairs by the same method, and in the same unit?
  stray-lot:
    clause: 770.20(b)(1)
    kind: consistency
    title: No lot of particleboard or MDF reads under a fifth of the mean
    when: not is_plywood()
    require: all(lots.qc >= mean_lot / 5)
    reading: >
      The bound is our own, and catches a zero or a misplaced decimal point. Plywood is left out, as it often reads
      close to nothing.
    advice: Was this lot tested, and is its result typed rightly? Write a result under the detection limit as a bound.

charts:
  control:
    title: Control chart of the lots, with the quality control limit
    table: lots
    x: time
    y: qc
    high: qc_limit
    trend: running_mean
    trend_title: Running mean of 30
    x_title: Time of the test
    y_title: Mill's result
