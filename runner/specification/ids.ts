import { nearest } from "./nearest";

const PARTS_OF_ID = /^((([A-Z]+)-\d+)\.\d+)(?:\[|$)/;

export const ID_START = /^\s*@?[A-Za-z]+\p{Pd}\d/u;

/** The file in the id of a user's scenario that has no id tag. */
export const fileIn = (id: string): string | undefined => /^(.+):\d+$/.exec(id)?.[1];

/** All that a scenario or row can be called by, the widest first: its area, rule and outline, or else its file. */
export function namesOf(id: string): string[] {
  const [, scenario, rule, area] = PARTS_OF_ID.exec(id) ?? [];
  return [...new Set([area, rule, scenario, fileIn(id), id])].filter((name) => name !== undefined);
}

/** What is left of an id when the ways to mistype it harmlessly are taken away. */
const essenceOf = (text: string): string =>
  text
    .trim()
    .replace(/^@|^\.\/|\.$/g, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .toLowerCase();

/** Finds areas, rules and scenarios by what a person typed for them. */
export class IdIndex<T extends { id: string }> {
  private readonly members = new Map<string, T[]>();
  private readonly spellings = new Map<string, string[]>();

  constructor(scenarios: T[]) {
    for (const scenario of scenarios) {
      for (const name of namesOf(scenario.id)) {
        const members = this.members.get(name);
        if (members) members.push(scenario);
        else this.add(name, scenario);
      }
    }
  }

  /** The name that was meant. Rows may differ by case alone, and then only the exact one will do. */
  resolve(typed: string): string | undefined {
    const exact = [typed, typed.replace(/^@/, "")].find((name) => this.members.has(name));
    const alike = this.spellings.get(essenceOf(typed));
    return exact ?? (alike?.length === 1 ? alike[0] : undefined);
  }

  /** The scenarios that a name stands for. */
  within(name: string | undefined): T[] {
    return this.members.get(name ?? "") ?? [];
  }

  /** The one scenario or row with just this id. */
  scenario(id: string | undefined): T | undefined {
    const [first] = this.within(id);
    return first?.id === id ? first : undefined;
  }

  nearestName(typed: string): string | undefined {
    return nearest(typed, [...this.members.keys()]);
  }

  nearestScenario(typed: string): string | undefined {
    return nearest(
      typed,
      [...this.members.keys()].filter((name) => this.scenario(name)),
    );
  }

  private add(name: string, scenario: T): void {
    this.members.set(name, [scenario]);
    this.spellings.set(essenceOf(name), [...(this.spellings.get(essenceOf(name)) ?? []), name]);
  }
}
