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

export const describeFile = async ({ filename, headers, path }: library.UploadedFile): Promise<string> =>
  `${filename} (${headers?.get("content-type") ?? null}): ${await readFile(path, "utf8")}`;

export default {
  strategies: (stage, register) => ({
    multipartResolvers: register(
      stage.all("multipartResolvers"),
      (described) => () => multipartResolver(stage, described),
    ),
  }),
  settings(stage) {
    // A resolver that takes only some methods stands for one with a parser of its own.
    const standard = stage.all("multipartResolvers").find(({ methods }) => !methods);
    const needed = standard || stage.all("filters").some(({ resolvesUploads }) => resolvesUploads);
    return needed ? { multipart: { maxFileSize: standard?.maxFileSize } } : {};
  },
  filter: (stage, { multipartResolver: name, resolvesUploads }) => ({
    inner: [
      ...(name ? [library.multipartFilter(multipartResolver(stage, stage.find("multipartResolvers", name)))] : []),
      ...(resolvesUploads ? [library.multipartFilter()] : []),
    ],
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
