import * as library from "../../../reference-impl";
import { requestOf, responseOf } from "../support";
import type { Translation } from "../translation";
import { outputOf } from "./arguments";

export default {
  effects: {
    status: ({ code }, call) => Object.assign(responseOf(call), { status: code }),
    header: ({ name, value }, call) => responseOf(call).setHeader(name, value),
    write: ({ text }, call) => (outputOf(call) ?? responseOf(call)).write(text),
    flush: (_action, call) => responseOf(call).flush(),
    sendError: ({ code }, call) => responseOf(call).sendError(code),
    redirect: ({ path }, call) => responseOf(call).redirect(requestOf(call).contextPath + path),
  },
  observations: { committed: ({ response }) => response?.committed },
  wordFor: (value) => (value instanceof library.Response ? "response" : undefined),
} satisfies Translation<"responses">;
