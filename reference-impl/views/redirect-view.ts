import { type Dispatch, DispatchError } from "../container";
import { CHOSEN_STATUS, type Model, PATH_VARIABLES, saveFlash, View } from "../contracts";
import { shownQuery } from "./built-urls";

const isSimple = (value: unknown): boolean => ["string", "number", "boolean"].includes(typeof value);

/** Encodes all that may not stand in a path segment. */
const encodeSegment = (value: unknown): string => encodeURI(String(value)).replace(/[/?#;]/g, encodeURIComponent);

function queryOf(model: Model): string {
  const query = new URLSearchParams();
  for (const [name, value] of model) {
    const values = [value].flat();
    if (values.every(isSimple)) for (const one of values) query.append(name, String(one));
  }
  return query.toString();
}

/** Redirects to a URL whose `{variables}` come from the model or the path. The model's other simple values join the query. */
export class RedirectView extends View {
  override readonly redirects = true;

  /** With `keepsQuery`, the request's own query comes last. */
  constructor(
    private readonly url: string,
    private readonly options: { keepsQuery?: boolean } = {},
  ) {
    super();
  }

  render(model: Model, { request, response }: Dispatch): void {
    const expanded = this.url.replace(/\{([^/]+?)\}/g, (_variable, name: string) => {
      const value = model.get(name) ?? PATH_VARIABLES.get(request)?.get(name);
      if (value === undefined)
        throw new DispatchError("illegal-argument", `Nothing has a value for {${name}} in ${this.url}.`);
      model.delete(name);
      return encodeSegment(value);
    });
    const query = [queryOf(model), this.options.keepsQuery && shownQuery(request)].filter(Boolean).join("&");
    const withQuery = expanded.replace(
      /[^#]*/,
      (start) => start + (query && (start.includes("?") ? "&" : "?")) + query,
    );
    const location = (withQuery.startsWith("/") ? request.contextPath : "") + withQuery;

    saveFlash(request, location);
    const status = CHOSEN_STATUS.get(request);
    if (status) {
      response.status = status;
      response.setHeader("Location", location);
    } else response.redirect(location);
  }
}
