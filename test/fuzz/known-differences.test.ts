import assert from "node:assert/strict";
import { after, describe, it } from "node:test";
import { referenceAdapter } from "../../adapters/reference/adapter";
import { AdapterClient, createAdapterServer } from "../../protocol";
import { compare } from "../../runner/fuzz/comparison";
import { declare, request, setting, step, takesArguments } from "../../runner/fuzz/statements";
import { assertExit, Project } from "../support/project";
import { listening } from "../support/serving";

const clients = [];
after(() => Promise.all(clients.map((client) => client.close())));

/** The reference under any name, with changes to what it takes, sends and notes. */
async function sideIn({ setup = "bare", profile = "spring-6.2" }, name, ...changes) {
  const reference = referenceAdapter(profile, setup);
  const createApp = (definition, recorder, contextPath) => {
    const record = recorder.record.bind(recorder);
    recorder.record = (event) => record(changes.reduce((changed, { event }) => event?.(changed) ?? changed, event));
    const app = reference.createApp(definition, recorder, contextPath);
    const handle = (incoming, outgoing) => {
      for (const { before } of changes) before?.(incoming, outgoing, recorder);
      return app.handle(incoming, outgoing);
    };
    return { ...app, handle };
  };
  const server = createAdapterServer({ ...reference, name, createApp });
  const { port } = await listening((...exchange) => server.emit("request", ...exchange));
  const url = `http://127.0.0.1:${port}`;
  clients.push(new AdapterClient(url, 60_000));
  return {
    name,
    profile,
    setup,
    url,
    client: clients.at(-1),
    capabilities: new Set(reference.capabilities),
    timeoutMs: 60_000,
  };
}

const atTheEnd = (status, change) => ({
  before(_incoming, outgoing) {
    const end = outgoing.end.bind(outgoing);
    outgoing.end = (...args) => {
      if (outgoing.statusCode === status) change(outgoing);
      return end(...args);
    };
  },
});
const allowing = (lines, status = 405) =>
  atTheEnd(status, (outgoing) => outgoing.setHeader("Allow", lines(outgoing.getHeader("Allow"))));
const noting = (number, change) => ({
  event: (event) =>
    event.call === "observe" && event.request === number ? { ...event, value: change(event.value) } : event,
});
const labelling = (from, to) => ({
  before(incoming) {
    const relabel = (text) => text.replace(from, to);
    incoming.rawHeaders = incoming.rawHeaders.map(relabel);
    incoming.headers["content-type"] = relabel(incoming.headers["content-type"]);
  },
});

const taking = (type, ...bodies) => [
  setting("jsonConverter", "on"),
  declare('handler "take" for /orders', ['notes the argument "content"']),
  takesArguments("take", [["content", "body", type, "", ""]]),
  ...bodies.map(([charset, bytes]) =>
    request("POST", "/orders", [
      ["Content-Type", `application/json;charset=${charset}`],
      ["body bytes", bytes],
    ]),
  ),
];

const BOTH_LISTS = allowing((second) => ["PUT", second]);
const REPLACEMENT = noting(1, (text) => `${text}\uFFFD`);
const BY_FIRST_BYTES = labelling("UTF-16", "UTF-8");
const REFUSED = [
  setting("supportedMethods", "GET and POST"),
  declare('handler "orders" for OPTIONS /orders'),
  declare('handler "oops" for /oops'),
  step("Given", "an error page at /oops"),
  request("DELETE", "/orders"),
];

const answering = (urlEnd, from, to) =>
  atTheEnd(from, (outgoing) => {
    if (outgoing.req.url.endsWith(urlEnd)) outgoing.statusCode = to;
  });
const FILES_REFUSED = answering("files=2", 500, 400);
const FILE = ["--b", 'Content-Disposition: form-data; name="file"; filename="a.txt"', "", "tea"];
const uploading = (conversionService, ...counts) => [
  setting("conversionService", conversionService),
  declare('multipart resolver "multipartResolver"'),
  declare('handler "take" for /files'),
  takesArguments("take", [["file", "parameter", "", "", ""]]),
  ...counts.map((count) =>
    step(
      "When",
      `the client uploads with POST /files?files=${count} as "multipart/form-data; boundary=b" the lines:`,
      [...Array(count).fill(FILE).flat(), "--b--"].map((line) => [line]),
    ),
  ),
];

const ADVISED = {
  before({ headers }, _outgoing, recorder) {
    const call = { actor: "envelope", call: "beforeWrite", dispatch: "error", request: 1 };
    if (headers.accept === "text/csv") recorder.record(call);
  },
};

