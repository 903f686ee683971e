import type { Dispatch, Request } from "../../container";
import { MATCHED_PATTERN, PRODUCIBLE_TYPES } from "../../contracts";
import { extensionOf, isHarmlessExtension } from "../../http/extensions";
import { formatMediaType } from "../../http/media-type";
import { decode } from "../../http/paths";

/** Whether the application chose this extension, and not whoever wrote the link. */
const isIntended = (extension: string, request: Request): boolean =>
  MATCHED_PATTERN.get(request)?.endsWith(`.${extension}`) ||
  (extension === "html" && PRODUCIBLE_TYPES.get(request)?.map(formatMediaType).includes("text/html")) ||
  false;

/** Browsers differ on whether the name of a download ends at a semicolon, so both sides of it count. */
function suggestedNames(path: string): string[] {
  const segment = path.slice(path.lastIndexOf("/") + 1);
  const mark = segment.indexOf(";");
  return mark < 0 ? [segment] : [segment.slice(0, mark), segment.slice(mark)];
}

/** Keeps a link to `/search/setup.bat` from saving a body, which may echo the link's own text, as a program. */
export function guardDownload({ request, response }: Dispatch): void {
  // Only a dot, as it is or escaped, makes an extension.
  if (!/[.%]/.test(request.exchange.url.path)) return;
  if (response.header("content-disposition") !== undefined || Math.floor(response.status / 100) === 3) return;
  const isSafe = suggestedNames(request.exchange.url.path)
    .map((name) => extensionOf(decode(name)))
    .every((extension) => isHarmlessExtension(extension) || isIntended(extension, request));
  if (!isSafe) response.setHeader("Content-Disposition", "inline;filename=f.txt");
}
