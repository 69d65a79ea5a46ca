# Clauses 7.4 to 7.6: when the air is sampled, and when the test may end.

fields:
  test.period: {unit: h, above: 0, chosen: true, title: Planned test period, clause: 7.4.1, names: [试验周期]}
  test.ended_by:
    one_of: {period: [达到试验周期], limit: [低于限量值], steady_state: [稳定释放状态]}
    default: period
    chosen: true
    title: Why the test ended
    clause: 7.4.2
    names: [终止原因]
  test.breakthrough_ruled_out:
    type: yes_no
    chosen: true
    title: "Breakthrough could be ruled out beforehand, so no backup tubes were needed"
    clause: 7.6.1
    trusted: It rests on the lab's earlier tests.
    names: [已排除穿透]
  specimen.taken_out: {type: yes_no, title: The specimen left the chamber between samplings, clause: "7.5", names: [中途取出]}

tables:
  samplings:
    title: Air samplings
    names: [采样, 采样记录]
    clause: "7.6"
    key: [sampling]
    order_by: age
    columns:
      sampling: {type: text, title: Name of the sampling, names: [采样编号]}
      period: {unit: h, above: 0, title: Planned time since the start, clause: 7.4.1, names: [试验周期]}
      time: {type: datetime, title: Date and time of the sampling, clause: 7.4.1, names: [采样时间]}
      returned: {type: datetime, title: "When the specimen was put back, if it had been taken out", clause: "7.5", names: [重新入舱时间]}
      gas_temperature: {unit: degC, min: 0 degC, title: Temperature of the air entering the sampler, clause: B.3.1, names: [采样温度, 气体温度]}
  sampling_windows:
    title: The usual periods, and how far a sampling may be from each
    clause: 7.4.1
    key: [usual_period]
    columns:
      usual_period: {unit: h, title: Period}
      tolerance: {unit: h, title: Tolerance}
    rows:
      - {usual_period: 24 h, tolerance: 0.5 h}
      - {usual_period: 72 h, tolerance: 1 h}
      - {usual_period: 168 h, tolerance: 1 h}
      - {usual_period: 336 h, tolerance: 2 h}
      - {usual_period: 672 h, tolerance: 4 h}
  door_upsets:
    title: Moments when an open door put the climate outside its band
    clause: 7.6.1
    from: climate
    group_by: [time]
    where: door_open and not (in_band(temperature) and humidity within set_point.humidity ± 3 %)
    optional: true

formulas:
  deviation(a, b):
    cases:
      a + b == 0: 0 %
      otherwise: abs(a - b) / ((a + b) / 2)
    equivalent:
      "+ -> - at 6": Totals are never negative, and two that are equal deviate by 0 % on either branch.
  in_band(t): t within set_point.temperature ± 1 [degC]
  tolerance_at(moment):
    max(sampling_windows.tolerance where usual_period <= max(moment, min(sampling_windows.usual_period)))
  together(earlier, later): later - earlier <= 2 * tolerance_at(later + max(sampling_windows.tolerance))
  logged_in(start, end): any(start < climate.time <= end where judged)
  upsets_before(moment): count(door_upsets where 0 [h] < moment - time <= 8 [h])

