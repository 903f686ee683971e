// What a page says about the reader's choice. It offers a change, and never makes one.
import { plural } from "../../../reporters/text";
import { FIXED_PAGES } from "../addresses";
import { type Choice, describeView, hasProfile, readChoice } from "../choice";
import { isShown, levelIn, nearestChoice, type Presence, unionOf } from "../presence";
import { parameters, targetId, withChoice } from "./address";
import { all, type Child, element, one, present } from "./dom";
import { describeChange, whyHidden } from "./offers";

export type Choose = (choice: Choice) => void;

const notice = (...children: Child[]): HTMLElement => element("p", { class: "notice", role: "status" }, ...children);

function offer(from: Choice, to: Choice | undefined, choose: Choose): Child {
  if (!to) return undefined;
  const button = element("button", { type: "button" }, describeChange(from, to));
  button.addEventListener("click", () => choose(to));
  return button;
}

function betweenProfiles({ version, setup }: Choice): string {
  const lead = `Spring ${version.spring} lies between 5.3 and 6.2, on which all scenarios are checked.`;
  return setup === "bare"
    ? `${lead} You see what holds for bare Spring 6.2, and some of that came after ${version.spring}.`
    : `${lead} Scenarios that differ between those two are shown if they passed on Boot ${version.boot}. Links to Spring's source lead to 6.2.`;
}

export function showGeneralNotices(choice: Choice): void {
  const { unknown } = readChoice(parameters());
  const id = targetId();
  const search = withChoice(`${FIXED_PAGES.search.file}?${new URLSearchParams({ q: id })}`, choice);
  one("#notices").replaceChildren(
    ...present([
      unknown.length > 0 &&
        notice(
          `The address has ${unknown.join(" and ")}, which this site does not know. The controls above say what you see instead.`,
        ),
      !hasProfile(choice.version) && notice(betweenProfiles(choice)),
      id !== "" &&
        !document.getElementById(id) &&
        notice(`This page has no “${id}”. `, element("a", { href: search }, "Search the site for it")),
    ]),
  );
}

/** How much of the page the choice shows. */
export function showTally(choice: Choice, choose: Choose): void {
  const tally = document.getElementById("tally");
  if (!tally) return;
  const { of = "", noun = "" } = tally.dataset;
  const items = all(of).map(({ dataset }): Presence => dataset.in ?? "");
  const holding = items.filter((presence) => levelIn(presence, choice));
  const shown = holding.filter((presence) => isShown(presence, choice)).length;
  const wider = holding.length > 0 ? { ...choice, level: "edge" as const } : nearestChoice(unionOf(items), choice);
  const others = items.length - holding.length;
  tally.replaceChildren(
    ...present([
      holding.length > 0
        ? `You see ${shown} of this page's ${plural(holding.length, noun)} for ${describeView(choice)}. `
        : `No ${noun} of this page holds for ${describeView(choice)}. `,
      others > 0 && `Other versions or set-ups have ${others}${holding.length > 0 ? " more" : ""}. `,
      (shown < holding.length || shown === 0) && offer(choice, wider, choose),
    ]),
  );
}

/** If the choice hides what the address points to, a notice stands in its place, and is returned. */
export function explainHiddenTarget(choice: Choice, choose: Choose): HTMLElement | undefined {
  document.querySelector(".notice.instead")?.remove();
  const target = document.getElementById(targetId());
  const presence = target?.dataset.in;
  if (!target || !presence || isShown(presence, choice)) return undefined;
  const title = target.querySelector(target.matches(".scenario") ? ".name" : "h2")?.textContent;
  const subject = target.querySelector("h2")
    ? `“${title}”`
    : [target.id, title && `(“${title}”)`].filter(Boolean).join(" ");
  const standIn = notice(
    `${subject} ${whyHidden(presence, choice)}. `,
    offer(choice, nearestChoice(presence, choice), choose),
  );
  standIn.classList.add("instead");
  // The first of the hidden elements around it is the outermost.
  all("main [hidden]")
    .find((hidden) => hidden.contains(target))
    ?.before(standIn);
  return standIn;
}
