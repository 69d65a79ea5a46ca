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
  settled_early(): last(tracer.old_air) <= 0 and last(tracer.time) < 7 * nominal_exchange_time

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
  tracer.step:
    clause: A.4.8.3.1
    title: Time since the reading before, in the first two exchange times
    when: previous(time, time) < 2 * nominal_exchange_time
    formula: time - previous(time, time)
    unit: h
  tracer_moment:
    clause: A.4.8.3.1, formulas A.3 and A.4
    title: Integral of time × share of old air
    provided:
      first(tracer.time) == 0: the tracer curve needs a reading at time 0
      max(tracer.step) <= nominal_exchange_time / 3: the early tracer readings must be at most a third of an exchange time apart
      abs(last(tracer.old_air)) <= 2 %: the tracer curve must end within 2 % of its final level
      not (mixing.method == "rising" and settled_early()):
        the equilibrium level looks too low, as the tracer reached it in under 7 exchange times
    formula: >
      integral(tracer.time, tracer.time * tracer.old_air)
      + tail(last(tracer.time), last(tracer.old_air), nominal_exchange_time)
    unit: h2
    reading: >
      The integral runs to infinity, and a short or coarse curve would flatter the chamber. It is taken by the
      trapezoid rule, and past the last reading the curve is taken to die away at the nominal rate. It is left
      open unless the curve starts at time 0, is read every third of an exchange time for the first two, and
      ends within 2 % of its final level; a rising curve may not reach that level in under 7 exchange times.
      These bounds are this ruleset's own.
  flushed_share:
    clause: A.4.8.3.1
    title: Old air that the tracer curve accounts for, as a share of the chamber's volume
    formula: integral(tracer.time, tracer.old_air) / nominal_exchange_time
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
    require: >
      air_exchange_coefficient >= 90 %
      and (not given(flushed_share) or flushed_share >= 90 %
      or unknown("the tracer curve misses over a tenth of the chamber's air, which inflates the coefficient"))
    reading: >
      Still air, a curve cut short or an understated flow all raise the coefficient. So a good figure is left open
      if the curve accounts for under 90 % of the chamber's volume. That bound is this ruleset's own.
    advice: Part of the chamber is flushed too slowly. Check the fan, and what stands in the air's way.
  mixing-possible:
    clause: A.4.8.3.1
    kind: validity
    title: The air exchange coefficient is one that a chamber can have, 200 % at most
    require: 0 < air_exchange_coefficient <= 200 %
    reading: Ideal mixing gives 100 %. Air that moves through as a plug gives 200 %, and no flow can give more.
    advice: Check the air flow, the tracer's times and its equilibrium level.
    equivalent:
      "lower > -> >=": The coefficient is never exactly 0, as the nominal exchange time is above 0 and a stated 0 is refused.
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

charts:
  tracer-curve:
    title: Tracer curve, as the share of old air at the outlet
    table: tracer
    x: time
    y: old_air
    joined: true
    x_title: Time
    y_title: Share of old air
