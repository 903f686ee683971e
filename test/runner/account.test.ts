// The account of a team's additions, from facts such as the adapter writes. test/team has real Boot.
import assert from "node:assert/strict";
import { test } from "node:test";
import { describeAccount, warningsOf } from "../../reporters";
import { makeAccount } from "../../runner/additions/account";
import { whyIdle } from "../../runner/additions/account-idle";
import { NO_ADDITIONS } from "../../runner/additions/additions";

const bean = (name, more = {}) => ({
  name,
  kind: "bean",
  declaredBy: "org.Boot",
  conditions: "",
  holders: [],
  ...more,
});
const entry = (path, more = {}) => ({ path, isLoaded: false, hasContent: false, imports: [], factories: [], ...more });
const set = (name, more = {}) => ({
  name,
  addition: "a.yml",
  file: "a.yml",
  line: 2,
  wasRead: false,
  isAsForced: false,
  ...more,
});

const PLAIN = {
  boot: "3.5.16",
  jars: ["spring-web-6.2.19.jar", "tomcat-embed-el-10.1.63.jar"],
  entries: [],
  beans: [bean("errorAttributes"), bean("dispatcherServlet")],
  properties: [],
  forced: ["server.port", "server.ssl"],
  metadata: [
    {
      properties: [
        { name: "spring.servlet.multipart.max-file-size", type: "org.springframework.util.unit.DataSize" },
        { name: "logging.level", type: "java.util.Map<java.lang.String,java.lang.String>" },
        { name: "server.compression.mime-types", type: "java.lang.String[]" },
        { name: "server.old", deprecation: { level: "error", replacement: "server.new" } },
        { name: "spring.gone", type: "java.util.Map<?,?>", deprecation: { level: "error" } },
        { name: "server.aging", deprecation: { level: "warning" } },
        { name: "spring.moved" },
      ],
    },
    { properties: [{ name: "spring.moved", deprecation: { level: "error" } }] },
  ],
};
const FILE = { ...NO_ADDITIONS, files: [{ name: "a.yml", path: "/team/a.yml" }] };
const code = (named) => ({
  ...NO_ADDITIONS,
  code: Object.entries(named).map(([name, classPath]) => ({ name, classPath })),
});

