# Other spellings of the names in core/vocabulary.yaml. Letter case, spaces and punctuation are
# ignored, so "MB/WW" also stands for "mb-ww" and "MBWW".

unknown: [unknown, unk, NA, NE, nan, "null", not known, not available, not reported, unspecified, not specified]
no_control: [none, uncontrolled, no control, no controls, unabated, no abatement, no apcd]

# Words beside a name that do not change what it names, as in "grate incinerator" or "SNCR (urea)".
beside_categories: [waste, wastes, incineration, incinerated, mixed, solid]
beside_furnaces: [
  incinerator, incinerators, incineration, furnace, furnaces, combustor, combustors, combustion, boiler,
  boilers, plant, unit, units, type, system, fired, firing, technology, with, water-cooled, air-cooled,
  reciprocating, reverse-acting, forward-acting, roller, travelling, traveling, step, inclined, rocking,
]
beside_devices: [
  system, systems, unit, units, type, reactor, device, powdered, pulse, jet, reverse-air, cold-side,
  hot-side, two-stage, multi-stage, catalytic,
]
# These may stand only beside a device that uses them. Beside a filter, they are a device themselves.
reagents: [urea, ammonia, aqueous, lime, hydrated, slurry, limestone, caustic, bicarbonate, sodium]

# Most two-letter codes are those of Form EIA-860.
devices:
  esp: [
    electrostatic precipitator, electrostatic precipitators, precipitator, dry ESP, ESPs, electrofilter,
    electrostatic filter, Elektrofilter, EC, EH, EK, EW,
  ]
  wet-esp: [WESP, wet electrostatic precipitator]
  fabric-filter: [
    FF, baghouse, baghouses, bag filter, bag filters, fabric filters, baghouse filter, PJFF, Gewebefilter,
    Schlauchfilter, filtre à manches, BP, BR, BS,
  ]
  cyclone: [cyclones, CYC, multicyclone, multiclone, multiple cyclone, single cyclone, MC, SC]
  gravel-bed: [EGB, electrified gravel bed, gravel bed filter]
  wetted-baffles: [wetted baffle]
  venturi: [VS, VWS, venturi scrubber, venturi wet scrubber, VE]
  impingement: [IMP, impingement scrubber, impingement tray, impingement tray scrubber, impingement plate scrubber]
  wet-scrubber: [
    WS, wet scrubbers, wet scrubbing, packed bed scrubber, packed tower, wet FGD, spray tower, tray scrubber,
    acid scrubber, caustic scrubber, Nasswäscher, JB, MA, PA, SP, TR,
  ]
  spray-dryer: [
    SD, SDA, spray drier, spray drying, spray dryer absorber, spray dry absorber, spray dry scrubber,
    spray dryer scrubber, spray absorber, semi-dry scrubber, semi-dry scrubbing, semi-dry, semi-wet scrubber,
    dry scrubber, dry scrubbers, dry scrubbing, dry lime scrubber, dry FGD, semi-dry FGD, Sprühabsorber,
    circulating dry scrubber, CDS, CD,
  ]
  dry-injection: [
    DSI, DI, dry sorbent injection, duct sorbent injection, sorbent injection, dry lime injection,
    lime injection, lime dosing, dry sorption, bicarbonate injection, trona injection,
    furnace sorbent injection, FSI, LIJ,
  ]
  carbon-injection: [
    CI, ACI, PAC, activated carbon, activated carbon injection, carbon dosing, activated carbon dosing,
    activated coke,
  ]
  sncr: [
    selective non-catalytic reduction, urea injection, ammonia injection, NH3 injection, NH3,
    thermal DeNOx, SN,
  ]
  scr: [selective catalytic reduction, SR]
  afterburner: [afterburners, secondary combustion chamber, thermal oxidizer]
  flue-gas-recirculation: [FGR, FR, exhaust gas recirculation]
  combustion-control: [
    GCP, good combustion practice, good combustion practices, combustion controls, staged combustion,
    low NOx burner, low NOx burners, LNB, LN, overfire air, OFA, OV, low excess air, LA,
  ]
  quench: [quench tower, quencher, evaporative cooler, conditioning tower]
  particle-control: [particle abatement, particle abatement only, particulate control, PM control]
  acid-gas-control: [acid gas abatement, acid gas scrubber, FGD, flue gas desulfurization, flue gas desulphurisation]
  nox-control: [NOx abatement, de-NOx]
  wid-compliant: [WID, WID compliant plant, IED compliant]
