// npm run test:pages. It leaves screenshots in reports/screenshots, for a person to look at.
import assert from "node:assert/strict";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { BOXES } from "../../reporters";
import { comparisonJunit } from "../../reporters/comparison/junit";
import { comparisonPage } from "../../reporters/comparison/page";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { holdsIn } from "../../runner/specification/version-tags";
import { withPage } from "../support/browser";
import { cause, comparison, hostileComparison, largeComparison } from "../support/comparison";
import { assertExit, attached, KIT, started } from "../support/project";
import { SHOP_FAILURES, shop } from "../support/shop";

const project = shop();
const REPORT = project.path("out/report.html");
const MATRIX = project.path("matrix/matrix.html");
const SITE = project.path("site/index.html");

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
    assertExit(
      await project.spawn("npm", ["--prefix", KIT, "run", "docs", "--", "--out", project.path("site")]).finished,
      0,
    );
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
      await page.locator(".cause summary b").last().click();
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

  it("the site has the kit's scenarios in order, and a place for every id", () =>
    withPage(SITE, async (page) => {
      const catalogue = loadCatalogue();
      const ids = catalogue.flatMap(({ id, rule }) => [id, id.replace(/\[.*/, ""), rule.id, id.replace(/-.*/, "")]);
      assert.deepEqual(await page.evaluate((all) => all.filter((id) => !document.getElementById(id)), ids), []);
      assert.deepEqual(await deadLinks(page), []);
      for (const profile of ["spring-6.2", "spring-5.3", "spring-7.1"] as const) {
        await page.getByRole("combobox").selectOption(profile);
        assert.deepEqual(
          await shownIds(page),
          catalogue.filter(({ tags }) => holdsIn(profile, tags) || holdsIn(profile, tags, "boot")).map(({ id }) => id),
        );
      }
      assert.match(
        await byId(page, "INT-3.1").locator("svg:visible").getAttribute("aria-label"),
        /auth: preHandle; log: afterCompletion; client: 401$/,
      );
    }));

  it("a link to a scenario of another profile changes the profile", () => {
    const { id } = loadCatalogue().find(
      ({ tags }) => !holdsIn("spring-6.2", tags) && !holdsIn("spring-6.2", tags, "boot"),
    );
    const check = async (page) => {
      assert.ok(await byId(page, id).locator(".steps").isVisible());
      assert.notEqual(await page.getByRole("combobox").inputValue(), "spring-6.2");
    };
    return withPage(SITE, check, { hash: `#${encodeURIComponent(id)}` });
  });

  for (const width of [1280, 390]) {
    const viewport = { width, height: 900 };
    const shoot = (page, name) =>
      page.screenshot({ path: join(KIT, "reports", "screenshots", `${name}-${width}.png`) });
    const assertInView = async (locator) => {
      const { x, y } = await locator.boundingBox();
      assert.ok(x >= 0 && x < width && y >= 0 && y < viewport.height, `it lies at ${x}, ${y}`);
    };

    it(`at ${width} px, a reader follows the diagram to a feature, a term to the glossary, and a name to its rule`, () =>
      withPage(
        SITE,
        async (page) => {
          await shoot(page, "way");
          assert.equal(await page.locator(".way a").count(), BOXES.length);
          await page.locator(".way a", { hasText: "Context is bound" }).click();
          await assertInView(page.locator(".feature", { has: byId(page, "CTX-1") }).locator("h2"));
          await shoot(page, "feature");

          await byId(page, "CTX-8").locator(".term", { hasText: "registry" }).click();
          await assertInView(byId(page, "glossary/registry"));
          assert.match(await byId(page, "glossary/registry").innerText(), /WebApplicationContext/);
          await shoot(page, "glossary");

          await page.locator("input[type=search]").fill("handlerexecutionchain.applyAfterConcurrentHandlingStarted");
          assert.deepEqual(await page.locator(".rule:visible h3 .id").allTextContents(), ["ASYNC-2", "ASYNC-10"]);
          await assertInView(byId(page, "ASYNC-2"));
          await shoot(page, "search");
          const source = () => byId(page, "ASYNC-2").locator(".names:visible a").first().getAttribute("href");
          assert.match(await source(), /blob\/v6\.2\.\d+\/.*HandlerExecutionChain\.java#L\d+$/);
          await page.locator("select").selectOption("spring-5.3");
          assert.match(await source(), /blob\/v5\.3\./);

          await page.locator('nav a[href="#names"]').click();
          await assertInView(page.locator("#names h2"));
          await shoot(page, "names");
          await page.locator("#names dd", { hasText: "hasMultipartException" }).locator("a").click();
          await assertInView(byId(page, "PART-9"));
          assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
        },
        { viewport, hash: "#way" },
      ));
  }

  const views = {
    report: [REPORT, "#SHOP-2.2"],
    matrix: [MATRIX, ""],
    site: [SITE, "#INT-3"],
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
