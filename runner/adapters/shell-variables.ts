// Keeps the user's shell from configuring Spring, so that a verdict does not depend on where the kit is run.
type Variables = Record<string, string | undefined>;

/** Under this prefix the adapter finds a variable for a placeholder in a team's file. See SetAsideVariables.java. */
const KEPT_AS = "DISPATCH_TCK_ASIDE_";
const PROPERTY = /^((spring|server|management|logging)\..+|debug|trace|context\.(initializer|listener)\.classes)$/;
/** From these Boot concludes that it runs in a cloud, and then trusts X-Forwarded headers. CI often has them. */
const CLOUD_MARKS =
  /^(KUBERNETES_SERVICE_(HOST|PORT)|VCAP_(APPLICATION|SERVICES)|DYNO|HC_LANDSCAPE|NOMAD_ALLOC_ID|WEBSITE_SITE_NAME|AWS_EXECUTION_ENV)$/i;
const JVM_OPTIONS = ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"];
const OPTION = /(?:"[^"]*"|'[^']*'|\S)+/g;

/** In any spelling that Boot's relaxed binding takes. */
const configuresSpring = (name: string): boolean =>
  CLOUD_MARKS.test(name) || PROPERTY.test(name.toLowerCase().split(/[._-]/).filter(Boolean).join("."));

export interface SetAside {
  /** What to lay over the shell's variables. */
  env: Variables;
  /** Never a value, which may be a secret. */
  names: string[];
}

export function setAside(shell: Variables): SetAside {
  const env: Variables = {};
  const names: string[] = [];
  for (const name of Object.keys(shell).filter(configuresSpring).sort()) {
    Object.assign(env, { [name]: undefined, [KEPT_AS + name]: shell[name] });
    names.push(name);
  }
  for (const variable of JVM_OPTIONS.filter((name) => shell[name])) {
    const rest = shell[variable]?.replace(OPTION, (option) => {
      const [, name = ""] = /^-D([^=]+)/.exec(option.replace(/"([^"]*)"|'([^']*)'/g, "$1$2")) ?? [];
      if (!configuresSpring(name)) return option;
      names.push(`-D${name} in ${variable}`);
      return "";
    });
    env[variable] = rest?.trim() || undefined;
  }
  return { env, names };
}
