title: The US municipal waste combustors of 2014, with their heat input, controls and reported emissions
authors: U.S. Environmental Protection Agency; U.S. Energy Information Administration
citation: >-
  U.S. Environmental Protection Agency (eGRID 2014, National Emissions Inventory 2014, Greenhouse Gas
  Reporting Program 2014) and U.S. Energy Information Administration (Forms 923 and 860).
year: 2014
region: US
notes:
  - >-
    The figures are US EPA's and US EIA's. They are model-transcribed from copies in public repositories,
    which were not compared with the publishers' own downloads. The tables' names and layout are this
    project's. A dash stands for a figure that the source does not give.
  - A plant's code is its number in eGRID and in EIA's forms.
  - No source gives the tonnes burned, the kind of furnace, or any dioxins. Some plants burn RDF.
marks: {"-": no-data}
