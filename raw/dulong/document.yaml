title: Dulong's formula
citation: Dulong's formula. No citation is at hand beyond the formula's name.
notes:
  - The coefficients were read from a stored copy.
  - >-
    The higher heating value is estimated from mass fractions as carbon × C + hydrogen × (H − O /
    oxygen-divisor) + sulfur × S.
