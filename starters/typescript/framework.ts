// A stand-in for your framework, so that the adapter runs at once. Delete it when adapter.ts imports the real one.
import type { IncomingMessage, ServerResponse } from "node:http";

export type Variables = Record<string, string>;
type Handler = (request: IncomingMessage, response: ServerResponse, variables: Variables) => Promise<void>;

export class Router {
  private readonly routes: { methods?: string[]; pattern: RegExp; handler: Handler }[] = [];

  /** `:name` in a path stands for one segment. A path without one is tried first. */
  add(methods: string[] | undefined, path: string, handler: Handler): void {
    const source = path.replace(/[^\w/:]/g, "\\$&").replace(/:(\w+)/g, "(?<$1>[^/]+)");
    const place = path.includes(":") ? this.routes.length : 0;
    this.routes.splice(place, 0, { methods, pattern: new RegExp(`^${source}$`), handler });
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      await this.route(request, response);
    } catch {
      response.writeHead(500).end();
    }
  }

  private async route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path = ""] = (request.url ?? "").split("?");
    const routes = this.routes.filter(({ pattern }) => pattern.test(path));
    const route = routes.find(({ methods }) => methods?.includes(request.method ?? "") ?? true);
    if (route) {
      const found = Object.entries(route.pattern.exec(path)?.groups ?? {});
      const variables = found.map(([name, value]) => [name, decodeURIComponent(value)]);
      await route.handler(request, response, Object.fromEntries(variables));
    } else if (routes.length > 0) {
      response.writeHead(405, { allow: routes.flatMap(({ methods }) => methods).join(", ") }).end();
    } else {
      response.writeHead(404).end();
    }
  }
}
