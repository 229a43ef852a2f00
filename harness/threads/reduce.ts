/** What a reduction has to keep: an error, or a disagreement between two engines. */
import { DIALECTS } from "../suite/dialects.js";
import type { Suite } from "../suite/settings.js";
import { UsageError } from "../support/errors.js";
import { linesOf } from "../support/text.js";
import { describeError, describeFailure, errorsOf, type Prober } from "./probe.js";
import { type ReduceOptions, reduceSource } from "./reducer.js";

export interface ReduceRequest extends Pick<ReduceOptions, "onProgress"> {
  readonly text: string;
  readonly suite: Suite;
  /** The same suite on a second engine. */
  readonly against?: Suite;
  /** The file that the text is from, whose modules and auxiliary crates it may use. */
  readonly file?: string;
  readonly revision?: string;
  /** Part of the error to keep. The default is the first error. */
  readonly error?: string;
  /** Told what is kept, before the search starts. */
  readonly onStart?: (description: string) => void;
}

/** What an engine made of a text. A crash or a decline counts as its one error. */
interface Observation {
  readonly errors: readonly string[];
  readonly rendered: string;
}

type Observe = (text: string) => Promise<Observation>;
type Goal = Pick<ReduceOptions, "keeps"> & { readonly description: string };

function observer({ file, revision }: ReduceRequest, suite: Suite, prober: Prober): Observe {
  return async (text) => {
    const cases = prober.draft(text, suite, file);
    const testCase = revision === undefined ? cases[0] : cases.find((each) => each.revision === revision);
    if (testCase === undefined) return { errors: [`there is no revision \`${revision}\``], rendered: "" };
    const answer = await prober.compile(testCase);
    // A panic's message holds the thread's number, and ids that change with the program.
    if ("failure" in answer)
      return { errors: [describeFailure(answer.failure).replace(/\(\d+\)|DefId\([^)]*\)/g, "")], rendered: "" };
    const { plan, compilation } = answer;
    const rendered = plan
      .snapshots(compilation)
      .map(({ actual }) => actual)
      .join("");
    return { errors: errorsOf(compilation).map(describeError), rendered };
  };
}

/** A candidate with an error that the original lacks is broken in a new way, and shows something else. */
function addsNothing(candidate: Observation, original: Observation): boolean {
  return candidate.errors.every((error) => original.errors.includes(error));
}

async function sameError(text: string, observe: Observe, part = ""): Promise<Goal> {
  const original = await observe(text);
  const wanted = original.errors.find((error) => error.includes(part));
  if (wanted === undefined) {
    throw new UsageError(
      original.errors.length === 0
        ? "there is no error to keep: the program is accepted"
        : `no error contains \`${part}\``,
    );
  }
  const keeps = async (candidate: string) => {
    const seen = await observe(candidate);
    return seen.errors.includes(wanted) && addsNothing(seen, original);
  };
  return { description: wanted, keeps };
}

async function sameDisagreement(text: string, engines: readonly [Observe, Observe], part = ""): Promise<Goal> {
  const originals = [await engines[0](text), await engines[1](text)];
  const onlyIn = (side: number) =>
    originals[side].errors.find((error) => error.includes(part) && !originals[1 - side].errors.includes(error));
  const side = onlyIn(0) === undefined ? 1 : 0;
  const wanted = onlyIn(side);
  if (wanted === undefined && originals[0].rendered === originals[1].rendered) {
    throw new UsageError("there is no disagreement to keep: both engines print the same");
  }
  const keeps = async (candidate: string) => {
    const seen: Observation[] = [];
    for (const [index, observe] of engines.entries()) {
      const observation = await observe(candidate);
      const isOnItsSide = wanted === undefined || observation.errors.includes(wanted) === (index === side);
      if (!isOnItsSide || !addsNothing(observation, originals[index])) return false;
      seen.push(observation);
    }
    return wanted !== undefined || seen[0].rendered !== seen[1].rendered;
  };
  const reporter = side === 0 ? "first" : "second";
  return {
    description: wanted === undefined ? "a difference in the text" : `${wanted}, from the ${reporter} engine only`,
    keeps,
  };
}

/** The smallest text found. It keeps the test's directives and loses its annotations. */
export async function reduceTest(request: ReduceRequest, prober: Prober): Promise<string> {
  const { suite, against, error, onStart, onProgress } = request;
  const dialect = DIALECTS[suite.settings.dialect];
  const text = `${linesOf(request.text)
    .flatMap((line) => dialect.withoutAnnotation(line) ?? [])
    .join("\n")}\n`;
  const observe = observer(request, suite, prober);
  const { description, keeps } = await (against === undefined
    ? sameError(text, observe, error)
    : sameDisagreement(text, [observe, observer(request, against, prober)], error));
  onStart?.(description);
  const edition = /^\s*\/\/@\s*edition:\s*(\d+)/m.exec(text)?.[1] ?? suite.settings.edition ?? "2015";
  return reduceSource(text, { edition, keeps, onProgress });
}
