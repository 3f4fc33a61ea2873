# The rows of NFR 2019-1 Annex I under which a category may be reported, in the Annex's order.
# A `shared` row also holds sources that burn no waste, so an inventory of ours is only part of it.

1A1a: {group: A_PublicPower, name: Public electricity and heat production, shared: true}
1A2d:
  group: B_Industry
  name: "Stationary combustion in manufacturing industries and construction: Pulp, Paper and Print"
  shared: true
1A2f:
  group: B_Industry
  name: "Stationary combustion in manufacturing industries and construction: Non-metallic minerals"
  shared: true
1A2gviii:
  group: B_Industry
  name: "Stationary combustion in manufacturing industries and construction: Other (please specify in the IIR)"
  shared: true
1A4ai: {group: C_OtherStationaryComb, name: "Commercial/Institutional: Stationary", shared: true}
5C1a: {group: J_Waste, name: Municipal waste incineration}
5C1bi: {group: J_Waste, name: Industrial waste incineration}
5C1bii: {group: J_Waste, name: Hazardous waste incineration}
5C1biii: {group: J_Waste, name: Clinical waste incineration}
5C1biv: {group: J_Waste, name: Sewage sludge incineration}
5C1bv: {group: J_Waste, name: Cremation}
5C1bvi: {group: J_Waste, name: Other waste incineration (please specify in the IIR)}
5C2: {group: J_Waste, name: Open burning of waste}
5E: {group: J_Waste, name: Other waste (please specify in the IIR), shared: true}
