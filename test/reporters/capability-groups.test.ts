import assert from "node:assert/strict";
import { it } from "node:test";
import { allCapabilities } from "../../protocol";
import { CAPABILITY_GROUPS, groupOf } from "../../reporters/capability-groups";

const capabilities = [...allCapabilities().keys()];

it("has a group for every capability", () => {
  assert.deepEqual(
    capabilities.filter((capability) => !CAPABILITY_GROUPS.includes(groupOf(capability))),
    [],
  );
});

it("has 15 to 20 groups, none of them empty", () => {
  const used = new Set(capabilities.map((capability) => groupOf(capability).name));
  assert.deepEqual([...used].sort(), CAPABILITY_GROUPS.map(({ name }) => name).sort());
  assert.ok(used.size >= 15 && used.size <= 20);
});

it("puts a field with the concept that it belongs to, whichever component has it", () => {
  const expected = {
    "handlers.methods": "Routing",
    "handlers.arguments.from.path": "Arguments",
    "handlers.params": "Patterns and conditions",
    "handlers.cors.maxAge": "CORS",
    "filters.resolvesUploads": "Uploads",
    "settings.jsonConverter": "JSON and converters",
    "do.setAttribute.scope.flash": "Sessions and flash",
  };
  for (const [capability, name] of Object.entries(expected)) assert.equal(groupOf(capability).name, name);
});

it("places a capability of a newer kit with its component, or else apart", () => {
  assert.equal(groupOf("interceptors.onRetry").name, "Interceptors");
  for (const unknown of ["sockets.open", "settings.new", "constructor", "", "."]) {
    assert.equal(groupOf(unknown).name, "Other");
  }
});
