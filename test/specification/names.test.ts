import assert from "node:assert/strict";
import { test } from "node:test";
import { parseSources, SOURCES_FILE, sourceLink, splitExplanation, termsIn } from "../../reporters";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { readProjectFile } from "../../tools/documents/generated";
import { ruleNameProblems } from "../../tools/specification/names";
import { Project } from "../support/project";

const sources = parseSources(readProjectFile(SOURCES_FILE));

function ruleWith(lastLine, tags = "") {
  const text = `Feature: Shop
  @SHOP-1
  Rule: Orders are listed
    People want to see them.
    ${lastLine}

    @SHOP-1.1 ${tags}
    Scenario: A list
      When the client sends GET /orders
`;
  return loadCatalogue([new Project({ "shop.feature": text }).path("shop.feature")]);
}

const problemsOf = (...rule) => ruleNameProblems(ruleWith(...rule), sources).join("\n");

test("names that exist wherever they are given are sound", () => {
  assert.equal(
    problemsOf("In Spring: `DispatcherServlet#doDispatch`, `@ResponseStatus`, `LastModified` (until 6.2)."),
    "",
  );
  assert.equal(problemsOf("In Spring: `ProblemDetail`.", "@since-6.2"), "");
});

for (const [what, line, problem] of [
  ["no names", "", /must end in one line/],
  ["a line of another form", "In Spring: DispatcherServlet.", /must end in one line/],
  ["a version that is no profile", "In Spring: `View` (since 6.0).", /must end in one line/],
  ["a misspelt method", "In Spring: `DispatcherServlet#doDespatch`.", /doDespatch` has not been looked up/],
  ["a class that came later", "In Spring: `View`, `ProblemDetail`.", /`ProblemDetail` does not exist in spring-5\.3\./],
  ["a class that was removed", "In Spring: `LastModified`.", /does not exist in spring-7\.0, spring-7\.1\./],
  ["no name for one of its profiles", "In Spring: `ProblemDetail` (since 6.2).", /names nothing for spring-5\.3/],
]) {
  test(`a rule with ${what} is a problem`, () => assert.match(problemsOf(line), problem));
}

test("a name can be given for a range of versions", () => {
  assert.deepEqual(splitExplanation("Why.\nIn Spring: `A.B#c` (since 6.2, until 7.0)."), {
    text: "Why.",
    names: [{ name: "A.B#c", profiles: ["spring-6.2", "spring-7.0"] }],
  });
});

test("a name leads to its file at the tag of the profile's release", () => {
  for (const [name, profile, link] of [
    [
      "@ResponseStatus",
      "spring-5.3",
      /spring-framework\/blob\/v5\.3\.\d+\/spring-web\/src\/main\/java\/.*\/ResponseStatus\.java$/,
    ],
    [
      "HttpServlet#doHead",
      "spring-5.3",
      /apache\/tomcat\/blob\/9\.0\.\d+\/java\/javax\/servlet\/http\/HttpServlet\.java#L\d+$/,
    ],
    ["FrameworkServlet.RequestBindingInterceptor", "spring-7.0", /servlet\/FrameworkServlet\.java$/],
    ["BasicErrorController#error", "spring-6.2", /v3\.5\.\d+\/spring-boot-project\/spring-boot-autoconfigure\/src/],
    ["BasicErrorController#error", "spring-7.0", /v4\.0\.\d+\/module\/spring-boot-webmvc\/src/],
  ])
    assert.match(sourceLink(sources, name, profile), link);
  assert.equal(sourceLink(sources, "LastModified", "spring-7.0"), undefined);
});

test("of two terms that overlap, the longer is meant", () => {
  const terms = termsIn("With a table mapping, an async\ninterceptor sees /guard").map(({ term }) => term);
  assert.deepEqual(terms, ["table mapping", "async interceptor"]);
});

test("a class of Spring Security links to its module in that project", () => {
  const sources = parseSources("FilterChainProxy\t\tspring-security-web-6.5.11 org.springframework.security.web");
  assert.equal(
    sourceLink(sources, "FilterChainProxy", "spring-6.2"),
    "https://github.com/spring-projects/spring-security/blob/6.5.11/web/src/main/java/org/springframework/security/web/FilterChainProxy.java",
  );
});
