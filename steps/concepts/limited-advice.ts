import { phrases } from "../grammar/concept";

export default phrases({ traits: { "advises only {names}": (advises) => ({ advises }) } });
