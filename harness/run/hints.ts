/** Likely causes of a failure, which the failure itself does not show. */
import { DIALECTS } from "../suite/dialects.js";
import type { TestCase } from "../suite/selection.js";
import type { Failure } from "../verdict/failure.js";
import type { Workshop } from "../verdict/workbench.js";

function versionHint({ suite }: TestCase, { engine, toolchain: { version } }: Workshop): string | undefined {
  const pinned = suite.settings.compilerVersion;
  if (pinned === undefined || version === undefined || `${version}.`.startsWith(`${pinned}.`)) return undefined;
  return `the suite is pinned to version ${pinned}, and ${engine.name} is ${version}`;
}

/** Without an edition rustc takes 2015, which few people mean. */
function editionHint(
  { source, suite }: TestCase,
  workshop: Workshop,
  failures: readonly Failure[],
): string | undefined {
  if ((suite.settings.edition ?? workshop.dependencies.edition) !== undefined) return undefined;
  if (/^\s*\/\/@.*edition/m.test(source.text)) return undefined;
  const textOf = (failure: Failure) => ("output" in failure ? failure.output : "actual" in failure && failure.actual);
  if (!failures.some((failure) => /Rust 2015|[Ee]dition 20\d\d/.test(textOf(failure) || ""))) return undefined;
  return "no edition is set, so it is 2015; set one with `//@ edition`, `--edition` or traitcheck.json";
}

function modeHint({ source }: TestCase, failures: readonly Failure[]): string | undefined {
  const wasAccepted = failures.some((each) => each.kind === "status" && each.step === "compiler" && each.status === 0);
  if (!wasAccepted || source.text.includes("~")) return undefined;
  return "a test is expected to be rejected unless it says `//@ check-pass`";
}

export function hintsFor(testCase: TestCase, workshop: Workshop, failures: readonly Failure[]): string[] {
  return [
    versionHint(testCase, workshop),
    ...DIALECTS[testCase.suite.settings.dialect].hints(testCase.source),
    editionHint(testCase, workshop, failures),
    modeHint(testCase, failures),
  ].filter((hint) => hint !== undefined);
}
