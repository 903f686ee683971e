import { cut } from "./captures";
import { decode } from "./paths";

/** The matrix parameters of one segment, as in `cars;colour=red,green;year=2024`. */
export function matrixParametersOf(segment: string): URLSearchParams {
  const parameters = new URLSearchParams();
  for (const pair of segment.split(";").slice(1)) {
    const [name, values] = cut(pair, "=");
    for (const value of values.split(",")) parameters.append(decode(name), decode(value));
  }
  return parameters;
}
