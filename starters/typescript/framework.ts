// A stand-in for your framework, so that the adapter runs at once. Delete it when adapter.ts imports the real one.
import type { IncomingMessage, ServerResponse } from "node:http";

export type Variables = Record<string, string>;
type Handler = (request: IncomingMessage, response: ServerResponse, variables: Variables) => Promise<void>;

export class Router {
  private readonly routes: { methods?: string[]; pattern: RegExp; handler: Handler }[] = [];

  /** `:name` in a path stands for one segment. */
  add(methods: string[] | undefined, path: string, handler: Handler): void {
    const source = path.replace(/[^\w/:]/g, "\\$&").replace(/:(\w+)/g, "(?<$1>[^/]+)");
    this.routes.push({ methods, pattern: new RegExp(`^${source}$`), handler });
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path = ""] = (request.url ?? "").split("?");
    const route = this.routes.find(
      ({ methods, pattern }) => pattern.test(path) && (methods?.includes(request.method ?? "") ?? true),
    );
    try {
      if (route) await route.handler(request, response, { ...route.pattern.exec(path)?.groups });
      else response.writeHead(404).end();
    } catch {
      response.writeHead(500).end();
    }
  }
}
