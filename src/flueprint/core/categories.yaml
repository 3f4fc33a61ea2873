# The waste categories. The config key `categories` takes entries of the same form, which
# docs/adding-a-category.md describes.
#
# Letter case, spaces and punctuation do not matter in `spellings`, so "MB/WW" also stands for
# "mb-ww". `scc` holds US EPA source classification codes; an export uses the first.

municipal-waste:
  basis: msw
  spellings: [
    MSW, municipal, municipal solid waste, municipal waste incineration, municipal incineration, MWC,
    household waste, domestic waste, 5C1a, "090201",
  ]
  nfr: 5C1a
  nfr_with_energy_recovery: 1A1a
  furnaces:
    mass-burn:
      spellings: [MB, mass burning, mass burn combustor, moving grate, grate]
      scc: [50100102]
    mass-burn-refractory:
      family: mass-burn
      spellings: [
        MB/REF, MB/RW, refractory, refractory wall, mass burn refractory wall,
        mass burn refractory wall combustor,
      ]
      scc: [50100104, 50300111]
    mass-burn-waterwall:
      family: mass-burn
      spellings: [MB/WW, waterwall, mass burn waterwall combustor]
      scc: [50100105, 50300112]
    mass-burn-rotary:
      family: mass-burn
      spellings: [
        MB/RC, rotary waterwall, mass burn rotary waterwall, mass burn rotary combustor,
        mass burn rotary waterwall combustor,
      ]
      scc: [50100106, 50300113]
    modular:
      spellings: [MOD, modular combustor]
    modular-starved-air:
      family: modular
      spellings: [MOD/SA, starved air, controlled air, modular starved air combustor]
      scc: [50100101, 50300114]
    modular-excess-air:
      family: modular
      spellings: [MOD/EA, excess air, modular excess air combustor]
      scc: [50100107, 50300115]
    rdf:
      basis: rdf
      spellings: [refuse-derived fuel, RDF-fired, RDF combustor, refuse-derived fuel combustor]
      scc: [50100103, 10101202]
    fluidized-bed:
      spellings: [
        FB, FBC, FBI, FBF, fluidised bed, fluid bed, fluidized bed combustor,
        fluidized bed incinerator, fluidized bed furnace, fluidised bed incinerator,
        fluid bed incinerator, bubbling fluidized bed, circulating fluidized bed, BFB, CFB,
      ]
      scc: [50100108]

sewage-sludge:
  basis: dry-sludge
  spellings: [
    sludge, sewage, biosolids, biosolid, dry sludge, wastewater sludge, sewage sludge incineration, SSI,
    5C1biv,
  ]
  nfr: 5C1biv
  furnaces:
    unknown:  # with the codes of furnaces that have no name here
      scc: [50100506, 50200506, 50300506, 50100518, 50200518, 50300518, 50100519, 50200519, 50300519]
    fluidized-bed:
      scc: [50100516, 50200516, 50300516]
    multiple-hearth:
      spellings: [
        MH, MHF, MHI, multi-hearth, multiple hearths, multiple hearth furnace,
        multiple hearth incinerator,
      ]
      scc: [50100515, 50200515, 50300515]
    electric-infrared:
      spellings: [electric, infrared, electric furnace, electric infrared incinerator]
      scc: [50100517, 50200517, 50300517]
    co-fired:
      spellings: [co-firing, co-incineration]

other-refuse:
  basis: refuse
  spellings: [industrial refuse, commercial refuse, industrial/commercial refuse]
  nfr: 5C1bvi
  furnaces:
    industrial-multiple-chamber: {spellings: [multiple chamber], scc: [50200101, 50300101], nfr: 5C1bi}
    industrial-single-chamber: {spellings: [single chamber], scc: [50200102, 50300102], nfr: 5C1bi}
    trench-wood: {spellings: [trench burner wood], scc: [50100510, 50300106]}
    trench-tires: {spellings: [trench burner tires, trench tyres], scc: [50100511, 50300107]}
    trench-refuse: {spellings: [trench burner refuse], scc: [50100512, 50300109]}
    flue-fed: {}
    flue-fed-modified: {}
    domestic: {}
    domestic-primary-burner: {}

clinical-waste:
  basis: clinical-waste
  spellings: [
    clinical, medical, medical waste, hospital waste, healthcare waste, infectious waste, HMIW,
    clinical waste incineration, 5C1biii,
  ]
  nfr: 5C1biii
  furnaces:
    modular-starved-air: {}
    modular-excess-air: {}
    rotary-kiln: {spellings: [rotary kiln incinerator]}
    mass-burn: {}
    fluidized-bed: {}

industrial-waste:
  basis: industrial-waste
  spellings: [industrial, industrial waste incineration, 5C1bi]
  nfr: 5C1bi
  furnaces:
    rotary-kiln: {}
    mass-burn: {}
    fluidized-bed: {}

hazardous-waste:
  basis: hazardous-waste
  spellings: [hazardous, hazardous waste incineration, 5C1bii]
  nfr: 5C1bii
  factors_of: industrial-waste  # the Guidebook has no table for hazardous waste
  furnaces:
    rotary-kiln: {}
    mass-burn: {}
    fluidized-bed: {}
