/** The dialect of rustc's own test runner. */
import { didYouMean, linesOf } from "../../support/text.js";
import { cutAt, type Dialect, revisionList } from "../dialect.js";
import type { Source } from "../source.js";
import { MARKER } from "./annotations.js";
import { Header, isDirectiveName } from "./directives.js";
import { CompiletestPlan } from "./plan.js";

const UI_TEST_SYNTAX =
  /\/\/~[\^|v]* *(?:[a-z]+_[a-z_]+|E\d{4}) *$|\/\/~\[|^\/\/@ *(?:\[.*\] *)?(?:no-rustfix|normalize-std\w+-test|error-in-other-file|require-annotations-for-level|run *$|(?:ignore|only)-(?:target|host|bitwidth))|\bclippy::/;

function hintFor(line: string, number: number, header: Header): string[] {
  const named = /\/\/@\s*\[([^\]]*)\]/.exec(line)?.slice(1) ?? MARKER.exec(line)?.[1]?.split(",");
  const unknown = named?.find((name) => !header.knowsRevision(name));
  if (unknown !== undefined) {
    return [
      `line ${number} is for the revision \`${unknown}\`, which is not declared${didYouMean(unknown, header.revisions)}`,
    ];
  }
  const directive = /^\s*\/\/(?:\s+@)?\s*(?:\[[\w-]+\])?\s*([\w-]+)(?::|\s*$)/.exec(line)?.[1];
  if (directive !== undefined && isDirectiveName(directive)) {
    return [`line ${number} is a plain comment; a directive is written \`//@ ${directive}\``];
  }
  const isSpacedMarker = /\/\/\s+(?:\[[\w,-]+\])?~[\^|v?]*\s*(?:ERROR|WARN|NOTE|HELP)/.test(line);
  return isSpacedMarker ? [`line ${number} is a plain comment; an annotation has no blank in \`//~\``] : [];
}

function hints(source: Source): string[] {
  const lines = linesOf(source.text);
  if (lines.some((line) => UI_TEST_SYNTAX.test(line))) {
    return ["this looks like ui_test's dialect; pass `--dialect ui_test`, or `--engine clippy` for clippy's lints"];
  }
  const header = new Header(source);
  return lines.flatMap((line, index) => hintFor(line, index + 1, header));
}

export const compiletest: Dialect = {
  parse(source, suite) {
    const header = new Header(source);
    header.validate();
    return {
      problems: header.problems.all,
      revisions: header.revisions,
      plan: (bench) => new CompiletestPlan(source, header, suite, bench),
    };
  },
  hints,
  directivesOfRejection: [],
  withoutAnnotation: (line) => cutAt(line, line.search(MARKER)),
  writeAnnotation: (annotation, locator) =>
    `//${revisionList(annotation)}~${annotation.line === undefined ? "?" : locator} ${annotation.level} ${annotation.text}`.trimEnd(),
};
