import { requestedProfile, requestedSetup, serveAdapter } from "../../protocol";
import { referenceAdapter } from "./adapter";

const concurrency = Number(process.argv[2]) || undefined;
serveAdapter({ ...referenceAdapter(requestedProfile(), requestedSetup()), concurrency });
