// `this` in a step: the kit's steps find their scenario by it, and a user's read the response and the trace from it.
import type { IWorld } from "@cucumber/cucumber";
import type { TraceEvent } from "../protocol";
import { ScenarioError } from "./failures";
import { headerValue } from "./http/header-meaning";
import type { Scenario } from "./scenario";

export interface StepResponse {
  status: number;
  /** By their names in lower case. The lines of a repeated header are joined by a comma and a space. */
  headers: Record<string, string | undefined>;
  body: string;
}

export interface DispatchWorld extends IWorld {
  /** The last response that the scenario has waited for. */
  readonly response: StepResponse;
  /** The trace, once the application is at rest; or the trace so far, while the scenario keeps a request open. */
  calls(): Promise<TraceEvent[]>;
}

const scenarios = new WeakMap<object, Scenario>();

export function scenarioIn(world: object): Scenario {
  const scenario = scenarios.get(world);
  if (!scenario) throw new ScenarioError("This scenario has no adapter to run on.");
  return scenario;
}

function responseIn({ response }: Scenario): StepResponse {
  const headers = Object.fromEntries(response.headers.map(([name]) => [name, headerValue(response, name)]));
  return { status: response.status, headers, body: response.body };
}

async function callsIn(scenario: Scenario): Promise<TraceEvent[]> {
  try {
    // A copy, so that a step which sorts it changes nothing for the steps that follow.
    return structuredClone(await (await scenario.app()).events());
  } catch (error) {
    scenario.stoppedBy(error);
    throw error;
  }
}

/** Adds to whatever world Cucumber has made, so that a user may have a class of their own for it. */
export function equip(world: object, scenario: Scenario): void {
  scenarios.set(world, scenario);
  Object.defineProperties(world, {
    response: {
      get: () => responseIn(scenario),
      set() {
        throw new ScenarioError("this.response is the last response that the kit got. Keep yours under another name.");
      },
    },
    calls: { value: () => callsIn(scenario) },
  });
}
