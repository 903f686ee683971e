import { randomUUID } from "node:crypto";
import { parse } from "cookie";
import { Router } from "express";
import { productWith } from "./catalog";
import { idOf, integer } from "./parameters";

const HOUR = 60 * 60 * 1000;
let lastNumber = 0;

export const quotes = Router();

quotes.get("/:id", (request, response) => {
  const total = productWith(idOf(request)).price * integer.default(1).parse(request.query.quantity);
  const { currency = "EUR" } = parse(request.headers.cookie ?? "");
  const validUntil = new Date(Date.now() + HOUR);
  response.json({ number: ++lastNumber, reference: randomUUID(), validUntil, total, currency });
});
