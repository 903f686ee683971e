import { type Choice, filter, toolbar, total } from "../html/filters";
import { inlineProse, page } from "../html/page";
import { type Content, markup } from "../markup";
import type { Cause } from "./model";
import { causeBox, nameList } from "./page-cause";
import {
  COMMAND,
  countDifferences,
  describeBaseline,
  describeCauses,
  describeGone,
  describeNoise,
  describeSide,
  describeVerdict,
  outcomeOf,
  type Subject,
} from "./wording";

/** These keep the page small enough to open at once, however much differs. */
const MAX_CAUSES = 200;
const MAX_DIFFERENCES = 600;
const MAX_DIFFERENCES_OF_A_CAUSE = 20;
const MAX_LISTED = 200;

function causeList(causes: Cause[], subject: Subject, accepted: boolean): Content {
  const [listed, unlisted] = [causes.slice(0, MAX_CAUSES), causes.slice(MAX_CAUSES)];
  const shown = Math.min(MAX_DIFFERENCES_OF_A_CAUSE, Math.floor(MAX_DIFFERENCES / listed.length));
  const boxes = listed.map((cause, index) =>
    causeBox(cause, subject, {
      id: `${accepted ? "accepted" : "cause"}-${index + 1}`,
      number: index + 1,
      accepted,
      shown,
    }),
  );
  return [
    markup`<div class="scenarios">${boxes}</div>`,
    unlisted.length > 0 && markup`<p>comparison.json has ${describeCauses(unlisted)} more.</p>`,
  ];
}

function gapSection({ gaps }: Subject): Content {
  const boxes = gaps.map(
    ({ reason, subjects, advice, sample }) =>
      markup`<div class="problem gap unsupported"><p><b>${inlineProse(reason)}</b></p>${[
        subjects.length > 0 && nameList(subjects),
        advice && markup`<p>${inlineProse(advice)}</p>`,
        sample && markup`<figure><pre>${sample}</pre></figure>`,
      ]}</div>`,
  );
  return gaps.length > 0 && markup`<section id="gaps"><h2>Not compared</h2>${boxes}</section>`;
}

function baselineSection(subject: Subject): Content {
  const { baseline } = subject;
  if (!baseline) return undefined;
  const sentences = [describeBaseline(baseline), ...describeGone(baseline, MAX_LISTED)];
  return markup`<section id="baseline"><h2>The baseline</h2>${sentences.map((text) => markup`<p>${text}</p>`)}${causeList(baseline.accepted, subject, true)}</section>`;
}

const noiseSection = (subject: Subject): Content =>
  describeNoise(subject, MAX_LISTED).map(
    (text) =>
      markup`<section id="noise"><h2>Noise</h2><p class="quiet">Values that vary from one request to the next, times and generated ids are no difference.</p><p>${inlineProse(text)}</p></section>`,
  );

/** A comparison, as a page that needs no other file. */
export function comparisonPage(subject: Subject): string {
  const { causes, baseline, probes, routes, noVerdict, kitVersion, writes } = subject;
  const noun = (count: number, singular: string): string => (count === 1 ? singular : `${singular}s`);
  const differences = countDifferences(causes);
  const totals = [
    total(causes.length, noun(causes.length, "cause"), "failed", { show: baseline ? "new" : "" }),
    total(differences, noun(differences, "difference"), "failed", { show: baseline ? "new" : "" }),
    total(probes, noun(probes, "probe"), "none"),
    routes.notJudged > 0 &&
      markup`<li class="unsupported"><a class="count" href="#gaps"><b>${routes.notJudged}</b> <span>${noun(routes.notJudged, "unjudged route")}</span></a></li>`,
  ];
  const byBaseline: Choice[] = [
    ["new", "Beyond the baseline"],
    ["accepted", "Accepted by the baseline"],
  ];
  const choices = filter("show", "Causes", [
    ["", "Every cause"],
    ["explained", "Explained by a rule"],
    ["unexplained", "Unexplained"],
    ...(baseline ? byBaseline : []),
  ]);
  const hasCauses = causes.length + (baseline?.accepted.length ?? 0) > 0;
  return page(
    COMMAND,
    markup`<main>
<header><div><h1>Two builds compared</h1><p class="quiet">OLD ${describeSide(subject.old)}<br>NEW ${describeSide(subject.new)}<br>dispatch-tck ${kitVersion} · ${writes ? "with" : "without"} --writes</p></div><ul class="totals">${totals}</ul></header>
<div class="gate ${outcomeOf(subject)}"><p><b>${describeVerdict(subject)}</b></p>${noVerdict && markup`<pre>${noVerdict}</pre>`}</div>
${hasCauses && toolbar(choices, "Search causes, routes and rules")}
${causes.length > 0 && markup`<section id="causes" data-group><h2>Causes, worst first</h2>${causeList(causes, subject, false)}</section>`}
${baselineSection(subject)}${gapSection(subject)}${noiseSection(subject)}
</main>`,
  );
}
