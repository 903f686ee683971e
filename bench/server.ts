import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { answerFor, INTERCEPTORS, range, routePath, type Shape } from "./routes";

// One server of the comparison, in a process of its own. It tells its parent its port, and how long it took to build.

type Paths = (variable: string) => string[];

async function reference(paths: Paths): Promise<() => Server> {
  const { body, createApplication } = await import("../reference-impl/index.js");
  return () =>
    createServer(
      createApplication({
        interceptors: range(INTERCEPTORS).map(() => ({ preHandle: () => true })),
        routes: paths("{id}").map((path) => ({
          methods: ["GET"],
          paths: [path],
          arguments: [{ name: "id", from: "path" }],
          handle: ({ args }) => body(answerFor(args.id)),
        })),
      }),
    );
}

async function fastify(paths: Paths): Promise<() => Promise<Server>> {
  const { fastify: create } = await import("fastify");
  return async () => {
    const app = create();
    for (const _ of range(INTERCEPTORS)) app.addHook("preHandler", (_request, _reply, done) => done());
    for (const path of paths(":id")) {
      app.get<{ Params: { id: string } }>(path, ({ params }, reply) => void reply.send(answerFor(params.id)));
    }
    await app.ready();
    return app.server;
  };
}

async function express(paths: Paths): Promise<() => Server> {
  const { default: create } = await import("express");
  return () => {
    const app = create().disable("etag").disable("x-powered-by");
    for (const _ of range(INTERCEPTORS)) app.use((_request, _response, next) => next());
    for (const path of paths(":id"))
      app.get(path, ({ params }, response) => response.type("text").send(answerFor(params.id)));
    return createServer(app);
  };
}

async function hono(paths: Paths): Promise<() => Server> {
  const [{ Hono }, { getRequestListener }] = await Promise.all([import("hono"), import("@hono/node-server")]);
  return () => {
    const app = new Hono();
    for (const _ of range(INTERCEPTORS)) app.use((_context, next) => next());
    for (const path of paths(":id")) app.get(path, (context) => context.text(answerFor(context.req.param("id"))));
    return createServer(getRequestListener(app.fetch));
  };
}

const SERVERS = { reference, fastify, hono, express };
export type ServerName = keyof typeof SERVERS;

async function main(name: ServerName, routes: number, shape: Shape): Promise<void> {
  const build = await SERVERS[name]((variable) => range(routes).map((index) => routePath(shape, index, variable)));
  const began = performance.now();
  const server = await build();
  const startUpMs = performance.now() - began;
  server.listen(0, "127.0.0.1", () => process.send?.({ port: (server.address() as AddressInfo).port, startUpMs }));
  process.on("disconnect", () => process.exit());
}

const [name, routes, shape] = process.argv.slice(2);
void main(name as ServerName, Number(routes), shape as Shape);
