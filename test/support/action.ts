import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { KIT } from "./project";

export const ACTION = parse(readFileSync(join(KIT, "action.yml"), "utf8"));

/** Starts the action as GitHub documents it: its main file, with each input or its default in INPUT_NAME. */
export function startAction(project, inputs, { actionRoot = KIT, env = {} } = {}) {
  for (const name of Object.keys(inputs)) assert.ok(ACTION.inputs[name], `action.yml has no input "${name}"`);
  const variables = Object.keys(ACTION.inputs).map((name) => [
    `INPUT_${name.toUpperCase()}`,
    inputs[name] ?? ACTION.inputs[name].default ?? "",
  ]);
  const github = { CI: "true", GITHUB_WORKSPACE: project.folder, GITHUB_STEP_SUMMARY: project.path("summary.md") };
  const main = join(actionRoot, ACTION.runs.main);
  return project.spawn(process.execPath, [main], { ...Object.fromEntries(variables), ...github, ...env });
}

export const runAction = (project, inputs, actionRoot = KIT) => startAction(project, inputs, { actionRoot }).finished;
