type Environment = Record<string, string | undefined>;

/** The part of a stream that says who is reading. */
export interface Screen {
  isTTY?: boolean;
}

const isOn = (value: string | undefined): boolean => !!value && value !== "0" && value !== "false";

/** Whether a person is watching the output as it comes. */
export const isWatched = ({ isTTY }: Screen, { CI, TERM }: Environment): boolean =>
  !!isTTY && !isOn(CI) && TERM !== "dumb";

export function wantsColour({ isTTY }: Screen, { NO_COLOR, FORCE_COLOR, TERM }: Environment): boolean {
  if (NO_COLOR) return false;
  return FORCE_COLOR ? isOn(FORCE_COLOR) : !!isTTY && TERM !== "dumb";
}
