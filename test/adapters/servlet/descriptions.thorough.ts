// Frameworks of other kinds than Spring, and descriptions that are wrong.
import assert from "node:assert/strict";
import { before, describe, it } from "node:test";
import { template } from "../../../runner/starter/starter";
import { assertExit, assertNoVerdict, type Project } from "../../support/project";
import { adapter, builtStarter } from "./building";

const FEATURE = `Feature: Kinds
  @KIND-1
  Rule: Handlers
    @KIND-1.1
    Scenario: GET and POST on one path
      Given a handler "list" for GET /orders
      And a handler "create" for POST /orders
      When the client sends POST /orders
      Then only "create" ran

    @KIND-1.2
    Scenario: A body, in an application that has the path of another
      Given a handler "list" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders
      Then the body is "3 orders"

    @KIND-1.3
    Scenario: An argument by the name of its parameter
      Given a handler "list" for GET /orders that notes the argument "page"
      And "list" takes the arguments:
        | name | from      |
        | page | parameter |
      When the client sends GET /orders?page=2
      Then "list" noted "2"

    @KIND-1.4
    Scenario: A name that no Java parameter can have
      Given a handler "list" for GET /orders
      And "list" takes the arguments:
        | name      | from      |
        | page-size | parameter |
      When the client sends GET /orders
      Then the status is 200

    @KIND-1.5
    Scenario: A third method
      Given a handler "replace" for PUT /orders
      When the client sends PUT /orders
      Then only "replace" ran

    @KIND-1.6
    Scenario: Any method
      Given a handler "orders" for /orders
      When the client sends POST /orders
      Then only "orders" ran

    @KIND-1.7
    Scenario: A text that a framework might evaluate
      Given a handler "list" for GET /orders that returns the body "\${user.home}"
      When the client sends GET /orders
      Then the status is 200

    @KIND-1.8
    Scenario: An application that the framework refuses
      Given a handler "one" for GET /orders
      And a handler "other" for GET /orders
      When the client sends GET /orders
      Then the status is 200

    @KIND-1.9
    Scenario: An interceptor from a hook
      Given a handler "list" for GET /orders
      And a guard "auth"
      And "auth" refuses requests
      When the client sends GET /orders
      Then only "auth" ran
`;

let project: Project;
before(async () => {
  project = await builtStarter((files) => ({
    ...files,
    "src/main/java/example/Kinds.java": template("test/adapters/servlet/Kinds.java"),
    "src/main/java/example/Mistakes.java": template("test/adapters/servlet/Mistakes.java"),
    "src/main/java/javax/servlet/Servlet.java": "package javax.servlet; public interface Servlet {}",
    "src/main/java/javax/servlet/Absent.java": "package javax.servlet; public interface Absent {}",
    "src/main/java/example/MyAdapter.java": files["src/main/java/example/MyAdapter.java"].replace(
      "table.types(",
      `${/```java\n(.*)\n```/.exec(files["README.md"])[1]}\n$&`,
    ),
    "pom.xml": files["pom.xml"].replace(
      "</project>",
      `<build><plugins><plugin><artifactId>maven-jar-plugin</artifactId><configuration>
         <excludes><exclude>javax/servlet/Absent.class</exclude></excludes>
       </configuration></plugin></plugins></build>$&`,
    ),
    "kinds.feature": FEATURE,
  }));
});

it("the row in the starter's README takes the stand-in past the scenario that `next` stops at", async () => {
  assertExit(await project.run(adapter("MyAdapter"), "--only", "ARG-3.11"), 0);
});

describe("a framework with static routes, at the root", () => {
  const DECLINED = { AsServlet: [4, 5, 6, 7], AsFilter: [4, 5, 6, 7], AsListener: [1, 4, 7] };

  for (const [kind, declined] of Object.entries(DECLINED)) {
    it(`${kind}: what its annotations can express is judged, and the rest is declined`, async () => {
      const outcome = await project.run(adapter(`Kinds ${kind}`), "kinds.feature");
      assertExit(outcome, 1);
      assert.match(outcome.stdout, /refused the application.*Mapped twice/s);
      const expected = Array.from({ length: 9 }, (_, index) => index + 1).map((number) => [
        `KIND-1.${number}`,
        declined.includes(number) ? "unsupported" : "passed",
      ]);
      assert.deepEqual(project.verdicts(), { ...Object.fromEntries(expected), "KIND-1.8": "failed" });
    });
  }
});

describe("a wrong description gets advice, and no verdict", () => {
  const ADVICE = {
    "no-annotation": /Mistakes\.java:\d+: java\.lang\.annotation\.Annotation is no annotation/,
    invisible: /Mistakes\.java:\d+: @Invisible can't be seen at run time/,
    "wrong-place": /needs an annotation for a method, and the @Target of @FunctionalInterface is \[TYPE\]/,
    "no-attribute": /Mistakes\.java:\d+: @RequestMapping has no attribute "path"\. It has method, value\./,
    "wrong-type": /"method" of @RequestMapping is of the type Method\[\]\. To hold a path, it has to be String/,
    unfilled: /Mistakes\.java:\d+: "scope" of @Scoped has no default/,
    "wrong-value": /"scope" of @Scoped is of the type String, and can't take the Integer 7/,
    "no-method": /"get" is no HTTP method/,
    "no-class-for-type": /no class for the type BASKET/,
    "no-value": /do\.flush returns no value/,
    "needs-a-row": /handlers\.responseStatus\. Call table\.status/,
    "no-mapping": /The table has no mapping/,
    "no-servlet": /java\.lang\.String is no Servlet/,
    javax: /written for javax\.servlet.*set tomcat\.version to a release of Tomcat 9\.0/,
    "absent-javax": /written for javax\.servlet.*set tomcat\.version to a release of Tomcat 9\.0/,
    outside: /"\.\.\/notes\.txt" lies outside the application/,
    "fails-in-init": /NullPointerException.*TinyServlet\.init.*failed to start with one plain handler/s,
    "fails-in-listener": /Starter\.contextInitialized.*failed to start with one plain handler/s,
    "scans-elsewhere": /loaded no controller.*got status 404.*"generated"/,
    "no-controller": /did not call its method.*@Web.RequestMapping\(.*"\/check".*method1/s,
    "ignores-context-path": /at the root, but not under a context path.*web\.ignoresContextPath\(\)/,
  };

  for (const [mistake, advice] of Object.entries(ADVICE)) {
    it(mistake, async () => {
      assertNoVerdict(await project.run(adapter(`Mistakes ${mistake}`), "kinds.feature", "--only", "KIND-1.2"), advice);
    });
  }
});

it("a failure of the table's own code is an error of the adapter, and no failure of the framework", async () => {
  const outcome = await project.run(adapter("Mistakes fails-in-a-maker"), "kinds.feature", "--only", "KIND-1.2");
  assertNoVerdict(outcome, /1 scenario ended in an error/);
  assert.match(outcome.stdout, /StringIndexOutOfBoundsException/);
});
