import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it, mock } from "node:test";
import Ajv from "ajv/dist/2020";
import { clearReports, report } from "../../runner/compare/report";
import { ruleTitles } from "../../runner/compare/rule-titles";
import {
  answer,
  cause,
  comparison,
  difference,
  hostileComparison,
  largeComparison,
  unexplained,
} from "../support/comparison";
import { KIT, Project } from "../support/project";

/** Everything that `report` prints and writes. */
function reportsOf(compared, options = {}) {
  const project = new Project();
  const [log, error] = [mock.method(console, "log", () => {}), mock.method(console, "error", () => {})];
  Object.assign(process.env, { GITHUB_STEP_SUMMARY: project.path("summary.md"), NO_COLOR: "1" });
  try {
    const code = report(compared, { folder: project.path("out"), github: true, ...options });
    const printed = ({ mock: { calls } }) => calls.flatMap((call) => call.arguments[0].split("\n"));
    const isAnnotation = (line) => line.startsWith("::");
    return {
      project,
      code,
      terminal: printed(log)
        .filter((line) => !isAnnotation(line))
        .join("\n"),
      annotations: printed(log).filter(isAnnotation),
      stderr: printed(error).join("\n"),
      summary: project.read("summary.md"),
      page: project.read("out/report.html").replace(/^.*<body>|<script>\/\/.*$/gs, ""),
      junit: project.read("out/junit.xml"),
      json: project.read("out/comparison.json"),
    };
  } finally {
    mock.restoreAll();
  }
}

const FOR_PEOPLE = ["terminal", "summary", "page", "junit"];
const lastLine = (text) => text.split("\n").at(-1);
const countsOf = (junit) => /<testsuites .*?(failures="\d+" errors="\d+")/.exec(junit)[1];

