title: Uncontrolled emission factors for Integrated Solid Waste Management categories
kind: data
meaning: {quantity: uncontrolled-factor}
columns:
  - {key: component, type: label}
  - {key: as, unit: lb/ton, meaning: {pollutant: As}}
  - {key: b, unit: lb/ton, meaning: {pollutant: B}}
  - {key: ba, unit: lb/ton, meaning: {pollutant: Ba}}
  - {key: cd, unit: lb/ton, meaning: {pollutant: Cd}}
  - {key: cr, unit: lb/ton, meaning: {pollutant: Cr}}
  - {key: cu, unit: lb/ton, meaning: {pollutant: Cu}}
  - {key: hg, unit: lb/ton, meaning: {pollutant: Hg}}
  - {key: ni, unit: lb/ton, meaning: {pollutant: Ni}}
  - {key: pb, unit: lb/ton, meaning: {pollutant: Pb}}
  - {key: sb, unit: lb/ton, meaning: {pollutant: Sb}}
  - {key: se, unit: lb/ton, meaning: {pollutant: Se}}
  - {key: zn, unit: lb/ton, meaning: {pollutant: Zn}}
# The mapping from Burnaby categories to components, which the document does not print. It was
# recovered from the figures of Tables C-6 and C-7, and every build checks it against Table C-7.
# `weighted_from` lists categories, weighted by their shares in Table C-1; `mean_of` lists components.
# Misc. fits with or without fiberglass, whose share is too small to show.
labels:
  Leaves: {component: leaves, weighted_from: yard-lawn-plant}
  Grass: {component: grass, weighted_from: yard-lawn-plant}
  Branches: {component: branches, weighted_from: yard-branches}
  Old News Print:
    component: old-newsprint
    weighted_from: >-
      newsprint-glued newsprint-not-glued-bw newsprint-not-glued-color
  Old Corr. Cardboard: {component: old-corrugated-cardboard, weighted_from: browns-corrugate}
  Office Paper: {component: office-paper, weighted_from: paper-office}
  Phone Books: {component: phone-books, weighted_from: newsprint-glued}
  Books: {component: books, weighted_from: paper-books}
  Old Magazines: {component: old-magazines, weighted_from: magazines-glued magazines-not-glued}
  3rd Class Mail: {component: third-class-mail, weighted_from: paper-residual-mixed}
  'Paper Other #1':
    component: paper-other-1
    mean_of: >-
      old-newsprint old-corrugated-cardboard office-paper phone-books books old-magazines
      third-class-mail
  'Paper Other #2':
    component: paper-other-2
    mean_of: >-
      old-newsprint old-corrugated-cardboard office-paper phone-books books old-magazines
      third-class-mail
  'Paper Other #3':
    component: paper-other-3
    mean_of: >-
      old-newsprint old-corrugated-cardboard office-paper phone-books books old-magazines
      third-class-mail
  'Paper Other #4':
    component: paper-other-4
    mean_of: >-
      old-newsprint old-corrugated-cardboard office-paper phone-books books old-magazines
      third-class-mail
  'Paper Other #5':
    component: paper-other-5
    mean_of: >-
      old-newsprint old-corrugated-cardboard office-paper phone-books books old-magazines
      third-class-mail
  Paper - Non-recyclable: {component: paper-non-recyclable, weighted_from: paper-residual-mixed}
  Food Waste: {component: food-waste, weighted_from: food-waste}
  Ferrous Cans: {component: ferrous-cans, weighted_from: ferrous-beer ferrous-soft-drink ferrous-food}
  Ferrous Metal - Other:
    component: ferrous-metal-other
    weighted_from: >-
      ferrous-beer ferrous-soft-drink ferrous-food ferrous-band-strap ferrous-electric-motor
  Ferrous - Non-recyclable:
    component: ferrous-non-recyclable
    weighted_from: >-
      ferrous-beer ferrous-soft-drink ferrous-food ferrous-band-strap ferrous-electric-motor
  Aluminum Cans: {component: aluminum-cans, weighted_from: non-ferrous-beer non-ferrous-soft-drink}
  'Aluminum - Other #1': {component: aluminum-other-1, weighted_from: non-ferrous-foil-pack}
  'Aluminum - Other #2':
    component: aluminum-other-2
    weighted_from: >-
      non-ferrous-beer non-ferrous-soft-drink non-ferrous-food non-ferrous-manufactured
      non-ferrous-foil-pack non-ferrous-other
  Al - Non-recyclable:
    component: aluminum-non-recyclable
    weighted_from: >-
      non-ferrous-beer non-ferrous-soft-drink non-ferrous-food non-ferrous-manufactured
      non-ferrous-foil-pack non-ferrous-other
  Glass - Clear: {component: glass-clear, weighted_from: glass-clear}
  Glass - Brown: {component: glass-brown, weighted_from: glass-brown}
  Glass - Green: {component: glass-green, weighted_from: glass-green}
  Glass - Non-recyclable:
    component: glass-non-recyclable
    weighted_from: >-
      glass-clear glass-green glass-brown glass-other-colour
  HDPE - Translucent: {component: hdpe-translucent, weighted_from: plastic-hdpe}
  HDPE - Pigmented: {component: hdpe-pigmented, weighted_from: plastic-hdpe}
  PET: {component: pet, weighted_from: plastic-pet}
  'Plastic - Other #1': {component: plastic-other-1, mean_of: hdpe-translucent hdpe-pigmented pet}
  'Plastic - Other #2': {component: plastic-other-2, mean_of: hdpe-translucent hdpe-pigmented pet}
  'Plastic - Other #3': {component: plastic-other-3, mean_of: hdpe-translucent hdpe-pigmented pet}
  'Plastic - Other #4': {component: plastic-other-4, mean_of: hdpe-translucent hdpe-pigmented pet}
  'Plastic - Other #5': {component: plastic-other-5, mean_of: hdpe-translucent hdpe-pigmented pet}
  Plastic - Non-Recyclable:
    component: plastic-non-recyclable
    weighted_from: >-
      film-color film-flexible film-rigid plastic-pvc plastic-ldpe plastic-pp plastic-ps
      plastic-unidentified housewares-clear housewares-white housewares-blue housewares-yellow
      housewares-other plastic-toys-other video-tape-film
  Misc.:
    component: misc
    weighted_from: >-
      wood-finished wood-unfinished textiles footwear ferrous-band-strap ferrous-electric-motor
      construction-rock-ceramic construction-drywall-plaster construction-fiberglass construction-other
      appliances-plastic batteries-carbon batteries-ni-cad batteries-alkaline fines
notes:
  - >-
    The factors come from Table C-6. A component that covers several Burnaby categories takes their mean,
    weighted by share of the waste. The "Other" papers and plastics take the mean of their kind.
  - >-
    Printed in two panels of six metals.
