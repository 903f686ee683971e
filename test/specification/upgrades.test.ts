import assert from "node:assert/strict";
import { test } from "node:test";
import { BOOT_LINES } from "../../runner/adapters/boot-releases";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { readProjectFile } from "../../tools/documents/generated";
import { upgradeSections } from "../../tools/documents/versions";
import { droppedProperties } from "../../tools/upgrades/properties";
import { changesAt, LINES, noteVerdict, parseRecord, RECORD_FILE } from "../../tools/upgrades/record";
import { Project } from "../support/project";

const { releases } = parseRecord(readProjectFile(RECORD_FILE));

function scenarioWith(tags) {
  const text = `Feature: Shop
  @SHOP-1
  Rule: Orders are listed
    @SHOP-1.1 ${tags}
    Scenario: A list
      When the client sends GET /orders
`;
  return loadCatalogue([new Project({ "shop.feature": text }).path("shop.feature")]);
}

const since = (line) => ({ "SHOP-1.1": LINES.slice(LINES.indexOf(line)).join(" ") });
const note = (release, more = {}) => ({ release, likelihood: "rare", ids: ["SHOP-1"], change: "Listed.", ...more });

function guide(tags, passesOn, ...notes) {
  const { boot, bare } = upgradeSections(scenarioWith(tags), { releases, passesOn }, notes);
  return [...boot, ...bare].join("\n");
}

const stepOf = (text) =>
  text
    .slice(0, text.indexOf("- Listed."))
    .match(/^## .*/gm)
    .at(-1);

test("a change stands in the step in which the record shows it", () => {
  assert.equal(stepOf(guide("@since-6.2", since("3.2"), note("3.2"))), "## Boot 3.1 to 3.2");
  assert.throws(() => guide("@since-6.2", since("3.2"), note("3.0")), /No note for Boot 3\.2 covers SHOP-1\.1/);
  assert.throws(
    () => guide("@since-6.2", since("3.2"), note("3.2"), note("3.4")),
    /for 3\.4 names SHOP-1, where nothing/,
  );
});

test("a change that no profile shows needs a note too", () => {
  assert.throws(() => guide("", since("3.3")), /No note for Boot 3\.3/);
  assert.match(guide("", since("3.3"), note("3.3")), /Listed\. \*Not shown without Boot/);
});

test("a scenario with a version tag has to be run before it is placed", () => {
  assert.throws(() => guide("@since-6.2", {}, note("3.0")), /--write --only SHOP-1\.1/);
});

test("what only bare Spring shows stands under its profile", () => {
  assert.equal(stepOf(guide("@bare-since-7.0", {}, note("spring-7.0"))), "## From 6.2 to 7.0");
  assert.match(guide("@since-6.2 @setup-bare", {}, note("spring-6.2")), /Not shown for Boot/);
  assert.throws(() => guide("@bare-since-7.0", {}), /No note for spring-7\.0 covers SHOP-1\.1/);
});

test("a likely breakage needs a remedy", () => {
  const likely = (more) => guide("@since-7.0", since("4.0"), note("4.0", { likelihood: "likely", ...more }));
  assert.throws(() => likely(), /SHOP-1 has no remedy/);
  const told = likely({ exceptions: ["SoldOut"], remedy: { text: "Set:", properties: ["shop.open=true"] } });
  assert.match(told, /Exception: `SoldOut`\n {2}- Remedy: Set: `shop\.open=true`\./);
});

test("playing what changes at each line moves a change from its tag to its release", () => {
  const [entry] = scenarioWith("@since-6.2");
  const record = { releases, passesOn: {} };
  const played = LINES.filter((line) => {
    if (!changesAt(record, entry, line)) return false;
    noteVerdict(record, entry, line, line >= "3.2");
    return true;
  });
  assert.deepEqual(played, ["2.7", "3.0", "3.1", "3.2"]);
  assert.deepEqual(record.passesOn, since("3.2"));
});

test("a property is dropped when the metadata loses it, or marks it as an error", () => {
  const jar = (...properties) => [
    {
      name: "spring-boot",
      files: () => [
        { name: "META-INF/spring-configuration-metadata.json", text: () => JSON.stringify({ properties }) },
      ],
    },
  ];
  const older = jar(...["server.a", "server.b", "server.c", "spring.kafka.d"].map((name) => ({ name })));
  const newer = jar(
    { name: "server.a", deprecation: { level: "error", replacement: "spring.web.a" } },
    { name: "server.b", deprecation: { replacement: "spring.web.b" } },
  );
  assert.deepEqual(droppedProperties(older, newer), { "server.a": "spring.web.a", "server.c": "" });
});

test("the kit's table of releases has the Spring that each was seen to bring", () => {
  const seen = Object.values(releases).map(({ boot, spring }) => ({ boot, spring }));
  assert.deepEqual(
    seen,
    BOOT_LINES.map(({ last }) => last),
  );
});
