import { join } from "node:path";
import { notFound } from "./errors";

/** The port serves the same files as the original. */
export const RESOURCES = join(__dirname, "../shop/src/main/resources");

interface Product {
  id: number;
  name: string;
  category: string;
  price: number;
  tags: string[];
}

const STOCK: Product[] = [
  { id: 1, name: "Kettle", category: "kitchen", price: 35, tags: ["steel", "electric"] },
  { id: 2, name: "Whisk", category: "kitchen", price: 8, tags: ["steel"] },
  { id: 3, name: "Trowel", category: "garden", price: 12, tags: ["steel", "wood"] },
  { id: 4, name: "Lamp", category: "office", price: 60, tags: ["electric"] },
];

export const catalog = new Map(STOCK.map((product) => [product.id, product]));

export function productWith(id: number): Product {
  const product = catalog.get(id);
  if (!product) throw notFound("product", id);
  return product;
}
