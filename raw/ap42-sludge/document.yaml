title: Emission Factor Documentation for AP-42 Section 2.2, Sewage Sludge Incineration
authors: U.S. Environmental Protection Agency
citation: >-
  U.S. Environmental Protection Agency, Office of Air Quality Planning and Standards. Emission Factor
  Documentation for AP-42 Section 2.2, Sewage Sludge Incineration. Research Triangle Park, North Carolina.
year: 1992  # undated; this is the year of its newest references
region: US
labels:
  Multiple hearth: {technology: multiple-hearth}
  Fluidized bed: {technology: fluidized-bed}
  Electric infrared: {technology: electric-infrared}
  Uncontrolled: {control: none}
  Controlled: {}
  Cyclone: {control: cyclone}
  Cyclone/impingement: {control: cyclone+impingement}
  Cyclone/venturi: {control: cyclone+venturi}
  Cyclone/venturi/impingement: {control: cyclone+venturi+impingement}
  Impingement: {control: impingement}
  Venturi: {control: venturi}
  Venturi/impingement: {control: venturi+impingement}
  Venturi/impingement/afterburner: {control: venturi+impingement+afterburner}
  Venturi/impingement/WESP: {control: venturi+impingement+wet-esp}
  Venturi/WESP: {control: venturi+wet-esp}
  Wet ESP: {control: wet-esp}
  ESP: {control: esp}
  Electrostatic precipitator: {control: esp}
  Fabric filter: {control: fabric-filter}
