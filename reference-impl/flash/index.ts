export { sessionFlashManager } from "./session-flash";
