describes:
  - period: modern
    countries: [US]
    fully_controlled: true
    reason: They are the reports of the US plants of 2014, all with acid-gas and particle control.

heat_input:
  tolerance: 0.3
  reason: >-
    eGRID's figure for 2014 is used, unless the plant sells steam or the figure is further than this below
    EIA's. Then the mean of EIA's 2013 and 2015 is used, if those two agree this closely.
