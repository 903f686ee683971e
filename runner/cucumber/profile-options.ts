import { z } from "zod";
import { PROFILES } from "../../protocol/profiles";
import { DEFAULT_SETUP, SETUPS } from "../../protocol/setups";
import { profileNamed } from "../specification/profile-name";

/** Each means what the flag of that name does to `run`. */
export interface ConfigurationOptions {
  /** A bundled adapter, or the URL of a running one. The default is the reference. */
  adapter?: string;
  /** A shell command that starts your adapter on $PORT. */
  command?: string;
  /** The version of Spring to be judged against, such as `spring-6.2`. */
  profile?: string;
  /** `bare` or `boot`. */
  setup?: string;
}

/** The options travel to the hooks among Cucumber's world parameters, under this name. */
export const PARAMETER_NAME = "dispatch-tck";

const optionsSchema = z
  .strictObject({
    adapter: z.string().min(1).optional(),
    command: z.string().min(1).optional(),
    profile: z
      .string()
      .transform((typed) => profileNamed(typed) ?? typed)
      .pipe(z.enum(PROFILES))
      .optional(),
    setup: z.enum(SETUPS).default(DEFAULT_SETUP),
  })
  .refine(({ adapter, command }) => !(adapter && command), "Give either adapter or command.");

/** A misspelt name must not leave the reference to be judged in place of the user's adapter. */
export function readOptions(options: unknown): z.infer<typeof optionsSchema> {
  const { data, error } = optionsSchema.safeParse(options);
  if (data) return data;
  throw new Error(`configuration() takes adapter, command, profile and setup.\n${z.prettifyError(error)}`);
}
