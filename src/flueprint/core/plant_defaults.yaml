# What is assumed of a plant whose line leaves its furnace or controls unknown. The first row that
# fits and gives a `technology`, or a `control`, is used. The config key `selection.defaults` changes
# a row by its name, or adds rows before these.

municipal-old:
  category: municipal-waste
  period: old
  technology: mass-burn
  control: esp
  reason: Mass burn with an ESP burned the most waste in the US fleet of 1988 (epa-mwc-1989 Table A-1).
municipal-modern:
  category: municipal-waste
  period: modern
  technology: mass-burn
  control: spray-dryer+carbon-injection+fabric-filter+sncr
  reason: A modern plant counts as fully controlled, and this is the commonest train of the US plants of 2014.
municipal-fluidized-bed:
  category: municipal-waste
  furnace: fluidized-bed
  technology: mass-burn
  reason: epa-mwc-1989 has too few data to quantify fluidized beds, and no other source has factors for them.
municipal-rotary-kiln:
  category: municipal-waste
  furnace: rotary-kiln
  technology: mass-burn
  reason: No source has factors for kilns, which burn unprocessed waste with excess air, as mass burn does.
municipal-gasification:
  category: municipal-waste
  furnace: gasification
  technology: modular-starved-air
  reason: No source has factors for gasifiers. A starved-air unit also gasifies waste, and then burns the gas.
municipal-modular:
  category: municipal-waste
  furnace: modular
  technology: modular-starved-air
  reason: Most modular units of 1988 were starved-air ones (epa-mwc-1989 Table A-1).

sludge-fluidized-bed:
  category: sewage-sludge
  furnace: fluidized-bed
  control: venturi+impingement
  reason: It is the usual control of a fluidized bed (ap42-sludge 2.3.2).
sludge-electric:
  category: sewage-sludge
  furnace: electric-infrared
  control: venturi
  reason: It is the usual control of an electric furnace (ap42-sludge 2.3.2).
sludge-rotary-kiln:
  category: sewage-sludge
  furnace: rotary-kiln
  technology: multiple-hearth
  reason: No source has factors for kilns, so the commonest sludge furnace stands in (ap42-sludge 2.1).
sludge-gasification:
  category: sewage-sludge
  furnace: gasification
  technology: multiple-hearth
  reason: No source has factors for gasifiers, so the commonest sludge furnace stands in (ap42-sludge 2.1).
sludge:
  category: sewage-sludge
  technology: multiple-hearth
  control: impingement
  reason: Most sludge furnaces are multiple hearths, with an impingement scrubber (ap42-sludge 2.1, 2.3.2).

other-refuse:
  category: other-refuse
  control: none
  reason: ap42-refuse knows these small burners only without controls.

clinical-old:
  category: clinical-waste
  period: old
  control: none
  reason: The Guidebook's only table for the clinical plants of that time is for units without abatement.
clinical-modern:
  category: clinical-waste
  period: modern
  control: spray-dryer+carbon-injection+fabric-filter+sncr
  reason: A modern plant counts as fully controlled.
industrial-modern:
  category: industrial-waste
  period: modern
  control: spray-dryer+carbon-injection+fabric-filter+sncr
  reason: A modern plant counts as fully controlled.
hazardous-modern:
  category: hazardous-waste
  period: modern
  control: spray-dryer+carbon-injection+fabric-filter+sncr
  reason: A modern plant counts as fully controlled.
