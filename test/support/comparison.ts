// Comparisons for the tests of their reports and their baseline.
const AT = "2026-01-02T03:04:05.000Z";

export const answer = (status, body = "", headers = {}) => ({ status, headers, body, at: AT });

export const difference = (target, fields = {}) => ({
  route: "GET /orders",
  probe: "trailing-slash",
  request: { method: "GET", target, headers: {} },
  old: answer(200, '[{"id":1}]', { "content-type": "application/json" }),
  new: answer(404, '{"status":404}', { "content-type": "application/json" }),
  changes: ["status 200 → 404"],
  ...fields,
});

export const cause = (fields = {}) => ({
  title: "A trailing slash no longer matches.",
  rules: ["PATH-7"],
  release: "3.0",
  remedy: { text: "Map both spellings, or add a `UrlHandlerFilter`.", properties: ["shop.slash=true"] },
  routes: ["GET /orders"],
  differences: [difference("/orders/")],
  ...fields,
});

export const unexplained = (fields = {}) =>
  cause({
    title: "The header `vary` has another value.",
    rules: [],
    release: undefined,
    remedy: undefined,
    differences: [
      difference("/orders", {
        old: answer(200, "[]", { vary: "Origin", date: "one" }),
        new: answer(200, "[]", { vary: "Accept", date: "two" }),
        changes: ["vary: Origin → Accept"],
      }),
    ],
    ...fields,
  });

export const comparison = (fields = {}) => ({
  format: 1 as const,
  kitVersion: "0.3.0",
  old: { url: "http://127.0.0.1:8080" },
  new: { url: "http://127.0.0.1:8081" },
  givenHeaders: [],
  writes: false,
  routes: { all: 3, judged: 2, notJudged: 1 },
  probes: 40,
  causes: [cause(), unexplained()],
  gaps: [
    {
      reason: "OLD answers 404 to a guessed value.",
      advice: "Give a value that exists, with --samples.",
      sample: "values:\n  id: 1\n",
      subjects: ["GET /orders/{id}"],
    },
  ],
  noise: [{ place: "timestamp", probes: 12 }],
  ...fields,
});

export const HOSTILE =
  "<script>alert(1)</script><img src=x onerror=alert(2)>]]>&\"' `<b>`[link](http://example.test) @someone\n::error::forged\r::add-mask::x ##[error]y \u001b[2J\u009b\u0000\u202e\ud800\n```\n# heading";

/** Every text that a service or a document has a say in is hostile. */
export function hostileComparison() {
  const said = answer(200, HOSTILE, { vary: HOSTILE, [HOSTILE]: HOSTILE, "content-type": HOSTILE });
  const request = { method: "POST", target: `/${HOSTILE}`, headers: { accept: HOSTILE }, body: HOSTILE };
  const one = difference("", { route: HOSTILE, probe: HOSTILE, request, old: said, changes: [HOSTILE, "vary"] });
  const causes = [cause({ title: HOSTILE, routes: [HOSTILE], differences: [one, one] })];
  return comparison({
    old: { url: "http://127.0.0.1:8080", recording: HOSTILE },
    causes,
    baseline: { file: HOSTILE, accepted: causes, gone: [HOSTILE], updated: false },
    gaps: [{ reason: HOSTILE, advice: HOSTILE, sample: HOSTILE, subjects: [HOSTILE] }],
    noise: [{ place: HOSTILE, probes: 1 }],
    noVerdict: HOSTILE,
  });
}

/** So many differences, shared evenly among so many causes. */
export function largeComparison(differences, causes, body = "x".repeat(3000)) {
  const each = differences / causes;
  return comparison({
    causes: Array.from({ length: causes }, (_, index) =>
      cause({
        title: `Cause number ${index + 1}.`,
        routes: Array.from({ length: each }, (_, route) => `GET /orders/${route}`),
        differences: Array.from({ length: each }, (_, route) =>
          difference(`/orders/${route}/${index}`, { old: answer(200, body), new: answer(404, body) }),
        ),
      }),
    ),
  });
}
