import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import fc from "fast-check";
import { parse } from "yaml";
import { readBaseline, writeBaseline } from "../../runner/compare/baseline";
import { keyOf } from "../../runner/compare/plan";
import { NoVerdictError } from "../../runner/ending/exit";
import { LIMITS } from "../../runner/files/limits";
import { answer, cause, difference, HOSTILE, largeComparison, unexplained } from "../support/comparison";
import { Project } from "../support/project";

const FILE = "accepted.yaml";
const slashes = (...targets) => cause({ differences: targets.map((target) => difference(target)) });
const essence = ({ request, old, new: now }) => JSON.parse(JSON.stringify({ request, old, new: now }));

class Team extends Project {
  open = (mayBeMissing = false) => readBaseline(this.path(FILE), { mayBeMissing });
  text = () => this.read(FILE);
  edit = (from, to) => this.write(FILE, this.text().replace(from, to));
  targets = () => this.open().accepted.map(({ request }) => request.target);
  update(causes, kept = []) {
    writeBaseline(this.open(true), causes, kept);
    return this;
  }
}

const assertRefused = (work, message) =>
  assert.throws(work, (error) => error instanceof NoVerdictError && (assert.match(error.message, message) ?? true));

describe("what is written", () => {
  it("is grouped by cause, in an order that does not hang on the run's", () => {
    const text = new Team().update([unexplained(), slashes("/b/", "/a/")]).text();
    assert.equal(new Team().update([slashes("/a/", "/b/"), unexplained()]).text(), text);
    assert.deepEqual(
      parse(text).causes.map((group) => [group.cause, ...group.differences.map(({ request }) => request)]),
      [
        ["A trailing slash no longer matches.", "GET /a/", "GET /b/"],
        ["Unexplained: The header `vary` has another value.", "GET /orders"],
      ],
    );
  });

  it("is read back exactly, whatever the characters, also after an editor has trimmed its lines", () => {
    const pieces = [
      ..." \t\n\r\0\u0085\u007f\u00a0\u2028\u202e\ufeff\ud800é😀#:-?'\"\\|>&*!%@`[{,~a0",
      "\n",
      "\n",
      "a",
      "a",
    ];
    const words = ["null", "---", "...", "<<", "__proto__", "constructor", "=======", "0x1F", "x".repeat(401), HOSTILE];
    const text = fc.array(fc.constantFrom(...pieces, ...words), { maxLength: 6 }).map((parts) => parts.join(""));
    const headers = fc.array(fc.tuple(text, text), { maxLength: 2 }).map(Object.fromEntries);
    const said = fc.tuple(fc.nat(599), text, headers).map((fields) => answer(...fields));
    const request = fc.record({ method: fc.constant("PUT"), target: text, headers, body: text, padding: fc.nat() });
    const samples = fc.sample(fc.record({ request, old: said, new: said }), { seed: 1, numRuns: 400 });
    samples.push(difference("/cut", { old: { ...answer(200, "a"), cut: true }, new: answer(0) }));

    const team = new Team().update([cause({ differences: samples.map((one) => difference("", one)) })]);
    assert.doesNotMatch(team.text(), /[^\P{Cc}\n]|[\u2028\u202e\ufeff]/u);
    team.write(
      FILE,
      team
        .text()
        .replace(/[^\S\n]+$/gm, "")
        .trimEnd(),
    );
    const byRequest = (all) => Object.fromEntries(all.map((one) => [keyOf(one.request), essence(one)]));
    assert.deepEqual(byRequest(team.open().accepted), byRequest(samples));
  });

  it("has a long body once, however many answers have it", () => {
    const team = new Team().update(largeComparison(20, 2, "long ".repeat(200)).causes);
    assert.equal(team.text().split("long ".repeat(200)).length, 2);
    assert.deepEqual(new Set(team.open().accepted.map(({ old }) => old.body)), new Set(["long ".repeat(200)]));
  });

  it("has a difference of two causes once, with the changes of both", () => {
    const other = unexplained({ differences: [difference("/a/", { changes: ["vary is gone"] })] });
    const team = new Team().update([slashes("/a/"), other]);
    assert.deepEqual(
      team.open().accepted.map(({ changes }) => changes),
      [["status 200 → 404", "vary is gone"]],
    );
    const before = team.text();
    assert.equal(team.update([other, slashes("/a/")]).text(), before);
  });

  it("may have its times spelt as other tools write them", () => {
    const team = new Team().update([slashes("/a/")]);
    team.edit(/ at: .*/, " at: 2026-01-02 08:34:05.000000+05:30");
    assert.equal(team.open().accepted[0].old.at, answer(200).at);
  });

  it("may accept nothing", () =>
    assert.deepEqual(
      new Team()
        .update([slashes("/a/")])
        .update([])
        .targets(),
      [],
    ));
});

