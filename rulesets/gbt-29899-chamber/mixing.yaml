# A.2.9 and A.4.8.3.1: the air exchange coefficient, from a tracer curve.

fields:
  mixing.method:
    one_of: {rising: [浓度递增法], decaying: [浓度递减法]}
    chosen: true
    title: Whether the tracer was fed in (method 1) or flushed out (method 2)
    clause: A.4.8.3.1
    names: [方法]
  mixing.blank_specimen: {type: yes_no, title: An inert blank specimen stood in the chamber, clause: A.4.8.3.1, names: [空白试件]}
  mixing.air_flow: {unit: L/min, above: 0, title: Air flow during the tracer test, clause: A.4.8.3.1, names: [换气量]}
  mixing.equilibrium_concentration:
    {unit: ug/m3, above: 0, chosen: true, title: Level at which a rising curve settles, clause: A.4.8.3.1, names: [平衡浓度]}
  mixing.equilibrium_fraction:
    {unit: ppm, above: 0, chosen: true, title: "Level at which a rising curve settles, in ppm", clause: A.4.8.3.1, names: [平衡体积分数]}

tables:
  tracer:
    title: Tracer gas at the outlet
    names: [示踪气体]
    clause: A.4.8.3.1
    order_by: time
    columns:
      time: {unit: h, min: 0, title: Time since the rise or decay began, names: [时间, 试验时间]}
      concentration: {unit: ug/m3, min: 0, title: "Concentration, above that in the clean air", names: [浓度, 示踪气体浓度]}
      volume_fraction: {unit: ppm, min: 0, title: "Concentration, for a tracer read in ppm", names: [体积分数]}

formulas:
  share_of(level, fraction): first_given(concentration / level, volume_fraction / fraction)
  # The integral of time × old air beyond a reading, for a curve that dies away with that time constant.
  tail(time, share, life): share * life * (time + life)
  time_constant(span, earlier, later): span / ln(earlier / later)
  # The integral of old air, and of time × old air, between two readings on an exponential.
  area_between(t0, y0, t1, y1):
    cases:
      0 < y1 < y0: (y0 - y1) * time_constant(t1 - t0, y0, y1)
      lost(t1 - t0, y1): y0 * nominal_exchange_time
      otherwise: (y0 + y1) * (t1 - t0) / 2
  moment_between(t0, y0, t1, y1):
    cases:
      0 < y1 < y0: tail(t0, y0, time_constant(t1 - t0, y0, y1)) - tail(t1, y1, time_constant(t1 - t0, y0, y1))
      lost(t1 - t0, y1): tail(t0, y0, nominal_exchange_time)
      otherwise: (t0 * y0 + t1 * y1) * (t1 - t0) / 2
  lost(span, share): share <= 0 and span > nominal_exchange_time
  elapsed(): time - previous(time, time)
  beyond_the_end(life): tail(tracer_duration, final_share, life)
  halfway(x): last(x where time <= tracer_duration / 2)
  late(x): last(x where time <= tracer_duration - nominal_exchange_time)
  # What the integral gains if every reading holds one part more of old air.
  whole_span(): tracer_duration ^ 2 / 2 + tail(tracer_duration, 1, nominal_exchange_time)
  settled_early(): final_share <= 0 and tracer_duration < 7 * nominal_exchange_time

