// Search, filters and links to ids, for every page. Without it a page still shows everything.
const form = document.querySelector(".toolbar");
const search = form?.elements.search;
const selects = [...document.querySelectorAll(".toolbar select")];
const items = [...document.querySelectorAll("[data-item]")];
const groups = [...document.querySelectorAll("[data-group]")];
const searchable = new Map();

/** `Class.method` finds `Class#method`. */
const folded = (text) => text.toLowerCase().replaceAll("#", ".");

function textOf(item) {
  if (!searchable.has(item)) {
    const heading = item.closest(".rule")?.querySelector("[data-heading]");
    const parts = [heading, ...item.querySelectorAll(".id, .name, .tag, .steps, .message, .facts")];
    searchable.set(item, folded(parts.map((part) => part?.textContent).join(" ")));
  }
  return searchable.get(item);
}

const valuesOf = (element, { name }) => element.dataset[name]?.split(" ");
const admits = (select, element) => !select.value || (valuesOf(element, select)?.includes(select.value) ?? true);

function applyFilters() {
  const words = folded(search.value).split(/\s+/).filter(Boolean);
  for (const item of items) {
    item.hidden =
      !selects.every((select) => admits(select, item)) || !words.every((word) => textOf(item).includes(word));
  }
  for (const variant of document.querySelectorAll("[data-profile]:not([data-item])")) {
    variant.hidden = !selects.every((select) => admits(select, variant));
  }
  // What a search finds should stand right below it.
  for (const aside of document.querySelectorAll("[data-aside]")) aside.hidden = words.length > 0;
  for (const group of groups) group.hidden = !group.querySelector("[data-item]:not([hidden])");
  form.querySelector("output").value = `${items.filter((item) => !item.hidden).length} of ${items.length}`;
}

/** A link must lead somewhere, so filters that hide its target give way. */
function revealTarget() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  if (!target) return;
  const item = target.closest("[data-item]");
  if (target.closest("[hidden]")) {
    const wanted = item ?? target.querySelector("[data-item]");
    search.value = "";
    for (const select of selects.filter((select) => wanted && !admits(select, wanted))) {
      select.value = select.options[0].value === "" ? "" : valuesOf(wanted, select)[0];
    }
    applyFilters();
  }
  if (item) item.open = true;
  (item ?? target).scrollIntoView();
}

/** The toolbar follows the reader down the page, and what it finds starts at its own place. */
function showFindings() {
  applyFilters();
  const { bottom } = form.previousElementSibling.getBoundingClientRect();
  if (bottom < 0) window.scrollBy(0, bottom);
}

// A page with nothing to search has no toolbar.
if (form) {
  search.addEventListener("input", showFindings);
  for (const select of selects) select.addEventListener("input", applyFilters);
  form.addEventListener("submit", (event) => event.preventDefault());
  window.addEventListener("hashchange", revealTarget);
  applyFilters();
  revealTarget();
}
