import { DispatchError } from "../container";
import { type Interceptor, STRATEGIES } from "../contracts";
import { parseLocale } from "../http/languages";

/** Hands the locale resolver the value of a parameter, where a request has it. An empty one asks for the default. */
export const localeChangeInterceptor = (parameter = "locale"): Interceptor => ({
  async preHandle({ request, response }) {
    const text = (await request.readParameters()).get(parameter);
    if (text === null) return true;
    const locale = parseLocale(text);
    if (!locale) throw new DispatchError("illegal-argument", `The parameter "${parameter}" holds no locale.`);
    const resolver = STRATEGIES.get(request)?.localeResolver;
    if (!resolver?.change)
      throw new DispatchError("read-only", "The locale can't be changed. Use a resolver with a session or a cookie.");
    resolver.change(request, text === "" ? undefined : locale, response);
    return true;
  },
});
