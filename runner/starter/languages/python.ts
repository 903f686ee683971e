import { filesIn, type Starter } from "../starter";

export const python: Starter = {
  // Where Python has another name, as on Windows, the kit finds that as it runs the command.
  command: "python3 adapter.py",
  setUp: ["- uses: actions/setup-python@v6", "  with:", '    python-version: "3.13"'],
  ignored: ["__pycache__/"],
  extraFiles: () => filesIn("adapters/python/tck", "tck"),
};
