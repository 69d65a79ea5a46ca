fields:
  perforator:
    unit: mg/100 g
    min: 0
    max: 100000 mg/100 g
    title: Formaldehyde content by the perforator method
    names: [perforatorska vrijednost]
    trusted: The record gives the laboratory's result, without the readings behind it.