describe("the reports of a comparison", () => {
  it("each tell a cause whole, call the unexplained so, and give the gaps, the noise and the verdict", () => {
    const reports = reportsOf(comparison());
    const told = [
      /A trailing slash no longer matches\./,
      /GET \/orders/,
      /curl -g --path-as-is -i \S+127\.0\.0\.1:8081\/orders\//,
      /status 200 → 404/,
      /PATH-7\S* A file extension makes another path/,
      /npx dispatch-tck explain PATH-7/,
      /Spring does this from Boot 3\.0 on/,
      /Map both spellings.*shop\.slash=true/s,
      /Unexplained: The header.*vary: Origin.*vary: Accept/s,
      /a guessed value.*GET \/orders\/\{id\}.*id: 1/s,
      /noise: timestamp \(12 probes\)/,
      /The builds differ: 2 differences of 2 causes \(1 unexplained\)\. 40 probes compared, on 2 of 3 routes, 1 not judged\./,
    ];
    for (const name of FOR_PEOPLE)
      for (const pattern of told) assert.match(reports[name], pattern, `${name}: ${pattern}`);
    assert.equal(reports.code, 1);
    assert.match(lastLine(reports.terminal), /^The builds differ/);
    assert.match(reports.terminal, /^Report: .*report\.html$/m);
    assert.doesNotMatch(reports.terminal, /date: one/);
    assert.equal(countsOf(reports.junit), 'failures="2" errors="0"');
    assert.equal(reports.annotations.length, 2);
  });

  it("are green where the baseline accepts all, and name its entries that are gone", () => {
    const baseline = { file: "accepted.yaml", accepted: [cause()], gone: ["GET /old"], updated: false };
    const reports = reportsOf(comparison({ causes: [], baseline }));
    assert.equal(reports.code, 0);
    assert.equal(countsOf(reports.junit), 'failures="0" errors="0"');
    for (const name of FOR_PEOPLE)
      for (const pattern of [/A trailing slash no/, /no longer differ: GET \/old/, /No difference beyond the baseline/])
        assert.match(reports[name], pattern, name);
    assert.match(reports.annotations.join("\n"), /^::warning [^\n]*GET \/old[^\n]*$/);
  });

  it("each say so if there is no verdict, though nothing differed", () => {
    const reports = reportsOf(comparison({ causes: [], noVerdict: "NEW stopped answering." }));
    assert.equal(reports.code, 2);
    for (const name of FOR_PEOPLE) {
      assert.match(reports[name], /No verdict/, name);
      assert.doesNotMatch(reports[name], /No difference/, name);
    }
    for (const name of ["stderr", "summary", "page", "junit", "json"]) assert.match(reports[name], /NEW stopped/, name);
    assert.equal(countsOf(reports.junit), 'failures="0" errors="1"');
    assert.match(reports.annotations[0], /^::error .*NEW stopped/);
  });

  it("give a title once that several of the cited ids share", () => {
    const reports = reportsOf(comparison({ causes: [cause({ rules: ["PATH-7.1", "PATH-7.2"] })] }));
    for (const name of FOR_PEOPLE) assert.match(reports[name], /PATH-7\.1, PATH-7\.2\S* A file extension/, name);
  });

  it("pick out the cookie that changed", () => {
    const [old, now] = ["a=1\nb=1", "a=1\nb=1; Secure"].map((lines) => answer(200, "", { "set-cookie": lines }));
    const differences = [difference("/", { old, new: now, changes: ["set-cookie: Secure is new"] })];
    const { terminal, page } = reportsOf(comparison({ causes: [unexplained({ differences })] }));
    assert.deepEqual(terminal.match(/set-cookie: \w=.*/g), ["set-cookie: b=1", "set-cookie: b=1; Secure"]);
    assert.deepEqual(page.match(/(?<=<mark>)[^<]*/g), ["set-cookie: b=1", "set-cookie: b=1; Secure"]);
  });

  it("show long bodies where they part", () => {
    const [old, now] = ["before", "after"].map((word) => answer(200, `${"a".repeat(5000)}${word}${"z".repeat(5000)}`));
    const reports = reportsOf(
      comparison({ causes: [unexplained({ differences: [difference("/", { old, new: now })] })] }),
    );
    for (const name of FOR_PEOPLE) assert.match(reports[name], /…a+beforez+….*…a+afterz+…/s, name);
  });

  it("never show a part of a curl line", () => {
    const request = { method: "POST", target: "/upload", headers: {}, body: "b".repeat(5000) };
    const compared = comparison({ causes: [cause({ differences: [difference("", { request })] })] });
    const reports = reportsOf(compared);
    assert.doesNotMatch(reports.terminal + reports.annotations, /curl -/);
    for (const text of [reports.summary, reports.page, reportsOf(compared, { verbose: true }).terminal])
      assert.ok(text.includes(request.body));
  });

  it("stay small however much differs, and --verbose and comparison.json have it all", () => {
    for (const causes of [2, 1200]) {
      const reports = reportsOf(largeComparison(1200, causes));
      assert.ok(reports.terminal.split("\n").length <= 120);
      assert.ok(reports.annotations.length <= 10 && Buffer.byteLength(reports.summary) < 2 ** 20);
      assert.ok(reports.page.match(/<details/g).length <= 200);
      assert.match(reports.page, /comparison\.json has (580 more differences|1000 differences of 1000 causes more)/);
      assert.equal(JSON.parse(reports.json).causes.flatMap(({ differences }) => differences).length, 1200);
    }
    const { terminal } = reportsOf(largeComparison(400, 40), { verbose: true });
    assert.equal(new Set(terminal.match(/\/orders\/\d+\/\d+/g)).size, 400);
  });

  it("keep a service's and a document's text as text", () => {
    for (const verbose of [false, true]) {
      const reports = reportsOf(hostileComparison(), { verbose });
      for (const text of [...FOR_PEOPLE.map((name) => reports[name]), reports.stderr, ...reports.annotations]) {
        assert.match(text, /alert\(1\)/);
        assert.doesNotMatch(text, /[^\P{Cc}\n]|[\u202e\ufffd]/u);
      }
      assert.doesNotMatch(reports.page + reports.junit, /<script|<img|\]\]>/);
      assert.doesNotMatch(`${reports.terminal}\n${reports.stderr}`, /^\s*::|##\[/m);
      assert.deepEqual(
        reports.annotations.map((line) => /^::\w+ title=[^:,]+::/.test(line)),
        [true, true, true],
      );
      const outsideCode = reports.summary.replace(/^(`{3,})text\n.*?\n\1$/gms, "").replace(/\\.|<\/?code>/g, "");
      assert.doesNotMatch(outsideCode, /[<`[]|@someone|^# |:\/\//m);
    }
  });
});

describe("comparison.json", () => {
  it("is the comparison, and fits its schema", () => {
    const schema = JSON.parse(readFileSync(join(KIT, "reporters", "comparison.schema.json"), "utf8"));
    const validate = new Ajv({ validateFormats: false }).compile(schema);
    for (const compared of [comparison(), hostileComparison()]) {
      const { json } = reportsOf(compared);
      assert.equal(json, `${JSON.stringify(JSON.parse(json), null, 2)}\n`);
      assert.deepEqual(JSON.parse(json), JSON.parse(JSON.stringify(compared)));
      assert.ok(validate(JSON.parse(json)), JSON.stringify(validate.errors));
    }
  });

  it("cuts a long body between characters, and says so", () => {
    const differences = [
      difference("/", { old: answer(200, "a".repeat(2000)), new: answer(200, `a${"😀".repeat(1000)}`) }),
    ];
    const [stored] = JSON.parse(reportsOf(comparison({ causes: [cause({ differences })] })).json).causes[0].differences;
    assert.deepEqual(stored.old, differences[0].old);
    assert.deepEqual([stored.new.body, stored.new.cut], [`a${"😀".repeat(999)}`, true]);
  });
});

describe("before a comparison", () => {
  it("its earlier reports go, and other files stay", () => {
    const { project } = reportsOf(comparison());
    project.write("out/notes.txt", "mine");
    clearReports(project.path("out"));
    assert.deepEqual(readdirSync(project.path("out")), ["notes.txt"]);
  });

  it("a baseline in the place of a report stops it", () => {
    const project = new Project();
    assert.throws(() => clearReports(project.folder, project.path("comparison.json")), /where a report goes/);
  });

  it("a file that is not its own stops it, and is kept", () => {
    for (const name of ["report.html", "junit.xml", "comparison.json"]) {
      const { project } = reportsOf(comparison());
      project.write(`out/${name}`, "mine");
      assert.throws(() => clearReports(project.path("out")), RegExp(`${name}, which .compare. did not write.*--out`));
      assert.deepEqual(readdirSync(project.path("out")), [name]);
    }
    const ofRun = new Project({ "results.json": "{}", "junit.xml": '<testsuites name="express">' });
    assert.throws(() => clearReports(ofRun.folder), /which `run` wrote/);
  });
});

it("a rule and a scenario have their titles, and an unknown id has none", () => {
  const titles = ruleTitles(["INT-2", "INT-2.1", "NONE-1"]);
  assert.match(titles.get("INT-2.1"), /^The last interceptor in is the first one out/);
  assert.ok(titles.get("INT-2") && titles.get("INT-2") !== titles.get("INT-2.1"));
  assert.equal(titles.has("NONE-1"), false);
});
