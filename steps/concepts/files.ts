import { phrases } from "../grammar/concept";

export default phrases({
  results: { "the file {string} that holds {string}": (name, text) => ({ do: "file", name, text }) },
});
