import type { Dice } from "../dice";
import { magnitude } from "./numbers";
import { anyText } from "./texts";

const MEMBERS = ["name", "age", "role", "urgent", "priority", "admin", "Name"];

const number = (dice: Dice): string =>
  `${dice.perhaps(20, "-")}${magnitude(dice)}${dice.perhaps(20, ".0", ".5", "e1")}`;

function text(dice: Dice): string {
  const written = JSON.stringify(dice.unless(30, anyText(dice), "", "true", "12"));
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return dice.chance(20) ? written.replace(/[^ -~]/g, escaped) : written;
}

const scalar = (dice: Dice): string => dice.unless(20, dice.pick([text, number])(dice), "true", "false", "null");

export const jsonList = (dice: Dice): string => `[${dice.times(0, 3, () => scalar(dice)).join(",")}]`;

function member(dice: Dice, name: string): string {
  // Parsers differ on what a text means as a boolean.
  if (name === "urgent") return `"${name}":${dice.unless(25, dice.pick(["true", "false"]), "null", "1", "[]")}`;
  const fitting = name === "age" ? number(dice) : text(dice);
  return `"${name}":${dice.perhaps(20, " ")}${dice.unless(25, fitting, scalar(dice), scalar(dice), jsonList(dice), "{}")}`;
}

export const jsonObject = (dice: Dice): string =>
  `{${dice
    .some(0, 3, MEMBERS)
    .map((name) => member(dice, name))
    .join(",")}}`;

/** A value that is no list, which some parsers take for a map, or what no parser takes for JSON. */
export const anyJson = (dice: Dice): string =>
  dice.unless(15, dice.pick([scalar, jsonObject])(dice), '{"name":}', "}", '{"name" "Ann"}');
