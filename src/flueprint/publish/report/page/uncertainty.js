// How sure a total is, and what would narrow it.

const SPREAD_METHODS = {
  tests: "its own tests or reports",
  runs: "its own test runs",
  report: "an assumption for reports",
  "source-interval": "its source’s interval",
  "source-range": "its source’s range",
  "rating-default": "like plants",
};

function uncertaintySection(total, interval) {
  const kg = total.emission_kg;
  const [unit, size] = massUnit(kg);
  const scale = linearScale(Math.max(interval.high_kg, interval.fleet_high_kg, kg) / size);
  const row = (label, kind, low, high) => ({
    label,
    marks: [
      span(kind, scale, low / size, high / size),
      upright("published", at(scale.place(kg / size))),
    ],
    value: massEnds(low, high, kg),
  });
  const { plants } = interval;
  const retests = retestsOf(total.total_id);
  return h(
    "section",
    { id: "uncertainty" },
    h("h2", "How sure it is"),
    rowChart(
      scale,
      `95% intervals, ${unit}; the upright line is the total`,
      [
        plants !== null &&
          row(
            plants === 1 ? "This one plant" : `These ${count(plants, "plant")}`,
            "plant",
            interval.low_kg,
            interval.high_kg,
          ),
        row("A large fleet’s mean", "fleet", interval.fleet_low_kg, interval.fleet_high_kg),
      ].filter(Boolean),
    ),
    note(
      plants === null
        ? "These lines stand for whole fleets, so their plants’ scatter cancels. "
        : "Plants scatter around their factor, and in a large fleet that cancels. ",
      interval.default_share > 0 &&
        `${percent(interval.default_share, 0)} of the total has no spread of its own, and takes that of like plants. `,
      db.intervals_leave_out,
    ),
    budgetTable(budgetOf(total.total_id)),
    changesTable(trendsOf(total.total_id)),
    retests.length > 0 && [
      h("h3", "Retesting these factors would narrow it most"),
      table(
        "Retests",
        [
          [
            "Factor",
            ({ factor_id: id }) =>
              link(id, `${factorOf(id).pollutant}: ${factorClass(factorOf(id))}`),
            "prose",
          ],
          ["Rating", (retest) => ratingChip(retest.rating)],
          ["Spread from", (retest) => SPREAD_METHODS[retest.method] ?? words(retest.method)],
          ["Share of variance", (retest) => percent(retest.variance_share, 0), "number"],
          ["Narrower by, if exact", (retest) => percent(retest.narrowing, 0), "number"],
        ],
        retests,
      ),
    ],
  );
}

function budgetTable(budget) {
  if (!budget) return null;
  const rows = [
    ["Amounts burned", budget.activity_percent, budget.activity_variance_share],
    ["Factors and reports", budget.factor_percent, budget.factor_variance_share],
    ["Combined", budget.combined_percent, 1],
  ];
  return [
    h("h3", "Where the uncertainty comes from"),
    table(
      "Uncertainty",
      [
        ["From", ([name]) => name],
        ["Half the 95% interval", ([, half]) => `± ${number(rounded(half, 2), 2)}%`, "number"],
        ["Share of variance", ([, , share]) => percent(share, 0), "number"],
      ],
      rows,
    ),
  ];
}

function changesTable(changes) {
  const signed = (value) =>
    `${value < 0 ? "−" : value > 0 ? "+" : ""}${number(rounded(Math.abs(value), 3), 3)}%`;
  return (
    changes.length > 0 && [
      h("h3", "How sure the change is"),
      table(
        "Changes",
        [
          ["Since", (change) => link(change.from_total_id, String(change.from_year))],
          ["Change", (change) => signed(change.change_percent), "number"],
          [
            "95% interval",
            (change) => `${signed(change.low_percent)} to ${signed(change.high_percent)}`,
            "number",
          ],
        ],
        changes,
      ),
      note("The error of a factor that both years share cancels."),
    ]
  );
}
