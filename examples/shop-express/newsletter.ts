import { Router } from "express";
import { notFound } from "./errors";
import { idOf } from "./parameters";

const subscribers = new Set([1, 2]);

export const newsletter = Router();

newsletter.get("/offers", (_request, response) => {
  response.redirect("/products/search?maxPrice=15");
});

newsletter.get("/unsubscribe/:id", (request, response) => {
  if (!subscribers.delete(idOf(request))) throw notFound("subscriber", idOf(request));
  response.type("text").send("You will get no more mail from us.");
});
