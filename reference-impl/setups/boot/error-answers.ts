import { STATUS_CODES } from "node:http";
import {
  attributeKey,
  type Dispatch,
  DispatchError,
  ERROR_ATTRIBUTES,
  type Request,
  WrappedError,
} from "../../container";
import { type Controller, type ExceptionResolver, entity, type Model, ModelAndView, View } from "../../contracts";

export const ERROR_PATH = "/error";

/** What an error's answer gives away. All of it is off by default. */
export interface ErrorSettings {
  errorsShowMessage?: boolean;
  errorsShowStackTrace?: boolean;
  errorsShowBindingErrors?: boolean;
}

const LAST_ERROR = attributeKey<Error>("last error");

/** Answers nothing. The container learns only the status of an error that is resolved, and the page may want more. */
export const rememberError: ExceptionResolver = ({ request }, error) => void LAST_ERROR.set(request, error);

/** Stands in where `/error` is asked for with no error behind it. */
const NO_STATUS = 999;

function factsOf(request: Request, settings: ErrorSettings): Record<string, unknown> {
  const { status = NO_STATUS, path, message, error: unresolved } = ERROR_ATTRIBUTES.get(request) ?? {};
  const thrown = LAST_ERROR.get(request) ?? unresolved;
  const error = (thrown instanceof WrappedError ? thrown.cause : thrown) as Partial<Error> | undefined;
  const fields = error instanceof DispatchError ? error.details.fields : undefined;
  return {
    timestamp: new Date().toISOString(),
    status,
    error: STATUS_CODES[status] ?? "None",
    trace: settings.errorsShowStackTrace ? error?.stack : undefined,
    message: settings.errorsShowMessage ? (message ?? error?.message ?? "There is no message.") : undefined,
    errors: settings.errorsShowBindingErrors ? fields?.map((field) => ({ field })) : undefined,
    path,
  };
}

const statusOf = (request: Request): number => ERROR_ATTRIBUTES.get(request)?.status ?? 500;

/** Answers a browser with the view `error`, and any other client with JSON. */
export const errorController = (settings: ErrorSettings): Controller => ({
  routes: [
    {
      paths: [ERROR_PATH],
      produces: ["text/html"],
      handle({ request, response }) {
        response.status = statusOf(request);
        return new ModelAndView("error", Object.entries(factsOf(request, settings)));
      },
    },
    {
      paths: [ERROR_PATH],
      handle: ({ request }) => entity({ status: statusOf(request), content: factsOf(request, settings) }),
    },
  ],
  // A client that takes neither still gets the status.
  exceptionHandlers: [{ catches: "not-acceptable", handle: ({ response }) => response }],
});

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
