import { phrases } from "../grammar/concept";

export default phrases({ qualities: { "bound to return a body that is not blank": "notBlank" } });
