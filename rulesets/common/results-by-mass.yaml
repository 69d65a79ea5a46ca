# Chamber results for the markets whose limits are in mg/m³. A result in ppm is accepted, and never converted.

include: [other-tests.yaml]

fields:
  chamber.concentration:
    unit: mg/m3
    not_converted: [ppm]
    min: 0
    title: Formaldehyde in the chamber's air
    names: [甲醛释放量]
    trusted: The record gives the laboratory's result, without the readings behind it.

tables:
  other_tests:
    columns:
      concentration:
        unit: mg/m3
        not_converted: [ppm]
        min: 0
        title: Formaldehyde in the chamber's air
        names: [甲醛释放量]
        trusted: The record gives the laboratory's result, without the readings behind it.
