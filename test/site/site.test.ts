import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { GLOSSARY } from "../../reporters";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { bookOf, rulesIn } from "../../tools/site/book";
import { DEFAULT_CHOICE, describeView, readChoice } from "../../tools/site/choice";
import { diagramsOf } from "../../tools/site/pages/diagrams";
import { Atlas, paginate } from "../../tools/site/pagination";
import { describePresence, isShown, nearestChoice, presenceWhere } from "../../tools/site/presence";
import { corpusOf } from "../../tools/site/search/collect";
import { Finder, isTopic } from "../../tools/site/search/finder";
import { MAX_FILE_BYTES, requireSound } from "../../tools/site/site";
import { parseRecord, RECORD_FILE } from "../../tools/upgrades/record";

const catalogue = loadCatalogue();
const record = parseRecord(readFileSync(RECORD_FILE, "utf8"));
const book = bookOf(catalogue, record, []);
const choice = (query) => readChoice(new URLSearchParams(query)).choice;
const scenarioIn = (chapters, id) =>
  rulesIn(chapters)
    .flatMap(({ scenarios }) => scenarios)
    .find((one) => one.id === id);

describe("where the site says that a scenario holds", () => {
  it("names set-ups and ranges of versions", () => {
    const described = (holds) => describePresence(presenceWhere(holds));
    assert.equal(
      described(({ setup }) => setup === "bare"),
      "only bare Spring (every version)",
    );
    assert.equal(
      described(({ setup, version }) => setup === "boot" && version.spring !== "6.1"),
      "only Boot 2.7 to 3.1, 3.4 to 4.2",
    );
    assert.equal(describePresence(scenarioIn(book, "ARG-6.5").presence), "Boot 2.7 to 3.3 and bare Spring 5.3");
  });

  it("offers the smallest change that shows it", () => {
    const { presence } = scenarioIn(book, "ARG-6.5");
    assert.equal(describeView(nearestChoice(presence, DEFAULT_CHOICE)), "Boot 3.3");
    assert.equal(describeView(nearestChoice(presence, choice("setup=bare"))), "bare Spring 5.3");
    assert.equal(nearestChoice(presence, choice("level=all")).level, "edge");
  });

  it("draws a line of Boot between two profiles both ways, if they differ", () => {
    const run = (profile, status) => ({
      profile,
      setup: "boot" as const,
      scenarios: [
        {
          id: "INT-1.1",
          verdict: "passed",
          events: [],
          exchanges: [{ request: { method: "GET", path: "/" }, response: { status } }],
        },
      ],
    });
    const entries = catalogue.filter(({ id }) => id === "INT-1.1");
    const runs = [run("spring-5.3", 404), run("spring-6.2", 405)];
    const figures = diagramsOf(scenarioIn(bookOf(entries, record, runs), "INT-1.1"));
    const statuses = (query) =>
      figures
        .filter(({ source }) => isShown(/data-in="(\d+)"/.exec(source)[1], choice(query)))
        .map(({ source }) => /client: (\d+)/.exec(source)[1]);
    assert.deepEqual(["version=2.7", "version=3.1", "version=3.5"].map(statuses), [["404"], ["404", "405"], ["405"]]);
  });
});

describe("the site's pages", () => {
  it("split a chapter by feature and a feature by rule, and lose no rule", () => {
    const sheets = paginate(book, (features) => features.flatMap(({ rules }) => rules).length <= 3);
    const texts = sheets.filter(({ kind }) => kind !== "overview").map((sheet) => rulesIn([sheet]));
    assert.ok(texts.every(({ length }) => length <= 3));
    assert.deepEqual(
      texts.flat().map(({ id }) => id),
      rulesIn(book).map(({ id }) => id),
    );
    requireSound(sheets.map(({ file }) => [file, ""]));
  });

  it("are refused if one is too large, or two have one name", () => {
    assert.throws(() => requireSound([["a.html", "é".repeat(MAX_FILE_BYTES / 2 + 1)]]), /a\.html would have 500002/);
    const page: [string, string] = ["a.html", ""];
    assert.throws(() => requireSound([page, page]), /Two pages/);
  });
});

describe("the site's search", () => {
  const finder = new Finder(corpusOf(book, new Atlas(paginate(book, () => true))));
  const found = (query) =>
    finder
      .find(query)
      .sections.flatMap(({ hits }) => hits)
      .map((hit) => (isTopic(hit) ? hit.title : (hit.scenarios[0] ?? hit.found.rule).id));

  it("finds ids, however they were pasted", () => {
    for (const query of ["INT-3.1", "@int-3.1", "#INT-3.1", "(INT-3.1)", "INT-3.1  When the second of three refuses"])
      assert.deepEqual(found(query), ["INT-3.1"], query);
    assert.deepEqual(found("INT-1, INT-2"), ["INT-1", "INT-2"]);
    assert.equal(found("ARG-16.3[placeholder]")[0], "ARG-16.3[placeholder]");
  });

  it("finds chapters and terms by their titles", () => {
    for (const title of [book[2].title, book[7].title, GLOSSARY[1].term, GLOSSARY.at(-1).term])
      assert.equal(found(title)[0], title);
  });

  it("keeps to the order of a quoted phrase", () => {
    assert.equal(found("“runs in order, before the handler”")[0], "INT-1");
    assert.equal(finder.find('"handler the before order in runs"').isGuess, true);
  });

  it("finds signs as they stand, and guesses nothing for them", () => {
    assert.ok(found("/**").some((id) => id.startsWith("PATH-")));
    assert.deepEqual(finder.find("§§"), { sections: [], isGuess: true });
  });

  it("says what is nearest", () => {
    assert.equal(finder.find("INT-3.91").nearest, "INT-3.1");
    assert.equal(finder.find("traling slsh").nearest, "trailing slash");
  });
});
