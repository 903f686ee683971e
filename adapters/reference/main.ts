import { requestedProfile, serveAdapter } from "../../protocol";
import { referenceAdapter } from "./adapter";

serveAdapter(referenceAdapter(requestedProfile()));
