name: Conformance
on: [push, pull_request]
permissions:
  contents: read
jobs:
  dispatch-tck:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm install
      # It fails on a failure that baseline.txt lacks, and on a pass that it lists.
      - run: npm test
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: dispatch-tck
          path: reports
