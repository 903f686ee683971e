const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const CLOCK = String.raw`(?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d)`;

// The three forms of RFC 9110, section 5.6.7. None is anchored at the end, as old browsers append "; length=7".
const FORMS = [
  String.raw`\w{3}, (?<day>\d\d?) (?<month>\w{3}) (?<year>\d{4}) ${CLOCK} GMT`,
  String.raw`\w+, (?<day>\d\d?)-(?<month>\w{3})-(?<year>\d\d) ${CLOCK} GMT`,
  String.raw`\w{3} (?<month>\w{3}) +(?<day>\d\d?) ${CLOCK} (?<year>\d{4})`,
].map((form) => new RegExp(`^${form}`));

/** A two-digit year lies at most 20 years ahead. */
function fullYear(year: number): number {
  const latest = new Date().getUTCFullYear() + 20;
  return year >= 100 ? year : latest - ((latest - year) % 100);
}

/** Epoch milliseconds, or undefined for anything that is not an HTTP date. */
export function parseHttpDate(text = ""): number | undefined {
  const parts = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  const month = MONTHS.indexOf(String(parts?.month).toLowerCase());
  if (!parts || month < 0) return undefined;
  const { year, day, hour, minute, second } = parts;
  return Date.UTC(fullYear(Number(year)), month, Number(day), Number(hour), Number(minute), Number(second));
}

export const formatHttpDate = (time: number): string => new Date(time).toUTCString();

/** An HTTP date has no milliseconds. */
export const wholeSeconds = (time: number): number => Math.floor(time / 1000) * 1000;
