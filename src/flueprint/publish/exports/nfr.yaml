# The layout of NFR 2019-1 Annex I: its columns in order. Its rows are in core/nfr_rows.yaml.

title: "ANNEX 1: National sector emissions: Main pollutants, particulate matter, heavy metals and persistent organic pollutants"
version: NFR 2019-1

groups:  # the headings above the columns, by the cells that they span
  B10:D12: NFR sectors to be reported
  E10:H11: "Main Pollutants \n(from 1990)"
  I10:L11: "Particulate Matter\n (from 2000)"
  M10:M11: "Other \n(from 1990)"
  N10:P11: "Priority Heavy Metals \n(from 1990)"
  Q10:V11: "Additional Heavy Metals \n(from 1990, voluntary reporting)"
  W10:AD10: "POPs\n(from 1990)"
  X11:AB11: PAHs
  AF10:AL11: "Activity Data\n(from 1990)"

labels: [NFR Aggregation for Gridding and LPS (GNFR), NFR Code, Long name, Notes]

# A column is the sum of its pollutants, and has a number only if each of them has one.
columns:
  - {heading: "NOx\n(as NO2)", unit: kt, pollutants: [NOx]}
  - {heading: NMVOC, unit: kt, pollutants: [NMVOC]}
  - {heading: "SOx \n(as SO2)", unit: kt, pollutants: [SO2]}
  - {heading: NH3, unit: kt, pollutants: [NH3]}
  - {heading: PM2.5, unit: kt, pollutants: [PM2.5]}
  - {heading: PM10, unit: kt, pollutants: [PM10]}
  - {heading: TSP, unit: kt, pollutants: [PM]}
  - {heading: BC, unit: kt, pollutants: [BC]}
  - {heading: CO, unit: kt, pollutants: [CO]}
  - {heading: Pb, unit: t, pollutants: [Pb]}
  - {heading: Cd, unit: t, pollutants: [Cd]}
  - {heading: Hg, unit: t, pollutants: [Hg]}
  - {heading: As, unit: t, pollutants: [As]}
  - {heading: Cr, unit: t, pollutants: [Cr]}
  - {heading: Cu, unit: t, pollutants: [Cu]}
  - {heading: Ni, unit: t, pollutants: [Ni]}
  - {heading: Se, unit: t, pollutants: [Se]}
  - {heading: Zn, unit: t, pollutants: [Zn]}
  - {heading: "PCDD/ PCDF\n(dioxins/ furans)", unit: g I-TEQ, pollutants: [dioxins-teq]}
  - {heading: benzo(a) pyrene, unit: t, pollutants: [benzo(a)pyrene]}
  - {heading: benzo(b) fluoranthene, unit: t, pollutants: [benzo(b)fluoranthene]}
  - {heading: benzo(k) fluoranthene, unit: t, pollutants: [benzo(k)fluoranthene]}
  - {heading: "Indeno (1,2,3-cd) pyrene", unit: t, pollutants: ["indeno(1,2,3-cd)pyrene"]}
  - heading: Total 1-4
    unit: t
    pollutants: [benzo(a)pyrene, benzo(b)fluoranthene, benzo(k)fluoranthene, "indeno(1,2,3-cd)pyrene"]
    # The Guidebook is written for this Annex, so we take its total of PAHs to be of these four.
    # Any other source's total may hold more.
    printed_sum: {pollutant: pah, document: emep-guidebook}
  - {heading: HCB, unit: kg, pollutants: [hexachlorobenzene]}
  - {heading: PCBs, unit: kg, pollutants: [pcb]}

units: {kt: Gg, t: Mg, kg: kg, g I-TEQ: g}  # as Pint reads them; its own kt is the knot

fuels: [Liquid Fuels, Solid Fuels, Gaseous Fuels, Biomass, Other Fuels]
fuel_unit: TJ NCV
# Net calorific values, for the categories with these bases. An activity line's own heating value
# is the higher one, and so cannot serve.
calorific_values:
  basis: [msw]
  source: IPCC 2006 Guidelines, volume 2, Table 1.2
  biomass_TJ_per_Gg: 11.6
  other_TJ_per_Gg: 10
activity: [Other activity (specified), Other Activity Units]
activity_unit: Waste incinerated [kt]
