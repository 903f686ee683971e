import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { assertExit, KIT, Project } from "../../support/project";

const CHECK = join(KIT, "tools", "python_import_circles.py");
const PYTHON = process.env.PYTHON ?? "python3";

const check = (files) => new Project(files).spawn(PYTHON, [CHECK, "library", ...Object.keys(files)]).finished;

test("no Python file of the project reaches itself through its imports", () => {
  const listing = ["ls-files", "--cached", "--others", "--exclude-standard", "*.py"];
  const files = execFileSync("git", listing, { cwd: KIT, encoding: "utf8" }).trim().split("\n");
  assert.ok(files.includes("adapters/python/tck/server.py"));
  execFileSync(PYTHON, [CHECK, "adapters/python", ...files], { cwd: KIT });
});

test("two ways to one module are no circle", async () => {
  const files = {
    "app/main.py": "import json, routes\nfrom kit import Thing\n",
    "app/routes.py": "from kit.errors import Thing\n",
    "library/kit/__init__.py": "from .errors import Thing\nfrom . import json\n",
    "library/kit/errors.py": "",
    "library/kit/json.py": "import json\n",
  };
  assertExit(await check(files), 0);
});

for (const [where, files] of Object.entries({
  "among plain modules": { "app/a.py": "import b\n", "app/b.py": "from c import x\n", "app/c.py": "import a\n" },
  "inside a function": { "app/a.py": "import b\n", "app/b.py": "def late():\n    import a\n" },
  "for types alone": { "app/a.py": "import b\n", "app/b.py": "if TYPE_CHECKING:\n    from a import A\n" },
  "within a package": {
    "library/kit/__init__.py": "",
    "library/kit/a.py": "from . import b\n",
    "library/kit/b.py": "from kit.a import A\n",
  },
  "through a package's index": {
    "library/kit/__init__.py": "from .a import A\n",
    "library/kit/a.py": "from . import Json\n",
  },
})) {
  test(`a circle ${where} is refused`, async () => {
    const outcome = await check(files);
    assertExit(outcome, 1);
    assert.match(outcome.stderr, /An import circle: .*a\.py/);
  });
}
