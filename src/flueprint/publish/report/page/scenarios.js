// The waste-to-energy process model's results.

const STAGES = ["direct", "offset", "offsite", "net"];
const PER_TON = "-per-ton";
const MODEL_SECTIONS = {
  waste: "Waste and flue gas",
  electricity: "Electricity",
  residues: "Residues",
  limits: "Stack gas and its limits",
  costs: "Costs",
};
const HEADLINES = {
  feed: "Waste burned",
  electricity: "Electricity",
  "cost-per-ton": "Net cost",
  "net-CO2-fossil": "Net fossil CO2",
};
const resultsIn = rowsBy("results", (row) => row.scenario);

function leftOutOf(results) {
  return distinct(results.flatMap((row) => row.leaves_out.split(db.separator))).filter(Boolean);
}

function resultLink(result) {
  if (!result) return null;
  const { result_id: id, value } = result;
  const text = value === null ? h("span.absent", "NE") : number(value);
  const marks = daggers(id);
  marks.prepend(value !== null && result.leaves_out ? "*" : "");
  return [link(id, text), marks];
}

function modelNotes(results) {
  const leftOut = leftOutOf(results.filter((result) => result?.value !== null));
  const dollars = distinct(results.map((result) => result.dollars));
  return note(
    "NE is not estimated, never zero. A ton is a wet short ton. ",
    dollars.length === 1 && `Costs are in ${dollars[0]} dollars. `,
    leftOut.length > 0 && `* Leaves out what is not estimated of: ${leftOut.join("; ")}.`,
  );
}

const wholePlant = (name) => resultsIn(name).filter((row) => row.component === null);
const byQuantity = (results) => new Map(results.map((row) => [row.quantity, row]));

function scenariosView() {
  const names = distinct(db.results.map((row) => row.scenario));
  const plants = names.map((name) => byQuantity(wholePlant(name))).filter((own) => own.has("feed"));
  const others = names.filter((name) => !byQuantity(wholePlant(name)).has("feed"));
  const nameLink = (name) => link(`scenario/${name}`, name);
  const shown = plants.flatMap((plant) => Object.keys(HEADLINES).map((key) => plant.get(key)));
  return [
    heading({
      title: "Process-model scenarios",
      subtitle:
        "Waste-to-energy plants, modelled from their waste. A scenario enters a total only through an activity line that names it.",
    }),
    plants.length
      ? listing({
          noun: "scenario",
          rows: plants,
          text: (plant) => plant.get("feed").scenario,
          columns: [
            ["Scenario", (plant) => nameLink(plant.get("feed").scenario)],
            ...Object.entries(HEADLINES).map(([key, label]) => [
              `${label}, ${plants[0].get(key).unit}`,
              (plant) => resultLink(plant.get(key)),
              "number.marked",
            ]),
            ["Dollars of", (plant) => plant.get("cost-per-ton").dollars, "number"],
          ],
        })
      : note("This build models no plant."),
    plants.length > 0 && modelNotes(shown),
    others.length > 0 &&
      h("p", "The document’s own cost fit: ", joined(others.map(nameLink), ", "), "."),
  ];
}

function scenarioView(name) {
  const results = wholePlant(name);
  const plant = byQuantity(results);
  const parameters = results
    .filter((row) => row.section === "net" && !row.quantity.endsWith(PER_TON))
    .map((row) => row.quantity.replace("net-", ""));
  const simple = Object.entries(MODEL_SECTIONS).map(([key, title]) => {
    const own = results.filter((row) => row.section === key);
    return (
      own.length > 0 &&
      section(
        title,
        table(
          title,
          [
            ["Quantity", (row) => row.label, "prose"],
            ["Value", (row) => resultLink(row), "number.marked"],
            ["Unit", (row) => row.unit, "tight"],
          ],
          own,
        ),
      )
    );
  });
  return [
    heading({ trail: [["scenarios", "Scenarios"]], title: `Scenario ${name}` }),
    plant.has("feed") &&
      figures(
        ...Object.entries(HEADLINES).map(([key, label]) => [
          label,
          resultLink(plant.get(key)),
          plant.get(key).unit,
        ]),
      ),
    distinct(results.map((row) => row.alert))
      .filter(Boolean)
      .map((alert) => h("p.notice", alert)),
    modelNotes(results),
    h("div.panels", h("div", simple.slice(0, 3)), h("div", simple.slice(3))),
    parameters.length > 0 &&
      section(
        "Life-cycle inventory",
        note("Net is direct, less the offset from displaced electricity, plus offsite."),
        listing({
          noun: "parameter",
          rows: parameters,
          text: (parameter) => parameter,
          columns: [
            ["Parameter", (parameter) => h("span.name", parameter)],
            ["Unit", (parameter) => plant.get(`net-${parameter}`).unit, "tight"],
            ...STAGES.map((stage) => [
              capital(stage),
              (parameter) => resultLink(plant.get(`${stage}-${parameter}`)),
              "number.marked",
            ]),
          ],
        }),
      ),
    resultsIn(name).length > results.length &&
      section(
        "By component of the waste",
        listing({
          noun: "result",
          key: "component-",
          rows: resultsIn(name).filter((row) => row.component !== null),
          limit: 15,
          text: (row) => `${row.label} ${row.quantity}`,
          filters: [
            ["component", (row) => row.component],
            ["section", (row) => row.section],
          ],
          columns: [
            ["Quantity", (row) => row.label, "prose"],
            ["Value", (row) => resultLink(row), "number.marked"],
            ["Unit", (row) => row.unit, "tight"],
          ],
        }),
      ),
  ];
}
