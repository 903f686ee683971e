import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { AdapterClient, type Definition } from "../protocol";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS } from "../runner/adapters/connect";
import { print, ratioOf, spreadOf } from "./figures";
import { requestsPerSecond } from "./load";
import { answerFor, INTERCEPTORS, range, routePath, type Shape } from "./routes";
import type { ServerName } from "./server";

/** A shared machine's speed drifts within seconds, so the rounds are short and many. */
const ROUNDS = 21;
const SECONDS = 0.3;
const WARM_UP_SECONDS = 3;
const FEW = 10;
const MANY = 10_000;
/** A class has room for only so many methods. */
const ROUTES_PER_CONTROLLER = 100;
const ID = "7";

interface Contender {
  port: number;
  paths: string[];
  startUpMs?: number;
  rates: number[];
}

const cleanUps: (() => unknown)[] = [];

/** Ten routes from all over the table. */
const samplePaths = (routes: number, shape: Shape, prefix = ""): string[] =>
  range(FEW).map((step) => prefix + routePath(shape, ((step + 1) * routes) / FEW - 1, ID));

async function startNode(name: ServerName, routes: number, shape: Shape): Promise<Contender> {
  const child = fork(join(__dirname, "server.js"), [name, `${routes}`, shape]);
  cleanUps.push(() => child.kill());
  const [{ port, startUpMs }] = await once(child, "message");
  return { port, startUpMs, paths: samplePaths(routes, shape), rates: [] };
}

const springApplication = (routes: number, shape: Shape): Definition => ({
  interceptors: range(INTERCEPTORS).map((index) => ({ name: `pass${index}` })),
  controllers: range(Math.ceil(routes / ROUTES_PER_CONTROLLER)).map((index) => ({ name: `Group${index}` })),
  handlers: range(routes).map((index) => ({
    name: `route${index}`,
    controller: `Group${Math.floor(index / ROUTES_PER_CONTROLLER)}`,
    methods: ["GET"],
    paths: [routePath(shape, index, "{id}")],
    arguments: [{ name: "id", from: "path" }],
    script: [{ do: "body", text: answerFor(ID) }],
  })),
});

async function startSpring(routes: number, shape: Shape): Promise<Contender> {
  const adapter = await connectAdapter({ ...DEFAULT_ADAPTER_OPTIONS, adapter: "spring" });
  cleanUps.push(() => adapter.stop());
  const client = new AdapterClient(adapter.url, 300_000);
  const created = await client.createApp(springApplication(routes, shape)).finally(() => client.close());
  if (created.outcome !== "created") throw new Error(created.message);
  const { port, pathname } = new URL(created.baseUrl);
  return { port: Number(port), paths: samplePaths(routes, shape, pathname), rates: [] };
}

async function startThree(name: ServerName | "spring"): Promise<Record<"few" | "many" | "variableFirst", Contender>> {
  const start = (routes: number, shape: Shape) =>
    name === "spring" ? startSpring(routes, shape) : startNode(name, routes, shape);
  return {
    few: await start(FEW, "literal-first"),
    many: await start(MANY, "literal-first"),
    variableFirst: await start(MANY, "variable-first"),
  };
}

/** The reference as a library, beside other frameworks with the same routes. */
export async function benchLibrary(peers: (ServerName | "spring")[]): Promise<void> {
  try {
    const reference = await startThree("reference");
    const all = new Map([["reference", reference]]);
    for (const peer of peers) all.set(peer, await startThree(peer));

    // Those that are compared take their turns one after the other.
    const tables = ["few", "many", "variableFirst"] as const;
    const contenders = tables.flatMap((table) => [...all.values()].map((three) => three[table]));
    const measure = ({ port, paths }: Contender, seconds: number) =>
      requestsPerSecond(port, paths, answerFor(ID), seconds);
    for (const contender of contenders) await measure(contender, WARM_UP_SECONDS);
    for (const round of range(ROUNDS)) {
      for (const contender of round % 2 ? contenders.toReversed() : contenders) {
        // A process that has been idle takes a moment to get going.
        await measure(contender, SECONDS / 3);
        contender.rates.push(await measure(contender, SECONDS));
      }
    }

    for (const [name, { few, many, variableFirst }] of all) {
      print(`${name}: requests a second with ${FEW} routes`, spreadOf(few.rates));
      if (name !== "reference") print("  the reference's rate to this", ratioOf(reference.few.rates, few.rates));
      if (name !== "reference") print(`  the same with ${MANY} routes`, ratioOf(reference.many.rates, many.rates));
      print(`  with ${MANY} routes, to its own rate with ${FEW}`, ratioOf(many.rates, few.rates));
      print("  that ratio where a variable comes first", ratioOf(variableFirst.rates, few.rates));
      if (many.startUpMs)
        print(`  start-up with ${MANY} routes, in ms`, spreadOf([many.startUpMs, Number(variableFirst.startUpMs)]));
    }
  } finally {
    for (const cleanUp of cleanUps.splice(0)) await cleanUp();
  }
}
