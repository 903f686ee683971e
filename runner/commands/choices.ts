import { InvalidArgumentError, Option } from "commander";

/** Like commander's `choices`, for an option that also takes other spellings of them. */
export const withChoices = (
  option: Option,
  choices: readonly string[],
  meant: (typed: string) => string | undefined,
): Option =>
  option.choices(choices).argParser((typed) => {
    const choice = meant(typed);
    if (choice && choices.includes(choice)) return choice;
    throw new InvalidArgumentError(`Allowed choices are ${choices.join(", ")}.`);
  });

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const REQUIRE_OPTION = new Option(
  "--require <file>",
  "a file, or a folder, with steps of your own; repeatable",
).argParser(repeated);

export const GITHUB_OPTION = new Option("--github", "add GitHub Actions annotations and a job summary");

export const VERBOSE_OPTION = new Option("--verbose", "list every failure and every missing capability, however many");
