import assert from "node:assert/strict";
import { chmodSync } from "node:fs";
import { it } from "node:test";
import { withLocalPython } from "../../runner/adapters/python";
import { Project } from "../support/project";

/** On a machine whose only programs are these, each of which exits with its code. */
function onMachineWith(programs, command) {
  const machine = new Project();
  for (const [name, code] of Object.entries(programs)) {
    machine.write(name, `#!/bin/sh\nexit ${code}\n`);
    chmodSync(machine.path(name), 0o755);
  }
  const { PATH } = process.env;
  process.env.PATH = machine.folder;
  try {
    return withLocalPython(command);
  } finally {
    process.env.PATH = PATH;
  }
}

for (const [programs, name] of [
  [{ python3: 0, python: 0 }, "python3"],
  [{ python: 0, py: 0 }, "python"],
  [{ python3: 49, python: 49, py: 0 }, "py"],
  [{ python: 1 }, "python3"],
]) {
  it(`runs python3 as ${name} beside ${JSON.stringify(programs)}`, () => {
    assert.equal(onMachineWith(programs, "python3 adapter.py python3"), `${name} adapter.py python3`);
  });
}

it("leaves any other command as it is", () => {
  for (const command of ["python3.12 adapter.py", ".venv/bin/python3 adapter.py", "uv run python3 adapter.py"])
    assert.equal(onMachineWith({ python: 0 }, command), command);
});
