title: Waste-to-Energy Process Model
citation: >-
  Waste-to-Energy Process Model, with Appendices A to C. No author, publisher or date given.
region: US
labels:
  # Components. Carbon is biogenic unless it is `fossil` (Table B-5); `iron` is from section 4.3.
  Leaves: {component: leaves}
  Grass: {component: grass}
  Branches: {component: branches}
  Old Newsprint: {component: old-newsprint}
  Old Corr. Cardboard: {component: old-corrugated-cardboard}
  Office Paper: {component: office-paper}
  Phone Books: {component: phone-books}
  Books: {component: books}
  Old Magazines: {component: old-magazines}
  3rd Class Mail: {component: third-class-mail}
  'Paper Other #1': {component: paper-other-1}
  'Paper Other #2': {component: paper-other-2}
  'Paper Other #3': {component: paper-other-3}
  'Paper Other #4': {component: paper-other-4}
  'Paper Other #5': {component: paper-other-5}
  Paper - Non-recyclable: {component: paper-non-recyclable}
  Food Waste: {component: food-waste}
  Ferrous Cans: {component: ferrous-cans, iron: recyclable}
  Ferrous Metal - Other: {component: ferrous-metal-other, iron: recyclable}
  Ferrous - Non-recyclable: {component: ferrous-non-recyclable}
  Aluminum Cans: {component: aluminum-cans}
  'Aluminum - Other #1': {component: aluminum-other-1}
  'Aluminum - Other #2': {component: aluminum-other-2}
  Al - Non-recyclable: {component: aluminum-non-recyclable}
  Glass - Clear: {component: glass-clear}
  Glass - Brown: {component: glass-brown}
  Glass - Green: {component: glass-green}
  Glass - Non-recyclable: {component: glass-non-recyclable}
  HDPE - Translucent: {component: hdpe-translucent, carbon: fossil}
  HDPE - Pigmented: {component: hdpe-pigmented, carbon: fossil}
  PET: {component: pet, carbon: fossil}
  'Plastic - Other #1': {component: plastic-other-1, carbon: fossil}
  'Plastic - Other #2': {component: plastic-other-2, carbon: fossil}
  'Plastic - Other #3': {component: plastic-other-3, carbon: fossil}
  'Plastic - Other #4': {component: plastic-other-4, carbon: fossil}
  'Plastic - Other #5': {component: plastic-other-5, carbon: fossil}
  Plastic - Non-Recyclable: {component: plastic-non-recyclable, carbon: fossil}
  Misc.: {component: misc}
  Old News Print: {component: old-newsprint}
  Pallets: {component: pallets}
  # Burnaby categories. `counts_as` is the component that a category joins in the Burnaby mix: one whose
  # metal factors are made from it (C-7.yaml). A category without it is unmatched.
  Paper / fine/comp/office: {burnaby: paper-office, burnaby_group: paper, counts_as: office-paper}
  Paper / books: {burnaby: paper-books, burnaby_group: paper, counts_as: books}
  Paper / magazines / glued: {burnaby: magazines-glued, burnaby_group: paper, counts_as: old-magazines}
  Paper / magazines / not glued: {burnaby: magazines-not-glued, burnaby_group: paper, counts_as: old-magazines}
  Paper / laminates / wax/plastic: {burnaby: laminates-wax-plastic, burnaby_group: paper}
  Paper / laminates / foil: {burnaby: laminates-foil, burnaby_group: paper}
  Paper / newsprint / glued: {burnaby: newsprint-glued, burnaby_group: paper, counts_as: old-newsprint}
  Paper / newsprint / not glued / b&w: {burnaby: newsprint-not-glued-bw, burnaby_group: paper, counts_as: old-newsprint}
  Paper / newsprint / not glued / color: {burnaby: newsprint-not-glued-color, burnaby_group: paper, counts_as: old-newsprint}
  Paper / browns / corrugate: {burnaby: browns-corrugate, burnaby_group: paper, counts_as: old-corrugated-cardboard}
  Paper / browns / kraft: {burnaby: browns-kraft, burnaby_group: paper}
  Paper / browns / box board: {burnaby: browns-box-board, burnaby_group: paper}
  Paper / residual mixed: {burnaby: paper-residual-mixed, burnaby_group: paper, counts_as: paper-non-recyclable}
  Plastic / film / color: {burnaby: film-color, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Plastic / film / flexible: {burnaby: film-flexible, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Plastic / film / rigid: {burnaby: film-rigid, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Plastic / food/beverage/household / 1 (PET): {burnaby: plastic-pet, burnaby_group: plastic, counts_as: pet}
  Plastic / food/beverage/household / 2 (HDPE): {burnaby: plastic-hdpe, burnaby_group: plastic, counts_as: hdpe-translucent}
  Plastic / food/beverage/household / 3 (PVC): {burnaby: plastic-pvc, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Plastic / food/beverage/household / 4 (LDPE): {burnaby: plastic-ldpe, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Plastic / food/beverage/household / 5 (PP): {burnaby: plastic-pp, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Plastic / food/beverage/household / 6 (PS): {burnaby: plastic-ps, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Plastic / food/beverage/household / nonident: {burnaby: plastic-unidentified, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Plastic / housewares / clear: {burnaby: housewares-clear, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Plastic / housewares / white: {burnaby: housewares-white, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Plastic / housewares / blue: {burnaby: housewares-blue, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Plastic / housewares / yellow: {burnaby: housewares-yellow, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Plastic / housewares / other: {burnaby: housewares-other, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Plastic / toys and other: {burnaby: plastic-toys-other, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Plastic / video tape/film: {burnaby: video-tape-film, burnaby_group: plastic, counts_as: plastic-non-recyclable}
  Organics / yard & garden / lawn/plant: {burnaby: yard-lawn-plant, burnaby_group: organics, counts_as: grass}
  Organics / yard & garden / branches: {burnaby: yard-branches, burnaby_group: organics, counts_as: branches}
  Organics / food waste / organic: {burnaby: food-waste, burnaby_group: organics, counts_as: food-waste}
  Organics / wood / finished: {burnaby: wood-finished, burnaby_group: organics, counts_as: misc}
  Organics / wood / unfinished: {burnaby: wood-unfinished, burnaby_group: organics, counts_as: misc}
  Organics / textiles: {burnaby: textiles, burnaby_group: organics, counts_as: misc}
  Organics / footwear: {burnaby: footwear, burnaby_group: organics, counts_as: misc}
  Metals / ferrous / beer: {burnaby: ferrous-beer, burnaby_group: metals, counts_as: ferrous-cans}
  Metals / ferrous / soft drink: {burnaby: ferrous-soft-drink, burnaby_group: metals, counts_as: ferrous-cans}
  Metals / ferrous / food: {burnaby: ferrous-food, burnaby_group: metals, counts_as: ferrous-cans}
  Metals / ferrous / band & strap: {burnaby: ferrous-band-strap, burnaby_group: metals, counts_as: ferrous-metal-other}
  Metals / ferrous / elect motor: {burnaby: ferrous-electric-motor, burnaby_group: metals, counts_as: ferrous-metal-other}
  Metals / non-ferrous / beer: {burnaby: non-ferrous-beer, burnaby_group: metals, counts_as: aluminum-cans}
  Metals / non-ferrous / soft drink: {burnaby: non-ferrous-soft-drink, burnaby_group: metals, counts_as: aluminum-cans}
  Metals / non-ferrous / food: {burnaby: non-ferrous-food, burnaby_group: metals, counts_as: aluminum-other-2}
  Metals / non-ferrous / manufactured: {burnaby: non-ferrous-manufactured, burnaby_group: metals, counts_as: aluminum-other-2}
  Metals / non-ferrous / foil/pack: {burnaby: non-ferrous-foil-pack, burnaby_group: metals, counts_as: aluminum-other-1}
  Metals / non-ferrous / other: {burnaby: non-ferrous-other, burnaby_group: metals, counts_as: aluminum-other-2}
  Glass / combined / clear: {burnaby: glass-clear, burnaby_group: glass, counts_as: glass-clear}
  Glass / combined / green: {burnaby: glass-green, burnaby_group: glass, counts_as: glass-green}
  Glass / combined / brown: {burnaby: glass-brown, burnaby_group: glass, counts_as: glass-brown}
  Glass / combined / other colour: {burnaby: glass-other-colour, burnaby_group: glass, counts_as: glass-non-recyclable}
  Inorganic / light construction / rock/sand/dirt/concrete/ceramic: {burnaby: construction-rock-ceramic, burnaby_group: inorganic, counts_as: misc}
  Inorganic / light construction / drywall/plaster: {burnaby: construction-drywall-plaster, burnaby_group: inorganic, counts_as: misc}
  Inorganic / light construction / insulation / fglass: {burnaby: construction-fiberglass, burnaby_group: inorganic, counts_as: misc}
  Inorganic / light construction / other: {burnaby: construction-other, burnaby_group: inorganic, counts_as: misc}
  Small appliances / electrical parts / plastic: {burnaby: appliances-plastic, burnaby_group: small-appliances, counts_as: misc}
  Household hazardous / batteries / carbon: {burnaby: batteries-carbon, burnaby_group: household-hazardous, counts_as: misc}
  Household hazardous / batteries / ni-cad: {burnaby: batteries-ni-cad, burnaby_group: household-hazardous, counts_as: misc}
  Household hazardous / batteries / alkaline: {burnaby: batteries-alkaline, burnaby_group: household-hazardous, counts_as: misc}
  Fines: {burnaby: fines, burnaby_group: fines, counts_as: misc}
marks: {N/A: no-data, '#N/A': no-data}
