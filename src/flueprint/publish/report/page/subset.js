// The lines of a total that share a plant, region, technology, factor or choice.

const NO_REGION = "No region given";
const SUBSETS = {
  facility: (emission) => lineOf(emission.line).facility,
  region: (emission) => lineOf(emission.line).region ?? NO_REGION,
  technology: (emission) => lineOf(emission.line).technology,
  factor: factorBehind,
  choice: (emission) => emission.choice_id,
};

function subsetView(total, query) {
  const name = Object.keys(SUBSETS).find((key) => query.has(key));
  const wanted = query.get(name);
  const emissions = emissionsIn(total.total_id).filter((row) => SUBSETS[name](row) === wanted);
  const partial = heldNote(inventoriesAt(inventoryId(total))[0]);
  const parts = db.makeup[total.total_id].parts.filter(
    (part) => wanted === factorBehind(part) || wanted === part.choice_id,
  );
  const titles = {
    technology: () => technologyName(wanted),
    factor: () => factorOf(wanted) && `Lines with the factor for ${factorClass(factorOf(wanted))}`,
    choice: () => parts[0] && plantClass(parts[0]),
  };
  const kg = sumOf(emissions, "emission_kg");
  const isNegligible = emissions.some((emission) => emission.status === "negligible");
  const regions = distinct(emissions.map(SUBSETS.region));
  const factor = name === "factor" && factorOf(wanted);
  return [
    heading({
      trail: totalTrail(total),
      title: `${total.pollutant}: ${titles[name]?.() ?? wanted}`,
    }),
    emissions.length > 0 &&
      figures(
        [
          partial ? "Sum of the lines held" : "Sum of these lines",
          kg === null && isNegligible ? NO_NUMBER.negligible : mass(kg),
          count(emissions.length, "line"),
        ],
        kg > 0 && ["Share of the total", percent(kg / total.emission_kg), mass(total.emission_kg)],
        factor && ["Factor", factorLink(factor, "kg/Mg"), factorSource(factor)],
      ),
    partial,
    name === "facility" &&
      regions.length > 1 &&
      note(`Plants in ${regions.length} regions have this name. Charts keep them apart.`),
    parts.length > 0 &&
      section(
        "Choice of factor",
        bullets(
          distinct(parts.map((p) => p.choice_id)).map((key) => [
            link(key, choiceName(choiceOf(key))),
            ". ",
            choiceOf(key).reason,
          ]),
        ),
      ),
    section("Line by line", emissionsList(emissions)),
  ];
}
