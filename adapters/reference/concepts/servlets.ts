import type { ComponentOf, Script } from "../../../protocol";
import * as library from "../../../reference-impl";
import type { Stage, Translation } from "../translation";

export const scriptedServlet =
  (stage: Stage, actor: string, script: Script = []): library.Servlet =>
  async (request, response) =>
    void (await stage.runWriting({ actor, request, response }, "handle", script));

export const scriptedMethods = (
  stage: Stage,
  { name, methods, script }: ComponentOf<"servlets" | "takeovers">,
): Record<string, library.Servlet> =>
  Object.fromEntries(methods.map((method) => [method, scriptedServlet(stage, name, script)]));

export default {
  container: (stage) => ({
    limits: library.TOMCAT_LIMITS,
    allowTrace: stage.definition.settings?.allowTrace,
    servlets: Object.fromEntries(
      stage.all("servlets").map((described) => [
        described.path,
        library.plainServlet({
          methods: scriptedMethods(stage, described),
          ...stage.gather("servletLike", described),
        }),
      ]),
    ),
  }),
} satisfies Translation<"servlets">;
