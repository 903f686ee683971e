import { causeChain, type Filter, type Request } from "../container";
import { behaviourFor } from "../contracts";
import { decode } from "../http/paths";

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

/** A semicolon, a backslash, a doubled slash or a dot segment; and the escapes of those, of `%`, NUL, CR and LF. */
const AMBIGUOUS = /[;\\]|\/\/|\/\.\.?(?:\/|$)|%(?:3b|5c|2f|2e|25|00|0d|0a)/i;
const LINE_SEPARATOR = /[\u2028\u2029]/;

class FirewallError extends Error {}

export const isNested = ({ dispatchType }: Request): boolean =>
  dispatchType === "include" || dispatchType === "forward";

function inspect({ method, path }: Request): void {
  if (!METHODS.includes(method)) throw new FirewallError(`The firewall refuses the method ${method}.`);
  if (AMBIGUOUS.test(path) || LINE_SEPARATOR.test(decode(path)))
    throw new FirewallError(`The firewall refuses the path ${path}.`);
}

/** Turns away what an access rule and a mapping might read differently. The outermost dispatch answers for it. */
export const behindFirewall =
  (run: Filter["run"]): Filter["run"] =>
  async (request, response, next) => {
    try {
      inspect(request);
      await run(request, response, next);
    } catch (error) {
      const isOwn = causeChain(error).some((link) => link instanceof FirewallError);
      if (!isOwn || isNested(request) || !behaviourFor(request).answersFirewallRefusals) throw error;
      response.sendError(400);
    }
  };
