// The shop of ../shop, ported to Express from its API's description. It imitates none of Spring's corners.
import { join } from "node:path";
import express from "express";
import { RESOURCES } from "./catalog";
import { answerError, HttpError } from "./errors";
import { newsletter } from "./newsletter";
import { orders } from "./orders";
import { products } from "./products";
import { quotes } from "./quotes";

const app = express().disable("x-powered-by");
app.use(express.json());
app.use("/products", products);
app.use("/orders", orders);
app.use("/quotes", quotes);
app.use(newsletter);
app.use(express.static(join(RESOURCES, "static")));
app.use(() => {
  throw new HttpError(404, "There is no such path.");
});
app.use(answerError);

const server = app.listen(Number(process.env.PORT ?? 8080), "127.0.0.1", (error) => {
  if (error) throw error;
  console.log("Listening on", server.address());
});
