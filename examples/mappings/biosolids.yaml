# US EPA, Biosolids Annual Reports, as downloaded. The file states no unit, furnace or control:
# the constants are assumptions, to be changed where a plant is known to differ.
columns:
  facility: [Facility Name, NPDES ID]  # names repeat; with the permit they stay apart
  facility_id: NPDES ID
  year: Reporting Year
  amount: Amount of Biosolids Managed - Incinerated
  region: State
constants:
  category: sewage-sludge
  unit: dry tonne
  technology: multiple-hearth
  control: venturi+impingement
