#!/usr/bin/env node
require("../dist/runner/main.js");
