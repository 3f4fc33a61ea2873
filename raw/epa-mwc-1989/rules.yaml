describes:
  - {period: old, reason: Its tests are of the 1970s and 1980s.}

# The limits are keys of prose.csv. A size is that of one combustor, not of the plant.
scopes:
  4-3:
    reason: Table 4-3 is for waterwall units built before 1980, except those of 250 to 800 tons/day (4.2).
    any_of:
      - {start_year: {below: waterwall-new-year}, combustor_capacity_tpd: {below: medium-unit-low}}
      - {start_year: {below: waterwall-new-year}, combustor_capacity_tpd: {above: medium-unit-high}}
  4-5:
    reason: Table 4-5 is for waterwall units of up to 600 tons/day, new or of medium size (4.2, 4.3).
    any_of:
      - {start_year: {at_least: waterwall-new-year}, combustor_capacity_tpd: {up_to: large-unit}}
      - {combustor_capacity_tpd: {at_least: medium-unit-low, up_to: large-unit}}
  4-7:
    reason: Table 4-7 is for waterwall units of over 600 tons/day, new or of medium size (4.2, 4.4).
    any_of:
      - {start_year: {at_least: waterwall-new-year}, combustor_capacity_tpd: {above: large-unit}}
      - {combustor_capacity_tpd: {above: large-unit, up_to: medium-unit-high}}
  4-15:
    reason: Table 4-15 is for plants that fire RDF alone (4.8, which misprints its number as 4-5).
    any_of:
      - {cofired: false}

substitutions:
  - when: {needs: [particle], lacks: [acid-gas]}
    treat_as: {control: esp}
    reason: The ESP column is the document's class of PM control only (4.1 to 4.8).
  - when: {technology: mass-burn-waterwall, needs: [particle, acid-gas]}
    treat_as: {start_year: waterwall-new-year}
    reason: An older unit with acid-gas and PM control is like a new one of its size (4.2).
  - when: {device: dry-injection}
    treat_as: {device: spray-dryer}
    reason: Sorbent injection may be taken as spray drying (4.4, and the tables' last footnote).
  - when: {technology: mass-burn-rotary}
    treat_as: {technology: mass-burn-waterwall}
    reason: Where it has no data, a rotary unit is like a waterwall of its size and control (4.5).
  - when: {technology: modular-starved-air, needs: [particle, acid-gas]}
    treat_as: {technology: modular-excess-air}
    reason: A starved-air unit with acid-gas and PM control is like an excess-air one (4.6).
  - when: {technology: modular-excess-air, device: spray-dryer}
    treat_as: {device: dry-injection}
    reason: On an excess-air unit, spray drying is like sorbent injection (4.7).