describe("an update", () => {
  it("that changes nothing rewrites no byte", () => {
    const team = new Team().update([slashes("/a/", "/b/")]);
    team.edit("status: 200", "status:    '200'");
    const before = team.text();
    assert.equal(team.update([slashes("/b/")], team.open().accepted.slice(0, 1)).text(), before);
  });

  it("drops what is gone, and keeps what was not compared under its cause", () => {
    const team = new Team().update([slashes("/a/", "/b/")]);
    team.update([unexplained()], team.open().accepted.slice(1).map(essence));
    assert.deepEqual(team.targets(), ["/b/", "/orders"]);
    assert.equal(team.open().accepted[0].cause, cause().title);
  });

  it("keeps each comment with what it stands at, and drops those of an entry that is gone", () => {
    const team = new Team().update([slashes("/b/", "/c/", "/d/")]);
    team.edit(/^# The.*\n.*/, "# top");
    team.edit("  - cause:", "  # at the cause\n$&");
    team.edit("      - request: GET /b/", "      # above b\n$& # beside b");
    team.edit("      - request: GET /c/", "      # above c\n$&");
    team.edit("      - request: GET /d/", "# above d\n$&");
    team.edit("status: 404", "$& # at the status");
    team.edit("content-type: application/json", "$& # at a header");
    team.edit(/$/, "# bottom\n");
    const causes = [
      unexplained({ title: "First" }),
      cause({
        title: "Zebra",
        differences: [difference("/a/"), difference("/b/", { old: answer(201) }), difference("/d/")],
      }),
    ];
    const text = team.update(causes).text();
    assert.match(text, /^# top\n.*# bottom\n$/s);
    assert.match(text, /# at the cause\n +- cause: Zebra/);
    assert.match(text, /# above b\n +# at a header\n +- request: GET \/b\/ # beside b\n/);
    assert.match(text, /# above d\n +- request: GET \/d\//);
    assert.match(text, /status: 404 # at the status/);
    assert.doesNotMatch(text, /above c/);
    assert.equal(
      team
        .update([...causes, slashes("/e/")])
        .update(causes)
        .text(),
      text,
    );
  });

  it("loses no comment, wherever it stands", () => {
    const causes = [slashes("/b/", "/c/"), ...largeComparison(1, 1).causes];
    const team = new Team().update(causes);
    const lines = team.text().trimEnd().split("\n").slice(3);
    const commented = lines.map((line, at) => `${/^ */.exec(line)}# above ${at}.\n${line} # beside ${at}.\n`);
    team.write(FILE, commented.join(""));
    const comments = (text) => text.match(/# \w+ \d+\./g).sort();
    assert.deepEqual(comments(team.update([...causes, unexplained()]).text()), comments(commented.join("")));
    assert.equal(team.targets().length, 4);
  });

  it("keeps the encoding and the line ends", () => {
    const lines = cause({
      differences: [difference("/a/", { old: answer(200, "one\ntwo"), new: answer(200, "é\r\n") })],
    });
    const saved = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
    const team = new Team({ [FILE]: saved(new Team().update([lines]).text()) });
    assert.deepEqual(team.open().accepted.map(essence), lines.differences.map(essence));
    team.update([lines, unexplained()]);
    assert.deepEqual(readFileSync(team.path(FILE)), saved(new Team().update([lines, unexplained()]).text()));
  });

  it("leaves a file alone that was edited meanwhile", () => {
    const team = new Team().update([slashes("/a/")]);
    const file = team.open();
    team.edit(/$/, "# mine\n");
    assertRefused(() => writeBaseline(file, [unexplained()], []), /changed while/);
    assert.match(team.text(), /# mine/);
  });

  it("writes no file that could not be read", () => {
    const team = new Team();
    assertRefused(
      () => team.update(largeComparison(LIMITS.comparisonBaselineEntries + 1, 1, "").causes),
      /20,001 entries/,
    );
    assert.equal(team.has(FILE), false);
  });
});

describe("a bad baseline", () => {
  const good = new Team().update([slashes("/a/", "/b/")]).text();
  const lineOf = (text) => good.slice(0, good.indexOf(text)).split("\n").length;
  const cases = {
    "of run": ["format: 2\nkit: 0.3.0\nprofile: spring-6.2\nINT-1.1\n", /is a baseline of `run`/],
    "of another tool": ["format: 1\ncauses: []\n", /no baseline of `compare`/],
    "of a later kit": [good.replace("format: 1", "format: 2\nother: [}"), /yaml:5: .*format 2.*Upgrade/],
    "with a conflict": [good.replace("causes:", "<<<<<<< HEAD\ncauses:"), /yaml:6: .*merge conflict/],
    "with a tab": [good.replace("  - cause", "\t- cause"), /yaml:7: this is not valid YAML/],
    "with a wrong status": [
      good.replace("status: 404", "status: gone"),
      RegExp(`:${lineOf("status: 404")}: "status": expected a whole`),
    ],
    "with an unknown field": [
      good.replace("        old:", "        why: mine\n$&"),
      RegExp(`:${lineOf("old:")}: .*no field "why"`),
    ],
    "without a time": [good.replace(/ +at: .*\n/, ""), RegExp(`:${lineOf("status: 200")}: "at" is missing`)],
    "with a request twice": [
      good.replace("/b/", "/a/"),
      RegExp(`:${lineOf("GET /b/")}: .*also on line ${lineOf("GET /a/")}`),
    ],
    "with a lost body": [good.replace(/body: .*/, "body: { id: a1 }"), /none with the id a1/],
    "with a lost anchor": [good.replace(/body: .*/, "body: *a1"), /not valid YAML.*a1/],
    "of too many entries": [
      good + "      - request: GET /\n".repeat(LIMITS.comparisonBaselineEntries),
      /limit of 20,000 entries/,
    ],
    "of too many bytes": [Buffer.alloc(LIMITS.comparisonBaselineBytes + 1, "#"), /limit of 32 MiB/],
  };
  for (const [name, [content, message]] of Object.entries(cases)) {
    it(`${name} is refused, also by an update`, () => {
      const team = new Team({ [FILE]: content });
      for (const mayBeMissing of [false, true]) assertRefused(() => team.open(mayBeMissing), message);
    });
  }

  it("that is missing or empty is refused, unless it is about to be written", () => {
    for (const team of [new Team(), new Team({ [FILE]: "\n" })]) {
      assertRefused(team.open, /no baseline at .*--update-baseline/);
      assert.deepEqual(team.update([slashes("/a/")]).targets(), ["/a/"]);
    }
    assertRefused(new Team({ [`${FILE}/inside`]: "" }).open, /is a folder/);
  });

  it("is not one whose entries were deleted by hand", () =>
    assert.deepEqual(new Team({ [FILE]: good.replace(/ +- request.*/s, "") }).targets(), []));
});
