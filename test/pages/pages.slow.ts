// npm run test:pages. It leaves screenshots in reports/screenshots, for a person to look at.
import assert from "node:assert/strict";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { comparisonJunit } from "../../reporters/comparison/junit";
import { comparisonPage } from "../../reporters/comparison/page";
import { withPage } from "../support/browser";
import { cause, comparison, hostileComparison, largeComparison } from "../support/comparison";
import { assertExit, attached, KIT, started } from "../support/project";
import { SHOP_FAILURES, shop } from "../support/shop";

const project = shop();
const REPORT = project.path("out/report.html");
const MATRIX = project.path("matrix/matrix.html");

const subjectOf = (compared) => ({ ...compared, ruleTitles: new Map([["PATH-7", "A slash makes another path"]]) });
function pageOf(name, compared) {
  project.write(`${name}.html`, comparisonPage(subjectOf(compared)));
  return project.path(`${name}.html`);
}
const baseline = { file: "accepted.yaml", accepted: [cause({ title: "Known." })], gone: [], updated: false };
const COMPARISON = pageOf("comparison", comparison({ baseline }));

const byId = (page, id) => page.locator(`[id="${id}"]`);
const shownIds = (page) => page.locator("[data-item]:not([hidden])").evaluateAll((items) => items.map(({ id }) => id));
const deadLinks = (page) =>
  page
    .locator('a[href^="#"]')
    .evaluateAll((links) =>
      links
        .map((link) => decodeURIComponent(link.getAttribute("href").slice(1)))
        .filter((id) => !document.getElementById(id)),
    );

