import { checkedForm, DispatchError, type Filter, hasMediaType, oncePerRequest, statedCharset } from "../container";
import { asUtf8Form } from "../http/form-charsets";

/** Gives a request that names no charset this one. Forced, it overrides the request's own. */
export const encodingFilter = ({ charset = "UTF-8", forced = false } = {}): Filter =>
  oncePerRequest((request, _response, next) => next(forced || !request.charset ? request.with({ charset }) : request));

const OTHER_FORM_METHODS = ["PUT", "PATCH", "DELETE"];

/** The container makes parameters only of a form that is posted. This does the same for the other methods. */
export const formContentFilter = (): Filter =>
  oncePerRequest(async (request, _response, next) => {
    const isForm = hasMediaType(request.incoming, "application/x-www-form-urlencoded");
    if (!isForm || !OTHER_FORM_METHODS.includes(request.method)) return next(request);
    const bytes = checkedForm(await request.read(), request.exchange.application.limits);
    const form = asUtf8Form(bytes, statedCharset(request.incoming) ?? request.charset);
    if (/%(?![\da-f]{2})/i.test(form)) throw new DispatchError("unreadable-body", "The form has a broken escape.");
    return next(request.with({ formFields: new URLSearchParams(`&${form}`) }));
  });

/** Lets an HTML form, which can only post, stand for another method. */
export const hiddenMethodFilter = (): Filter =>
  oncePerRequest(async (request, _response, next) => {
    const method = request.method === "POST" && (await request.readParameters()).get("_method")?.toUpperCase();
    return next(method && OTHER_FORM_METHODS.includes(method) ? request.with({ method }) : request);
  });
