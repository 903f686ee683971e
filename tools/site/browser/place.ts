// Keeps the reader's place. The browser restores the scroll position on Back, which is right only if the same scenarios are open.
import { all, one } from "./dom";

interface Visit {
  open: string[];
}

const folds = (): HTMLDetailsElement[] => all<HTMLDetailsElement>("details[id]");
const isVisible = (part: Element): boolean => part.closest("[hidden]") === null;

export function rememberFolds(): void {
  const visit: Visit = { open: folds().flatMap(({ id, open }) => (open ? id : [])) };
  if (JSON.stringify(visit) !== JSON.stringify(history.state)) history.replaceState(visit, "");
}

/** Chromium notes a scroll position with a delay, and may leave for another site before it has. This has it note one now. */
export function notePosition({ target }: Event): void {
  if (target instanceof Element && target.closest("a")) history.replaceState(history.state, "");
}

/** Opens what was open, and says whether the reader has been at this step of the history before. */
export function restoreFolds(): boolean {
  const visit: Visit | null = history.state;
  if (visit) for (const fold of folds()) fold.open = visit.open.includes(fold.id);
  return visit !== null;
}

/** Each rule shows one scenario in full. */
export function openFirstScenarios(): void {
  for (const rule of all(".rule")) {
    const shown = all<HTMLDetailsElement>(".scenario", rule).filter(isVisible);
    if (shown[0] && !shown.some(({ open }) => open)) shown[0].open = true;
  }
}

/** Beside the text the contents scroll on their own, and may be longer than the window. */
export function revealInContents(): void {
  const contents = one("#contents");
  const top = contents.querySelector<HTMLElement>("[aria-current]")?.offsetTop ?? 0;
  if (top > contents.clientHeight * 0.8) contents.scrollTop = top - contents.clientHeight / 2;
}

export function goTo(target: Element): void {
  const isOutline = target.parentElement?.matches(".scenarios");
  const fold =
    target instanceof HTMLDetailsElement
      ? target
      : isOutline && all<HTMLDetailsElement>(".scenario", target).find(isVisible);
  if (fold) fold.open = true;
  target.scrollIntoView();
}

/** Makes a change that shows or hides parts of the page, while what the reader looks at stays where it is. */
export function keepingPlace(change: () => void): void {
  const edge = one(".top").getBoundingClientRect().bottom;
  const marks = all("main :is(h1, h2, h3, .scenario)")
    .filter(isVisible)
    .map((mark) => ({ mark, box: mark.getBoundingClientRect() }));
  change();
  const left = marks.filter(({ mark }) => isVisible(mark));
  const kept = left.find(({ box }) => box.bottom > edge) ?? left.at(-1);
  if (!kept || scrollY === 0) return;
  const wasInSight = kept.box.bottom > edge && kept.box.top < innerHeight;
  scrollBy(0, kept.mark.getBoundingClientRect().top - (wasInSight ? kept.box.top : edge));
}
