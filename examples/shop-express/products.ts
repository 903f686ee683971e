import { existsSync } from "node:fs";
import { join } from "node:path";
import cors from "cors";
import { Router } from "express";
import multer from "multer";
import { z } from "zod";
import { catalog, productWith, RESOURCES } from "./catalog";
import { HttpError, notFound } from "./errors";
import { idOf, integer } from "./parameters";

const listQuery = z.object({
  page: integer.default(0),
  size: integer.min(1).max(100).default(20),
  tags: z.union([z.string().transform((tag) => [tag]), z.array(z.string())]).default([]),
});
const searchQuery = z.object({ category: z.string().optional(), maxPrice: integer.min(0).optional() });
const productUpdate = z.object({
  name: z.string().trim().min(1),
  category: z.string().trim().min(1),
  price: z.int().min(1),
  tags: z.array(z.string()),
});
const upload = multer({ limits: { fileSize: 1024 * 1024 } });

export const products = Router().use(cors({ origin: ["https://shop.example"] }));

products.get("/", (request, response) => {
  const { page, size, tags } = listQuery.parse(request.query);
  const tagged = [...catalog.values()].filter((product) => tags.every((tag) => product.tags.includes(tag)));
  const start = Math.max(page, 0) * size;
  response.json({ page, size, products: tagged.slice(start, start + size) });
});

products.get("/search", (request, response) => {
  const { category, maxPrice = Number.POSITIVE_INFINITY } = searchQuery.parse(request.query);
  const affordable = [...catalog.values()].filter((product) => product.price <= maxPrice);
  response.json(affordable.filter((product) => category === undefined || product.category === category));
});

products.get("/:id", (request, response) => {
  response.json(productWith(idOf(request)));
});

products.put("/:id", (request, response) => {
  const product = { id: productWith(idOf(request)).id, ...productUpdate.parse(request.body) };
  catalog.set(product.id, product);
  response.json(product);
});

products.get("/:id/manual", (request, response) => {
  const [root, file] = [join(RESOURCES, "manuals"), `${idOf(request)}.txt`];
  if (!existsSync(join(root, file))) throw notFound("manual for product", idOf(request));
  response.sendFile(file, { root });
});

products.post("/:id/image", upload.single("file"), (request, response) => {
  const { id } = productWith(idOf(request));
  if (!request.file) throw new HttpError(400, "The part `file` is missing.");
  response.json({ productId: id, filename: request.file.originalname, bytes: request.file.size });
});
