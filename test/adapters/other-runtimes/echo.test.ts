// The protocol's own types are written alike by Spring and by the reference. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS, type RunningAdapter } from "../../../runner/adapters/connect";

const UUID = "123e4567-e89b-12d3-a456-426614174000";
const ECHOES = [
  [
    "model",
    "ticket",
    "priority=low&from=ada&dueDate=May&urgent=on",
    '{"priority":"low","from":"ada","dueDate":"May","urgent":true}',
  ],
  ["model", "ticket", "from=ada", '{"priority":null,"from":"ada","dueDate":null,"urgent":null}'],
  ["model", "profile", "age=36", '{"name":null,"age":36,"role":null}'],
  ["model", "order", "item=tea", '{"item":"tea","quantity":null}'],
  ["model", "basket", "", '{"address":null,"items":null,"notes":null}'],
  [
    "model",
    "basket",
    "address.zip=7&items=tea&notes%5Bgift%5D=yes",
    '{"address":{"city":null,"zip":7},"items":["tea"],"notes":{"gift":"yes"}}',
  ],
  ["parameter", "size", "value=SMALL", '"SMALL"'],
  ["parameter", "uuid", `value=${UUID}`, `"${UUID}"`],
];

for (const name of ["spring", "reference"]) {
  describe(name, () => {
    let adapter: RunningAdapter;
    before(async () => {
      adapter = await connectAdapter({ ...DEFAULT_ADAPTER_OPTIONS, adapter: name });
    });
    after(() => adapter.stop());

    for (const [from, type, query, json] of ECHOES) {
      test(`echoes the ${type} of "${query}" as JSON`, async () => {
        const echoing = { arguments: [{ name: "value", from, type }], script: [{ do: "echo", name: "value" }] };
        const definition = {
          settings: { jsonConverter: true },
          handlers: [{ name: "echo", paths: ["/echo"], ...echoing }],
        };
        const created = await fetch(`${adapter.url}/_tck/apps`, { method: "POST", body: JSON.stringify(definition) });
        const response = await fetch(`${(await created.json()).baseUrl}/echo?${query}`);
        assert.deepEqual(
          [response.status, response.headers.get("content-type"), await response.text()],
          [200, "application/json", json],
        );
      });
    }
  });
}
