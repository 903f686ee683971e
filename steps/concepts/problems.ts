import { phrases } from "../grammar/concept";

export default phrases({
  traits: {
    "carries the {int} problem {string} with {header} {string}": (status, detail, name, value) => ({
      problem: { status, detail, headers: { [name]: value } },
    }),
  },
  results: {
    "a {int} problem {string}": (status, detail) => ({ do: "problem", status, detail }),
    "a {int} problem {string} with the properties {entries}": (status, detail, properties) => ({
      do: "problem",
      status,
      detail,
      properties,
    }),
  },
});
