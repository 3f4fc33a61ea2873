title: Waste-to-Energy Process Model
citation: >-
  Waste-to-Energy Process Model, with Appendices A to C. No author, publisher or date given.
region: US
labels:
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
  Ferrous Cans: {component: ferrous-cans}
  Ferrous Metal - Other: {component: ferrous-metal-other}
  Ferrous - Non-recyclable: {component: ferrous-non-recyclable}
  Aluminum Cans: {component: aluminum-cans}
  'Aluminum - Other #1': {component: aluminum-other-1}
  'Aluminum - Other #2': {component: aluminum-other-2}
  Al - Non-recyclable: {component: aluminum-non-recyclable}
  Glass - Clear: {component: glass-clear}
  Glass - Brown: {component: glass-brown}
  Glass - Green: {component: glass-green}
  Glass - Non-recyclable: {component: glass-non-recyclable}
  HDPE - Translucent: {component: hdpe-translucent}
  HDPE - Pigmented: {component: hdpe-pigmented}
  PET: {component: pet}
  'Plastic - Other #1': {component: plastic-other-1}
  'Plastic - Other #2': {component: plastic-other-2}
  'Plastic - Other #3': {component: plastic-other-3}
  'Plastic - Other #4': {component: plastic-other-4}
  'Plastic - Other #5': {component: plastic-other-5}
  Plastic - Non-Recyclable: {component: plastic-non-recyclable}
  Misc.: {component: misc}
  Old News Print: {component: old-newsprint}
  Pallets: {component: pallets}
  Paper / fine/comp/office: {burnaby: paper-office, burnaby_group: paper}
  Paper / books: {burnaby: paper-books, burnaby_group: paper}
  Paper / magazines / glued: {burnaby: magazines-glued, burnaby_group: paper}
  Paper / magazines / not glued: {burnaby: magazines-not-glued, burnaby_group: paper}
  Paper / laminates / wax/plastic: {burnaby: laminates-wax-plastic, burnaby_group: paper}
  Paper / laminates / foil: {burnaby: laminates-foil, burnaby_group: paper}
  Paper / newsprint / glued: {burnaby: newsprint-glued, burnaby_group: paper}
  Paper / newsprint / not glued / b&w: {burnaby: newsprint-not-glued-bw, burnaby_group: paper}
  Paper / newsprint / not glued / color: {burnaby: newsprint-not-glued-color, burnaby_group: paper}
  Paper / browns / corrugate: {burnaby: browns-corrugate, burnaby_group: paper}
  Paper / browns / kraft: {burnaby: browns-kraft, burnaby_group: paper}
  Paper / browns / box board: {burnaby: browns-box-board, burnaby_group: paper}
  Paper / residual mixed: {burnaby: paper-residual-mixed, burnaby_group: paper}
  Plastic / film / color: {burnaby: film-color, burnaby_group: plastic}
  Plastic / film / flexible: {burnaby: film-flexible, burnaby_group: plastic}
  Plastic / film / rigid: {burnaby: film-rigid, burnaby_group: plastic}
  Plastic / food/beverage/household / 1 (PET): {burnaby: plastic-pet, burnaby_group: plastic}
  Plastic / food/beverage/household / 2 (HDPE): {burnaby: plastic-hdpe, burnaby_group: plastic}
  Plastic / food/beverage/household / 3 (PVC): {burnaby: plastic-pvc, burnaby_group: plastic}
  Plastic / food/beverage/household / 4 (LDPE): {burnaby: plastic-ldpe, burnaby_group: plastic}
  Plastic / food/beverage/household / 5 (PP): {burnaby: plastic-pp, burnaby_group: plastic}
  Plastic / food/beverage/household / 6 (PS): {burnaby: plastic-ps, burnaby_group: plastic}
  Plastic / food/beverage/household / nonident: {burnaby: plastic-unidentified, burnaby_group: plastic}
  Plastic / housewares / clear: {burnaby: housewares-clear, burnaby_group: plastic}
  Plastic / housewares / white: {burnaby: housewares-white, burnaby_group: plastic}
  Plastic / housewares / blue: {burnaby: housewares-blue, burnaby_group: plastic}
  Plastic / housewares / yellow: {burnaby: housewares-yellow, burnaby_group: plastic}
  Plastic / housewares / other: {burnaby: housewares-other, burnaby_group: plastic}
  Plastic / toys and other: {burnaby: plastic-toys-other, burnaby_group: plastic}
  Plastic / video tape/film: {burnaby: video-tape-film, burnaby_group: plastic}
  Organics / yard & garden / lawn/plant: {burnaby: yard-lawn-plant, burnaby_group: organics}
  Organics / yard & garden / branches: {burnaby: yard-branches, burnaby_group: organics}
  Organics / food waste / organic: {burnaby: food-waste, burnaby_group: organics}
  Organics / wood / finished: {burnaby: wood-finished, burnaby_group: organics}
  Organics / wood / unfinished: {burnaby: wood-unfinished, burnaby_group: organics}
  Organics / textiles: {burnaby: textiles, burnaby_group: organics}
  Organics / footwear: {burnaby: footwear, burnaby_group: organics}
  Metals / ferrous / beer: {burnaby: ferrous-beer, burnaby_group: metals}
  Metals / ferrous / soft drink: {burnaby: ferrous-soft-drink, burnaby_group: metals}
  Metals / ferrous / food: {burnaby: ferrous-food, burnaby_group: metals}
  Metals / ferrous / band & strap: {burnaby: ferrous-band-strap, burnaby_group: metals}
  Metals / ferrous / elect motor: {burnaby: ferrous-electric-motor, burnaby_group: metals}
  Metals / non-ferrous / beer: {burnaby: non-ferrous-beer, burnaby_group: metals}
  Metals / non-ferrous / soft drink: {burnaby: non-ferrous-soft-drink, burnaby_group: metals}
  Metals / non-ferrous / food: {burnaby: non-ferrous-food, burnaby_group: metals}
  Metals / non-ferrous / manufactured: {burnaby: non-ferrous-manufactured, burnaby_group: metals}
  Metals / non-ferrous / foil/pack: {burnaby: non-ferrous-foil-pack, burnaby_group: metals}
  Metals / non-ferrous / other: {burnaby: non-ferrous-other, burnaby_group: metals}
  Glass / combined / clear: {burnaby: glass-clear, burnaby_group: glass}
  Glass / combined / green: {burnaby: glass-green, burnaby_group: glass}
  Glass / combined / brown: {burnaby: glass-brown, burnaby_group: glass}
  Glass / combined / other colour: {burnaby: glass-other-colour, burnaby_group: glass}
  Inorganic / light construction / rock/sand/dirt/concrete/ceramic: {burnaby: construction-rock-ceramic, burnaby_group: inorganic}
  Inorganic / light construction / drywall/plaster: {burnaby: construction-drywall-plaster, burnaby_group: inorganic}
  Inorganic / light construction / insulation / fglass: {burnaby: construction-fiberglass, burnaby_group: inorganic}
  Inorganic / light construction / other: {burnaby: construction-other, burnaby_group: inorganic}
  Small appliances / electrical parts / plastic: {burnaby: appliances-plastic, burnaby_group: small-appliances}
  Household hazardous / batteries / carbon: {burnaby: batteries-carbon, burnaby_group: household-hazardous}
  Household hazardous / batteries / ni-cad: {burnaby: batteries-ni-cad, burnaby_group: household-hazardous}
  Household hazardous / batteries / alkaline: {burnaby: batteries-alkaline, burnaby_group: household-hazardous}
  Fines: {burnaby: fines, burnaby_group: fines}
marks: {N/A: no-data, '#N/A': no-data}
