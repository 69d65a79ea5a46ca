# What labs call the entries on their own forms, beyond the titles and names. No rule reads these.
labels:
  report.laboratory: [laboratory name, испытательная лаборатория]
  ageing.moisture: [moisture content, влажность образцов, массовая влажность, влажность образцов по массе]
  ageing.cycles: [number of cycles, количество циклов, число циклов замораживания и оттаивания]
  ageing.freeze_time: [freezing time, продолжительность замораживания]
  ageing.thaw_time: [thawing time, продолжительность оттаивания]
  air_speed: [air velocity, скорость воздушного потока, скорость потока]
  service.life: [срок службы]
  specimens.specimen: [specimen number, specimen id, sample, маркировка]
  weighings: [weighings, взвешивания]
  weighings.specimen: [specimen number, specimen id, sample, маркировка]
  weighings.mass: [specimen mass]
  room_log: [room, помещение, микроклимат]
