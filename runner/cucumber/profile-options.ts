import { z } from "zod";
import { DEFAULT_SETUP, PROFILES, SETUPS } from "../../protocol";
import { profileNamed } from "../specification/profile-name";

/** The options travel to the hooks among Cucumber's world parameters, under this name. */
export const PARAMETER_NAME = "dispatch-tck";

const optionsSchema = z
  .strictObject({
    /** A bundled adapter, or the URL of a running one. The default is the reference. */
    adapter: z.string().min(1).optional(),
    /** A shell command that starts your adapter on $PORT. */
    command: z.string().min(1).optional(),
    /** The version of Spring to be judged against, such as `spring-6.2`. */
    profile: z.preprocess((typed: string) => profileNamed(String(typed)), z.enum(PROFILES)).optional(),
    setup: z.enum(SETUPS).default(DEFAULT_SETUP),
    /** As `--header`: lines of the form `Name: value`. */
    header: z.array(z.string()).optional(),
  })
  .refine(({ adapter, command }) => !(adapter && command), "Give either adapter or command.");

export type ConfigurationOptions = z.input<typeof optionsSchema>;

/** A misspelt name must not leave the reference to be judged in place of the user's adapter. */
export function readOptions(options: unknown): z.infer<typeof optionsSchema> {
  const { data, error } = optionsSchema.safeParse(options);
  if (data) return data;
  throw new Error(`configuration() takes adapter, command, profile, setup and header.\n${z.prettifyError(error)}`);
}
