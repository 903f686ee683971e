import type { Dice } from "../dice";

/** All of a case's times lie around this one, so that comparisons go both ways. */
const MOMENT = Date.UTC(2024, 2, 1, 10);
const HOUR_MS = 3_600_000;
const ZONES: [name: string, hoursAhead: number][] = [
  ["UTC", 0],
  ["+0000", 0],
  ["+0100", 1],
  ["-0530", -5.5],
  ["GMT+01:00", 1],
  ["EST", -5],
  ["PDT", -7],
];
const LONG_WEEKDAYS: Record<string, string> = { Thu: "Thursday", Fri: "Friday", Sat: "Saturday" };

const instant = (dice: Dice): number => MOMENT + dice.unless(55, 0, -1000, 1000, -24 * HOUR_MS, 24 * HOUR_MS);

/** A resource's modification time, as a step states it. */
export const modificationTime = (dice: Dice): string =>
  new Date(instant(dice)).toUTCString().replace(" GMT", `${dice.perhaps(25, ".900")} GMT`);

/** The three forms of RFC 9110, section 5.6.7, with the zones and the slips of real clients. */
export function httpDate(dice: Dice): string {
  const [zone, hoursAhead] = dice.unless(20, ["GMT", 0], ...ZONES);
  const shown = new Date(instant(dice) + hoursAhead * HOUR_MS);
  const [weekday = "", day = "", month, year = "", clock = ""] = shown.toUTCString().split(/,? /);
  const fixed = `${weekday}, ${day} ${month} ${year} ${clock} ${zone}`;
  const date = dice.unless(
    35,
    fixed,
    `${LONG_WEEKDAYS[weekday]}, ${day}-${month}-${year.slice(2)} ${clock} ${zone}`,
    `${weekday}, ${day}-${month}-${year} ${clock} ${zone}`,
    `${weekday} ${month} ${day.replace(/^0/, " ")} ${clock} ${year}`,
    `${weekday}, ${Number(day)} ${month} ${year} ${clock} ${zone}`,
  );
  return dice.unless(
    20,
    date,
    `${date}; length=7`,
    date.toLowerCase(),
    date.replace(weekday, "Mon"),
    date.replace(/^\w+,? /, ""),
    date.replace(clock, clock.slice(0, 5)),
    date.replace(` ${zone}`, ""),
    shown.toISOString(),
    `${shown.getTime()}`,
    "0",
    "yesterday",
  );
}
