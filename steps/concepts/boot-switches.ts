import { phrases } from "../grammar/concept";

// It has only settings, which one step serves.
export default phrases({});
