import { PADDING } from "../../../../reporters/comparison/model";
import { FILE_NAME, isUpload, type Part, type Payload, partsOf, upload } from "../plain";
import type { Facts, ProbeKind, Subject, Variant } from "../probe";
import { deletes } from "./inputs";
import { STRANGER } from "./values";

/** Just over Boot's limit on a file. Tomcat reads on for 2 MB after it has refused, so the answer still arrives. */
const LARGE = 1024 * 1024 + 1;

const ODD_NAMES = {
  "escaped-quote": String.raw`filename="dispatch\"tck.txt"`,
  "mail-word": 'filename="=?UTF-8?Q?dispatch=2Dtck.txt?="',
  extended: "filename*=UTF-8''dispatch-tck-caf%C3%A9.txt",
  capitals: 'FILENAME="dispatch-tck.txt"',
};

type Upload = Payload & { facts?: Facts };

const ofUploads =
  (uploadsOf: (parts: Part[]) => Upload[]) =>
  ({ route, plain }: Subject): Variant[] =>
    route.body && isUpload(route.body) && !deletes(route)
      ? uploadsOf(partsOf(route.body)).map(({ facts, ...payload }) => ({
          request: { ...plain, ...payload, headers: { ...plain.headers, ...payload.headers } },
          ...(facts && { facts }),
        }))
      : [];

const isFile = ({ disposition }: Part): boolean => disposition.endsWith(FILE_NAME);

/** What is added to an upload is a field, which a service ignores, where it might store a file. */
const field = (suffix: string, content = "1"): Part => ({ disposition: `name="${STRANGER}-${suffix}"`, content });

/** The upload with others in place of its first file, or nothing if it has no file. */
function withFile(parts: Part[], change: (file: Part) => Part[], facts?: Facts): Upload[] {
  const file = parts.find(isFile);
  return file ? [{ ...upload(parts.flatMap((part) => (part === file ? change(file) : [part]))), facts }] : [];
}

export const UPLOADS: ProbeKind[] = [
  {
    name: "large-upload",
    sends: "An upload with a file of just over 1 MB",
    rules: ["PART-7", "PART-9", "PART-12"],
    ofRoute: ofUploads((parts) => {
      // The limit holds for a field too, so it shows even where the name of no file is known.
      const [large = upload([...parts, field("large", PADDING)])] = withFile(parts, (file) => [
        { ...file, content: PADDING },
      ]);
      return [{ ...large, padding: LARGE }];
    }),
  },
  {
    name: "many-parts",
    sends: "An upload with more fields, so that it has 11 and 51 parts",
    rules: ["PART-14"],
    ofRoute: ofUploads((parts) =>
      [11, 51]
        .filter((count) => count > parts.length)
        .map((count) => {
          const fields = Array.from({ length: count - parts.length }, (_, index) => field(String(index)));
          return { ...upload([...parts, ...fields]), facts: { parts: count } };
        }),
    ),
  },
  {
    name: "long-part-header",
    sends: "An upload with one more field, whose headers have over 512 bytes",
    rules: ["PART-14"],
    ofRoute: ofUploads((parts) => [upload([...parts, field("x".repeat(512))])]),
  },
  {
    name: "odd-file-name",
    sends: "A file's name with an escaped quote, as a MIME encoded word, in `filename*` and after `FILENAME`",
    rules: ["PART-10"],
    ofRoute: ofUploads((parts) =>
      Object.entries(ODD_NAMES).flatMap(([how, spelling]) => {
        const renamed = (file: Part): Part[] => [
          { ...file, disposition: file.disposition.slice(0, -FILE_NAME.length) + spelling },
        ];
        return withFile(parts, renamed, { how });
      }),
    ),
  },
  {
    name: "missing-part",
    sends: "An upload with a field in place of its first file",
    rules: ["ARG-12", "PART-12"],
    ofRoute: ofUploads((parts) => withFile(parts, () => [field("other")])),
  },
  {
    name: "broken-upload",
    sends: "An upload that names no boundary, and one that ends inside a part",
    rules: ["PART-7", "PART-11", "PART-12"],
    ofRoute: ofUploads((parts) => {
      const { headers, body = "" } = upload([...parts, field("cut")]);
      return [
        { headers: { "content-type": "multipart/form-data" }, body, facts: { how: "no-boundary" } },
        { headers, body: body.slice(0, body.lastIndexOf("\r\n--")), facts: { how: "no-end" } },
      ];
    }),
  },
];
