import { readFile } from "node:fs/promises";
import type { ComponentOf } from "../../../protocol";
import * as library from "../../../reference-impl";
import type { Stage, Translation } from "../translation";

function multipartResolver(stage: Stage, described: ComponentOf<"multipartResolvers">): library.MultipartResolver {
  const real = library.multipartResolver(described);
  const before = (callback: "resolveMultipart" | "cleanupMultipart", request: library.Request) =>
    stage.run({ actor: described.name, request }, callback, described[callback]);
  return {
    accepts: real.accepts,
    resolve: (request) => before("resolveMultipart", request).then(() => real.resolve(request)),
    cleanUp: (request) => before("cleanupMultipart", request).then(() => real.cleanUp(request)),
  };
}

export const describeFile = async ({ filename, contentType, path }: library.UploadedFile): Promise<string> =>
  `${filename} (${contentType}): ${await readFile(path, "utf8")}`;

export default {
  strategies: (stage, register) => ({
    multipartResolvers: register(
      stage.all("multipartResolvers"),
      (described) => () => multipartResolver(stage, described),
    ),
  }),
  filter: (stage, { multipartResolver: name }) => ({
    inner: name ? [library.multipartFilter(multipartResolver(stage, stage.find("multipartResolvers", name)))] : [],
  }),
  observations: {
    multipart: ({ request }) => request.state.uploads !== undefined,
    async files({ request }, name) {
      const uploaded = (await request.state.uploads?.parts())?.files.filter(({ field }) => field === name) ?? [];
      const described = uploaded.map(describeFile);
      return described.length > 0 ? Promise.all(described) : undefined;
    },
  },
} satisfies Translation<"uploads">;
