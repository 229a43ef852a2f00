/** The dialect of rustc's own test runner. */
import { linesOf } from "../../support/text.js";
import { cutAt, type Dialect, revisionList } from "../dialect.js";
import type { Source } from "../source.js";
import { MARKER } from "./annotations.js";
import { Header, isDirectiveName } from "./directives.js";
import { CompiletestPlan } from "./plan.js";

const UI_TEST_SYNTAX =
  /\/\/~[\^|v]* *(?:[a-z]+_[a-z_]+|E\d{4}) *$|\/\/~\[|^\/\/@ *(?:\[.*\] *)?(?:no-rustfix|normalize-std\w+-test|error-in-other-file|require-annotations-for-level|run *$|(?:ignore|only)-(?:target|host|bitwidth))|\bclippy::/;

function hintFor(line: string, number: number): string[] {
  const directive = /^\s*\/\/(?:\s+@)?\s*(?:\[[\w-]+\])?\s*([\w-]+)(?::|\s*$)/.exec(line)?.[1];
  if (directive !== undefined && isDirectiveName(directive)) {
    return [`line ${number} is a plain comment; a directive is written \`//@ ${directive}\``];
  }
  const isSpacedMarker = /\/\/\s+(?:\[[\w,-]+\])?~[\^|v?]*\s*(?:ERROR|WARN|NOTE|HELP)/.test(line);
  return isSpacedMarker ? [`line ${number} is a plain comment; an annotation has no blank in \`//~\``] : [];
}

function hints({ text }: Source): string[] {
  const lines = linesOf(text);
  if (lines.some((line) => UI_TEST_SYNTAX.test(line))) {
    return ["this looks like ui_test's dialect; pass `--dialect ui_test`, or `--engine clippy` for clippy's lints"];
  }
  return lines.flatMap((line, index) => hintFor(line, index + 1));
}

export const compiletest: Dialect = {
  parse(source, suite) {
    const header = new Header(source);
    header.validateAsTest();
    return {
      problems: header.problems.all,
      revisions: header.revisions,
      plan: (bench) => new CompiletestPlan(source, header, suite, bench),
    };
  },
  hints,
  withoutAnnotation: (line) => cutAt(line, line.search(MARKER)),
  writeAnnotation: (annotation, locator) =>
    `//${revisionList(annotation)}~${annotation.line === undefined ? "?" : locator} ${annotation.level} ${annotation.text}`.trimEnd(),
};
