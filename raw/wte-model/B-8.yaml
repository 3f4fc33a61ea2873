title: Emission factors based on emissions at USEPA regulatory limits
kind: data
meaning: {quantity: emission-factor, performance: standard}
columns:
  - {key: component, type: label}
  - {key: so2, unit: lb/ton, meaning: {pollutant: SO2}}
  - {key: hcl, unit: lb/ton, meaning: {pollutant: HCl}}
  - {key: nox, unit: lb/ton, meaning: {pollutant: NOx, expressed_as: 'NO'}}
  - {key: dioxins, unit: lb/ton, meaning: {pollutant: dioxins-mass}}
  - {key: co, unit: lb/ton, meaning: {pollutant: CO}}
  - {key: pm, unit: lb/ton, meaning: {pollutant: PM}}
notes:
  - >-
    OCR lost some NOx and dioxin figures. They are left illegible, not recomputed.
