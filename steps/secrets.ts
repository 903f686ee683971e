// Keeps the values of --header out of what is stored or printed. Verdicts are reached on the real answers, and
// `conceal` is applied to what is kept of them. What is secret holds for the whole process, as its output does.

export const CONCEALED = "{concealed}";
/** A shorter value, such as `1` or `true`, also occurs by chance. It is only known by the name beside it. */
const DISTINCTIVE_LENGTH = 6;
/** A value that was cut is known by this much of its start, or by this much of any other part. */
const START_LENGTH = 8;
const PART_LENGTH = 12;

/** Members of a record that hold the kit's own words, which a value may equal by chance. */
const STRUCTURAL = /^(events\.(actor|call|dispatch|what)|request\.method|unsupported\.capabilities)$/;

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
/** One character as JSON, a URL or HTML may spell it, also where one of them was applied twice. */
const SPELLING =
  /\\+u([\da-f]{4})|%(?:25)*([\da-f]{2})|&(?:amp;)*(?:#x([\da-f]{1,4})|#(\d{1,4})|(amp|lt|gt|quot|apos));|\\*([^\\])/gi;

/** By their length, the stretches of plain text that give a value away. */
const telltales = new Map<number, Set<string>>();
const shortOnes: { name: string; value: string; besideName: RegExp }[] = [];

/** A text without its escapes and capitals, and where in the original each character of that starts. */
function plainly(text: string): { plain: string; starts: number[] } {
  let plain = "";
  const starts: number[] = [];
  for (const { index, 1: json, 2: url, 3: html, 4: decimal, 5: entity, 6: itself } of text.matchAll(SPELLING)) {
    const code = decimal ? Number(decimal) : Number.parseInt(json ?? url ?? html ?? "", 16);
    const character = itself ?? ENTITIES[entity?.toLowerCase() ?? ""] ?? String.fromCharCode(code);
    plain += character === "+" ? " " : character.toLowerCase().charAt(0);
    starts.push(index);
  }
  return { plain, starts };
}

export const literally = (text: string): string => text.replace(/\W/g, "\\$&");

function remember(name: string, value: string): void {
  const { plain } = plainly(value);
  if (plain.length >= DISTINCTIVE_LENGTH) {
    const parts = Array.from({ length: plain.length - PART_LENGTH + 1 }, (_, at) => plain.slice(at, at + PART_LENGTH));
    for (const part of [plain.slice(0, START_LENGTH), plain.slice(0, PART_LENGTH), ...parts])
      telltales.set(part.length, (telltales.get(part.length) ?? new Set<string>()).add(part));
  } else if (plain) {
    const pattern = String.raw`(?<=(?<![\w-])${literally(plainly(name).plain)}[ "':=,[]{1,6})${literally(plain)}(?!\w)`;
    shortOnes.push({ name: name.toLowerCase(), value, besideName: new RegExp(pattern, "g") });
  }
}

/** Makes a header's value secret, and each part of it that an application may show alone. */
export function keepSecret(name: string, value: string): void {
  const [, scheme, credential] = /^([a-z]+) +(\S.*)$/i.exec(value) ?? [];
  if (/^cookie$/i.test(name)) {
    for (const pair of value.split(";")) {
      const [, cookie = name, content = ""] = /^\s*(?:([^=\s]+)\s*=)?\s*"?(.*?)"?\s*$/.exec(pair) ?? [];
      remember(cookie, content);
    }
  } else if (/authorization$/i.test(name) && scheme && credential) {
    remember(scheme, credential);
    const login = /^basic$/i.test(scheme) && /^([^:]*):(.+)$/.exec(Buffer.from(credential, "base64").toString());
    if (login) remember(login[1] ?? "", login[2] ?? "");
  } else remember(name, value);
  // The words of a longer value. A cookie's name and a scheme are no secret.
  if (!/^cookie$/i.test(name))
    for (const word of (credential ?? value).split(/[\s,;="]+/)) if (word.length >= START_LENGTH) remember(name, word);
}

function concealText(text: string): string {
  const { plain, starts } = plainly(text);
  const hidden = new Uint8Array(plain.length);
  for (const [length, parts] of telltales)
    for (let at = 0; at + length <= plain.length; at++)
      if (parts.has(plain.slice(at, at + length))) hidden.fill(1, at, at + length);
  for (const { besideName } of shortOnes)
    for (const { index, 0: found } of plain.matchAll(besideName)) hidden.fill(1, index, index + found.length);

  let [kept, end] = ["", 0];
  const placeOf = (at: number): number => starts[at] ?? text.length;
  for (let start = hidden.indexOf(1); start >= 0; start = hidden.indexOf(1, end)) {
    kept += text.slice(end && placeOf(end), placeOf(start)) + CONCEALED;
    end = hidden.indexOf(0, start);
    if (end < 0) return kept;
  }
  return kept + text.slice(end && placeOf(end));
}

function concealUnder(label: unknown, data: unknown): unknown {
  if (typeof data === "string") {
    const isNamed = shortOnes.some(({ name, value }) => value === data && name === `${label}`.toLowerCase());
    return isNamed ? CONCEALED : concealText(data);
  }
  if (Array.isArray(data)) {
    const isHeader = label === "headers" && data.length === 2 && typeof data[0] === "string";
    return data.map((item, index) => concealUnder(isHeader && index === 1 ? data[0] : label, item));
  }
  if (typeof data !== "object" || data === null || Object.getPrototypeOf(data) !== Object.prototype) return data;
  // An observation has the name of a header or a cookie beside its value.
  const name = "name" in data ? data.name : undefined;
  return Object.fromEntries(
    Object.entries(data).map(([key, member]) => [
      key,
      STRUCTURAL.test(`${label}.${key}`) ? member : concealUnder(key === "value" ? (name ?? key) : key, member),
    ]),
  );
}

/** A text, or a copy of plain data, with `{concealed}` in place of each secret. Numbers and members' names stay. */
export const conceal = <Data>(data: Data): Data =>
  telltales.size + shortOnes.length === 0 ? data : (concealUnder(undefined, data) as Data);
