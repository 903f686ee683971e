import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Project } from "./project";

export const SHOP = readFileSync(join(__dirname, "shop.feature"), "utf8");
export const SHOP_FAILURES = ["SHOP-2.1[log]", "SHOP-2.1[auth]", "SHOP-2.2"];

/** A project with shop.feature, whose five scenarios stay the same however the kit's own features grow. */
export const shop = (files = {}) => new Project({ "shop.feature": SHOP, ...files });

export const baselineOf = (...lines) => ["format: 1", "kit: 0.1.0", "profile: spring-6.2", ...lines, ""].join("\n");
