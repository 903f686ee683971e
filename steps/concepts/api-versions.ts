import { phrases } from "../grammar/concept";

export default phrases({ properties: { version: "version" } });
