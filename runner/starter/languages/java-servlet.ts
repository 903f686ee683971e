import { filesIn, type Starter } from "../starter";
import { java } from "./java";

export const javaServlet: Starter = {
  ...java,
  extraFiles: () => ({ ...java.extraFiles(), ...filesIn("adapters/java-servlet/src/main/java", "tck") }),
};
