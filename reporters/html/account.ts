import { describeAccount, warningsOf } from "../account";
import { type Content, markup } from "../markup";
import type { Results } from "../results";

/** What had no effect is in sight, and the long lists are folded. */
export function accountBox({ account }: Results): Content {
  if (!account) return undefined;
  const parts = describeAccount(account, Number.POSITIVE_INFINITY).map(
    ({ title, lines }) => markup`<h3>${title}</h3><ul>${lines.map((line) => markup`<li>${line}</li>`)}</ul>`,
  );
  return markup`<section id="additions">${warningsOf(account).map((text) => markup`<p><b>Warning:</b> ${text}</p>`)}<details><summary>What took effect of the additions</summary>${parts}</details></section>`;
}
