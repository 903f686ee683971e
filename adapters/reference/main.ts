import { requestedProfile, requestedSetup, serveAdapter } from "../../protocol";
import { referenceAdapter } from "./adapter";

serveAdapter(referenceAdapter(requestedProfile(), requestedSetup()));
