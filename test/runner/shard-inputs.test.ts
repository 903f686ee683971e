import assert from "node:assert/strict";
import { it } from "node:test";
import { crc32 } from "node:zlib";
import { shardInputs } from "../../runner/results/shard-inputs";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { Project } from "../support/project";
import { SHOP } from "../support/shop";

/** Just the directory of a JAR with one class. */
function jarOf(content, time) {
  const [entry, end] = [Buffer.alloc(46), Buffer.alloc(22)];
  entry.write("PK\x01\x02", "latin1");
  entry.writeUInt32LE(time, 12);
  entry.writeUInt32LE(crc32(content), 16);
  entry.writeUInt16LE("A.class".length, 28);
  end.write("PK\x05\x06", "latin1");
  return Buffer.concat([entry, Buffer.from("A.class"), end]);
}

const FILES = {
  "team.yml": "a: 1\n",
  "team.jar": jarOf("one", 1),
  "classes/A.class": "one",
  "Host.java": "one",
  "steps.js": "one",
  "shop.feature": SHOP,
};

function inputsWith(changes) {
  const { path } = new Project({ ...FILES, ...changes });
  const additions = [...["team.yml", "team.jar", "classes"].map(path), "org.example:starter:1.0"];
  const given = { with: additions, host: path("Host.java"), require: [path("steps.js")] };
  return shardInputs(given, loadCatalogue([path("shop.feature")]));
}

it("tells files of one name apart by what they hold, and not by their times or line ends", () => {
  const before = inputsWith({});
  const differing = (changes) =>
    Object.entries(inputsWith(changes)).flatMap(([name, digest]) => (before[name] === digest ? [] : name));
  assert.deepEqual(differing({ "team.yml": "a: 1\r\n", "team.jar": jarOf("one", 2) }), []);
  for (const file of ["team.yml", "classes/A.class", "classes/B.class", "Host.java"])
    assert.deepEqual(differing({ [file]: "two" }), ["additions"], file);
  assert.deepEqual(differing({ "team.jar": jarOf("two", 1) }), ["additions"]);
  assert.deepEqual(differing({ "steps.js": "two" }), ["steps"]);
  assert.deepEqual(differing({ "shop.feature": SHOP.replace("is 401", "is 403") }), ["scenarios"]);
});
