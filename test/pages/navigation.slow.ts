// How a reader moves about the reports: counts, filters, Back and reload. Screenshots go to reports/screenshots.
import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it } from "node:test";
import { matrixPage, reportPage } from "../../reporters";
import { comparisonPage } from "../../reporters/comparison/page";
import { withPage } from "../support/browser";
import { cause, comparison, largeComparison, unexplained } from "../support/comparison";
import { KIT, Project } from "../support/project";
import { lacking, passed, resultsOf, wrongStatus } from "../support/results";

const project = new Project();
const written = (name, html) => {
  project.write(`${name}.html`, html);
  return project.path(`${name}.html`);
};

/** The first `count` scenarios of a rule. */
const some = (rule, count, make) => Array.from({ length: count }, (_, index) => make(`${rule}.${index + 1}`));
const core = { level: "core", stage: "routing" };
const standard = { level: "standard" };
const failing = [
  ...some("MAP-1", 40, (id) => wrongStatus(id, 404, core)),
  ...some("INT-1", 3, (id) => wrongStatus(id, 500, standard)),
];
const unsupported = [
  ...some("VIEW-1", 50, (id) => lacking(id, ["views"], standard)),
  ...some("VIEW-2", 4, (id) => lacking(id, ["views", "interceptors"], standard)),
];
const passing = some("ERR-1", 60, (id) => passed(id, standard));
const port = resultsOf([...failing, ...unsupported, ...passing], { stages: [{ name: "routing", passed: false }] });
const all = [...port.scenarios.map(({ id }) => passed(id)), ...some("SEC-1", 7, passed)];
const original = resultsOf(all, { implementation: { name: "original", version: "6.2" } });

const REPORT = written("port", reportPage(port));
const matrixOf = (count) => {
  const originals = Array.from({ length: count - 1 }, () => ({ results: original, slug: "original" }));
  return written(`matrix-of-${count}`, matrixPage([...originals, { results: port, slug: "port" }]));
};
const MATRIX = matrixOf(2);
const compared = comparison({
  causes: [unexplained(), ...largeComparison(60, 60, "").causes],
  baseline: { file: "accepted.yaml", accepted: [cause()], gone: [], updated: false },
});
const COMPARISON = written("comparison", comparisonPage({ ...compared, ruleTitles: new Map() }));
const ELSEWHERE = `file://${written("elsewhere", "<title>Elsewhere</title>")}`;

const shown = (page) => page.locator("[data-item]:not([hidden])");
const stateOf = async (page) => ({
  search: await page.getByLabel("Search").inputValue(),
  show: await page.locator("[name=show]").inputValue(),
  count: await shown(page).count(),
});
const scrollToEnd = (page) => page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));

/** Whether it is on the screen, with nothing lying over it. */
async function assertInSight(locator) {
  const inSight = await locator.evaluate((element) => {
    const { x, y } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + 4, y + 4));
  });
  assert.ok(inSight, `it lies at ${JSON.stringify(await locator.boundingBox())}`);
}

