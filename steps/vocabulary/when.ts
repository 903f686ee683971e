import type { DataTable } from "@cucumber/cucumber";
import type { Exchange, HeaderList } from "../../protocol";
import { expectThat } from "../failures";
import { headerValue } from "../http/header-meaning";
import { multipartBody } from "../http/multipart-body";
import type { Scenario } from "../scenario";
import "./components";
import { oneOf, type Step, stepsOf } from "./grammar";
import "./words";

oneOf<string>("client", "Who sends a request. Each client keeps its own cookies.", {
  "the client": () => "",
  "the client {string}": (name: string) => name,
});

async function send(scenario: Scenario, client: string, request: Exchange["request"]): Promise<void> {
  const app = await scenario.app();
  const headers: HeaderList = request.headers.map(([name, value]) => [name, app.expand(value)]);
  await app.awaitResponse(await app.start(client, { ...request, headers }));
}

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
  return send(scenario, client, { method, path, headers: [["Content-Type", contentType]], body });
}

const when = stepsOf("When");

export const WHEN_STEPS: Step[] = [
  when(
    "{client} sends {method} {path}",
    "Sends a request, and waits for its response.",
    (scenario, client: string, method: string, path: string) => send(scenario, client, { method, path, headers: [] }),
  ),
  when(
    "{client} sends {method} {path} with {header} {string}",
    "The same, with one header.",
    (scenario, client: string, method: string, path: string, name: string, value: string) =>
      send(scenario, client, { method, path, headers: [[name, value]] }),
  ),
  when(
    "{client} sends {method} {path} with:",
    "The same, with a row for each header. The row `body` is the body. A row with an empty value is left out.",
    (scenario, client: string, method: string, path: string, table: DataTable) => {
      const rows = table.raw().flatMap(([name = "", value]): HeaderList => (value ? [[name, value]] : []));
      const body = rows.find(([name]) => name === "body")?.[1];
      return send(scenario, client, { method, path, headers: rows.filter(([name]) => name !== "body"), body });
    },
  ),
  when(
    "{client} uploads with {method} {path}:",
    "Sends `multipart/form-data`. Columns: `field`, `content`, and for a file `file` and `type`.",
    (scenario, client: string, method: string, path: string, table: DataTable) =>
      upload(scenario, client, method, path, "multipart/form-data", table),
  ),
  when("{client} uploads with {method} {path} as {string}:", "The same, under another media type.", upload),
  when(
    "{client} follows the redirect",
    "Sends GET to the last response's Location.",
    async (scenario, client: string) => {
      const app = await scenario.app();
      const location = headerValue(app.response, "location");
      const target =
        location && URL.canParse(location, app.requestUrl.href) ? new URL(location, app.requestUrl) : undefined;
      expectThat(target?.href.startsWith(app.expand("{origin}{context}/")) === true, {
        message: "There is no redirect to follow.",
        expected: "a Location inside the application",
        actual: location ?? `status ${app.response.status} and no Location`,
      });
      const path = target.pathname.slice(app.contextPath.length) + target.search;
      await send(scenario, client, { method: "GET", path, headers: [] });
    },
  ),
  when(
    "{client} starts {method} {path}",
    "Sends a request, and goes on without its response. Requests are numbered from 1.",
    async (scenario, client: string, method: string, path: string) => {
      await (await scenario.app()).start(client, { method, path, headers: [] });
    },
  ),
  when(
    "request {int} reaches {string} in {callback}",
    "Waits until that call is in the trace.",
    async (scenario, request: number, actor: string, call: string) => {
      scenario.require("trace.request");
      await (await scenario.app()).awaitEvents(
        (events) => events.some((event) => event.request === request && event.actor === actor && event.call === call),
        `Request ${request} never reached "${actor}" in ${call}.`,
      );
    },
  ),
  when("the signal {string} is given", "Releases the scripts that wait for it.", async (scenario, name: string) =>
    (await scenario.app()).signal(name),
  ),
  when(
    "request {int} is answered",
    "Waits for the response to a started request. Later steps speak of that response.",
    async (scenario, request: number) => (await scenario.app()).awaitResponse(request),
  ),
];
