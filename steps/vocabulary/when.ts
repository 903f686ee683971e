import type { HeaderList } from "../../protocol";
import { expectThat } from "../failures";
import { type Keywords, means, UNTIMED } from "../grammar/step";
import { headerLines } from "../http/header-meaning";
import { bytesOf } from "../http/outgoing";
import type { Scenario } from "../scenario";
import { showLines } from "./header-expectations";
import "./clauses";

async function followRedirect(scenario: Scenario, client: string): Promise<void> {
  const app = await scenario.app();
  // A browser too gives up on Locations that differ.
  const locations = [...new Set(headerLines(app.response, "location"))];
  const location = locations.length === 1 ? locations[0] : undefined;
  const target =
    location && URL.canParse(location, app.requestUrl.href) ? new URL(location, app.requestUrl) : undefined;
  expectThat(target?.href.startsWith(app.expand("{origin}{context}/")) === true, {
    message: "There is no redirect to follow.",
    expected: "a Location inside the application",
    actual: locations.length > 1 ? showLines(locations) : (location ?? `status ${app.response.status} and no Location`),
  });
  const path = target.pathname.slice(app.contextPath.length) + target.search;
  await scenario.send(client, { method: "GET", path, headers: [] });
}

export function whenSteps({ When }: Keywords): void {
  When(
    "{client} sends {method} {path}",
    UNTIMED,
    means("Sends a request, and waits for its response.", (scenario, client, method, path) =>
      scenario.send(client, { method, path, headers: [] }),
    ),
  );
  When(
    "{client} sends {method} {path} with {header} {string}",
    UNTIMED,
    means("The same, with one header.", (scenario, client, method, path, name, value) =>
      scenario.send(client, { method, path, headers: [[name, value]] }),
    ),
  );
  When(
    "{client} sends {method} {path} with:",
    UNTIMED,
    means(
      "The same, with a row for each header. The row `body` is the body, in UTF-8; `body bytes` spells it with `%XX` for any byte. It goes in chunks if a row says so in Transfer-Encoding. A row with an empty value is left out.",
      (scenario, client, method, path, table) => {
        const rows = table.raw().flatMap(([name = "", value]): HeaderList => (value ? [[name, value]] : []));
        const headers = rows.filter(([name]) => name !== "body" && name !== "body bytes");
        const { body, "body bytes": escaped } = Object.fromEntries(rows);
        const content = escaped === undefined ? { body } : { body: escaped, bytes: bytesOf(escaped) };
        return scenario.send(client, { method, path, headers, ...content });
      },
    ),
  );
  When("{client} follows the redirect", UNTIMED, means("Sends GET to the last response's Location.", followRedirect));
  When(
    "{client} starts {method} {path}",
    UNTIMED,
    means(
      "Sends a request, and goes on without its response. Requests are numbered from 1.",
      async (scenario, client, method, path) => {
        await (await scenario.app()).start(client, { method, path, headers: [] });
      },
    ),
  );
  When(
    "request {int} reaches {string} in {callback}",
    UNTIMED,
    means("Waits until that call is in the trace.", async (scenario, request, actor, call) => {
      scenario.require("trace.request");
      await (await scenario.app()).awaitEvents(
        (events) => events.some((event) => event.request === request && event.actor === actor && event.call === call),
        `Request ${request} never reached "${actor}" in ${call}.`,
      );
    }),
  );
  When(
    "request {int} is answered",
    UNTIMED,
    means(
      "Waits for the response to a started request. Later steps speak of that response.",
      async (scenario, request) => (await scenario.app()).awaitResponse(request),
    ),
  );
}
