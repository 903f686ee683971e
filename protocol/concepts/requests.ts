import type { Concept } from "../definition/concept";

export default {
  observations: {
    method: "The request's method.",
    path: "The request's path as the container shows it to this dispatch: with the context path, without the query, and not decoded.",
    url: "The request's URL as the application sees it, without its query.",
    header:
      "The first line of the request's header `name`, in whichever case that was sent, and not split at commas. Null if there is none.",
    parameter:
      "The values of the query, form or multipart field `name`, decoded, as a list with those of the query first. Null if there is none.",
    requestBody:
      "What is left in the stream of the request's body, as UTF-8 text. Reading uses it up, and then it is the empty text.",
  },
} satisfies Concept;