for (const [property, warning] of [
  [set("spring.servlet.multipart.maxFileSize")],
  [set("spring.servlet.multipart.max_file_size")],
  [set("logging.level.com.example")],
  [set("server.compression.mime-types[0]")],
  [set("server.aging")],
  [set("spring.moved")],
  [set("company.name", { wasRead: true })],
  [set("server.port", { isAsForced: true })],
  [{ name: "company.name", isAsForced: false }],
  [set("server.port"), /^a\.yml:2: server\.port .* the kit overrides it/],
  [set("server.ssl.keyStore"), /the kit overrides it/],
  [set("server.old"), /no effect in this release of Boot\. Use server\.new instead/],
  [set("spring.gone.key"), /no effect in this release of Boot\.$/],
  [set("spring.servlet.multipart.max-filesise"), /Did you mean spring\.servlet\.multipart\.max-file-size\?/],
  [set("spring.servlet.multipart.max-file-size.value"), /unknown to Boot/],
  [set("company.name"), /unknown to Boot, and nothing read it at start-up\.$/],
  [set("company.name", { file: "a-prod.yml" }), /^a-prod\.yml:2, from a\.yml: /],
  [{ name: "server.old", isAsForced: false }, /which an addition's code sets, has no effect/],
]) {
  test(`${JSON.stringify(property)} gets ${warning ?? "no warning"}`, () => {
    const warnings = warningsOf(makeAccount(FILE, { ...PLAIN, properties: [property] }, PLAIN));
    assert.equal(warnings.length, warning ? 1 : 0);
    if (warning) assert.match(warnings[0], warning);
  });
}

test("a bean is the addition's that has its class, that names it, or whose property switched it on", () => {
  const additions = {
    ...code({ "g:a:1": ["/a.jar", "/b.jar", "/spring-web-6.2.19.jar"], "b.jar": ["/b.jar"] }),
    files: FILE.files,
    classes: ["com.Extra"],
  };
  const beans = [
    bean("dispatcherServlet"),
    bean("errorAttributes", { declaredBy: "com.Auto", holders: ["/a.jar"] }),
    bean("com.Auto", { kind: "support", holders: ["/a.jar"] }),
    bean("shared", { holders: ["/b.jar"] }),
    bean("nested", { declaredBy: "com.Extra$Inner", holders: ["/b.jar"] }),
    bean("switched", {
      holders: ["/spring-web-6.2.19.jar"],
      conditions: "@OnProperty (spring.my-switch=true) matched",
    }),
    bean("follower"),
  ];
  const entries = [entry("/a.jar", { imports: ["com.Auto"] }), entry("/b.jar"), entry("/spring-web-6.2.19.jar")];
  const properties = [set("spring.mySwitch", { wasRead: true })];
  assert.deepEqual(describeAccount(makeAccount(additions, { ...PLAIN, beans, entries, properties }, PLAIN), 9), [
    { title: "g:a:1", lines: ["1 auto-configuration: Auto", "1 bean: errorAttributes"] },
    { title: "b.jar", lines: ["1 bean: shared"] },
    { title: "com.Extra", lines: ["1 bean: nested"] },
    { title: "a.yml", lines: ["1 bean: switched", "1 property: spring.mySwitch"] },
    { title: "Through the additions together", lines: ["1 bean: follower"] },
    { title: "Of plain Boot's own, gone or replaced", lines: ["errorAttributes"] },
  ]);
});

const USED = entry("/used.jar", { isLoaded: true });
const OLD_STYLE = entry("/a.jar", { factories: ["com.Auto"] });

for (const [what, facts, reason] of [
  ["classes that nothing loads", { entries: [entry("/a.jar")] }, /^Nothing of starter takes effect/],
  ["a JAR that Boot has anyway", { entries: [entry("/spring-web-6.2.19.jar", { isLoaded: true })] }, /^Nothing of/],
  [
    "spring.factories alone, beside a library at work",
    { entries: [OLD_STYLE, USED] },
    /only in META-INF\/spring\.factories/,
  ],
  [
    "conditions that never hold",
    { entries: [entry("/a.jar", { imports: ["com.Auto"] }), USED] },
    /passed over com\.Auto/,
  ],
  ["spring.factories on Boot 2, whose conditions never hold", { boot: "2.7.18", entries: [OLD_STYLE] }, /passed over/],
  ["a library that Spring finds", { entries: [USED] }],
  ["static files", { entries: [entry("/a.jar", { hasContent: true })] }],
  ["another version of a library", { entries: [entry("/tomcat-embed-el-10.1.40.jar")] }],
  ["properties in a JAR", { entries: [entry("/a.jar")], properties: [set("spring.moved", { holder: "/a.jar" })] }],
  ["a dependency with spring.factories alone", { entries: [USED, OLD_STYLE] }],
]) {
  test(`${what}: ${reason ? "no verdict" : "judged"}`, () => {
    const additions = code({ starter: facts.entries.map(({ path }) => path) });
    const all = { ...PLAIN, ...facts };
    const why = whyIdle(additions, makeAccount(additions, all, PLAIN), all, PLAIN);
    if (reason) assert.match(why, reason);
    else assert.equal(why, undefined);
  });
}

test("a dependency's auto-configuration that Boot 3 ignores gets a warning", () => {
  const account = makeAccount(
    code({ starter: ["/used.jar", "/a.jar"] }),
    { ...PLAIN, entries: [USED, OLD_STYLE] },
    PLAIN,
  );
  assert.match(warningsOf(account).join(), /com\.Auto does not apply/);
});
