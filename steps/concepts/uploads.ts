import type { DataTable } from "@cucumber/cucumber";
import { phrases, watched } from "../grammar/concept";
import { means } from "../grammar/step";
import { multipartBody } from "../http/multipart-body";
import type { Scenario } from "../scenario";

function upload(
  scenario: Scenario,
  client: string,
  method: string,
  path: string,
  mediaType: string,
  table: DataTable,
): Promise<void> {
  const parts = table.hashes().map(({ field = "", content = "", file, type }) => ({ field, content, file, type }));
  const { contentType, body } = multipartBody(mediaType, parts);
  return scenario.send(client, { method, path, headers: [["Content-Type", contentType]], body });
}

export default phrases({
  components: {
    "multipart resolver": () => watched("multipartResolvers", "resolveMultipart", { cleanupMultipart: [] }),
  },
  traits: {
    "resolves uploads with {string}": (multipartResolver) => ({ multipartResolver }),
    "resolves uploads": () => ({ resolvesUploads: true }),
    "limits files to {int} bytes": (maxFileSize) => ({ maxFileSize }),
  },
  qualities: { strict: "strict" },
  observations: {
    "whether it is multipart": () => ({ what: "multipart" }),
    "the files {string}": (name) => ({ what: "files", name }),
  },
  steps({ When }) {
    When(
      "{client} uploads with {method} {path}:",
      means(
        "Sends `multipart/form-data`. Columns: `field`, `content`, and for a file `file` and `type`.",
        (scenario, client, method, path, table) => upload(scenario, client, method, path, "multipart/form-data", table),
      ),
    );
    When("{client} uploads with {method} {path} as {string}:", means("The same, under another media type.", upload));
    When(
      "{client} uploads with {method} {path} as {string} the lines:",
      means(
        "Sends a body that is spelt out: one column, whose rows are joined by CRLF. The media type is sent as written.",
        (scenario, client, method, path, mediaType, table) => {
          const body = table.raw().flat().join("\r\n");
          return scenario.send(client, { method, path, headers: [["Content-Type", mediaType]], body });
        },
      ),
    );
  },
});
