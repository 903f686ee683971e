import { phrases } from "../grammar/concept";

// It has only a setting, which one step serves.
export default phrases({});