values:
  nominal_exchange_time:
    clause: A.4.8.3.1, formula A.2
    title: Nominal air exchange time
    formula: chamber.volume / mixing.air_flow
    unit: h
  tracer_start_concentration:
    clause: A.4.8.3.1, formula A.4
    title: Tracer at the start of the decay
    when: mixing.method == "decaying"
    formula: first(tracer.concentration)
    unit: ug/m3
  tracer_start_fraction:
    clause: A.4.8.3.1, formula A.4
    title: Tracer at the start of the decay, by volume
    when: mixing.method == "decaying"
    formula: first(tracer.volume_fraction)
    unit: ppm
  tracer.old_air:
    clause: A.4.8.3.1, formulas A.3 and A.4
    title: Share of the outlet air that was in the chamber at the start
    cases:
      mixing.method == "rising": 1 - share_of(mixing.equilibrium_concentration, mixing.equilibrium_fraction)
      otherwise: share_of(tracer_start_concentration, tracer_start_fraction)
    unit: "%"
  tracer.seen: {clause: A.4.8.3.1, title: Least share of old air that the reading shows, formula: lower(old_air), unit: "%"}
  tracer_duration: {clause: A.4.8.3.1, title: Time of the last tracer reading, formula: last(tracer.time), unit: h}
  final_share: {clause: A.4.8.3.1, title: Share of old air at the last reading, formula: last(tracer.old_air), unit: "%"}
  tracer.step:
    clause: A.4.8.3.1
    title: Time since the reading before, in the first two exchange times
    when: previous(time, time) < 2 * nominal_exchange_time
    formula: elapsed()
    unit: h
  tracer.gap:
    clause: A.4.8.3.1
    title: Time since the reading before
    formula: elapsed()
    unit: h
  tracer.fall:
    clause: A.4.8.3.1
    title: Fall in the share of old air since the reading before
    formula: previous(seen, seen) - seen
    unit: "%"
  closely_read:
    clause: A.4.8.3.1
    title: The tracer is read often enough for the trapezoid rule
    formula: max(tracer.step) <= nominal_exchange_time / 3 and max(tracer.gap) <= nominal_exchange_time
    reading: >
      The standard names no rule of integration. The trapezoid rule is used if the curve is read every third of an
      exchange time for the first two, and every exchange time after that. A sparser curve is taken to fall
      exponentially between its readings, which is exact for ideal mixing. A non-detect in it counts at its lower end.
  tracer.area:
    clause: A.4.8.3.1
    title: Integral of the share of old air since the reading before, on a sparse curve
    when: not closely_read
    formula: area_between(previous(time, time), previous(seen, seen), time, seen)
    unit: h
  tracer.moment:
    clause: A.4.8.3.1, formulas A.3 and A.4
    title: Integral of time × share of old air since the reading before, on a sparse curve
    when: not closely_read
    formula: moment_between(previous(time, time), previous(seen, seen), time, seen)
    unit: h2
  tracer_moment:
    clause: A.4.8.3.1, formulas A.3 and A.4
    title: Integral of time × share of old air
    provided:
      first(tracer.time) == 0: the tracer curve needs a reading at time 0
      abs(final_share) <= 2 %: the tracer curve must end within 2 % of its final level
      not (mixing.method == "rising" and settled_early()):
        the equilibrium level looks too low, as the tracer reached it in under 7 exchange times
    cases:
      closely_read: integral(tracer.time, tracer.time * tracer.old_air) + beyond_the_end(nominal_exchange_time)
      otherwise: sum(tracer.moment) + beyond_the_end(nominal_exchange_time)
    unit: h2
    reading: >
      The integral runs to infinity. Past the last reading that shows old air, the curve is taken to die away at the
      nominal rate. A short curve would flatter the chamber, so it must start at time 0 and end within 2 % of its
      final level; a rising curve may not reach that level in under 7 exchange times. These bounds are this ruleset's own.
  flushed_share:
    clause: A.4.8.3.1
    title: Old air that the tracer curve accounts for, as a share of the chamber's volume
    cases:
      closely_read: integral(tracer.time, tracer.old_air) / nominal_exchange_time
      otherwise: sum(tracer.area) / nominal_exchange_time
    unit: "%"
  late_time_constant:
    clause: A.4.8.3.1
    title: Time constant at the end of the tracer curve
    when: final_share > 0.25 %
    cases:
      late(tracer.old_air) > 1.25 * final_share:
        time_constant(tracer_duration - late(tracer.time), late(tracer.old_air), final_share)
      otherwise: 4 * nominal_exchange_time
    unit: h
    reading: >
      It is taken over the last exchange time or more. An end that falls by a fifth or less may be
      noise, and counts as 4 exchange times. An end of 0.25 % or less is taken for the baseline.
  equilibrium_shortfall:
    clause: A.4.8.3.1, formula A.3
    title: How far the end of a rising curve lies above the course of its first half
    when: mixing.method == "rising"
    formula: exp(ln(halfway(tracer.old_air)) * tracer_duration / halfway(tracer.time)) - final_share
    unit: "%"
  mean_exchange_time:
    clause: A.4.8.3.1, formulas A.3 and A.4
    title: Mean air exchange time
    formula: mixing.air_flow / chamber.volume * tracer_moment
    unit: h
    measured: true
    above: 0
    names: [平均空气交换时间]
  air_exchange_coefficient:
    clause: A.4.8.3.1, formula A.1
    title: Air exchange coefficient
    formula: nominal_exchange_time / mean_exchange_time
    unit: "%"
    measured: true
    above: 0
    max: 200 %
    headline: true
    decimals: 1
    names: [空气交换系数]

