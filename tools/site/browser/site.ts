// The script of every page. It makes the page show what the address says.
import { type Choice, parametersOf, readChoice } from "../choice";
import { isShown } from "../presence";
import { CHOICE_SHOWN, currentChoice, parameters, setParameters, targetId, withChoice } from "./address";
import { all, one } from "./dom";
import { explainHiddenTarget, showGeneralNotices, showTally } from "./notices";
import {
  goTo,
  keepingPlace,
  notePosition,
  openFirstScenarios,
  rememberFolds,
  restoreFolds,
  revealInContents,
} from "./place";

const OWN_PAGE = /^[\w-]+\.html/;

const selects = (): HTMLSelectElement[] => all<HTMLSelectElement>(".choice select");

function showControls(): void {
  const values: Record<string, string> = parametersOf(currentChoice());
  for (const select of selects()) select.value = values[select.name] ?? "";
}

/** Returns what the address points to, or the notice that stands in for it. */
function showChoice(): HTMLElement | null {
  const choice = currentChoice();
  showControls();
  for (const part of all("[data-in]")) part.hidden = !isShown(part.dataset.in ?? "", choice);
  for (const link of all("a[href]")) {
    const href = link.getAttribute("href") ?? "";
    if (OWN_PAGE.test(href)) link.setAttribute("href", withChoice(href, choice));
  }
  showGeneralNotices(choice);
  showTally(choice, choose);
  const standIn = explainHiddenTarget(choice, chooseForTarget);
  dispatchEvent(new Event(CHOICE_SHOWN));
  return standIn ?? document.getElementById(targetId());
}

function choose(choice: Choice): void {
  keepingPlace(() => {
    setParameters(parametersOf(choice));
    showChoice();
    openFirstScenarios();
  });
  rememberFolds();
}

function chooseForTarget(choice: Choice): void {
  choose(choice);
  const target = document.getElementById(targetId());
  if (!target) return;
  goTo(target);
  // The button that had the focus is gone.
  target.querySelector<HTMLElement>("summary, a")?.focus({ preventScroll: true });
}

/** At each step of the history: a new page, a link within one, Back, Forward or a reload. */
function arrive(isNewPage: boolean): void {
  const { choice, unknown } = readChoice(parameters());
  if (unknown.length === 0) setParameters(parametersOf(choice));
  const target = showChoice();
  document.documentElement.classList.remove("preparing");
  if (restoreFolds()) return;
  if (isNewPage) openFirstScenarios();
  if (target) goTo(target);
  rememberFolds();
}

function start(): void {
  arrive(true);
  revealInContents();
  addEventListener("popstate", () => arrive(false));
  // Some browsers fill in a form's old values after the page has loaded.
  addEventListener("pageshow", showControls);
  document.addEventListener("toggle", rememberFolds, true);
  document.addEventListener("click", notePosition);
  one(".choice").addEventListener("change", () =>
    choose(readChoice(new URLSearchParams(selects().map(({ name, value }) => [name, value]))).choice),
  );
}

// Until the choice is applied the text stays hidden, or it would show scenarios of other versions for a moment.
document.documentElement.classList.add("scripted", "preparing");
document.addEventListener("DOMContentLoaded", start);