values:
  samplings.elapsed:
    clause: "3.4"
    title: Time since unpacking
    formula: time - sample.unpacked
    unit: h
  samplings.age:
    clause: "3.4"
    title: Time since unpacking, or else as planned
    formula: first_given(elapsed, period)
    unit: h
  samplings.out_since:
    clause: "7.5"
    title: The earliest that the specimen can have been taken out
    when: given(returned)
    cases:
      any(samplings.time < returned): max(samplings.time where time < this.returned)
      otherwise: specimen.loaded
    equivalent:
      when dropped: With no return it is unknown, and nothing reads it.
  samplings.volume_factor:
    clause: B.3.1, C.4.1
    title: Correction of the sampled volume to the chamber's temperature
    cases:
      given(gas_temperature) and not in_band(gas_temperature): set_point.temperature / gas_temperature
      otherwise: 1
    reading: >
      The clauses give no formula. Where the sampler's air is outside the chamber's band, the volume as read
      is multiplied by the ratio of the two absolute temperatures.
  final_sampling:
    clause: 7.4.2
    title: The last sampling
    formula: last(samplings.sampling)
  steady_tube:
    clause: 7.4.2
    title: The tube by which a steady state is judged
    formula: if covers_vocs then "voc" else "carbonyl"
  samplings.final:
    clause: 7.4.1, 7.4.2
    title: It lies in the last window
    formula: sampling == final_sampling or together(age, max(samplings.age))
    reading: Samplings no further apart than the window of 7.4.1 is wide count as one, and the worst of them is judged.
  samplings.earlier:
    clause: 7.4.2
    title: It could be compared with the result
    formula: test.ended_by == "steady_state" and not final and (if covers_vocs then has_vocs else has_carbonyls)
  compared_age:
    clause: 7.4.2
    title: When the result before the last was sampled
    formula: max(samplings.age where earlier)
    unit: h
  samplings.compared:
    clause: 7.4.2
    title: A steady state is judged against it
    formula: earlier and together(age, compared_age)
  samplings.steady_result:
    clause: 7.4.2
    title: It gives the result for a steady state
    when: test.ended_by == "steady_state"
    formula: if covers_vocs then voc_result else carbonyl_result
  compared_sampling:
    clause: 7.4.2
    title: The earliest sampling that the result rests on
    formula: if test.ended_by == "steady_state" then first(samplings.sampling where compared) else final_sampling
  test_duration:
    clause: "3.4"
    title: Time from unpacking to the last sampling
    formula: last(samplings.elapsed)
    unit: h
  period_tolerance:
    clause: 7.4.1
    title: How far the last sampling may be from the planned period
    formula: tolerance_at(test.period)
    unit: h
  samplings.compared_total:
    clause: 7.4.2
    title: The total by which a steady state is judged
    when: test.ended_by == "steady_state"
    formula: if covers_vocs then tvoc else total_carbonyls
    unit: ug/m3
  steady_state_deviation:
    clause: 7.4.2
    title: Relative deviation of the last two results
    formula: >
      deviation(mean(samplings.compared_total where steady_result), mean(samplings.compared_total where compared))
    unit: "%"
    reading: >
      The clause does not define the deviation. It is the difference over the mean, the stricter of the two
      usual meanings. It is taken on TVOC, or on total carbonyls if the test covers no VOCs. Parallel tubes are averaged.
  steady_interval:
    clause: 7.4.2
    title: Time between the last two results
    formula: first(samplings.time where steady_result) - samplings[compared_sampling].time
    unit: h
  log_start:
    clause: A.4.12
    title: Since when the specimen has been in the chamber without a break
    formula: if any(given(samplings.returned)) then max(samplings.returned where given(returned)) else specimen.loaded
  log_end:
    clause: A.4.12
    title: Time of the last sampling
    formula: max(samplings.time)
  spans_due:
    clause: A.4.12
    title: Whole 4 h spans in the chamber, counted back from the last sampling
    formula: floor((log_end - log_start) / 4 [h])
  spans_start:
    clause: A.4.12
    title: When the earliest of the spans begins
    formula: log_end - spans_due * 4 [h]
  spans_logged:
    clause: A.4.12
    title: Those of the spans that hold a reading that is judged
    formula: count_distinct(floor((log_end - climate.time) / 4 [h]) where judged and time > spans_start)
  samplings.logged:
    clause: 7.6.1
    title: The log covers the hours before the sampling
    formula: logged_in(time - 8 [h], time - 4 [h]) and logged_in(time - 4 [h], time) and time - specimen.loaded >= 8 [h]