checks:
  mixing:
    clause: A.2.9, A.4.8.3.1
    kind: validity
    title: The air exchange coefficient is at least 90 %
    provided:
      air_exchange_coefficient > 0: the tracer curve gives a negative coefficient
    require: air_exchange_coefficient >= 90 %
    equivalent:
      "> -> >=": The coefficient is never exactly 0.
    advice: Part of the chamber is flushed too slowly. Check the fan, and what stands in the air's way.
  mixing-possible:
    clause: A.4.8.3.1
    kind: consistency
    title: The air exchange coefficient is one that a chamber can have, 200 % at most
    require: 0 < air_exchange_coefficient <= 200 %
    reading: Ideal mixing gives 100 %. Air that moves through as a plug gives 200 %, and no flow can give more.
    advice: Are the air flow, the tracer's times and its equilibrium level right?
    equivalent:
      "lower > -> >=": The coefficient is never exactly 0.
  mixing-flow:
    clause: A.2.4, A.4.8.3.1
    kind: consistency
    title: The tracer test is run at 0.1 to 4 air changes an hour
    require: 0.1 [1/h] <= mixing.air_flow / chamber.volume <= 4 [1/h]
    reading: These bounds are this ruleset's own, half and twice the ends of the working range.
    advice: What was the air flow during the tracer test?
  mixing-blank-specimen:
    clause: A.4.8.3.1
    kind: validity
    title: An inert blank specimen stands in the chamber during the tracer test
    require: mixing.blank_specimen
  tracer-balance:
    clause: A.4.8.3.1
    kind: advisory
    title: The tracer curve accounts for the chamber's volume, to within 5 %
    require: flushed_share within 100 % ± 5 %
    reading: >
      However the air mixes, all the old air that leaves makes one chamber volume. The standard has no such
      check; the 5 % is this ruleset's own.
    advice: A wrong air flow or equilibrium level, or a pocket of still air, can raise the coefficient. Ask about them.
  tracer-volume:
    clause: A.4.8.3.1
    kind: consistency
    title: The tracer curve accounts for the chamber's volume, to within 10 %
    require: flushed_share within 100 % ± 10 %
    reading: All the old air that leaves makes one chamber volume. The 10 % is this ruleset's own bound.
    advice: Are the air flow and the tracer's first or final level right, and was the curve followed to its end?
  tracer-tail:
    clause: A.4.8.3.1, formulas A.3 and A.4
    kind: consistency
    title: The tracer curve does not stop while a slow tail is still showing
    require: beyond_the_end(late_time_constant) - beyond_the_end(nominal_exchange_time) <= 5 % * tracer_moment
    reading: >
      Still air empties slowly, and shows only at the end of the curve. Carried on at its own last rate, the curve may
      add at most 5 % to the integral. That bound is this ruleset's own.
    advice: Can the tracer be followed for longer, and was its level in the clean air taken off?
  tracer-order:
    clause: A.4.8.3.1
    kind: consistency
    title: The share of old air never jumps back up by more than 10 points
    require: min(tracer.fall) >= -10 %
    reading: Old air that has left does not come back. The 10 points are this ruleset's own allowance for noise.
    advice: Are the tracer's readings and their times typed rightly?
  tracer-gap:
    clause: A.4.8.3.1
    kind: consistency
    title: No more than a fifth of the old air vanishes unseen in a long gap between readings
    require: sum(tracer.fall where lost(gap, seen)) <= 20 %
    reading: A reading with no old air does not show how fast the rest left. The fifth is this ruleset's own bound.
    advice: Are there readings from within the gap?
  tracer-equilibrium:
    clause: A.4.8.3.1, formula A.3
    kind: consistency
    title: A rising curve bears out its equilibrium level, as far as the result depends on it
    when: equilibrium_shortfall > 0.2 %
    require: nominal_exchange_time ^ 2 / (tracer_moment + equilibrium_shortfall * whole_span()) >= 90 %
    reading: >
      A level stated 1 % low can raise the coefficient by a fifth. Where the curve heads over 0.2 % above the stated
      level, the limit must also be met with that higher level. The 0.2 % is this ruleset's own allowance for noise.
    advice: How was the equilibrium level measured, and how long after the last reading?
    equivalent:
      ">= -> >": The shortfall comes from a logarithm, so no typed readings put the result exactly on the limit.
      "when > -> >=": The shortfall comes from a logarithm, so only its rounding decides at exactly 0.2 %.

charts:
  tracer-curve:
    title: Tracer curve, as the share of old air at the outlet
    table: tracer
    x: time
    y: old_air
    joined: true
    x_title: Time
    y_title: Share of old air