const dated = (date) => [
  declare('handler "report" for /report', [`returns a 200 entity "[report]" with Last-Modified "${date}"`]),
  request("GET", "/report?conditional", [["If-Unmodified-Since", "Fri, 01 Mar 2024 10:00:01 GMT"]]),
  request("GET", "/report"),
];

const MISREAD_DATE = atTheEnd(200, (outgoing) => {
  if (!outgoing.req.url.endsWith("?conditional")) return;
  outgoing.statusCode = 412;
  outgoing.removeHeader("Last-Modified");
});

const parcels = (...bodies) => [
  setting("jsonConverter", "on"),
  declare('handler "take" for /parcels'),
  takesArguments("take", [["parcel", "body", "parcel", "", ""]]),
  ...bodies.map((body, index) =>
    request("POST", `/parcels?${index}`, [
      ["Content-Type", "application/json"],
      ["body", body],
    ]),
  ),
];

const RANGE = ["Range", "bytes=1-"];
const BYTES = ["Accept", "application/octet-stream"];
/** A file's head goes out before its end. */
const answeringAtOnce = (urlEnd, status) => ({
  before({ url }, outgoing) {
    const writeHead = outgoing.writeHead.bind(outgoing);
    if (url.endsWith(urlEnd)) outgoing.writeHead = (_status, ...rest) => writeHead(status, ...rest);
  },
});

/** For each: a case, what Spring does with it, faults of the reference that must still show, and any set-up or profile. */
const KNOWN = {
  "From 7.0, the 406 for a returned file": [
    [
      setting("fileConverter", "on"),
      declare('handler "export" for /export', ['returns the file "a.csv" that holds "[a]"']),
      request("GET", "/export", [["Accept", "text/*"]]),
      request("GET", "/missing"),
    ],
    atTheEnd(406, (outgoing) => outgoing.setHeader("Accept-Ranges", "bytes")),
    { "that header on a 404": [atTheEnd(404, (outgoing) => outgoing.setHeader("Accept-Ranges", "bytes")), /Ranges/] },
    { profile: "spring-7.0" },
  ],
  "A day in JSON, in `bare`": [
    parcels('{"due":"2024-03-01"}', '{"due":null}'),
    answering("?0", 200, 500),
    { "500 for a parcel with no day": [answering("?1", 200, 500), /status/] },
  ],
  "Nothing but spaces": [
    [
      setting("conversionService", "on"),
      declare('handler "list" for /orders'),
      step(
        "Given",
        '"list" takes the arguments:',
        [["page", "parameter", "integer", "yes"]],
        ["name", "from", "type", "wrapped"],
      ),
      request("GET", "/orders?page=%20"),
      request("GET", "/orders?page="),
    ],
    answering("%20", 200, 400),
    { "400 for an empty value": [answering("page=", 200, 400), /status/] },
  ],
  "A range of a returned file": [
    [
      declare('handler "export" for /export', ['returns the file "a.csv" that holds "[a]"']),
      request("GET", "/export?bytes", [RANGE, BYTES]),
      request("GET", "/export?any", [RANGE]),
      request("GET", "/export?whole", [BYTES]),
    ],
    answeringAtOnce("?bytes", 406),
    {
      "406 for a client that accepts anything": [answeringAtOnce("?any", 406), /status/],
      "406 for the whole file": [answeringAtOnce("?whole", 406), /status/],
    },
    { setup: "boot" },
  ],
  "A 405 whose error page": [
    REFUSED,
    BOTH_LISTS,
    {
      "another Allow": [allowing(() => "GET"), /Allow/],
      "a later header of that response": [atTheEnd(405, (outgoing) => outgoing.setHeader("Vary", "Origin")), /Vary/],
    },
  ],
  "A body whose bytes": [
    taking("", ["UTF-16BE", "%00a%00"], ["UTF-16BE", "%00b"]),
    REPLACEMENT,
    {
      "another text for that body": [noting(1, () => "z"), /noted/],
      "another text for the next body": [noting(2, () => "z"), /noted/],
    },
  ],
  "JSON in UTF-16": [
    taking("map", ["UTF-16", "%7B%7D"], ["utf-8", "%7B%7D"]),
    BY_FIRST_BYTES,
    { "400 for the next body too": [labelling("utf-8", "utf-16le"), /status/] },
  ],
  "An upload for a text argument": [
    uploading("on", 2, 1),
    FILES_REFUSED,
    {
      "another status for those files": [answering("files=2", 500, 503), /status/],
      "another status for one file": [answering("files=1", 500, 400), /status/],
    },
  ],
  "Allow where TRACE is forbidden": [
    [declare('built-in method adapter "method"'), request("OPTIONS", "/missing")],
    allowing((methods) => `${methods}, TRACE`, 404),
    { "another method that is missing": [allowing((methods) => `${methods}`.replace(/PUT, ?/, ""), 404), /Allow/] },
    { setup: "boot" },
  ],
  "Body [advice]": [
    [
      declare('body advice "envelope"'),
      request("GET", "/missing", [["Accept", "text/csv"]]),
      request("GET", "/missing"),
    ],
    ADVISED,
    { "another call for a page that has a body": [{ event: (event) => ({ ...event, call: "afterRead" }) }, /calls/] },
    { setup: "boot" },
  ],
  "A path that climbs": [
    [
      declare('static folder "assets" for /assets/**'),
      step("Given", '"assets" holds the files:', [
        ["css/a.css", "[a]"],
        ["../secret.txt", "[secret]"],
      ]),
      request("POST", "/assets/css/../css/a.css"),
      request("GET", "/assets/../secret.txt"),
    ],
    answering("a.css", 404, 405),
    { "a file beside the folder": [answering("secret.txt", 404, 200), /status/] },
    { profile: "spring-5.3" },
  ],
  "An argument resolver's value": [
    [
      declare('handler "list" for /orders'),
      takesArguments("list", [
        ["page", "unmarked", "integer", "", ""],
        ["id", "parameter", "integer", "", ""],
      ]),
      declare('argument resolver "custom"', ['supplies "page" as "9"']),
      request("GET", "/orders?id=x"),
      request("GET", "/orders?id=1"),
    ],
    answering("id=x", 500, 400),
    { "400 where Spring gives 500": [answering("id=1", 500, 400), /status/] },
  ],
  "An entity's Last-Modified in an obsolete form": [
    dated("Friday, 01-Mar-24 03:00:00 PDT"),
    MISREAD_DATE,
    { "another status with no condition": [answering("/report", 200, 412), /status/] },
  ],
};

