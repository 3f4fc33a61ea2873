// Numbers and names as text. `number` and `mass` follow core/text.py digit for digit.

const MASS_UNITS = [
  ["t", 1e3],
  ["kg", 1],
  ["g", 1e-3],
  ["mg", 1e-6],
  ["µg", 1e-9],
];
const GAPS = {
  "no-factor": "no factor",
  illegible: "illegible factor",
  "no-activity": "no amount",
};
const NO_NUMBER = { NE: "not estimated", negligible: "negligible", illegible: "illegible" };
const BASES = { msw: "waste", rdf: "refuse-derived fuel", "dry-sludge": "dry sludge" };
const ACRONYMS = /\b(esp|rdf|sncr|scr|wid|pcb|teq|[a-z]{0,2}cd[df])\b/g;

/** Like toExponential, but an exact tie goes to the even digit, as in Python. */
function rounded(size, digits) {
  const [mantissa, exponent] = size.toExponential(80).split("e");
  const kept = mantissa.slice(0, digits + 1);
  const isTie = /^50*$/.test(mantissa.slice(digits + 1));
  const staysEven = isTie && Number(kept.replace(".", "").at(-1)) % 2 === 0;
  return Number(staysEven ? `${kept}e${exponent}` : size.toExponential(digits - 1));
}

function number(value, digits = 4) {
  const size = Math.abs(value);
  const isWhole = size >= 10 ** (digits - 1) && size < 1e15;
  const near = rounded(size, isWhole ? String(Math.floor(size)).length : digits);
  const text =
    near && (near < 1e-4 || size >= 1e15)
      ? near.toExponential().replace(/e([+-])(\d)$/, (_, sign, digit) => `e${sign}0${digit}`)
      : String(near).replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
  return value < 0 ? `−${text}` : text;
}

/** To fixed decimals, for a column; a number that these would turn into zero keeps its digits. */
function aligned(value, decimals) {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value < 10 ** -decimals ? number(value, 2) : value.toLocaleString("en-US", digits);
}

function quantity(value, unit, digits = 4) {
  return value === null ? NO_NUMBER.NE : withUnit(number(value, digits), unit);
}

function withUnit(digits, unit) {
  if (!unit || digits.endsWith(unit)) return digits;
  return /^\d/.test(unit) ? `${digits} × ${unit}` : `${digits} ${unit}`;
}

function massUnit(kg) {
  return kg
    ? (MASS_UNITS.find(([, size]) => Math.abs(kg) >= size) ?? MASS_UNITS.at(-1))
    : ["kg", 1];
}

function mass(kg) {
  const [unit, size] = massUnit(kg);
  return quantity(kg === null ? null : kg / size, unit);
}

/** An interval's ends, to three digits: a simulation gives no more. */
function ends(low, high, size = 1) {
  return [low, high].map((end) => number(rounded(end / size, 3), 3)).join(" – ");
}

/** An interval in the unit of the mass that it surrounds. */
function massEnds(low, high, kg) {
  const [unit, size] = massUnit(kg);
  return `${ends(low, high, size)} ${unit}`;
}

/** Only all is 100%, and only nothing is 0%. */
function percent(share, decimals = 1) {
  const step = 10 ** -decimals;
  const shown = 100 * share;
  if (shown > 0 && shown < step / 2) return `<${step}%`;
  if (shown >= 100 - step / 2 && share < 1 - 1e-12) return `>${100 - step}%`;
  return `${shown.toFixed(decimals)}%`;
}

function count(n, noun, plural = `${noun}s`) {
  return `${number(n, 1)} ${n === 1 ? noun : plural}`;
}

function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A name from the vocabulary, as people write it. */
function words(name) {
  return name
    .replaceAll("-", " ")
    .replaceAll("+", " + ")
    .replace("nox", "NOx")
    .replace(ACRONYMS, (acronym) => acronym.toUpperCase());
}

function technologyName(technology) {
  return technology === "unknown" ? "Unknown technology" : capital(words(technology));
}

function plantClass({ technology, control }) {
  const controls = { none: "uncontrolled", unknown: "unknown control" };
  return `${technologyName(technology)}, ${controls[control] ?? words(control)}`;
}

/** In a factor, `unknown` suits any plant. */
function factorClass(factor) {
  if (factor.scenario) return `Scenario ${factor.scenario}`;
  return factor.facility ?? plantClass(factor).replace("Unknown", "Any").replace("unknown", "any");
}

function inventoryName({ category, year }) {
  return `${capital(words(category))}, ${year}`;
}
