operator: A
factor: 1
oven: {temperature: 103 °C, kind: convection}
