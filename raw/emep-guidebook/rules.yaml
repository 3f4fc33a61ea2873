describes:
  - tiers: [tier-1]
    categories: [municipal-waste]
    period: modern
    fully_controlled: true
    reason: Tier 1 is for today's abated plants, and is 30 to 100 times too low for the metals of 1990.
  - tiers: [tier-1]
    categories: [industrial-waste]
    period: modern
    fully_controlled: true
    last_resort: true
    reason: It is for abated plants, and no other source has industrial waste.
  - tiers: [tier-1]
    categories: [clinical-waste]
    period: modern
    fully_controlled: true
    last_resort: true
    reason: It is the Guidebook's default, and the only table for a plant with controls.
    cautions: &unabated
      - when: controlled
        level: warning
        text: >-
          The Guidebook's tables for clinical waste give no credit for abatement, so they overstate a
          well-controlled plant, its mercury and dioxins a thousandfold or more beside municipal
          plants with the same controls. Add the plant's stack tests.
      - when: control-unknown
        text: >-
          The Guidebook's tables for clinical waste give no credit for abatement. They overstate the
          mercury and dioxins of a well-controlled plant.
  - tiers: [tier-2]
    categories: [clinical-waste]
    period: old
    reason: It is for controlled-air incinerators without abatement.
    cautions: *unabated
  - tiers: [tier-2]
    period: old
    only_if_listed: true
    reason: >-
      These are unabated factors, for use with efficiencies. They mostly repeat emep-090201 and
      ap42-sludge, which also give the abated ones.
