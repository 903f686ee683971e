// A built site in a browser, from its folder and from a static server.
import assert from "node:assert/strict";
import { once } from "node:events";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import express from "express";
import { browser } from "./browser";

const servers = [];
after(() => {
  for (const server of servers) server.close().closeAllConnections();
});

export const folderUrl = (folder) => `${pathToFileURL(folder).href}/`;

/** Under a sub-path, as on GitHub Pages. */
export async function serve(folder) {
  const server = express().use("/team/kit", express.static(folder)).listen(0, "127.0.0.1").unref();
  servers.push(server);
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}/team/kit/`;
}

/** Lends a page at `base + path`. It must load nothing from outside the site, and log no error. */
export async function withSite(base, path, use, options = {}) {
  const context = await (await browser).newContext(options);
  const page = await context.newPage();
  const complaints = [];
  // A link to Spring's source leaves the site, but no request leaves the machine.
  await context.route(
    (url) => !url.href.startsWith(base),
    (route) => {
      if (!route.request().isNavigationRequest()) complaints.push(`loaded ${route.request().url()}`);
      return route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,"><h1>Elsewhere</h1>' });
    },
  );
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => complaints.push(message.text()));
  try {
    await page.goto(base + path);
    await use(page);
    assert.deepEqual(complaints, []);
  } finally {
    await context.close();
  }
}
