// What may import what. docs/architecture.md draws it, and `npm run imports` checks it. Type imports count too.

const anyOf = (folders) => `^(${folders.join("|")})(/|\\.ts$)`;
const OUTSIDE = ["node_modules/"];

/** `folder` imports nothing of the project but itself and `others`. */
const confined = (folder, others) => ({
  name: "folders",
  comment: `${folder} may import only ${["itself", ...others].join(", ")}.`,
  severity: "error",
  from: { path: anyOf([folder]) },
  to: { pathNot: [anyOf([folder, ...others]), ...OUTSIDE], dependencyTypesNot: ["core"], couldNotResolve: false },
});

/** Each of `layers`, from the top, imports none above it, and no other folder of its own layer. */
const layered = (root, layers) =>
  layers.flatMap((layer, depth) =>
    layer.map((folder) => ({
      name: "layers",
      comment: `${root}/${folder} may import only the layers below it.`,
      severity: "error",
      from: { path: anyOf([`${root}/${folder}`]) },
      to: {
        path: `^${root}/`,
        pathNot: anyOf([folder, ...layers.slice(depth + 1).flat()].map((lower) => `${root}/${lower}`)),
      },
    })),
  );

const BELOW_STRATEGIES = ["contracts", "container", "patterns", "http"];
const CONTAINER_LAYERS = [
  ["serving"],
  ["servlets", "context"],
  ["request"],
  ["response", "host"],
  ["errors", "awaitable", "output-options"],
];
const inReference = (folders) => anyOf(folders.map((folder) => `reference-impl/${folder}`));

module.exports = {
  forbidden: [
    { name: "no-circle", severity: "error", from: {}, to: { circular: true } },

    confined("examples", []),
    confined("protocol", []),
    confined("reference-impl", []),
    confined("steps", ["protocol"]),
    confined("reporters", ["protocol"]),
    confined("runner", ["protocol", "steps", "reporters"]),
    confined("adapters/reference", ["protocol", "reference-impl"]),
    // NestJS runs on Express, and hands its scripts Express's request and response.
    confined("adapters/nestjs", ["protocol", "adapters/node", "adapters/express"]),
    {
      name: "folders",
      comment: "An adapter may import only itself, the protocol and the helper.",
      severity: "error",
      from: { path: "^adapters/([^/]+)/", pathNot: "^adapters/(reference|nestjs)/" },
      to: {
        pathNot: ["^(adapters/$1|adapters/node|protocol)/", ...OUTSIDE],
        dependencyTypesNot: ["core"],
        couldNotResolve: false,
      },
    },
    {
      name: "folders",
      comment: "Inside the project, a module is named by its path, so that these rules can follow it.",
      severity: "error",
      from: { path: "^(protocol|reference-impl|steps|reporters|runner|adapters)/" },
      to: { path: "^dispatch-tck/(?!package\\.json)" },
    },
    {
      name: "folders",
      comment: "The reference's adapter is a user like any other, and has only the library's public names.",
      severity: "error",
      from: { path: "^adapters/" },
      to: { path: "^reference-impl/", pathNot: "^reference-impl/index\\.ts$" },
    },

    ...layered(
      "reference-impl",
      BELOW_STRATEGIES.map((folder) => [folder]),
    ),
    ...layered("reference-impl/container", CONTAINER_LAYERS),
    ...layered("reference-impl/invocation", [["adapters"], ["arguments", "results"], ["async"], ["conversion"]]),
    {
      name: "layers",
      comment: "The pipeline knows no strategy by name, and a strategy knows no sibling. A new folder is a strategy.",
      severity: "error",
      from: { path: "^reference-impl/([^/]+)/", pathNot: inReference(["setups", ...BELOW_STRATEGIES]) },
      to: { path: "^reference-impl/", pathNot: ["^reference-impl/$1/", inReference(BELOW_STRATEGIES)] },
    },
    {
      name: "layers",
      comment: "Only index.ts lies outside the reference's folders, and nothing inside them imports it.",
      severity: "error",
      from: { path: "^reference-impl/" },
      to: { path: "^reference-impl/[^/]+$" },
    },
    {
      name: "layers",
      comment: "The grammar knows no concept, and a concept knows nothing of how the vocabulary is put together.",
      severity: "error",
      from: { path: "^steps/(grammar|concepts)/" },
      to: { path: "^steps/(concepts|vocabulary)/", pathNot: "^steps/$1/" },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^(dist|reports)/" },
    skipAnalysisNotInRules: true,
  },
};
