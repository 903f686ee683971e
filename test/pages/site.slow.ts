// npm run test:pages. It leaves screenshots in reports/screenshots, for a person to look at.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { before, describe, it } from "node:test";
import { BOXES, levelOf, STAGE_NAMES } from "../../reporters";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { holdsIn } from "../../runner/specification/version-tags";
import { assertExit, KIT, Project } from "../support/project";
import { folderUrl, serve, withSite } from "../support/site";

// Building takes most of the time, so a site that is already built may be named.
const BUILT = process.env.DISPATCH_TCK_SITE;
const project = new Project();
const SITE = BUILT ? resolve(BUILT) : project.path("site");
const catalogue = loadCatalogue();
const bases = { folder: folderUrl(SITE), server: "" };

const DESKTOP = { width: 1280, height: 900 };
const PHONE = { width: 390, height: 800 };
/** No interceptor runs for an unmapped path, which is false in Boot. */
const ONLY_BARE = "MAP-5.2";
const TRACE_LINE =
  "\tat org.springframework.web.servlet.HandlerExecutionChain.applyPreHandle(HandlerExecutionChain.java:146) ~[spring-webmvc-6.2.19.jar:6.2.19]";

const pages = () => readdirSync(SITE).filter((file) => file.endsWith(".html"));
const read = (file) => readFileSync(join(SITE, file), "utf8");
const valuesIn = (html, attribute) =>
  [...html.matchAll(new RegExp(` ${attribute}="([^"]*)"`, "g"))].map(([, value]) =>
    value.replaceAll("&amp;", "&").replaceAll("&#39;", "'"),
  );
const addressOf = (id, query = "") =>
  `${pages().find((file) => file !== "first-reading.html" && read(file).includes(` id="${id}"`))}${query}#${encodeURIComponent(id)}`;

const byId = (page, id) => page.locator(`[id="${id}"]`);
const control = (page, name) => page.getByLabel(name, { exact: true });
const choiceShown = (page) => page.locator(".choice select").evaluateAll((all) => all.map(({ value }) => value));
const choiceInUrl = (page) => ["version", "setup", "level"].map((name) => new URL(page.url()).searchParams.get(name));
const shownIds = (page) =>
  page.locator(".scenario").evaluateAll((all) => all.filter((one) => one.checkVisibility()).map(({ id }) => id));
const topOf = async (locator) => Math.round((await locator.boundingBox()).y);

async function assertChoice(page, choice) {
  assert.deepEqual([await choiceShown(page), choiceInUrl(page)], [choice, choice]);
}

async function assertInSight(page, locator) {
  const [bar, top] = [await page.locator(".top").boundingBox(), await topOf(locator)];
  assert.ok(top >= bar.y + bar.height - 1 && top < page.viewportSize().height, `it lies at ${top}`);
}

/** Clicks a link to another page, and waits until that is ready. */
async function follow(page, link) {
  await Promise.all([page.waitForEvent("load"), link.click()]);
}

async function search(page, query) {
  const box = page.getByRole("searchbox");
  await box.fill(query);
  await box.press("Enter");
  await page.waitForURL((url) => url.searchParams.get("q") === query);
  return page.locator("#results h3").allInnerTexts();
}

