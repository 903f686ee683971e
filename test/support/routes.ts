import { requestFor } from "../../runner/compare/probes/plain";
import { findRoutes } from "../../runner/compare/routes";
import { NO_SAMPLES } from "../../runner/compare/routes/route";
import { readSamples } from "../../runner/compare/routes/samples";
import { NoVerdictError } from "../../runner/ending/exit";
import { Project } from "./project";

export const ORIGIN = "http://127.0.0.1:8080";

const project = new Project();
let files = 0;

/** The path of a new file with this text, these bytes, or this data as JSON. */
export function fileOf(content) {
  const name = `file-${++files}`;
  project.write(name, typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  return project.path(name);
}

export const samplesOf = (content) => readSamples(fileOf(content));

/** An entry of Actuator's mappings for an annotated method. */
export const mapped = (methods, patterns, conditions = {}, handler = "shop.Orders#handle()") => ({
  handler,
  predicate: `{${methods} [${patterns}]${conditions.version ? `, version [${conditions.version}]` : ""}}`,
  details: {
    handlerMethod: { className: handler.split("#")[0], name: "handle" },
    requestMappingConditions: {
      ...{ consumes: [], headers: [], params: [], produces: [], ...conditions },
      methods: [methods].flat(),
      patterns: [patterns].flat(),
    },
  },
});

export const endpoint = (id, pattern) => mapped("GET", pattern, {}, `Actuator web endpoint '${id}'`);

export const mappingsOf = (entries, servletMapping = "/") => ({
  contexts: {
    application: {
      mappings: {
        dispatcherServlets: { dispatcherServlet: entries },
        servlets: [
          {
            className: "org.springframework.web.servlet.DispatcherServlet",
            mappings: [servletMapping],
            name: "dispatcherServlet",
          },
        ],
      },
    },
  },
});

export const openApiOf = (paths, schemas = {}, rest = {}) => ({
  openapi: "3.1.0",
  paths,
  components: { schemas },
  ...rest,
});

/** What is found in these documents, with each route's plain request by its label. Nothing may be fetched. */
export async function found(documents, { samples = undefined, ...search } = {}) {
  const result = await findRoutes({
    sources: documents.map(fileOf),
    samples: samples === undefined ? NO_SAMPLES : samplesOf(samples),
    origin: ORIGIN,
    fetch: (url) => Promise.reject(new Error(`${url} was fetched`)),
    ...search,
  });
  return {
    ...result,
    labels: result.routes.map(({ label }) => label),
    route: (label) => result.routes.find((route) => route.label === label),
    plain: Object.fromEntries(result.routes.map((route) => [route.label, requestFor(route)])),
    gap: (words) => result.gaps.find(({ reason }) => words.test(reason)),
  };
}

/** For `assert.throws` and `assert.rejects`: the command ends without a verdict, and says this. */
export const refusal = (words) => (error) => {
  if (error instanceof NoVerdictError && words.test(error.message)) return true;
  throw error;
};
