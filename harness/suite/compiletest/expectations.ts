/** Checking compiletest's annotations and output patterns. */
import { rustRegex } from "../../support/rust-regex.js";
import { readableOutput } from "../../verdict/diagnostics.js";
import type { Failure } from "../../verdict/failure.js";
import { annotationFailures, pairOff } from "../../verdict/matching.js";
import type { Annotation, Kind } from "./annotations.js";
import type { CaseConfig, OutputPattern } from "./config.js";
import type { Entry } from "./entries.js";

function expectation(message: string, line: number, output?: string): Failure {
  return { kind: "expectation", message, line, output };
}

/** The kinds whose diagnostics must all be annotated. */
export function enforcedKinds(annotations: readonly Annotation[], { optionalKinds }: CaseConfig): Set<Kind> {
  const kinds: Kind[] = ["ERROR", "WARN", ...annotations.map(({ level }) => level)];
  return new Set(kinds.filter((kind) => !optionalKinds.has(kind)));
}

/** The entries' texts are already normalized. */
export function checkAnnotations(
  annotations: readonly Annotation[],
  entries: readonly Entry[],
  config: CaseConfig,
  compilerSucceeded: boolean,
): Failure[] {
  if (config.isKnownBug) {
    return annotations
      .slice(0, 1)
      .map(({ writtenOn }) => expectation("a `known-bug` test has no annotations", writtenOn));
  }
  const enforced = enforcedKinds(annotations, config);
  const [unmatched, missing] = pairOff(
    entries,
    annotations,
    (entry, annotation) => entry.level === annotation.level && entry.text.includes(annotation.text),
  );
  const failures = annotationFailures(
    missing,
    unmatched.filter(({ isRequired, level }) => isRequired && enforced.has(level)),
  );
  const error = annotations.find(({ level }) => level === "ERROR");
  if (compilerSucceeded && error !== undefined && failures.length === 0) {
    failures.push(expectation("an error is annotated, but the compiler succeeded", error.writtenOn));
  }
  for (const { directive, text, line } of config.patterns) {
    if (directive === "error-pattern" && entries.some((entry) => entry.level !== "RAW" && entry.text.includes(text))) {
      failures.push(expectation(`\`${text}\` is part of a diagnostic, so it belongs in a \`//~\` annotation`, line));
    }
  }
  return failures;
}

export function checkPatterns(patterns: readonly OutputPattern[], output: string): Failure[] {
  return patterns.flatMap(({ directive, text, line }) => {
    const isFound = directive === "regex-error-pattern" ? output.search(rustRegex(text)) !== -1 : output.includes(text);
    if (isFound !== (directive === "forbid-output")) return [];
    const message = isFound
      ? `the output has the forbidden text \`${text}\``
      : `the output lacks the ${directive} \`${text}\``;
    return [expectation(message, line, readableOutput(output))];
  });
}
