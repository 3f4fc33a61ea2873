same:
  # TSP, in both tables of defaults.
  - [8.1/r10/factor, 8.2/r2/tsp]
  - [8.1/r11/factor, 8.2/r3/tsp]
  - [8.1/r12/factor, 8.2/r4/tsp]
  # Defaults that are taken from Annex 1.
  - [8.1/r19/factor-low, A1.12/r2/factor-low]
  - [8.1/r19/factor-high, A1.12/r2/factor-high]
  - [8.1/r20/factor, A1.12/r3/factor]
  - [8.1/r25/factor, A1.14/r2/factor]
  - [8.1/r26/factor, A1.14/r3/factor]
  - [8.1/r27/factor, A1.14/r4/factor]
  - [8.1/r28/factor, A1.14/r5/factor]
  - [8.1/r29/factor, A1.14/r6/factor]
  # The means of UK plants, in the tables and their notes.
  - [A1.9/r4/factor, prose/uk-pb-mean]
  - [A1.10/r4/factor, prose/uk-cd-mean]
  - [A1.11/r4/factor, prose/uk-hg-mean]
  - [prose/point-source-threshold, prose/point-source-threshold-spatial]
ranges:
  - {cell: A1.9/r4/factor, low: prose/uk-pb-low, high: prose/uk-pb-high}
  - {cell: A1.10/r4/factor, low: prose/uk-cd-low, high: prose/uk-cd-high}
  - {cell: A1.11/r4/factor, low: prose/uk-hg-low, high: prose/uk-hg-high}
  - {cell: prose/dioxins-recommended, low: A1.12/r2/factor-low, high: A1.12/r2/factor-high}
