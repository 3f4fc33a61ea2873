// From a URL fragment to its view. Back returns to the same place and the same link.

const SECTIONS = new Map([
  ["", ["Overview", overviewView]],
  ["greenhouse-gases", ["Greenhouse gases", greenhouseView]],
  ["reported", ["Reported emissions", reportedView]],
  ["factors", ["Factors", factorsView]],
  ["references", ["References", referencesView]],
  ["sources", ["Source tables", sourcesView]],
  ["findings", ["Findings", findingsView]],
  ["assumptions", ["Assumptions", assumptionsView]],
  ["scenarios", ["Scenarios", scenariosView]],
  ["stack-tests", ["Stack tests", stackTestsView]],
]);
const ENTRY_VIEWS = {
  total: totalView,
  emission: emissionView,
  activity: activityView,
  choice: choiceView,
  factor: factorView,
  test: testView,
  report: reportView,
  cell: cellView,
  reference: referenceView,
  missing: (entry) => unknownView(entry.id),
};

function currentRoute() {
  const [path, ...search] = location.hash.slice(1).split("?");
  const query = new URLSearchParams(search.join("?"));
  try {
    return { path: decodeURIComponent(path), query };
  } catch {
    return { path, query };
  }
}

function viewOf({ path, query }) {
  const scenario = path.startsWith("scenario/") && path.slice("scenario/".length);
  if (SECTIONS.has(path)) return SECTIONS.get(path)[1](query);
  if (path === "recomputed") return recomputedView();
  if (resultsIn(scenario).length) return scenarioView(scenario);
  if (inventoriesAt(path).length) return inventoryView(inventoriesAt(path)[0]);
  if (printedTables(path).length) return tableView(printedTables(path)[0]);
  if (findingRows(path).length) return findingView(path);
  const entry = entryOf(path);
  return entry ? (ENTRY_VIEWS[entry.kind] ?? valueView)(entry, query) : unknownView(path);
}

function show(event) {
  const route = currentRoute();
  const view = fill(document.getElementById("view")); // never the last view under this address
  fill(view, viewOf(route));
  const title = view.querySelector("h1");
  const optional = { "stack-tests": db.comparisons.length > 0, reported: db.has_reports };
  const sections = [...SECTIONS].filter(([path]) => optional[path] ?? true);
  fill(
    document.getElementById("sections"),
    sections.map(([path, [name]]) =>
      h("a", { href: href(path), "aria-current": path === route.path && "page" }, name),
    ),
  );
  document.title = route.path ? `${title.textContent} · ${db.title}` : db.title;
  view.dataset.route = route.path;
  centreHighlights(view);

  const left = history.state;
  const wanted = [...view.querySelectorAll("section[id]")].find(
    (s) => s.id === route.query.get("at"),
  );
  wanted?.setAttribute("tabindex", -1);
  if (event)
    (view.querySelectorAll("a")[left?.link] ?? wanted ?? title).focus({ preventScroll: true });
  if (wanted && !left) wanted.scrollIntoView();
  else scrollTo(0, left?.top ?? 0);
}

function rememberPlace({ target }) {
  const anchor = target.closest("a");
  if (!anchor) return;
  const place = [...document.querySelectorAll("#view a")].indexOf(anchor);
  history.replaceState({ top: scrollY, link: place }, "");
}

async function start() {
  try {
    await loadData();
  } catch (error) {
    document.documentElement.classList.remove("scripted"); // the plain totals remain
    throw error;
  }
  history.scrollRestoration = "manual";
  document.getElementById("plain").remove();
  document
    .getElementById("skip")
    .addEventListener("click", () => document.querySelector("h1").focus());
  addEventListener("hashchange", show);
  addEventListener("click", rememberPlace);
  addEventListener("beforeprint", () => {
    document.querySelectorAll("details").forEach((details) => (details.open = true));
  });
  show();
}

document.documentElement.classList.add("scripted");
addEventListener("DOMContentLoaded", start);
