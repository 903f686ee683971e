import type { DataTable } from "@cucumber/cucumber";
import type { HeaderList } from "../../protocol";
import { ScenarioError } from "../failures";
import { phrases, watched } from "../grammar/concept";
import { means, UNTIMED } from "../grammar/step";
import { multipartBody } from "../http/multipart-body";
import type { Scenario } from "../scenario";

const MAX_SIZE = 16 * 1024 * 1024;
const MAX_TIMES = 2000;

function sizeIn(cell: string): number {
  if (/^\d+$/.test(cell) && Number(cell) <= MAX_SIZE) return Number(cell);
  throw new ScenarioError(`A part's size is a number of bytes up to ${MAX_SIZE}, not "${cell}".`);
}

function timesIn(cell?: string): number {
  if (!cell) return 1;
  if (/^\d+$/.test(cell) && Number(cell) <= MAX_TIMES) return Number(cell);
  throw new ScenarioError(`A part is sent up to ${MAX_TIMES} times, not "${cell}".`);
}

function upload(
  scenario: Scenario,
  client: string,
  method: string,
  path: string,
  mediaType: string,
  table: DataTable,
): Promise<void> {
  const rows = table.hashes().flatMap((row) => Array<typeof row>(timesIn(row.times)).fill(row));
  const parts = rows.map(({ field = "", content = "", file, type, size }) => ({
    field,
    content: size ? content.padEnd(sizeIn(size), "x") : content,
    file,
    type,
  }));
  const { contentType, body } = multipartBody(mediaType, parts);
  // A server that refuses a large body by its declared length may hang up before the client has read the answer.
  const inChunks: HeaderList = rows.some(({ size }) => size) ? [["Transfer-Encoding", "chunked"]] : [];
  return scenario.send(client, { method, path, headers: [["Content-Type", contentType], ...inChunks], body });
}

export default phrases({
  components: {
    "multipart resolver": () => watched("multipartResolvers", "resolveMultipart", { cleanupMultipart: [] }),
  },
  traits: {
    "resolves uploads": () => ({ resolvesUploads: true }),
    "limits files to {int} bytes": (maxFileSize) => ({ maxFileSize }),
  },
  properties: { "multipart resolver": "multipartResolver" },
  qualities: { strict: "strict" },
  observations: {
    "whether it is multipart": () => ({ what: "multipart" }),
    "the files {string}": (name) => ({ what: "files", name }),
  },
  steps({ When }) {
    When(
      "{client} uploads with {method} {path}:",
      UNTIMED,
      means(
        "Sends `multipart/form-data`. Columns: `field`, `content`, and for a file `file` and `type`. With `size`, the content is filled up to that many bytes, and the body goes in chunks. With `times`, the part is repeated.",
        (scenario, client, method, path, table) => upload(scenario, client, method, path, "multipart/form-data", table),
      ),
    );
    When(
      "{client} uploads with {method} {path} as {string}:",
      UNTIMED,
      means("The same, under another media type.", upload),
    );
    When(
      "{client} uploads with {method} {path} as {string} the lines:",
      UNTIMED,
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
