// An activity line, its emissions, and the choice of their factors.

const lineText = (line) => `${line.facility} ${line.region ?? ""} ${plantClass(line)}`;

function burnedLink(line) {
  return link(
    line.id,
    line.amount_Mg === null ? h("span.absent", "not known") : number(line.amount_Mg),
  );
}

function lineColumns(lineIn) {
  return [
    ["Source", (row) => h("span.name", lineIn(row).facility), "prose"],
    db.lines.some((line) => line.region) && ["Region", (row) => lineIn(row).region],
    ["Class", (row) => plantClass(lineIn(row)), "prose"],
  ];
}

function emissionColumns() {
  const factor = (emission) => factorOf(factorBehind(emission));
  const amount = (emission) =>
    emission.gap
      ? [link(emission.id, h("span.absent", `NE, ${GAPS[emission.gap]}`)), daggers(emission.id)]
      : massLink(emission.id, emission);
  return [
    ["Factor, kg/Mg", (row) => factor(row) && factorLink(factor(row)), "number.marked"],
    ["Rating", (row) => ratingChip(factor(row)?.rating)],
    ["Emission", amount, "number.mass"],
  ];
}

function emissionsList(emissions) {
  if (!emissions.length) return note("This page holds none of these lines.");
  return listing({
    noun: "line",
    rows: largestFirst(emissions),
    limit: 15,
    text: (emission) => lineText(lineOf(emission.line)),
    columns: [
      ...lineColumns((emission) => lineOf(emission.line)),
      ["Burned, Mg", (emission) => burnedLink(lineOf(emission.line)), "number"],
      ...emissionColumns(),
    ],
  });
}

function emissionView(entry) {
  const emission = emissionOf(entry.id);
  const [total, line] = [totalOf(emission.total), lineOf(emission.line)];
  const factor = factorOf(emission.factor_id);
  const spread = spreadOf(emission.factor_id);
  const kg = emission.emission_kg;
  const scaled = (end) => (kg * end) / factor.kg_per_Mg;
  const isFleet = intervalOf(total.total_id)?.plants === null;
  const [low, high] = ["low", "high"].map(
    (end) => spread?.[`${isFleet ? "fleet" : "plant"}_${end}_kg_per_Mg`],
  );
  return [
    heading({
      trail: totalTrail(total),
      title: `${total.pollutant} from ${line.facility}, ${total.year}`,
      id: entry.id,
    }),
    figures(
      [
        "Emission",
        [massText(emission), daggers(entry.id)],
        emission.gap ? capital(GAPS[emission.gap]) : plantClass(line),
      ],
      kg > 0 &&
        spread && [
          `95% for ${isFleet ? "a fleet’s mean" : "one plant"}, from the factor alone`,
          massEnds(scaled(low), scaled(high), kg),
          `Factor’s spread: ${SPREAD_METHODS[spread.method]}`,
        ],
      kg > 0 && [
        "Share of the total",
        percent(kg / total.emission_kg),
        link(total.total_id, mass(total.emission_kg)),
      ],
    ),
    section(
      "Arithmetic",
      factor &&
        kg !== null &&
        h("p.formula", emissionTerms(entry, emission), " = ", h("strong", quantity(kg, "kg", 6))),
      factsOf(entry),
      h(
        "ul.operands",
        distinct([line.id, factorBehind(emission), ...entry.below]).map((id) =>
          h("li", entryLink(id)),
        ),
      ),
    ),
    doubts(entry.id),
    line.amount_Mg !== null && choiceSections(choiceOf(emission.choice_id)),
    footing(entry.id),
  ];
}

/** Amount × factor, and perhaps × the line's heating value / the factor's: each term is a link. */
function emissionTerms(entry, emission) {
  const targets = [emission.line, emission.factor_id, emission.line, entry.below[0]];
  return entry.formula[0]
    .split(/( [×/] )/)
    .map((piece, place) => (place % 2 ? piece : link(targets[place / 2], piece)));
}

/** The reason without its assumptions, which are listed apart. */
function chosenBecause({ reason, assumptions }) {
  return Object.values(assumptions ?? {}).reduce((rest, text) => rest.replace(` ${text}`, ""), reason);
}

function choiceSections(choice) {
  const chosen = factorOf(choice.factor_id);
  const rows = [
    ...(chosen ? [[chosen, [badge("chosen", "good"), " ", chosenBecause(choice)]]] : []),
    ...Object.entries(choice.passed_over).map(([id, reason]) => [
      factorOf(id),
      [badge("passed over"), " ", withLinks(reason)],
    ]),
  ];
  const shown = chosen ?? rows.map(([factor]) => factor).find((f) => f.status === "illegible");
  const source = shown && sourceOf(shown.cell_ids);
  return [
    section(
      "Choice of factor",
      !chosen && h("p", entryOf(choice.choice_id).title),
      bullets([
        ...Object.entries(choice.assumptions ?? {}).map(([key, text]) => [
          badge("assumed"),
          ` ${text} `,
          h("code", key),
        ]),
        ...Object.values(choice.doubts ?? {}).map((text) => [badge("doubt", "warn"), " ", text]),
      ]),
      bullets(choice.report_ids.map(entryLink)),
      rows.length > 0 &&
        table(
          "Candidates",
          [
            [
              "Factor for",
              ([factor]) => [factorClass(factor), h("small", factorSource(factor))],
              "prose.roomy",
            ],
            ["kg/Mg", ([factor]) => factorLink(factor), "number.marked"],
            ["Rating", ([factor]) => ratingChip(factor.rating)],
            ["Decision", ([, decision]) => decision, "prose"],
          ],
          rows,
        ),
    ),
    source && section("The factor as printed", source),
  ];
}

/** A class of lines, by what sets a typical one apart. */
function choiceName({ plant }) {
  const { combustor_capacity_tpd: size, start_year: started, facility, scenario } = plant;
  const traits = [
    facility,
    plant.year,
    plant.modern && "a modern plant",
    plant.country && plant.country !== "other" && `in ${plant.country}`,
    size && `units of ${number(size)} tons/day`,
    started && `started ${started}`,
    scenario && `scenario ${scenario}`,
  ].filter(Boolean);
  return plantClass(plant) + (traits.length ? ` (such as ${traits.join(", ")})` : "");
}

function choiceView(entry) {
  const choice = choiceOf(entry.id);
  return [
    heading({
      title: `Choosing a factor for ${choice.pollutant}`,
      subtitle: choiceName(choice),
      id: entry.id,
    }),
    choiceSections(choice),
  ];
}

function activityView(entry) {
  const line = lineOf(entry.id);
  const emissions = emissionsFrom(entry.id);
  const pollutant = (emission) => totalOf(emission.total).pollutant;
  const steps = entry.below.map(entryOf);
  const source = sourceOf(steps.flatMap((step) => printedUnder(step.id)));
  return [
    heading({
      trail: emissions.length ? totalTrail(totalOf(emissions[0].total)).slice(0, 1) : [],
      title: joined([line.facility, line.region], ", "),
      subtitle: entry.title,
      id: entry.id,
    }),
    section(
      "Amount burned",
      factsOf(entry),
      arithmetic(entry, []),
      steps.map((step) => [h("h3", entryLink(step.id)), arithmetic(step)]),
    ),
    doubts(entry.id),
    source && section("As printed", source),
    section(
      "Emissions",
      listing({
        noun: "pollutant",
        rows: emissions,
        text: pollutant,
        columns: [["Pollutant", (row) => h("span.name", pollutant(row))], ...emissionColumns()],
      }),
    ),
    footing(entry.id),
  ];
}
