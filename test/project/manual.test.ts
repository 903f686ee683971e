import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { assertExit, KIT, Project } from "../support/project";

const prose = (page) => readFileSync(join(KIT, page), "utf8").replace(/```.*?```/gs, "");

const firstSample = (page, language) =>
  new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(readFileSync(join(KIT, page), "utf8"))[1];

test("the library's sample is ten lines, and answers as its page says", async (context) => {
  const sample = firstSample("docs/reference-impl.md", "js");
  assert.ok(sample.trim().split("\n").length <= 10);
  const announcePort = '.on("listening", function () { console.log(this.address().port); })';
  const program = sample.trim().replace(/;$/, announcePort);
  const child = spawn(process.execPath, ["-e", program], { cwd: KIT, env: { ...process.env, PORT: "0" } });
  context.after(() => child.kill());
  const origin = `http://127.0.0.1:${Number.parseInt((await once(child.stdout, "data"))[0], 10)}`;

  assert.equal(await (await fetch(`${origin}/orders/7`)).text(), "order 7");
  assert.equal((await fetch(`${origin}/orders/seven`)).status, 400);
  assert.equal((await fetch(`${origin}/orders/7`, { method: "DELETE" })).status, 405);
});

test("the sample feature of the guide to writing scenarios passes", async () => {
  const project = new Project({ "own.feature": firstSample("docs/writing-scenarios.md", "gherkin") });
  assertExit(await project.run("own.feature"), 0);
});

test("the README's scenario passes", async () => {
  const project = new Project({ "own.feature": `Feature: From the README\n${firstSample("README.md", "gherkin")}` });
  assertExit(await project.run("own.feature"), 0);
});

/** As GitHub makes them from headings, and those that are written out. */
const anchorsOf = (page) => [
  ...[...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  ),
  ...[...prose(page).matchAll(/<a id="(.*?)"/g)].map(([, id]) => id),
];

test("every link from one page to another leads to a file, and to a heading if it names one", () => {
  const pages = ["README.md", "features/README.md", ...readdirSync(join(KIT, "docs")).map((name) => `docs/${name}`)];
  const links = pages
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) =>
      [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, target, anchor]) => ({
        page,
        file: target ? join(dirname(page), target) : page,
        anchor,
      })),
    );
  assert.ok(links.length > 50);
  const isDead = ({ file, anchor }) =>
    !existsSync(join(KIT, file)) || (anchor && file.endsWith(".md") && !anchorsOf(file).includes(anchor));
  assert.deepEqual(links.filter(isDead), []);
});

test("the README has at most 80 lines, and CI runs its commands", () => {
  assert.ok(readFileSync(join(KIT, "README.md"), "utf8").trimEnd().split("\n").length <= 80);
  const commands = firstSample("README.md", "sh")
    .replace(/ *#.*/g, "")
    .trim()
    .split(/ && |\n/);
  const steps = readFileSync(join(KIT, ".ci", "run"), "utf8").split("\n");
  assert.equal(commands.length, 3);
  for (const command of commands) assert.ok(steps.includes(`step ${command}`), command);
});

test("the manual's index lists every page", () => {
  const pages = readdirSync(join(KIT, "docs")).filter((name) => name.endsWith(".md") && name !== "README.md");
  assert.deepEqual(
    pages.filter((name) => !prose("docs/README.md").includes(`](${name})`)),
    [],
  );
});
