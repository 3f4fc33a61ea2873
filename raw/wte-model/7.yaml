title: Fuel units consumed in the production of one ton of lime
kind: data
meaning: {quantity: lime-fuel-use}
columns:
  - {key: fuel, type: label}
  - {key: amount}
  - {key: units, type: label}
labels:
  Electricity: {fuel: electricity}
  Natural gas: {fuel: natural-gas}
  LPG: {fuel: lpg}
  Coal: {fuel: coal}
  Distillate oil: {fuel: distillate-oil}
  Residual oil: {fuel: residual-oil}
  Gasoline: {fuel: gasoline}
  Truck Diesel: {fuel: truck-diesel}
  Rail Diesel: {fuel: rail-diesel}
  Nuclear: {fuel: nuclear}
  Hydropower: {fuel: hydropower}
  Other: {fuel: other}
  kwh: {unit: kWh/ton}
  cu ft: {unit: ft**3/ton}
  gal: {unit: gal/ton}
  lb: {unit: lb/ton}
  lb U238: {unit: lb/ton}
  thousand Btu: {unit: kBtu/ton}
notes:
  - >-
    From Franklin Associates (memo to RTI of 02/03/98).
  - >-
    Amounts are per ton of lime. The text has no column headings; these are supplied.
