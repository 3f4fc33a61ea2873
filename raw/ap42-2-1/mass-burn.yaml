title: Mass burn and modular excess-air combustors, in lb per short ton
kind: factors
meaning: {category: municipal-waste, basis: msw, technology: mass-burn, role: average}
columns:
  - {key: pollutant, type: text}
  - {key: none, unit: lb/ton, meaning: {control: none}}
  - {key: esp, unit: lb/ton, meaning: {control: esp}}
  - {key: dsi-esp, unit: lb/ton, meaning: {control: dry-injection+esp}}
  - {key: sd-esp, unit: lb/ton, meaning: {control: spray-dryer+esp}}
  - {key: dsi-ff, unit: lb/ton, meaning: {control: dry-injection+fabric-filter}}
  - {key: sd-ff, unit: lb/ton, meaning: {control: spray-dryer+fabric-filter}}
notes:
  - >-
    The workbook repeats these figures under SCCs 50100104 to 50100107. They differ in one place: cadmium
    with dry injection and an ESP is 0.000887 under 50100107. That is taken for a slip, since the other
    three codes and Annex 1 of emep-090201 have a tenth of it.