describe("the pages, in Chromium", () => {
  before(async () => {
    assertExit(await project.run("shop.feature", await attached("backwards")), 1);
    // Only the kit's own scenarios get a stage from a run.
    const results = project.results();
    for (const scenario of results.scenarios.filter(({ id }) => !id.includes("[")))
      Object.assign(scenario, { level: "core", stage: "routing" });
    project.write("ranked.json", JSON.stringify({ ...results, stages: [{ name: "routing", passed: false }] }));
    assertExit(await project.tck(["report", "ranked.json", "--out", "ranked"]), 1);
    assertExit(await project.tck(["run", "shop.feature", "--out", "reference"]), 0);
    assertExit(await project.tck(["run", "shop.feature", ...started("hostile"), "--out", "hostile"]), 1);
    assertExit(await project.tck(["report", "reference", "out", "--out", "matrix"]), 0);
  });

  it("the report has totals by area, a search and filters", () =>
    withPage(REPORT, async (page) => {
      assert.deepEqual(await page.locator("#areas tbody td:not(.share)").allTextContents(), ["1 of 2", "3"]);
      assert.deepEqual(await deadLinks(page), []);
      await page.getByLabel("Verdict").selectOption("failed");
      assert.deepEqual(await shownIds(page), SHOP_FAILURES);
      assert.equal(await byId(page, "SHOP-1").isVisible(), false);
      await page.getByLabel("Search").fill("QUOTA 429");
      assert.deepEqual(await shownIds(page), ["SHOP-2.2"]);
      assert.equal(await page.locator("output").textContent(), "1 of 5");
    }));

  it("the report leads with stages and causes, and filters by level", () =>
    withPage(project.path("ranked/report.html"), async (page) => {
      assert.deepEqual(await page.locator("#stages td:not(.share)").allTextContents(), ["2 of 3, 1 failure"]);
      assert.deepEqual(await page.locator(".cause summary b").allTextContents(), ["2", "1"]);
      await page.locator(".cause summary").last().press("Enter");
      assert.match(await page.locator(".cause[open] pre").innerText(), /expected +401\n +got +429/);
      await page.locator(".cause[open] p .id").first().click();
      await byId(page, "SHOP-2.2").locator(".steps").waitFor();
      await page.getByLabel("Level").selectOption("standard");
      assert.deepEqual(await shownIds(page), ["SHOP-2.1[log]", "SHOP-2.1[auth]"]);
      assert.deepEqual(await deadLinks(page), []);
    }));

  it("a link opens a failure, with its steps, its exchange, and expected calls beside actual ones", () =>
    withPage(
      REPORT,
      async (page) => {
        const scenario = byId(page, "SHOP-2.1[log]");
        assert.match(await scenario.locator(".stopped").innerText(), /the calls are exactly/);
        assert.match(await scenario.innerText(), /GET \/orders\nx-tck-request: 1/);
        const [expected, actual] = [scenario.locator(".expected svg"), scenario.locator(".actual svg")];
        assert.equal(await expected.getAttribute("aria-label"), "log: preHandle; auth: preHandle; orders: handle");
        assert.equal(await actual.getAttribute("aria-label"), "auth: preHandle; log: preHandle; orders: handle");
        const [left, right] = [await expected.boundingBox(), await actual.boundingBox()];
        assert.ok(left.y === right.y && left.x + left.width < right.x);
        assert.equal(await actual.locator(".differs").count(), 1);
      },
      { hash: "#SHOP-2.1%5Blog%5D" },
    ));

  it("an adapter's text is shown as text, and its XML files are well-formed", () =>
    withPage(project.path("hostile/report.html"), async (page) => {
      assert.match(await page.locator("h1").innerText(), /<script>alert\(1\)<\/script>/);
      assert.equal(await page.locator("script, img").count(), 1);
      for (const file of ["hostile/junit.xml", "hostile/badge.svg"]) {
        const strays = await page.evaluate(
          (xml) => new DOMParser().parseFromString(xml, "text/xml").querySelectorAll("parsererror, script, img").length,
          project.read(file),
        );
        assert.equal(strays, 0, file);
      }
    }));

  it("a comparison opens at its worst cause, and has a search and a filter", () =>
    withPage(COMPARISON, async (page) => {
      assert.deepEqual(await deadLinks(page), []);
      assert.deepEqual(await page.locator("mark:visible").allTextContents(), ["200", "404"]);
      await page.locator(".command pre:visible").click();
      assert.match(await page.evaluate(() => `${getSelection()}`), /^curl .*:8081\/orders\/'$/);
      await page.getByLabel("Causes", { exact: true }).selectOption("unexplained");
      assert.deepEqual(await shownIds(page), ["cause-2"]);
      await page.getByLabel("Causes", { exact: true }).selectOption("");
      await page.getByLabel("Search").fill("path-7 /orders");
      assert.deepEqual(await shownIds(page), ["cause-1", "accepted-1"]);
    }));

  it("a comparison without differences has nothing to search", () =>
    withPage(pageOf("alike", comparison({ causes: [] })), async (page) => {
      assert.match(await page.locator(".gate.passed").innerText(), /^No difference\./);
      assert.equal(await page.locator(".toolbar").count(), 0);
    }));

  it("a comparison of 50,000 differences shows some of each cause, and counts the rest", () =>
    withPage(
      pageOf("large", largeComparison(50_000, 20)),
      async (page) => {
        assert.equal(await byId(page, "cause-20").locator(".command").count(), 20);
        assert.match(await byId(page, "cause-20").innerText(), /2480 more differences/);
      },
      { hash: "#cause-20" },
    ));

  it("a service's text is shown as text, and its JUnit file is well-formed", () =>
    withPage(pageOf("hostile", hostileComparison()), async (page) => {
      assert.match(await byId(page, "cause-1").innerText(), /<script>alert\(1\)<\/script>/);
      assert.equal(await page.locator("script, img").count(), 1);
      const strays = await page.evaluate(
        (xml) => new DOMParser().parseFromString(xml, "text/xml").querySelectorAll("parsererror, script, img").length,
        comparisonJunit(subjectOf(hostileComparison())),
      );
      assert.equal(strays, 0);
    }));

  it("the matrix lists where implementations differ, and leads to each one's report", () =>
    withPage(MATRIX, async (page) => {
      assert.deepEqual(await page.locator("[data-item]:not([hidden]) .id").allTextContents(), SHOP_FAILURES);
      await page.getByRole("link", { name: "failed" }).last().click();
      await page.locator(".message", { hasText: "The status differs." }).waitFor();
    }));

  const views = {
    report: [REPORT, "#SHOP-2.2"],
    matrix: [MATRIX, ""],
    comparison: [COMPARISON, ""],
  };
  for (const [name, [file, hash]] of Object.entries(views)) {
    it(`the ${name} fits a phone and a desktop, light and dark`, async () => {
      for (const [colorScheme, width] of [
        ["light", 390],
        ["dark", 390],
        ["light", 1280],
        ["dark", 1280],
      ]) {
        const check = async (page) => {
          await page.screenshot({ path: join(KIT, "reports", "screenshots", `${name}-${colorScheme}-${width}.png`) });
          assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
          const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
          assert.equal(background === "rgb(255, 255, 255)", colorScheme === "light");
        };
        await withPage(file, check, { hash, colorScheme, viewport: { width, height: 1000 } });
      }
    });
  }
});
