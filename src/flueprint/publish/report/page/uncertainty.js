// How sure a total is, and what would narrow it.

const SPREAD_METHODS = {
  tests: "its own tests",
  runs: "its own test runs",
  "source-interval": "its source’s interval",
  "source-range": "its source’s range",
  "rating-default": "default for its rating",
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
      `${percent(interval.default_share, 0)} of the total has only a default spread for its rating. `,
      db.intervals_leave_out,
    ),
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
