import { extname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { closeLibrary, kitCodeOf, type Library, openLibrary } from "../../steps/library";
import { NoVerdictError } from "../ending/exit";
import { refuseIfAny, warn } from "../ending/problems";
import { filesBelow, lookAt } from "../files/find";
import { KIT_ROOT } from "../installation/kit";

/** More than `--timeout`, so that the limit of a call inside the step comes first: its message says more. */
export const ownStepLimitMs = (timeoutSeconds: number): number => timeoutSeconds * 2000;

/** A copy of Cucumber refuses definitions unless it is the one that loads them. */
export const isOfAnotherCucumber = (error: unknown): boolean =>
  String(error).includes("instance of Cucumber that isn't running");

function filesAt(path: string): string[] {
  const found = path !== "" && lookAt(path);
  if (!found) throw new NoVerdictError(`--require: there is no file or folder at "${path}".`);
  return found.isDirectory() ? filesBelow(path, /\.[cm]?js$/) : [path];
}

function whyNotLoaded(error: unknown): string {
  if (isOfAnotherCucumber(error))
    return `It defines its steps on another copy of Cucumber than the one that runs. Take Given, When and Then from "dispatch-tck/cucumber", of the kit at ${KIT_ROOT}.`;
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_UNKNOWN_FILE_EXTENSION")
    return "This Node can't load such a file. Compile it to JavaScript first.";
  // A syntax error has its place and its line in the stack, above the frames.
  const lines = String((error instanceof Error && error.stack) || error).split("\n");
  return lines.filter((line) => !/^\s+at /.test(line)).join("\n");
}

async function load(file: string): Promise<void> {
  try {
    // `import` would pass by a loader such as ts-node.
    if (extname(file) === ".ts" && ".ts" in require.extensions) require(resolve(file));
    else await import(pathToFileURL(file).href);
  } catch (error) {
    throw new NoVerdictError(`${file} could not be loaded. ${whyNotLoaded(error)}`);
  }
}

/** Cucumber reads the phrases only now. */
function close(): Library {
  try {
    return closeLibrary();
  } catch (error) {
    throw new NoVerdictError(`A step of your own has a phrase that Cucumber can't read. ${(error as Error).message}`);
  }
}

/** Adds the steps in these files and folders, CommonJS or ES modules, to the kit's. */
export async function loadOwnSteps(paths: string[] = []): Promise<void> {
  if (paths.length === 0) return;
  const files = paths.flatMap(filesAt);
  openLibrary();
  for (const file of files) await load(file);
  const { stepDefinitions, undefinedParameterTypes } = close();
  refuseIfAny(
    undefinedParameterTypes.map(
      ({ name, expression }) =>
        () =>
          `There is no parameter {${name}}, as in: ${expression}`,
    ),
  );
  if (stepDefinitions.every(kitCodeOf)) warn([`--require found no step in ${paths.join(", ")}.`]);
}
