// Greenhouse gases by category and year, with plants that recover energy kept apart.

const RECOVERY_HEADINGS = {
  yes: ["With energy recovery", "National inventories report these under Energy."],
  no: ["Without energy recovery", "National inventories report these under Waste."],
  "not given": ["Energy recovery not given", "These lines leave heat_recovery blank."],
};
const GAS_HEADINGS = {
  "CO2-fossil": "Fossil CO2",
  CH4: "CH4",
  N2O: "N2O",
  CO2e: "CO2e",
  "CO2-biogenic": "Biogenic CO2 (memo)",
  CO2: "All CO2",
};

function greenhouseView() {
  const subtitle =
    `CO2e is fossil CO2, CH4 and N2O${db.gwp ? `, by the warming potentials of ${db.gwp}` : ""}. ` +
    "Biogenic CO2 is a memo item, and is never added to it.";
  const datasets = [...groupBy(db.greenhouse, (row) => row.dataset)];
  return [
    heading({ title: "Greenhouse gases", subtitle }),
    datasets.map(([dataset, rows]) =>
      section(
        `Data set “${dataset}”`,
        Object.entries(RECOVERY_HEADINGS).map(([recovery, [title, remark]]) => {
          const own = rows.filter((row) => row.energy_recovery === recovery);
          return own.length > 0 && [h("h3", title), gasesTable(title, own), note(remark)];
        }),
        fossilSources(rows),
      ),
    ),
    datasets.length
      ? note(
          "Each number links to the total of its category and year, which holds all of the groups. ",
          "A percentage beside a number is the share of the amount burned that it covers.",
        )
      : note("This build has no greenhouse gases."),
  ];
}

function gasTotalId(row, gas) {
  return `total:${row.dataset}/${row.year}/${row.category}/${gas}`;
}

function gasesTable(label, rows) {
  const tonnes = (gas) => (row) => {
    const kg = row.emission_kg[gas];
    if (kg === undefined) return null;
    const text = kg === null ? h("span.absent", NO_NUMBER.NE) : number(kg / 1000);
    const isPartial = kg !== null && row.coverage[gas] < 1 - 1e-9;
    return [
      link(gasTotalId(row, gas), gas === "CO2e" ? h("strong", text) : text),
      isPartial && h("span.share", ` (${percent(row.coverage[gas], 0)})`),
      kg !== null && !isPartial && row.lines_missing[gas] > 0 && h("span.share", " (incomplete)"),
    ];
  };
  const burned = (row) =>
    row.activity_Mg === null ? h("span.absent", "not known") : number(row.activity_Mg);
  const gases = Object.entries(GAS_HEADINGS).filter(([gas]) =>
    rows.some((row) => gas in row.emission_kg),
  );
  return table(
    label,
    [
      ["Category and year", (row) => link(inventoryId(row), inventoryName(row))],
      ["Burned, t", burned, "number.soft"],
      ...gases.map(([gas, name]) => [`${name}, t`, tonnes(gas), "number"]),
    ],
    rows,
  );
}

/** For each category, the components behind the fossil CO2 of its latest year. */
function fossilSources(rows) {
  return [...groupBy(rows, (row) => row.category).values()].map((ofCategory) => {
    const latest = ofCategory.filter((row) => row.year === ofCategory.at(-1).year);
    const path = gasTotalId(latest[0], "CO2-fossil");
    const terms = latest.flatMap((row) => Object.entries(row.fossil_kg));
    const bars = [...groupBy(terms, ([name]) => name)].map(([name, own]) => ({
      name: capital(name),
      kg: sumOf(own, 1),
      path,
    }));
    const isUnknown = ({ name }) => name === capital(db.unknown_components);
    return (
      bars.length > 0 && [
        h("h3", `Where the fossil carbon comes from: ${inventoryName(latest[0]).toLowerCase()}`),
        !bars.every(isUnknown) && barChart(totalOf(path), largestFirst(bars, "kg"), "Fossil CO2"),
        bars.some(isUnknown) &&
          note(
            "Components are known only where the fossil CO2 is worked out from a composition, ",
            "not from plants’ reports, tests or a measured fossil share.",
          ),
      ]
    );
  });
}
