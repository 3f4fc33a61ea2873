# How reported emissions are screened and averaged. Each rule is a judgement, made for its reason and
# never to improve a score. A value is judged by its implied factor: the emission over the waste burned.

widest_ratio:
  value: 30
  reason: A value further than this from its reference is nearer to a thousandfold slip than to the reference.
narrowest_ratio:
  value: 2
  reason: However alike the plants are, a value within this ratio of its reference is not called unusual.
deviations:
  value: 5
  reason: >-
    Between the two ratios, the usual range is this many robust standard deviations of the logarithm. It is
    wide on purpose, since a mean that loses its truly dirty plants is biased low.
own_years_ratio:
  value: 10
  reason: The usual range around a plant's other years, where too few years show how much plants vary.
too_low_ratio:
  value: 300
  reason: >-
    A value this far below its peers is a slip, or covers a small part of the site. No such rule rejects a
    high value, since finding a dirty plant is what an inventory is for.
fewest_plants:
  value: 5
  reason: Fewer plants give no median to judge one of them by.
steady_ratio:
  value: 10
  reason: >-
    The usual range around the library's factor for the pollutants under `steady`. Plants differ little in
    these, but a catalyst can remove most of the NOx.
steady: [NOx, CO2]
cleanest_plant:
  category: municipal-waste
  technology: mass-burn
  control: spray-dryer+carbon-injection+fabric-filter+sncr
  reason: >-
    Where the library's factor may overstate a plant, its range reaches down to the factor of this plant in the
    same period. The same devices clean the gas of any waste to much the same level.
unabated_ratio:
  value: 100
  reason: >-
    A dirty plant comes near the factors of plants with no controls. No waste holds enough to give this many times
    the highest of those, for any waste and furnace.
fossil_only_ratio:
  value: 1.7
  reason: >-
    Trading schemes and some registers call fossil CO2 just CO2, and that is half of the whole or less. A tonne
    of waste seldom holds so much less carbon than the library expects.
fewest_months:
  value: 10
  reason: >-
    With a quarter or more of the year missing from a plant's lines, its amount may be too low for a report of
    the whole year. A month or two may be a shutdown.
fewest_in_own_fleet:
  value: 3
  reason: The fewest plants whose reports give a factor for the user's other plants. No one of them sets the median.
split_ratio:
  value: 2
  reason: >-
    A factor is split by a control only if the plants without it emit at least this many times as much, by
    mean and by median, whichever plant is left out.
split_errors:
  value: 2
  reason: >-
    The two sides of a split must also rank this many standard errors apart, whichever plant is left out, so
    that chance is unlikely to have made the difference.

# Each size is part of the next. A report may break the order only by its rounding.
sizes: [PM2.5, PM10, PM]
size_rounding: 0.01
# Other parts, each with its whole, that are held to the same rule.
parts: {CO2-fossil: CO2, CO2-biogenic: CO2}

# The parts of a whole are averaged over the same reports, so that they add up.
together:
  - [CO2-fossil, CO2-biogenic]

# The controls that are tried for a split, in this order. `needs` is what both groups must have. A
# pollutant may be a group of core/vocabulary.yaml.
splits:
  - {control: particle-control, by: particle, pollutants: &particles [PM, PM10, PM2.5, metals, Cr-VI]}
  - {control: fabric-filter, by: fabric-filter, needs: [particle], pollutants: *particles}
  - {control: acid-gas-control, by: acid-gas, pollutants: [SO2, HCl, HF]}
  - {control: carbon-injection, by: carbon, pollutants: [Hg, organics]}
  - {control: nox-control, by: nox, pollutants: [NOx]}

# Units that are mistaken for each other, either way round.
slips:
  - [ng, ug]
  - [ug, mg]
  - [mg, g]
  - [g, kg]
  - [kg, tonne]
  - [g, tonne]
  - [tonne, kilotonne]
  - [lb, kg]
  - [lb, ton]
  - [ton, kiloton]
unit_names:
  {ng: nanograms, ug: micrograms, mg: milligrams, g: grams, kg: kg, tonne: tonnes,
   kilotonne: kilotonnes, lb: pounds, ton: short tons, kiloton: thousands of short tons}
