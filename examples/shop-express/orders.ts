import { randomUUID } from "node:crypto";
import { Router } from "express";
import { z } from "zod";
import { productWith } from "./catalog";
import { notFound } from "./errors";
import { idOf } from "./parameters";

const newOrder = z.object({
  productId: z.int(),
  quantity: z.int().min(1).max(99),
  giftWrap: z.boolean().default(false),
});
type Order = z.infer<typeof newOrder> & { id: number; reference: string; placedAt: string };

const FIRST: Order = {
  id: 1,
  reference: "7b0c1f0e-52a4-4d5b-9c53-0d6f3a8e21c4",
  placedAt: "2025-03-01T09:30:00Z",
  productId: 2,
  quantity: 1,
  giftWrap: false,
};
const placed = new Map([[FIRST.id, FIRST]]);
let lastId = FIRST.id;

export const orders = Router();

orders.post("/", (request, response) => {
  const wanted = newOrder.parse(request.body);
  productWith(wanted.productId);
  const order = { id: ++lastId, reference: randomUUID(), placedAt: new Date().toISOString(), ...wanted };
  placed.set(order.id, order);
  response.status(201).location(`/orders/${order.id}`).json(order);
});

orders.get("/:id", (request, response) => {
  const order = placed.get(idOf(request));
  if (!order) throw notFound("order", idOf(request));
  response.json(order);
});

orders.delete("/:id", (request, response) => {
  if (!placed.delete(idOf(request))) throw notFound("order", idOf(request));
  response.sendStatus(204);
});
