# The conditions of the test under `chamber`.

fields:
  chamber.temperature: {unit: degC, above: -273.15 degC, title: Temperature in the chamber, names: [temperatura]}
  chamber.humidity: {unit: "%", min: 0, max: 100 %, title: Relative humidity in the chamber, names: [relativna vlaga]}
  chamber.loading: {unit: m2/m3, above: 0, title: Emitting area over the chamber's volume, names: [ispunjenost]}
  chamber.air_change_rate: {unit: 1/h, min: 0, title: Air change rate of the chamber, names: [broj izmjena zraka]}