for (const [when, [statements, asSpring, faults, kind = {}]] of Object.entries(KNOWN)) {
  const sideNamed = (...args) => sideIn(kind, ...args);
  describe(when, () => {
    it("is known, whichever side sets the expectations", async () => {
      const sides = [await sideNamed("spring", asSpring), await sideNamed("reference")];
      for (const [subject, standard] of [sides, sides.toReversed()]) {
        const { known, difference, compared } = await compare(subject, standard, statements);
        assert.deepEqual([known.length, difference, compared], [1, undefined, true]);
        assert.ok(known[0].when.startsWith(when));
      }
    });

    for (const [what, [fault, message]] of Object.entries(faults)) {
      it(`does not hide ${what}`, async () => {
        const [spring, faulty] = [await sideNamed("spring", asSpring), await sideNamed("reference", fault)];
        assert.match((await compare(spring, faulty, statements)).difference.mismatch.message, message);
      });
    }

    it("excuses no other implementation, nor the two in each other's place", async () => {
      for (const [one, other] of [
        ["port", "reference"],
        ["spring", "port"],
        ["reference", "spring"],
      ]) {
        const { known, difference } = await compare(await sideNamed(one, asSpring), await sideNamed(other), statements);
        assert.deepEqual([known, !!difference], [[], true]);
      }
    });
  });
}

it("knows no difference in a case that lacks its cause", async () => {
  for (const [statements, asSpring] of [
    [REFUSED.filter(({ opening }) => !opening.includes("error page")), BOTH_LISTS],
    [taking("", ["UTF-16BE", "%00a"]), REPLACEMENT],
    [uploading("on", 1), answering("files=1", 500, 400)],
    [dated("Friday, 01-Mar-24 10:00:00 GMT"), MISREAD_DATE],
    [uploading("off", 2), FILES_REFUSED],
    [taking("map", ["UTF-16", "%7B"]), { before: (_incoming, outgoing) => outgoing.writeHead(200).end() }],
  ]) {
    const { known, difference } = await compare(
      await sideIn({}, "spring", asSpring),
      await sideIn({}, "reference"),
      statements,
    );
    assert.deepEqual([known, !!difference], [[], true]);
  }
});

it("the command counts a known difference apart, and exits with 0", async () => {
  const onlyForDelete = { before: (...exchange) => exchange[0].method === "DELETE" && BOTH_LISTS.before(...exchange) };
  const [spring, standard] = [await sideIn({}, "spring", onlyForDelete), await sideIn({}, "reference")];
  const flags = ["--adapter", spring.url, "--against", standard.url, "--seed", "3235416283", "--cases", "1"];
  const outcome = await new Project().tck(["fuzz", ...flags]);
  assertExit(outcome, 0);
  assert.match(outcome.stdout, /counted apart, in 1 case:\n {2}A 405 whose .*: 1 case, first at seed 3235416283\n/);
  assert.match(outcome.stdout, /No new difference in 1 case\./);
});
