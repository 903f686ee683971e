import { assertExit, KIT, Project } from "../support/project";

const { version } = require("../../package.json");

const downloads = new Project();
/** It is there once `pack` has run. */
export const TARBALL = downloads.path(`dispatch-tck-${version}.tgz`);

/** `npm run` exports its own project's settings, which a new user would not have. */
export const AS_NEW_USER = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(package_|lifecycle_|config_local_prefix)/.test(name))
    .map((name) => [name, undefined]),
);

export const attempt = (project, program, ...args) => project.spawn(program, args, AS_NEW_USER).finished;

export async function succeed(project, program, ...args) {
  const outcome = await attempt(project, program, ...args);
  assertExit(outcome, 0);
  return outcome;
}

export const pack = () => succeed(downloads, "npm", "pack", KIT);
