import { entryOf, phrases } from "../grammar/concept";

export default phrases({ components: { "size converter": () => entryOf("valueConverters") } });
