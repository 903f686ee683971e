import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type Dispatch, ERROR_ATTRIBUTES } from "../../container";
import { type Controller, entity, type Invocation, type Model, ModelAndView, View } from "../../contracts";
import { type ErrorSettings, factsOf, nameOfStatus } from "./error-facts";

export const ERROR_PATH = "/error";

export interface ErrorPathSetting {
  /** Where errors are dispatched to and answered, by default `/error`. */
  errorPath?: string;
}

/** A status that has no name goes out as 500. */
function statusOf({ request, setup }: Invocation): number {
  const { status = 500 } = ERROR_ATTRIBUTES.get(request) ?? {};
  return nameOfStatus(status, setup.behaviour) ? status : 500;
}

class StaticPage extends View {
  constructor(private readonly html: Buffer) {
    super();
  }

  render(_model: Model, { response }: Dispatch): void {
    response.setHeader("Content-Type", "text/html");
    response.write(this.html);
  }
}

/** `error/404.html`, or else `error/4xx.html`. A page that can't be read must not cost the client its answer. */
async function pageFor(status: number, folders: string[]): Promise<View | undefined> {
  const names = status < 400 ? [status] : [status, `${Math.floor(status / 100)}xx`];
  for (const file of names.flatMap((name) => folders.map((folder) => join(folder, "error", `${name}.html`)))) {
    const html = await readFile(file).catch(() => undefined);
    if (html) return new StaticPage(html);
  }
  return undefined;
}

/** Answers a browser with a page from the static `folders` or the view `error`, and any other client with JSON. */
export function errorController(settings: ErrorSettings & ErrorPathSetting, folders: string[]): Controller {
  const paths = [settings.errorPath ?? ERROR_PATH];
  const facts = ({ request, setup }: Invocation) => factsOf(request, settings, setup.behaviour);
  return {
    routes: [
      {
        paths,
        produces: ["text/html"],
        async handle(call) {
          const status = statusOf(call);
          call.response.status = status;
          const page = await pageFor(status, folders);
          return new ModelAndView(page ?? "error", Object.entries(facts(call)));
        },
      },
      {
        paths,
        handle(call) {
          const status = statusOf(call);
          return entity({ status, content: status === 204 ? undefined : facts(call) });
        },
      },
    ],
    // A client that takes neither still gets the status.
    exceptionHandlers: [{ catches: "not-acceptable", handle: (call) => entity({ status: statusOf(call) }) }],
  };
}

const escaped = (value: unknown): string => String(value).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The view `error` of an application that has none. */
export class PlainErrorView extends View {
  render(model: Model, { response }: Dispatch): void {
    const told = ["timestamp", "message", "trace"].flatMap((name) => model.get(name) ?? []);
    const heading = escaped(`${model.get("status")} ${model.get("error")}`);
    response.setHeader("Content-Type", "text/html;charset=UTF-8");
    response.write(`<!doctype html><title>${heading}</title><h1>${heading}</h1><pre>${escaped(told.join("\n"))}</pre>`);
  }
}
