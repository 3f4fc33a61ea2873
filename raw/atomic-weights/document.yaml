title: Standard atomic weights
authors: Kienzle, P.
citation: >-
  Kienzle P. periodictable 2.1.0 (Python package), table element_mass in periodictable/mass.py. It credits
  T. Prohaska et al. (2022), Standard atomic weights of the elements 2021, Pure Appl. Chem. 94,
  DOI 10.1515/pac-2019-0603.
year: 2021  # the edition of the weights
notes:
  - The figures were read from the package's table; the paper that it credits was not opened.
  - Where the standard weight is a range, the table has the abridged value. Uncertainties are left out.
