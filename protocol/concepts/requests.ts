import type { Concept } from "../definition/concept";

export default {
  observations: {
    method: "The request's method.",
    path: "The request's path as the container shows it to this dispatch, with the context path.",
    url: "The request's URL as the application sees it, without its query.",
    header: "The first line of the request's header `name`.",
    parameter: "The values of the query, form or multipart field `name`, as a list.",
    requestBody: "What is left in the stream of the request's body, as UTF-8 text.",
  },
} satisfies Concept;
