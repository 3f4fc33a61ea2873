title: Modular starved-air combustors (SCC 50100101), in lb per short ton
kind: factors
meaning: {category: municipal-waste, basis: msw, technology: modular-starved-air, role: average}
columns:
  - {key: pollutant, type: text}
  - {key: none, unit: lb/ton, meaning: {control: none}}
  - {key: esp, unit: lb/ton, meaning: {control: esp}}
