import { phrases } from "../grammar/concept";

export default phrases({ qualities: { "built on the standard advice": "standardAdvice", "an override": "overrides" } });
