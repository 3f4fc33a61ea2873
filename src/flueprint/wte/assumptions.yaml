# What the process model assumes where its document is silent or wrong. A trace shows each entry as
# `assumption:wte/<key>`. An entry with `zero_in` is the number zero, in that unit.

burnaby-flow:
  label: 'Metals may be understated: they rest on a flow at Burnaby that is low for its feed'
  note: Table C-4 is taken to be the flow of the whole plant, though it may be of part of it.
burnaby-scaled:
  label: The Burnaby shares are scaled from {percent}% to 100%
  note: Table C-1 puts the shortfall down to rounding.
burnaby-unmatched:
  label: Burnaby categories that match no component count as Misc
  note: The matches are `counts_as` in raw/wte-model/document.yaml.
category-mapping:
  label: The Burnaby categories behind each component are recovered from Table C-7
  note: The document does not print them. They are listed in raw/wte-model/C-7.yaml.
control-cost-per-ton:
  label: The control costs per ton are as printed, though they disagree with those per Mg
  note: Section A3 makes a ton cost more than a Mg, which is the larger. This is an open finding.
control-plant-hours:
  label: The plant of section A3 runs for the hours of section A1
  note: Section A3 gives its capacity but not what it burns in a year.
cost-line-range:
  label: The plant's size is outside the range in which section A4 finds its cost line close
  note: The line understates small plants' costs and overstates large ones'. Set your own costs.
crf-sign:
  label: The sign of the capital recovery factor is corrected
  note: Section 4.1 prints the denominator as 1 − (1 + i)^n, which is negative. The document's own factors
    in A3 and A4 need (1 + i)^n − 1.
default-grid:
  label: The electricity displaces US non-baseload generation, whose CO2 counts as fossil
  note: The document takes the grid from another model. Set grid_lb_per_MWh to use your own.
dulong:
  label: Heating values are estimates by Dulong's formula
  note: The document takes them from another model. Set heating_values_btu_per_lb to use your own.
lime-zeros:
  label: A zero in the lime inventory of Table 8 may stand for no data
  note: Section 10.3 says so.
no-energy-use:
  label: The plant uses no outside energy
  note: Sections 5.1 and 8.
  zero_in: Btu/ton
one-heating-value:
  label: Every component is given the heating value of the whole mix
  note: The plant's electricity is right, but not its split among components.
own-prices-year:
  label: The scenario's own prices are taken to be in the same dollars as the defaults
  note: If they are of another year, set dollar_year and inflator.
placeholder-zeros:
  label: Table 1's zeros for ammonia and hydrocarbons stand for no data
  note: Section 10.3 takes them to be small. Set air_lb_per_ton to use your own.
zero-discharge:
  label: The plant discharges no water
  note: The default of section 5.4. Set water_lb_per_ton to use your own.
  zero_in: lb/ton