describe("the site, in Chromium", () => {
  before(async () => {
    if (!BUILT)
      assertExit(await project.spawn("npm", ["--prefix", KIT, "run", "docs", "--", "--out", SITE]).finished, 0);
    bases.server = await serve(SITE);
  });

  it("has no file above 500 kB, and ships the licences of its libraries", () => {
    assert.deepEqual(
      readdirSync(SITE).filter((file) => statSync(join(SITE, file)).size > 500_000),
      [],
    );
    assert.match(read("licences.txt"), /^minisearch\n\nCopyright/m);
  });

  it("has a place for every id, and no dead link", () => {
    const ids = new Map(pages().map((file) => [file, new Set(valuesIn(read(file), "id"))]));
    const everywhere = new Set([...ids.values()].flatMap((some) => [...some]));
    const wanted = catalogue.flatMap(({ id, rule }) => [id, id.replace(/\[.*/, ""), rule.id]);
    assert.deepEqual(
      wanted.filter((id) => !everywhere.has(id)),
      [],
    );
    const files = readdirSync(SITE);
    const dead = pages().flatMap((from) =>
      valuesIn(read(from), "(?:href|src)").filter((link) => {
        const [file, anchor] = link.split("#");
        if (/^(https|data):/.test(link)) return false;
        return !files.includes(file || from) || (anchor && !ids.get(file || from).has(decodeURIComponent(anchor)));
      }),
    );
    assert.deepEqual(dead, []);
  });

  it("shows for each profile and set-up just the scenarios that hold there, each with one diagram", () =>
    withSite(bases.folder, addressOf("ERR-1", "?level=all"), async (page) => {
      const onPage = valuesIn(read(addressOf("ERR-1").split("#")[0]), "id");
      const entries = catalogue.filter(({ id }) => onPage.includes(id));
      for (const [version, profile] of [
        ["boot-3.5", "spring-6.2"],
        ["boot-4.0", "spring-7.0"],
        ["boot-4.2", "spring-7.1"],
      ]) {
        for (const setup of ["boot", "bare"]) {
          await control(page, "Version").selectOption(version);
          await control(page, "Set-up").selectOption(setup);
          const holding = entries.filter(({ tags }) => holdsIn(profile, tags, setup)).map(({ id }) => id);
          assert.deepEqual(await shownIds(page), holding, `${version} ${setup}`);
          const counts = await page
            .locator(".scenario:not([hidden])")
            .evaluateAll((all) => all.map((one) => one.querySelectorAll(".diagram:not([hidden])").length));
          assert.deepEqual([...new Set(counts)], [1]);
        }
      }
    }));

  it("knows the lines of Boot between two profiles", () =>
    withSite(bases.folder, addressOf("ARG-15.2", "?version=3.1.4&level=all"), async (page) => {
      await assertChoice(page, ["boot-3.1", "boot", "all"]);
      assert.ok(await byId(page, "ARG-15.2").locator(".steps").isVisible());
      assert.match(await page.locator("#notices").innerText(), /Spring 6\.0 lies between/);
      await control(page, "Version").selectOption("boot-3.2");
      assert.equal(await byId(page, "ARG-15.2").isVisible(), false);
    }));

  it("takes Spring's number, and says so if the address names nothing", () =>
    withSite(bases.folder, "index.html?version=spring-5.3", async (page) => {
      await assertChoice(page, ["boot-2.7", "boot", "core"]);
      await page.goto(`${bases.folder}index.html?version=<b>9#INT-3`);
      assert.match(await page.locator("#notices").innerText(), /version=<b>9, which this site does not know/);
      await follow(page, page.getByRole("link", { name: "Search the site for it" }));
      assert.match(await page.locator("#results h3").innerText(), /^INT-3 /);
    }));

  it("fits every diagram of every page on a phone, and on a desktop", () =>
    withSite(bases.folder, "index.html", async (page) => {
      for (const file of pages()) {
        await page.goto(bases.folder + file);
        await page.evaluate(() => {
          for (const part of document.querySelectorAll("[data-in]")) part.hidden = false;
          for (const fold of document.querySelectorAll("details")) fold.open = true;
        });
        for (const viewport of [PHONE, DESKTOP]) {
          await page.setViewportSize(viewport);
          const faults = await page.evaluate(() => {
            const unfit = [...document.querySelectorAll(".diagram")].filter((figure) => {
              const forms = [...figure.querySelectorAll("svg, .calls, p")].filter((form) => form.checkVisibility());
              const { width, right } = forms[0].getBoundingClientRect();
              return forms.length > 1 || right > innerWidth || width < 0.79 * forms[0].getAttribute("width");
            });
            const ids = unfit.map((figure) => figure.closest("[id]").id);
            return document.documentElement.scrollWidth > innerWidth ? ["the page", ...ids] : ids;
          });
          assert.deepEqual(faults, [], `${file} at ${viewport.width} px`);
        }
      }
    }));

  for (const [host, viewport] of [
    ["folder", DESKTOP],
    ["folder", PHONE],
    ["server", DESKTOP],
    ["server", PHONE],
  ] as const) {
    describe(`from a ${host}, at ${viewport.width} px`, () => {
      const visit = (path, use, options = {}) => withSite(bases[host], path, use, { viewport, ...options });
      const shoot = (page, name) =>
        host === "folder" &&
        page.screenshot({ path: join(KIT, "reports", "screenshots", `site-${name}-${viewport.width}.png`) });

      it("starts with Boot 3.5 and the core, and leads from the diagram through the chapters", () =>
        visit(host === "server" ? "" : "index.html", async (page) => {
          await assertChoice(page, ["boot-3.5", "boot", "core"]);
          await shoot(page, "start");
          await page.keyboard.press("Tab");
          assert.equal(await page.evaluate(() => document.activeElement.type), "search");
          assert.equal(await page.locator(".way a").count(), BOXES.length);
          await follow(page, page.locator(".way a", { hasText: "Interceptors admit it" }));
          await assertInSight(page, page.getByRole("heading", { name: "The interceptor chain" }));
          await shoot(page, "chapter");
          const core = catalogue.filter(
            ({ file, tags }) =>
              file.includes("05-interceptors") && levelOf(tags) === "core" && holdsIn("spring-6.2", tags, "boot"),
          );
          assert.deepEqual(
            await shownIds(page),
            core.map(({ id }) => id),
          );
          await page.locator(".turn").scrollIntoViewIfNeeded();
          assert.equal(await topOf(page.locator(".top")), 0);
          for (const name of ["Version", "Set-up", "Level"]) {
            const { x, width } = await control(page, name).boundingBox();
            assert.ok(x >= 0 && x + width <= viewport.width, name);
          }
          await shoot(page, "end");
          await follow(page, page.locator(".turn a:visible", { hasText: "Next" }));
          assert.match(await page.locator("h1").innerText(), /^6\. /);
          await shoot(page, "overview");
        }));

      it("has a first reading with one scenario of each stage", () =>
        visit("index.html?version=boot-2.7&setup=bare", async (page) => {
          await follow(page, page.getByRole("link", { name: "a first reading", exact: true }));
          await assertChoice(page, ["boot-2.7", "bare", "core"]);
          assert.equal(await page.locator(".steps:visible").count(), STAGE_NAMES.length);
          await shoot(page, "first-reading");
        }));

      it("hides what is false in Boot, says so at a link to it, and changes the choice only when asked", () => {
        const id = ONLY_BARE;
        return visit(addressOf(id, "?level=all"), async (page) => {
          await assertChoice(page, ["boot-3.5", "boot", "all"]);
          assert.equal(await byId(page, id).isVisible(), false);
          const notice = page.locator(".notice.instead");
          assert.match(await notice.innerText(), /does not hold for Boot 3\.5\. It holds .*bare Spring/);
          await assertInSight(page, notice);
          await shoot(page, "hidden");
          await notice.getByRole("button", { name: "Switch to bare Spring 6.2" }).click();
          await assertChoice(page, ["boot-3.5", "bare", "all"]);
          await assertInSight(page, byId(page, id).locator(".steps"));
          assert.match(await byId(page, id).locator(".where").innerText(), /bare Spring/);
          await shoot(page, "offered");
        });
      });

      it("draws the calls of the chosen set-up", () =>
        visit(addressOf("INT-6.1", "?level=all"), async (page) => {
          const calls = () => byId(page, "INT-6.1").locator(".diagram:visible").textContent();
          assert.match(await calls(), /\[error\]/);
          await control(page, "Set-up").selectOption("bare");
          assert.doesNotMatch(await calls(), /\[error\]/);
        }));

      it("keeps the reader's place when the choice changes", () =>
        visit(addressOf("INT-6"), async (page) => {
          const top = await topOf(byId(page, "INT-6"));
          await control(page, "Level").selectOption("all");
          assert.ok(Math.abs((await topOf(byId(page, "INT-6"))) - top) <= 2);
        }));

      it("comes back from the glossary, from Spring's source and from a reload to the same place and choice", () =>
        visit(addressOf("CTX-1"), async (page) => {
          await control(page, "Version").selectOption("boot-2.7");
          await control(page, "Level").selectOption("all");
          for (const index of [0, 1, 2]) await page.locator(".scenario:not([open]):visible .name").nth(index).click();
          const shown = await shownIds(page);
          const rule = byId(page, "CTX-8");
          const returnsTo = async (link, leave, comeBack = () => page.goBack()) => {
            await link.evaluate((one) => one.scrollIntoView({ block: "center" }));
            const top = await topOf(link);
            await leave();
            await comeBack();
            assert.ok(Math.abs((await topOf(link)) - top) <= 2, `${await topOf(link)} was ${top}`);
            await assertChoice(page, ["boot-2.7", "boot", "all"]);
            assert.deepEqual(await shownIds(page), shown);
          };
          const term = rule.locator(".term", { hasText: "registry" });
          await returnsTo(term, async () => {
            await follow(page, term);
            await assertInSight(page, byId(page, "registry"));
            await assertChoice(page, ["boot-2.7", "boot", "all"]);
            await shoot(page, "glossary");
          });
          const source = rule.locator(".names:visible a").first();
          await returnsTo(source, async () => {
            await follow(page, source);
            assert.match(page.url(), /blob\/v5\.3\./);
          });
          await returnsTo(
            source,
            () => page.reload(),
            () => {},
          );
          const own = rule.locator("h3 .id");
          await returnsTo(own, () => own.click());
        }));

      it("finds what a reader has in hand", () =>
        visit("glossary.html?version=boot-4.0&level=standard", async (page) => {
          for (const [query, first] of [
            [TRACE_LINE, /^INT-1 /],
            ["org.springframework.web.servlet.FlashMap", /^FLASH-1 /],
            ["applyPreHandle()", /^INT-1 /],
            ['"the first one in is the last one out"', /^The interceptor chain/],
            ["Interceptors wrap the handler", /^5\. Interceptors wrap the handler/],
            ["Path patterns", /^Path patterns/],
            ["foreign context", /^foreign context/],
            ["@quirk", /^@quirk/],
            ["X-Frame-Options", /^[A-Z]+-\d+ /],
          ] as const)
            assert.match((await search(page, query))[0], first, query);
          await assertChoice(page, ["boot-4.0", "boot", "standard"]);

          assert.match((await search(page, "applyPreHandel"))[0], /^INT-1 /);
          assert.match(await page.locator("#outcome").innerText(), /The nearest is applyPreHandle\./);
          await shoot(page, "nearest");

          await search(page, "arg-6.5");
          assert.match(await page.locator(".outside").innerText(), /does not hold for Boot 4\.0.*Boot 2\.7 to 3\.3/);
          await shoot(page, "other-version");
          await follow(page, page.locator(".outside a"));
          assert.equal((await choiceShown(page))[0], "boot-3.3");
          await assertInSight(page, byId(page, "ARG-6.5").locator(".steps"));
        }));

      it("searches while the reader types, and keeps a search and its place through Back", () =>
        visit("search.html?setup=bare", async (page) => {
          await page.getByRole("searchbox").pressSequentially("interceptor");
          await page.waitForURL(/q=interceptor/);
          await shoot(page, "search");
          const link = page.locator("#results h3 a").nth(12);
          await link.evaluate((one) => one.scrollIntoView({ block: "center" }));
          const top = await topOf(link);
          await follow(page, link);
          await assertChoice(page, ["boot-3.5", "bare", "core"]);
          await page.goBack();
          assert.equal(await page.getByRole("searchbox").inputValue(), "interceptor");
          assert.ok(Math.abs((await topOf(link)) - top) <= 2);
        }));

      it("explains a tag and the diagrams, one click from a scenario", async () => {
        for (const tag of ["quirk", "container"]) {
          const { id } = catalogue.find(({ tags }) => tags.includes(`@${tag}`) && holdsIn("spring-6.2", tags, "boot"));
          const check = async (page) => {
            await shoot(page, `dark-${tag}`);
            await follow(page, byId(page, id).getByRole("link", { name: `@${tag}` }));
            await assertInSight(page, byId(page, tag));
            await page.goBack();
            await follow(page, byId(page, id).getByRole("link", { name: "Calls" }));
            await assertInSight(page, page.getByRole("heading", { name: "Diagrams" }));
            await shoot(page, "dark-notation");
          };
          await visit(addressOf(id, "?level=all"), check, { colorScheme: "dark" });
        }
      });

      it("is readable and labelled without JavaScript", () => {
        const id = ONLY_BARE;
        const check = async (page) => {
          assert.match(await byId(page, id).locator(".where").innerText(), /bare Spring/);
          assert.match(await page.locator("main").innerText(), /^Without JavaScript/);
          assert.equal(await control(page, "Version").isVisible(), false);
          await shoot(page, "no-script");
        };
        return visit(addressOf(id), check, { javaScriptEnabled: false });
      });
    });
  }
});
