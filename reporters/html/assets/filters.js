// Search, filters and links to ids. The URL holds their state, so Back, reload and a copied link show the same.
// Without this script a page still shows everything.
const form = document.querySelector(".toolbar");
const search = form?.elements.search;
const selects = [...document.querySelectorAll(".toolbar select")];
const controls = [search, ...selects];
const items = [...document.querySelectorAll("[data-item]")];
const groups = [...document.querySelectorAll("[data-group]")];
const searchable = new Map();

/** Marks an entry of the history as shown before. The browser then knows best where the reader was. */
const SEEN = { seen: true };
/** The letters of one search make one entry of the history. */
let isTyping = false;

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

const admits = ({ name, value }, item) => !value || !!item.dataset[name]?.split(" ").includes(value);

function applyFilters() {
  const words = folded(search.value).split(/\s+/).filter(Boolean);
  for (const item of items) {
    item.hidden =
      !selects.every((select) => admits(select, item)) || !words.every((word) => textOf(item).includes(word));
  }
  for (const group of groups) group.hidden = !group.querySelector("[data-item]:not([hidden])");
  const shown = items.filter((item) => !item.hidden).length;
  form.querySelector("output").value = `${shown} of ${items.length}`;
  document.querySelector(".nothing").hidden = shown > 0;
}

const defaultOf = (control) => control.querySelector("[selected]")?.value ?? "";

function setControls(query) {
  const wanted = new URLSearchParams(query);
  for (const control of controls) {
    control.value = wanted.get(control.name) ?? defaultOf(control);
    if (control.selectedIndex < 0) control.value = defaultOf(control);
  }
  applyFilters();
}

/** Other parameters stay, as a host may need them: a signature, say. */
function urlOfControls(hash = "") {
  const url = new URL(location.href);
  for (const control of controls) {
    if (control.value === defaultOf(control)) url.searchParams.delete(control.name);
    else url.searchParams.set(control.name, control.value);
  }
  url.hash = hash;
  return url;
}

/** The results start at the toolbar's own place, which it leaves to follow the reader down the page. */
const offsetOfResults = () => form.previousElementSibling.getBoundingClientRect().bottom;
const scrollToResults = () => window.scrollBy(0, offsetOfResults());

/** A link must lead somewhere, so filters that hide its target give way. */
function reveal(target) {
  if (!target.closest("[hidden]")) return;
  const wanted = target.closest("[data-item]") ?? target.querySelector("[data-item]");
  search.value = "";
  for (const select of selects) if (wanted && !admits(select, wanted)) select.value = "";
  applyFilters();
}

function followUrl() {
  isTyping = false;
  setControls(location.search);
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  const item = target?.closest("[data-item]");
  if (item) item.open = true;
  if (history.state?.seen) return;
  if (target) {
    reveal(target);
    (item ?? target).scrollIntoView();
  } else if (controls.some((control) => control.value !== defaultOf(control))) scrollToResults();
  history.replaceState(SEEN, "", urlOfControls(location.hash));
}

/** The history gets its entry before the page changes, so that Back finds the reader's place. */
function followControl({ target }) {
  const goesOn = isTyping && target === search;
  isTyping = target === search;
  const url = urlOfControls();
  if (goesOn) history.replaceState(SEEN, "", url);
  else history.pushState(SEEN, "", url);
  applyFilters();
  if (offsetOfResults() < 0) scrollToResults();
}

/** A link that is only a query sets the filters, without loading the page again. */
function followCount(event) {
  const link = event.target.closest('a[href^="?"]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  isTyping = false;
  history.pushState(SEEN, "");
  setControls(link.search);
  history.replaceState(SEEN, "", urlOfControls());
  scrollToResults();
  form.focus({ preventScroll: true });
}

/** What else stays in sight, and the target of a link, must stand below the toolbar. */
function measureToolbar() {
  const height = getComputedStyle(form).position === "sticky" ? form.offsetHeight : 0;
  document.documentElement.style.setProperty("--toolbar-height", `${height}px`);
}

// A page with nothing to search has no toolbar.
if (form) {
  form.addEventListener("input", followControl);
  form.addEventListener("submit", (event) => event.preventDefault());
  document.addEventListener("click", followCount);
  // A browser also fires this when a link leads to an id.
  window.addEventListener("popstate", followUrl);
  new ResizeObserver(measureToolbar).observe(form);
  measureToolbar();
  followUrl();
}
