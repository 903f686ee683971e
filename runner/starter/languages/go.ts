import { filesIn, type Starter } from "../starter";

// No relative path starts a program in both sh and cmd.exe, so it is built into the folder that npm and npx have on
// PATH, under a name that Windows runs too. `go run` would die of the kit's SIGTERM, and leave its work folder behind.
const PROGRAM = "my-adapter.exe";

export const go: Starter = {
  command: PROGRAM,
  build: `go build -o node_modules/.bin/${PROGRAM} .`,
  setUp: [
    "- uses: actions/setup-go@v6",
    "  with:",
    '    go-version: "1.26"',
    "- name: gofmt",
    "  run: '! gofmt -d . 2>&1 | grep ^'",
    "- run: go vet ./...",
  ],
  // Go takes vendor/ for its own: it refuses one that it did not write, and `go mod vendor` empties it.
  kitFolder: "kit",
  ignored: [],
  extraFiles: () => filesIn("adapters/go/tck", "tck"),
};
