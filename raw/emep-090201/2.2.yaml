title: Contribution to total POP and heavy metal emissions of the OSPARCOM-HELCOM-UNECE emission inventory (up to 39 countries)
kind: data
meaning: {category: municipal-waste}
columns:
  - {key: activity, type: text}
  - {key: snap, type: text}
  - {key: as, unit: "%", meaning: {pollutant: As}}
  - {key: cd, unit: "%", meaning: {pollutant: Cd}}
  - {key: cr, unit: "%", meaning: {pollutant: Cr}}
  - {key: cu, unit: "%", meaning: {pollutant: Cu}}
  - {key: hg, unit: "%", meaning: {pollutant: Hg}}
  - {key: ni, unit: "%", meaning: {pollutant: Ni}}
  - {key: pb, unit: "%", meaning: {pollutant: Pb}}
  - {key: zn, unit: "%", meaning: {pollutant: Zn}}
  - {key: pcb, unit: "%", meaning: {pollutant: pcb}}
  - {key: dioxins, unit: "%", meaning: {pollutant: dioxins-teq}}
  - {key: pah, unit: "%", meaning: {pollutant: pah}}
  - {key: hcb, unit: "%", meaning: {pollutant: hexachlorobenzene}}
  - {key: pcp, unit: "%", meaning: {pollutant: pcp}}
notes:
  - >-
    The row is labelled as municipal waste, but section 2 introduces the shares as those of all waste
    incineration.
  - The table does not say whether the dioxin share is by mass or by I-TEQ, the basis of the factors.