for (const width of [1280, 390]) {
  const viewport = { width, height: 800 };
  const shoot = (page, name) => page.screenshot({ path: join(KIT, "reports", "screenshots", `${name}-${width}.png`) });
  const on = (file, use, hash = "") => withPage(file, use, { viewport, hash });

  describe(`at ${width} px`, () => {
    it("each count of a run leads to that many scenarios, and Back to the count", () =>
      on(REPORT, async (page) => {
        await shoot(page, "counts");
        await page.locator(".unlocks details").evaluateAll((all) => all.map((one) => one.setAttribute("open", "")));
        const links = await page.locator(":is(.totals, .cause, .unlocks, #areas td.failed) a.count").all();
        assert.equal(links.length, 13);
        for (const link of links) {
          const count = Number.parseInt(await link.innerText(), 10);
          await link.click();
          assert.equal(await shown(page).count(), count, await link.getAttribute("href"));
          await assertInSight(shown(page).first());
          await page.goBack();
          assert.equal(await shown(page).count(), port.scenarios.length);
          await assertInSight(link);
        }
        await page.getByRole("link", { name: "40 failures" }).click();
        assert.equal(await shown(page).count(), 40);
        await shoot(page, "filtered");
        await page.getByRole("link", { name: "Show what fails the gate" }).click();
        assert.equal(await shown(page).count(), failing.length);
      }));

    it("a failure has a command that one click selects, and that spares the report", () =>
      on(
        REPORT,
        async (page) => {
          await page.locator('[id="INT-1.2"] .origin code').click();
          assert.equal(
            await page.evaluate(() => `${getSelection()}`),
            "npx dispatch-tck run --adapter mock --only INT-1.2 --out reports/rerun",
          );
        },
        "#INT-1.2",
      ));

    it("filters give way to a link that they hide, and Back restores them", () =>
      on(
        REPORT,
        async (page) => {
          await page.locator(".cause summary .id").first().click();
          await assertInSight(page.locator('[id="MAP-1.1"][open]'));
          await page.reload();
          assert.equal((await stateOf(page)).show, "");
          await page.goBack();
          assert.deepEqual(await stateOf(page), { search: "", show: "passed", count: 60 });
        },
        "?show=passed",
      ));

    it("a URL keeps the parameters of its host, and an unknown value filters nothing", () =>
      on(
        REPORT,
        async (page) => {
          assert.deepEqual(await stateOf(page), { search: "", show: "", count: port.scenarios.length });
          await page.locator(".totals .failed a").click();
          assert.equal(new URL(page.url()).search, "?signature=abc&show=failed");
        },
        "?signature=abc&show=odd",
      ));

    it("the matrix keeps differences apart from what is unsupported or absent", () =>
      on(MATRIX, async (page) => {
        await shoot(page, "kinds");
        const ids = () => shown(page).locator(".id").allTextContents();
        const idsOf = (scenarios) => scenarios.map(({ id }) => id);
        assert.deepEqual(await ids(), idsOf(failing));
        for (const [name, scenarios] of Object.entries({
          "54 unsupported on one side": unsupported,
          "7 not in every run": all.slice(-7),
          "60 alike in every run": passing,
          "43 ended differently": failing,
        })) {
          await page.getByRole("link", { name }).click();
          assert.deepEqual(await ids(), idsOf(scenarios));
          await assertInSight(shown(page).first());
        }
      }));

    it("a count of the matrix leads to those scenarios in the run's report", () =>
      on(MATRIX, async (page) => {
        await page.locator("#areas tr", { hasText: "Interceptors" }).getByRole("link", { name: "1 failed" }).click();
        await page.waitForURL(/port\.html/);
        assert.deepEqual(await stateOf(page), { search: "", show: "failing", count: 3 });
        await assertInSight(shown(page).first());
      }));

    for (const runs of [4, 7, 12]) {
      it(`the headings of ${runs} runs stay in sight`, () =>
        on(
          matrixOf(runs),
          async (page) => {
            await scrollToEnd(page);
            await shown(page).last().locator("td").last().scrollIntoViewIfNeeded();
            await shoot(page, `headings-of-${runs}`);
            await assertInSight(page.locator("#scenarios thead a").last());
            await assertInSight(shown(page).last().locator(".id"));
            assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
          },
          "?show=",
        ));
    }

    it("the counts of compare lead to the causes beyond the baseline, and to what was not judged", () =>
      on(COMPARISON, async (page) => {
        await page.getByRole("link", { name: "61 causes" }).click();
        assert.deepEqual(await stateOf(page), { search: "", show: "new", count: 61 });
        await page.getByRole("link", { name: "1 unjudged route" }).click();
        await assertInSight(page.locator("#gaps h2"));
      }));

    for (const [name, file, show, search, counts] of [
      ["a run", REPORT, "unsupported", "view-2", [157, 54, 4]],
      ["the matrix", MATRIX, "unsupported", "view-2", [43, 54, 4]],
      ["compare", COMPARISON, "explained", "number 60.", [62, 61, 1]],
    ] as const) {
      it(`in ${name}, Back, Forward and reload keep the controls and the content in step`, () =>
        on(file, async (page) => {
          const first = await stateOf(page);
          assert.equal(first.count, counts[0]);
          const [filtered, searched] = [
            { search: "", show, count: counts[1] },
            { search, show, count: counts[2] },
          ];
          await page.locator("[name=show]").selectOption(show);
          await page.getByLabel("Search").pressSequentially(search);
          assert.deepEqual(await stateOf(page), searched);
          await page.reload();
          assert.deepEqual(await stateOf(page), searched);
          await page.goto(ELSEWHERE);
          for (const state of [searched, filtered, first]) {
            await page.goBack();
            assert.deepEqual(await stateOf(page), state);
          }
          await page.goForward();
          assert.deepEqual(await stateOf(page), filtered);
        }));

      it(`in ${name}, a change of filter brings its results into view, or says that there are none`, () =>
        on(file, async (page) => {
          await scrollToEnd(page);
          await page.locator("[name=show]").selectOption(show);
          await assertInSight(shown(page).first());
          await page.getByLabel("Search").fill("no such word");
          await page.getByRole("link", { name: "Show everything" }).click();
          assert.equal(await page.locator("[data-item][hidden]").count(), 0);
          assert.equal(await page.locator(".nothing").isVisible(), false);
        }));
    }
  });
}
