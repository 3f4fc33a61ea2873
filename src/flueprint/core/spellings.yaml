# Other spellings of the names in core/vocabulary.yaml. Letter case, spaces and punctuation are
# ignored, so "MB/WW" also stands for "mb-ww" and "MBWW".

unknown: [unknown, unk, NA, NE, nan, "null", not known, not available, not reported, unspecified, not specified]
no_control: [none, uncontrolled, no control, no controls, unabated, no abatement, no apcd]

categories:
  municipal-waste: [
    MSW, municipal, municipal solid waste, municipal waste incineration, municipal incineration, MWC,
    household waste, domestic waste, 5C1a, "090201",
  ]
  sewage-sludge: [
    sludge, sewage, biosolids, biosolid, dry sludge, wastewater sludge, sewage sludge incineration, SSI,
    5C1biv,
  ]
  other-refuse: [industrial refuse, commercial refuse, industrial/commercial refuse]

technologies:
  mass-burn: [MB, mass burning, mass burn combustor, moving grate, grate]
  mass-burn-refractory: [
    MB/REF, MB/RW, refractory, refractory wall, mass burn refractory wall,
    mass burn refractory wall combustor,
  ]
  mass-burn-waterwall: [MB/WW, waterwall, mass burn waterwall combustor]
  mass-burn-rotary: [
    MB/RC, rotary waterwall, mass burn rotary waterwall, mass burn rotary combustor,
    mass burn rotary waterwall combustor,
  ]
  modular: [MOD, modular combustor]
  modular-starved-air: [MOD/SA, starved air, controlled air, modular starved air combustor]
  modular-excess-air: [MOD/EA, excess air, modular excess air combustor]
  rdf: [refuse-derived fuel, RDF-fired, RDF combustor, refuse-derived fuel combustor]
  fluidized-bed: [
    FB, FBC, FBI, FBF, fluidised bed, fluid bed, fluidized bed combustor, fluidized bed incinerator,
    fluidized bed furnace, fluidised bed incinerator, fluid bed incinerator, bubbling fluidized bed,
    circulating fluidized bed, BFB, CFB,
  ]
  multiple-hearth: [
    MH, MHF, MHI, multi-hearth, multiple hearths, multiple hearth furnace, multiple hearth incinerator,
  ]
  electric-infrared: [electric, infrared, electric furnace, electric infrared incinerator]
  co-fired: [co-firing, co-incineration]
  industrial-multiple-chamber: [multiple chamber]
  industrial-single-chamber: [single chamber]
  trench-wood: [trench burner wood]
  trench-tires: [trench burner tires, trench tyres]
  trench-refuse: [trench burner refuse]

devices:
  esp: [electrostatic precipitator, electrostatic precipitators, precipitator, dry ESP, ESPs, electrofilter]
  wet-esp: [WESP, wet electrostatic precipitator]
  fabric-filter: [FF, baghouse, bag filter, bag filters, fabric filters, baghouse filter]
  cyclone: [cyclones, CYC, multicyclone, multiclone]
  gravel-bed: [EGB, electrified gravel bed, gravel bed filter]
  wetted-baffles: [wetted baffle]
  venturi: [VS, VWS, venturi scrubber, venturi wet scrubber]
  impingement: [IMP, impingement scrubber, impingement tray, impingement tray scrubber, impingement plate scrubber]
  wet-scrubber: [WS, wet scrubbers, wet scrubbing, packed bed scrubber, packed tower]
  spray-dryer: [SD, SDA, spray drier, spray drying, spray dryer absorber, semi-dry scrubber]
  dry-injection: [DSI, DI, dry sorbent injection, duct sorbent injection, sorbent injection, dry lime injection]
  carbon-injection: [CI, ACI, PAC, activated carbon, activated carbon injection]
  sncr: [selective non-catalytic reduction]
  scr: [selective catalytic reduction]
  afterburner: [afterburners]
  particle-control: [particle abatement, particle abatement only, particulate control, PM control]
  acid-gas-control: [acid gas abatement]
  nox-control: [NOx abatement, de-NOx]
  wid-compliant: [WID, WID compliant plant]

# US EPA source classification codes. Those for furnaces that have no name here are `unknown`.
scc:
  municipal-waste:
    mass-burn: [50100102]
    mass-burn-refractory: [50100104, 50300111]
    mass-burn-waterwall: [50100105, 50300112]
    mass-burn-rotary: [50100106, 50300113]
    modular-starved-air: [50100101, 50300114]
    modular-excess-air: [50100107, 50300115]
    rdf: [50100103, 10101202]
    fluidized-bed: [50100108]
  sewage-sludge:
    unknown: [50100506, 50200506, 50300506, 50100518, 50200518, 50300518, 50100519, 50200519, 50300519]
    multiple-hearth: [50100515, 50200515, 50300515]
    fluidized-bed: [50100516, 50200516, 50300516]
    electric-infrared: [50100517, 50200517, 50300517]
  other-refuse:
    industrial-multiple-chamber: [50200101, 50300101]
    industrial-single-chamber: [50200102, 50300102]
    trench-wood: [50100510, 50300106]
    trench-tires: [50100511, 50300107]
    trench-refuse: [50100512, 50300109]
