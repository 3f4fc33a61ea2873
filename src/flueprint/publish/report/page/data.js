// The data that Python packed into the page, and the ways of looking things up in it.

const db = {};

async function loadData() {
  const text = atob(document.getElementById("data").textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const lines = (await new Response(stream).text()).split("\n");
  for (let i = 0; i < lines.length; i += 2) {
    let table;
    const get = () => (table ??= unpack(JSON.parse(lines[i + 1])));
    Object.defineProperty(db, JSON.parse(lines[i]), { get, enumerable: true });
  }
}

function unpack(value) {
  if (!value.rows) return value;
  return value.rows.map((row) => {
    const record = {};
    value.names.forEach((name, place) => (record[name] = row[place]));
    return record;
  });
}

function groupBy(rows, keyOf) {
  const groups = new Map();
  for (const row of rows) {
    const key = keyOf(row);
    if (groups.has(key)) groups.get(key).push(row);
    else groups.set(key, [row]);
  }
  return groups;
}

/** A function from a key to a table's rows; the index is built when it is first needed. */
function rowsBy(name, keyOf) {
  let groups;
  return (key) => (groups ??= groupBy(db[name], keyOf)).get(key) ?? [];
}

function rowBy(name, column) {
  const rows = rowsBy(name, (row) => row[column]);
  return (key) => rows(key)[0];
}

const tableId = (row) => `table/${row.document}/${row.table}`;
const inventoryId = (row) => `inventory/${row.dataset}/${row.year}/${row.category}`;
const seriesId = (row) => `${row.dataset}/${row.category}`;

const totalOf = rowBy("totals", "total_id");
const intervalOf = rowBy("intervals", "total_id");
const budgetOf = rowBy("budgets", "total_id");
const trendsOf = rowsBy("trends", (row) => row.total_id);
const emissionOf = rowBy("emissions", "id");
const lineOf = rowBy("lines", "id");
const choiceOf = rowBy("choices", "choice_id");
const factorOf = rowBy("factors", "factor_id");
const spreadOf = rowBy("spreads", "factor_id");
const testOf = rowBy("tests", "test_id");
const cellOf = rowBy("cells", "cell_id");
const referenceOf = rowBy("references", "reference_id");
const documentOf = rowBy("documents", "document");
const recomputedOf = rowBy("recomputed", "cell_id");
const resultOf = rowBy("results", "result_id");

const findingRows = rowsBy("findings", (row) => row.finding_id);
const printedTables = rowsBy("tables", tableId);
const cellsIn = rowsBy("cells", tableId);
const inventoriesAt = rowsBy("inventories", inventoryId);
const totalsIn = rowsBy("totals", inventoryId);
const yearsOf = rowsBy("totals", (row) => `${seriesId(row)}/${row.pollutant}`);
const emissionsIn = rowsBy("emissions", (row) => row.total);
const emissionsFrom = rowsBy("emissions", (row) => row.line);
const plantsOf = rowsBy("plants", (row) => row.total_id);
const retestsOf = rowsBy("retests", (row) => row.total_id);

const entryIndexes = new Map();

/** What the trace says of an identifier. Entries are in tables named by prefix, as `cell:`. */
function entryOf(id) {
  const name = `${String(id).split(":", 1)}:`;
  if (!entryIndexes.has(name)) entryIndexes.set(name, rowBy(name, "id"));
  return name in db ? entryIndexes.get(name)(id) : undefined;
}

function allEntries() {
  return Object.keys(db)
    .filter((name) => name.endsWith(":"))
    .flatMap((name) => db[name]);
}

/** The findings, errata, assumptions and references that something rests on. */
function groundsOf(id, prefix = "") {
  return (db.grounds[entryOf(id)?.grounds] ?? []).filter((ground) => ground.startsWith(prefix));
}

/** The factor of an emission or a part of a total. A negligible one is named only by the choice. */
function factorBehind(row) {
  return row.status === "negligible" ? choiceOf(row.choice_id).factor_id : row.factor_id;
}

function factorsIn(total) {
  const { factors, parts } = db.makeup[total.total_id];
  return [...factors, ...parts.filter((part) => part.status === "negligible").map(factorBehind)];
}

/** The sum of what is known; null, never zero, if nothing is. */
function sumOf(rows, name) {
  const known = rows.map((row) => row[name]).filter((value) => value !== null);
  return known.length ? known.reduce((sum, value) => sum + value) : null;
}

function largestFirst(rows, name = "emission_kg") {
  return [...rows].sort((a, b) => (b[name] ?? -1) - (a[name] ?? -1));
}

function distinct(values) {
  return [...new Set(values)].filter((value) => value !== null && value !== undefined);
}