checks:
  sampling-order:
    clause: "7.3"
    kind: consistency
    title: Each sampling comes after the specimen is unpacked and loaded
    each: samplings
    require: elapsed > 0 [h] and time > specimen.loaded
    reading: No other order is possible.
    advice: Which of the times is wrong?
  record-date:
    clause: 9 c
    kind: consistency
    title: The record is dated at its last sampling, or in the half year after it
    require: 0 [d] <= day(date) - day(log_end) <= 180 [d]
    reading: A test ends with its last sampling. The 180 days allow for analysis and reporting.
    advice: Is the record's date or the sampling's wrong?
  sampling-period:
    clause: 7.4.1
    kind: consistency
    title: A sampling at an unusual period is taken near that period
    each: samplings
    when: period not in sampling_windows
    require: elapsed within period ± max(10 % * period, 5 [h])
    reading: The standard gives it no window. The bound is far wider than those that it does give.
    advice: Is the sampling's time or its period wrong?
  sampling-time:
    clause: 7.4.1
    kind: validity
    title: Each sampling lies in the window of its period
    each: samplings
    when: period in sampling_windows
    require: elapsed within period ± sampling_windows[period].tolerance
    reading: Time runs from unpacking (6.2.1). Only the periods of 1, 3, 7, 14 and 28 days have a window.
  usual-period:
    clause: 7.4.1, Annex D
    kind: advisory
    title: The test period is 1, 3, 7, 14 or 28 days
    require: test.period in sampling_windows
    advice: Another period is allowed; make sure that the product's specification names it.
  test-period:
    clause: 7.4.2
    kind: validity
    title: The last sampling is at the end of the planned period
    when: test.ended_by == "period"
    provided:
      test.period in sampling_windows or test_duration <= test.period + period_tolerance:
        the last sampling is late, and 7.4.1 gives this period no window
    require: test_duration within test.period ± period_tolerance
    reading: >
      A period with no window of its own borrows that of the next shorter one (0.5 h under a day). A sampling
      before that window has not reached the period; one after it is left open.
    advice: If the test ended early on a limit or a steady state, say so in “test.ended_by”.
  early-end:
    clause: 7.4.2
    kind: validity
    title: A test that is cut short ends no later than its planned period
    when: test.ended_by != "period"
    require: test_duration <= test.period + period_tolerance
    advice: These two reasons only shorten a test. The result is that of the sampling at the planned period.
  steady-state:
    clause: 7.4.2
    kind: validity
    title: The last two results, 24 h apart, differ by at most 5 %
    when: test.ended_by == "steady_state"
    provided:
      steady_state_deviation > 5 % or steady_interval within 24 [h] ± 1 [h]: the two samplings are not 24 ± 1 h apart
    require: steady_state_deviation <= 5 %
    reading: The clause gives the 24 h no tolerance. Beyond 1 h, a steady state is not shown.
    advice: Go on with the test until two results agree or the period ends.
  specimen-whereabouts:
    clause: 7.5, 9 d
    kind: documentation
    title: The record says whether the specimen was taken out, and if so when it was put back
    require: not specimen.taken_out or any(given(samplings.returned))
  return-to-chamber:
    clause: "7.5"
    kind: validity
    title: A specimen that was taken out is back at least 72 h before sampling
    each: samplings
    when: given(returned)
    require: not any(0 [h] <= samplings.time - this.returned < 72 [h])
  return-order:
    clause: "7.5"
    kind: consistency
    title: Each return lies between the first loading and its sampling
    each: samplings
    require: specimen.loaded < returned <= time
    reading: No other order is possible.
    advice: Which time is wrong? Leave “returned” blank if the specimen stayed in the chamber.
  return-declared:
    clause: "7.5"
    kind: consistency
    title: A specimen that was put back had been taken out
    when: any(given(samplings.returned))
    require: specimen.taken_out
    reading: A return excuses the log before it, so the record must own to it.
    advice: Did the specimen leave the chamber or not?
  climate-log:
    clause: 7.1.2, A.4.12
    kind: validity
    title: The climate log covers the specimen's time in the chamber
    provided:
      spans_logged == spans_due: the log has gaps, or covers only part of the test
    reading: >
      The standard asks for a continuous log and names no interval. This ruleset looks for a reading that
      is judged in every 4 h, from loading or the last return to the last sampling. A gap never fails a test.
    advice: Export the log for the whole test, and check the logger's clock.
  stable-climate:
    clause: 7.6.1
    kind: validity
    title: The climate is stable for 8 h before each sampling
    each: samplings
    provided:
      logged or upsets_before(this.time) > 0: the log does not show these 8 h with the specimen in the chamber
    require: upsets_before(this.time) == 0
    reading: >
      Stable means inside the bands of Annex D with the specimen in the chamber. In these 8 h an open door is no
      excuse. Other readings are judged by the temperature and humidity checks.
    advice: Wait 8 h after the climate has recovered before sampling.
  sampler-temperature:
    clause: 9 d, B.3.1, C.4.1
    kind: documentation
    title: The temperature at the sampler is recorded, since it may call for a volume correction
    require: all(given(samplings.gas_temperature))
    advice: Until it is given, the volumes are used as read.
  sampler-usual-temperature:
    clause: A.3.1, B.3.1, C.4.1
    kind: advisory
    title: The air at the sampler is at room temperature, 15 to 30 °C
    each: samplings
    when: given(gas_temperature)
    require: 15 [degC] <= gas_temperature <= 30 [degC]
    reading: The range is that of the room around the chamber. The standard sets none for the sampler.
    advice: Check the figure, since the sampled volumes are corrected by it.
  sampler-possible-temperature:
    clause: B.3.1, C.4.1
    kind: consistency
    title: The air at the sampler is between 5 and 45 °C
    each: samplings
    require: 5 [degC] <= gas_temperature <= 45 [degC]
    reading: The bounds lie far outside those of the chamber and its room.
    advice: Is the temperature right? The sampled volumes are corrected by it.
