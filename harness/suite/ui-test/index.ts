/** The dialect of the `ui_test` crate, which clippy and Miri use. */
import { cutAt, type Dialect, type NewAnnotation, revisionList } from "../dialect.js";
import { Comments } from "./comments.js";
import { UiTestPlan } from "./plan.js";

const COMPILETEST_SYNTAX =
  /\/\/~[\^|v?]*[ \t]*(?:ERROR|WARN|WARNING|NOTE|HELP)(?:[ \t]|$)|\/\/\[[\w,-]+\]~|^\/\/@ *(?:\[.*\] *)?(?:run-pass|run-fail|run-rustfix|build-pass|build-fail|check-fail|error-pattern|aux-crate|normalize-std(?:err|out):)/m;

function writeAnnotation(annotation: NewAnnotation, locator: string): string {
  const { line, level, text } = annotation;
  // A leading slash would start a regular expression.
  const pattern = text.replace(/^[/\s]+/, "") || "//";
  if (line === undefined) return `//@${revisionList(annotation)} error-in-other-file: ${pattern}`;
  const body = level === "" ? text : `${level}: ${pattern}`;
  return `//~${revisionList(annotation)}${locator} ${body}`;
}

export const uiTest: Dialect = {
  parse(source, suite) {
    const comments = new Comments(source);
    return {
      problems: comments.problems.all,
      revisions: comments.revisions,
      plan: (bench) => new UiTestPlan(source, comments, suite, bench),
    };
  },
  hints: ({ text }) =>
    COMPILETEST_SYNTAX.test(text) ? ["this looks like compiletest's dialect; pass `--dialect compiletest`"] : [],
  directivesOfRejection: ["no-rustfix"],
  withoutAnnotation(line) {
    if (/^\/\/@\s*(?:\[[^\]]*\])?\s*error-in-other-file/.test(line)) return undefined;
    const comment = line.indexOf("//");
    return cutAt(line, line[comment + 2] === "~" ? comment : -1);
  },
  writeAnnotation,
};
