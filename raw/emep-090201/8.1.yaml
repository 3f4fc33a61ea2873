title: Default emission factors for use with simpler methodology
kind: factors
meaning: {category: municipal-waste, basis: msw, role: average, technology: unknown, tier: default}
columns:
  - {key: compound, type: label}
  - {key: factor}
  - {key: abatement, type: label}
labels:
  PCB: {}
  Baseline emission factor: {control: none}
  Baseline emission factor (uncontrolled): {control: none}
  Baseline emission factor (no acid gas abatement): {control: none, lacks: acid-gas}
  Baseline emission factor (no NOx abatement): {control: none, lacks: nox}
  Baseline emission factor (no particle abatement): {control: none, lacks: particle}
  Baseline emission factor (no particle or acid gas abatement): {control: none, lacks: particle acid-gas}
  Baseline emission factor No Particle and acid gas abatement: {control: none, lacks: particle acid-gas}
  No NOx abatement: {control: none, lacks: nox}
  No PCDD/F abatement: {control: none, lacks: carbon}
  Acid gas abatement: {control: acid-gas-control, needs: acid-gas}
  Particle abatement only: {control: particle-control, needs: particle, lacks: acid-gas}
  Particle and acid gas abatement: {control: acid-gas-control+particle-control, needs: particle acid-gas}
  Particle abatement plus acid gas abatement with carbon injection:
    {control: acid-gas-control+carbon-injection+particle-control, needs: particle acid-gas carbon}
  WID compliant plant (<10 mg.m⁻³): {control: wid-compliant, needs: wid}
footnotes:
  "2": {text: "The mark is printed, but the text has no such note."}
  "3": {text: "The mark is printed, but the text has no such note."}
notes:
  - The WID factor for TSP was worked out from a concentration limit and flue gas volumes, not measured.
