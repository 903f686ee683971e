name: dispatch-tck
description: Gate a job on the dispatch-tck conformance kit, with annotations and a job summary.
branding:
  icon: check-circle
  color: green

inputs:
  command:
    description: A shell command that starts your adapter on $PORT.
  adapter:
    description: In place of command, a bundled adapter or the URL of a running one.
  adapter-version:
    description: The framework's version, for a bundled adapter that fetches it.
  boot-version:
    description: For the adapter spring, a release of Spring Boot, such as 3.4.5. It implies the set-up boot.
  profile:
    description: The version of Spring to be judged against, such as spring-6.2.
  setup:
    description: How Spring is configured, bare or boot.
  with:
    description: For the adapter spring in boot, your own files, JARs, folders or Maven coordinates, one a line.
  import:
    description: For the same, your configuration classes, one a line.
  header:
    description: 'Headers for every request, as "Name: value", one a line. Take each value from a secret, as GitHub prints inputs.'
  baseline:
    description: The file of known failures.
  strict:
    description: Whether unsupported scenarios count as failures, true or false.
    default: "false"
  fail-fast:
    description: Whether to stop at the first failure that the gate does not tolerate, true or false.
    default: "false"
  repeat:
    description: How often each scenario is played. One with mixed results fails.
  features:
    description: Your own feature files or folders, one a line, in place of the kit's.
  require:
    description: Files or folders with steps of your own, one a line.
  only:
    description: Areas, rules or scenarios to run, one a line.
  tags:
    description: A Cucumber tag expression.
  level:
    description: How much of the specification runs, core, standard or all.
  stage:
    description: Stages of the core to run, one a line.
  verbose:
    description: Whether the log lists every failure, true or false.
    default: "false"
  shard:
    description: This job's share of the scenarios, as I/N.
  parallel:
    description: How many scenarios run at once. The default is what the adapter asks for.
  timeout:
    description: How many seconds each call may take.
  start-timeout:
    description: How many seconds the adapter may take to listen.
  results:
    description: Folders of results, one a line. With these, the action runs no scenario, but merges or compares them.
  out:
    description: The folder for the reports.
    default: reports/dispatch-tck
  working-directory:
    description: The folder in which the kit runs, and from which every other path is read.
    default: "."

# This Node only starts the kit, on the one that the job has set up.
runs:
  using: node24
  main: bin/github-action.js
