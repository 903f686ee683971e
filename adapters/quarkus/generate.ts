// generate DEFINITIONS PROJECT SETUP: writes a controller for each file of `dispatch-tck export` into a Maven project.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Definition, neededCapabilities } from "../../protocol";
import { ARGUMENT_CAPABILITIES } from "./arguments";
import { type Prefixed, sourcesOf } from "./controllers";
import { whyInexpressible, whyItBreaksTheBuild } from "./limits";

const CONDITIONS = ["methods", "params", "headers", "consumes", "produces"];
const CAPABILITIES = [
  ...ARGUMENT_CAPABILITIES,
  ...CONDITIONS.flatMap((condition) => [`handlers.${condition}`, `controllers.${condition}`]),
  ...`handlers handlers.controller handlers.responseStatus handlers.responseStatus.reason
  controllers controllers.path controllers.advice
  exceptionHandlers exceptionHandlers.controller exceptionHandlers.responseStatus exceptionHandlers.responseStatus.reason
  exceptionHandlers.alsoCatches exceptionHandlers.produces
  errors errors.extends errors.cause errors.status errors.carries errors.category.io
  settings.jsonConverter settings.conversionService deferredResults deferredResults.future do.deferred do.complete
  do.body do.data do.decimal do.echo do.entity do.entity.headers do.entity.text do.throw
  observe.method observe.header observe.argument observe.argumentPart observe.pathVariables
  trace.request trace.error
  patterns.variable patterns.partialVariable patterns.regex patterns.singleCharacter
  patterns.wildcard patterns.partialWildcard patterns.catchAll`.split(/\s+/),
];

/** As built.json has it, for QuarkusAdapter. */
type Outcome = { prefix: string } | { inexpressible: string } | { breaksBuild: string };

const [exported = "", project = "", setup] = process.argv.slice(2);

function outcomeOf(digest: string, definition: Definition): Outcome {
  const inexpressible = whyInexpressible(definition, setup === "boot");
  if (inexpressible) return { inexpressible };
  const breaksBuild = whyItBreaksTheBuild(definition);
  return breaksBuild ? { breaksBuild } : { prefix: `d${digest.slice(0, 12)}` };
}

const definitions: Record<string, Outcome> = {};
const apps: Prefixed[] = [];
for (const file of readdirSync(exported)) {
  const definition: Definition = JSON.parse(readFileSync(join(exported, file), "utf8"));
  if (!neededCapabilities(definition).every((needed) => CAPABILITIES.includes(needed))) continue;
  const digest = basename(file, ".json");
  const outcome = outcomeOf(digest, definition);
  definitions[digest] = outcome;
  if ("prefix" in outcome) apps.push({ definition, prefix: outcome.prefix });
}

const folder = join(project, "src", "main", "java", "generated");
mkdirSync(folder, { recursive: true });
for (const [file, source] of sourcesOf(apps)) writeFileSync(join(folder, file), source);
writeFileSync(
  join(project, "src", "main", "resources", "built.json"),
  JSON.stringify({ setup, capabilities: CAPABILITIES, definitions }),
);
