import { createHash } from "node:crypto";
import fc from "fast-check";

/** Seeded choices, from which a case is written like any scenario. */
export class Dice {
  private readonly draw: fc.GeneratorValue;

  constructor(seed: number) {
    // Neighbouring seeds would begin alike.
    const mixed = createHash("sha256").update(String(seed)).digest().readInt32BE();
    this.draw = fc.sample(fc.gen(), { seed: mixed, numRuns: 1, unbiased: true })[0] as fc.GeneratorValue;
  }

  between(min: number, max: number): number {
    return min + this.draw(fc.nat, max - min);
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)] as T;
  }

  /** One of the items or nothing, as a list to spread. */
  maybe<T>(percent: number, ...items: T[]): T[] {
    return this.chance(percent) ? [this.pick(items)] : [];
  }

  /** The same for a piece of text, which is empty if it is left out. */
  perhaps(percent: number, ...pieces: string[]): string {
    return this.maybe(percent, ...pieces).join("");
  }

  /** Mostly the usual value, and now and then one of the others. */
  unless<T>(percent: number, usual: T, ...others: T[]): T {
    return this.chance(percent) ? this.pick(others) : usual;
  }

  /** Different items, in any order. */
  some<T>(min: number, max: number, items: readonly T[]): T[] {
    const left = [...items];
    const count = this.between(min, Math.min(max, left.length));
    return Array.from({ length: count }).flatMap(() => left.splice(this.between(0, left.length - 1), 1));
  }

  times<T>(min: number, max: number, make: () => T): T[] {
    return Array.from({ length: this.between(min, max) }, make);
  }
}
