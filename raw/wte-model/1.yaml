title: Various WTE default parameter values
kind: data
columns:
  - {key: parameter, type: label}
  - {key: value}
  - {key: printed-unit, type: text, field: printed_unit}
labels:
  WTE lifetime: {parameter: lifetime, unit: yr}
  WTE capacity factor: {parameter: capacity-factor, unit: ''}
  Heat rate: {parameter: heat-rate, unit: Btu/kWh}
  Unit WTE capital cost: {parameter: unit-capital-cost, unit: USD/(ton/yr), dollar_year: 1997}
  Unit WTE O&M cost: {parameter: unit-om-cost, unit: USD/ton, dollar_year: 1997}
  Electricity price: {parameter: electricity-price, unit: USD/kWh, dollar_year: 1997}
  WTE ton lime per ton waste: {parameter: lime-use, unit: ton/ton}
  WTE ton ammonia per ton waste: {parameter: ammonia-use, unit: ton/ton}
  WTE ton carbon per ton waste: {parameter: carbon-use, unit: ton/ton}
  WTE ferrous ash recovery rate: {parameter: ferrous-recovery-rate, unit: '%'}
  Methane air emissions: {parameter: methane-emission, unit: lb/ton, pollutant: CH4}
  Ammonia air emissions: {parameter: ammonia-emission, unit: lb/ton, pollutant: NH3}
  Hydrocarbons air emissions: {parameter: hydrocarbons-emission, unit: lb/ton, pollutant: hydrocarbons}
notes:
  - >-
    Costs are in 1997 dollars, by the producer price index.
  - >-
    The text has no column headings; these are supplied.
  - >-
    The O&M cost is per ton of yearly design capacity, so its unit, (USD/yr)/(ton/yr), reduces to USD/ton.
