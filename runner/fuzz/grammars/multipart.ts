import type { Dice } from "../dice";
import { anyText, percentEncoded } from "./texts";

export const FIELDS = ["file", "note"];

/** The parameters that name a file, as browsers, libraries and mail programs write them. */
function fileNameParameters(dice: Dice): string {
  const name = `${dice.perhaps(20, "docs/", "../", "C:\\docs\\")}${dice.unless(20, anyText(dice), "a b", "a;b", "a%22b")}.txt`;
  const extended = `filename*=UTF-8''${percentEncoded(Buffer.from(anyText(dice)))}.txt`;
  return dice.unless(
    30,
    `filename="${name}"`,
    "filename=a.txt",
    'filename=""',
    'filename="a\\"b.txt"',
    `FILENAME="${name}"`,
    extended,
    `filename="${name}"; ${extended}`,
    `${extended}; filename="${name}"`,
    `filename="=?UTF-8?B?${Buffer.from(anyText(dice)).toString("base64")}?="`,
  );
}

function part(dice: Dice): string[] {
  const field = dice.pick(FIELDS);
  const isFile = dice.chance(field === "file" ? 85 : 15);
  const parameters = [
    ...dice.maybe(96, dice.unless(12, `name="${field}"`, `name=${field}`, `NAME="${field}"`)),
    ...(isFile ? [fileNameParameters(dice)] : []),
  ];
  return [
    dice.unless(10, "Content-Disposition: ", "content-disposition:") +
      [dice.unless(4, "form-data", "attachment", "Form-Data"), ...parameters].join(dice.unless(10, "; ", ";")),
    ...dice.maybe(isFile ? 80 : 10, "Content-Type: text/csv", "Content-Type: application/octet-stream"),
    "",
    ...dice.times(1, dice.chance(15) ? 2 : 1, () => dice.pick(["7", "tea", "twelve bytes", "", "--"])),
  ];
}

/** A multipart body as its lines, with the media type that announces it. Now and then its framing is off. */
export function multipart(dice: Dice): { type: string; lines: string[] } {
  const boundary = dice.pick(["b", "----WebKitFormBoundary7MA4", "a=b"]);
  const announced = dice.unless(
    12,
    `; boundary=${boundary}`,
    `;boundary="${boundary}"`,
    `; BOUNDARY=${boundary}`,
    "",
    "; boundary=other",
  );
  return {
    type: dice.unless(12, "multipart/form-data", "multipart/mixed", "Multipart/Form-Data") + announced,
    lines: [
      ...dice.maybe(8, "A preamble", ""),
      ...dice.times(dice.chance(95) ? 1 : 0, 3, () => [`--${boundary}`, ...part(dice)]).flat(),
      ...dice.unless(
        10,
        [`--${boundary}--`, ""],
        [`--${boundary}--`],
        [`--${boundary}--`, "An epilogue"],
        [`--${boundary}`],
        [""],
      ),
    ],
  };
}
