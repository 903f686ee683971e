// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these placeholders are Spring's
import { choice, name } from "../definition/basics";
import { type Concept, component } from "../definition/concept";

export default {
  components: {
    compiledControllers: component(
      "A controller whose source is fixed, since nothing in a definition may be evaluated. Its application has the properties `shop.catalogue=/catalogue` and `shop.page-size=20`. It answers with a text, and records nothing. Needs the capability `jvm` too.",
      {
        name,
        kind: choice({
          placeholders:
            "Answers `items` for GET `${shop.catalogue:/stock}/items`, and `offers` for GET `${shop.offers:/offers}`.",
          expressions:
            "Answers `up` for GET `#{'/v' + (1 + 1)}/status`, and `index` for GET `#{'${shop.catalogue}'.toUpperCase()}`.",
          defaults:
            "Answers GET /search with its parameters `size` and `limit`, joined by ` of `. Their defaults are `${shop.page-size}` and `#{6 * 7}`.",
          composed:
            "Answers `imported` for /imports, by an annotation of its own that stands for POST of `text/csv` and the status 202.",
          inherited:
            "Has no mapping of its own. Its interface maps the prefix /orders, and GET /{id}, which binds `id`. The answer is `order` and the id.",
        }),
      },
    ),
  },
  jvmParts: ["compiledControllers"],
} satisfies Concept;
