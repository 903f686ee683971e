// Checks the Spring adapter's compiled classes: jdeps says what each one refers to, and tsort finds the circles.
import { execFileSync, spawnSync } from "node:child_process";

/** What each layer may refer to besides itself. A package under `spring` that is not named here holds concepts. */
const MAY_USE = {
  main: ["setups", "boot", "mockmvc", "webflux", "hosts", "contracts", "helper", "Spring"],
  setups: ["concepts", "contracts", "helper", "Spring"],
  boot: ["setups", "hosts", "concepts", "contracts", "helper", "Spring"],
  mockmvc: ["boot", "setups", "concepts", "contracts", "helper", "Spring"],
  webflux: ["boot", "setups", "concepts", "contracts", "bytecode", "helper", "Spring"],
  hosts: ["contracts", "helper", "Spring"],
  concepts: ["contracts", "bytecode", "helper", "Spring"],
  contracts: ["bytecode", "helper", "Spring"],
  bytecode: ["helper", "Spring"],
  helper: [],
};

const packageOf = (name) => name.slice(0, name.lastIndexOf("."));

/** A package with those below it. */
function folderOf(name) {
  if (name.startsWith("org.springframework.")) return "Spring";
  const [, top, folder = "main"] = packageOf(name).split(".");
  return top === "spring" ? folder : top;
}

const layerOf = (folder) => (folder === "Spring" || folder in MAY_USE ? folder : "concepts");

/** Pairs of one of our classes and a class of ours or Spring's. A nested class counts as the one around it. */
export function referencesIn(jdeps, classes) {
  const options = ["-verbose:class", "-filter:none", "-e", "(dispatchtck|org\\.springframework)\\..*"];
  const listing = execFileSync(jdeps, [...options, classes], { encoding: "utf8", maxBuffer: 2 ** 26 });
  return [...listing.matchAll(/^\s+(dispatchtck[\w.]+)\S*\s+-> ([\w.]+)/gm)].map(([, from, to]) => [from, to]);
}

export function againstTheLayers(references) {
  const forbidden = references.filter((pair) => {
    const [from, to] = pair.map(folderOf);
    return from !== to && !MAY_USE[layerOf(from)].includes(layerOf(to));
  });
  return [...new Set(forbidden.map((pair) => pair.join(" -> ")))].sort();
}

/** The classes and packages that lie on a circle. */
export function onCircles(references) {
  const input = [...references, ...references.map((pair) => pair.map(packageOf))].flat().join("\n");
  const { error, status, stderr } = spawnSync("tsort", { input, encoding: "utf8" });
  const members = [...new Set(stderr?.match(/dispatchtck[\w.]+/g))].sort();
  if (status !== 0 && members.length === 0) throw error ?? new Error(`tsort failed: ${stderr}`);
  return members;
}
