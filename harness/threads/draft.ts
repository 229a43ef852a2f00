/** Making the text of a test from a snippet, by asking the engine about it. Nothing here writes to the suite. */
import { BUILTIN_ENGINE_NAME } from "../engines/engine.js";
import { DIALECTS } from "../suite/dialects.js";
import { onEngine, type Suite } from "../suite/settings.js";
import type { JsonDiagnostic } from "../verdict/diagnostics.js";
import { annotatedText } from "./annotate.js";
import { declaredGates, declaredProposals } from "./gates.js";
import { gatesAskedFor, isUnresolved, mendSyntax, type Program, withGates, withImports } from "./mend.js";
import { nameFor } from "./naming.js";
import { type Answer, describeError, describeFailure, errorsOf, type Prober } from "./probe.js";
import { reduceTest } from "./reduce.js";
import { withoutComments } from "./rust-text.js";
import { hazardIn } from "./safety.js";
import type { Snippet } from "./snippets.js";
import { parses } from "./syntax.js";

export interface DraftOptions {
  /** Keep the snippets that do not parse or resolve, or that the engine declines. */
  readonly all?: boolean;
  readonly reduce?: boolean;
  /** The value of a `known-bug` directive, which takes the place of annotations. */
  readonly knownBug?: string;
}

export interface Draft {
  readonly stem: string;
  readonly text: string;
  /** The suite, on the engine that is to bless the test. */
  readonly suite: Suite;
  readonly mends: readonly string[];
  /** What the engine makes of it. */
  readonly verdict: string;
  /** Whether the error that the thread shows is still there. */
  readonly reproduction?: string;
}

export interface LeftOut {
  readonly reason: string;
  /** Whether `--all` would have kept it. */
  readonly isOptional?: boolean;
}

const DEFAULT_EDITION = "2021";
/** An import can uncover a gate, and that another import, but not for long. */
const MAX_MENDING_ROUNDS = 4;

function shownErrors({ shownOutput = "" }: Snippet): { code?: string; message: string }[] {
  return [...shownOutput.matchAll(/^\s*error(?:\[(E\d+)\])?: (?!aborting|could not compile)(.*)/gim)].map(
    ([, code, message]) => ({ code, message }),
  );
}

function isShown(error: JsonDiagnostic, snippet: Snippet): boolean {
  return shownErrors(snippet).some(({ code, message }) =>
    code ? code === error.code?.code : error.message.startsWith(message.trim()),
  );
}

function reproductionOf(snippet: Snippet, errors: readonly JsonDiagnostic[]): string | undefined {
  const [shown] = shownErrors(snippet);
  if (shown === undefined) return undefined;
  const same = errors.find((error) => isShown(error, snippet));
  if (same !== undefined) return `the thread's error ${same.code?.code ?? `"${same.message}"`} still reproduces`;
  const now = errors.length === 0 ? "the code compiles" : "the errors are different";
  return `the thread's error ${shown.code ?? `"${shown.message}"`} no longer reproduces: ${now}`;
}

export class Drafter {
  readonly #onBuiltin: Suite;

  constructor(
    private readonly suite: Suite,
    private readonly prober: Prober,
    private readonly options: DraftOptions,
  ) {
    const { engine, compiler } = suite.settings;
    const isBuiltin = engine === BUILTIN_ENGINE_NAME && compiler === undefined;
    this.#onBuiltin = isBuiltin ? suite : onEngine(suite, BUILTIN_ENGINE_NAME);
  }

  async draft(snippet: Snippet): Promise<Draft | LeftOut> {
    if (snippet.unavailable !== undefined) return { reason: snippet.unavailable };
    const { all, reduce } = this.options;
    const first = this.#withoutSuspectComments(mendSyntax(snippet.text));
    const hazard = hazardIn(first.text);
    if (hazard !== undefined) return { reason: hazard };
    let [program, answer] = await this.#mendByErrors(first, snippet);
    const isParsed = parses(program.text, "items");
    if ("failure" in answer) {
      const reason = describeFailure(answer.failure);
      const isOptional = answer.failure.kind === "declined";
      return all && isOptional ? this.#declined(program, snippet, reason) : { reason, isOptional };
    }
    const flaw = errorsOf(answer.compilation).find(
      (error) => (!isParsed || isUnresolved(error)) && !isShown(error, snippet),
    );
    if (flaw !== undefined && !all) {
      return { reason: `it does not ${isParsed ? "resolve" : "parse"}: ${describeError(flaw)}`, isOptional: true };
    }
    if (reduce && answer.compilation.status !== 0) {
      program = await this.#reduced(program, snippet, errorsOf(answer.compilation));
      answer = await this.#ask(program, snippet);
    }
    return "failure" in answer
      ? { reason: describeFailure(answer.failure) }
      : this.#finished(program, snippet, errorsOf(answer.compilation));
  }

  /** Only the built-in checker knows the proposals. */
  #suiteFor({ text }: Program): Suite {
    return declaredProposals(text).length > 0 ? this.#onBuiltin : this.suite;
  }

  #directives({ text }: Program, { edition }: Snippet, extra: readonly string[] = []): string {
    const usual = this.suite.settings.edition;
    const wanted = edition ?? usual ?? DEFAULT_EDITION;
    const proposals = declaredProposals(text);
    const lines = [
      ...(wanted === usual ? [] : [`edition: ${wanted}`]),
      ...(proposals.length > 0 ? [`proposal: ${proposals.join(", ")}`] : []),
      ...extra,
    ];
    return lines.map((line) => `//@ ${line}\n`).join("");
  }

  #testText(program: Program, snippet: Snippet, extra: readonly string[] = []): string {
    const origin = snippet.origin.replace(/[\p{C}~@[\]^|]/gu, "_");
    return `// From ${origin}\n${this.#directives(program, snippet, extra)}\n${program.text.trim()}\n`;
  }

  #ask(program: Program, snippet: Snippet): Promise<Answer> {
    return this.prober.compile(this.prober.draft(this.#testText(program, snippet), this.#suiteFor(program))[0]);
  }

  /** ui_test refuses comments that resemble its own. */
  #withoutSuspectComments(program: Program): Program {
    if (this.prober.draft(program.text, this.suite)[0].test.problems.length === 0) return program;
    return {
      text: withoutComments(program.text),
      mends: [...program.mends, "removed comments that the dialect refuses"],
    };
  }

  async #mendByErrors(first: Program, snippet: Snippet): Promise<[Program, Answer]> {
    let program = first;
    for (let round = 0; ; round++) {
      const answer = await this.#ask(program, snippet);
      // An error that the thread itself shows is the point of the snippet, and is not mended away.
      const errors =
        "failure" in answer ? [] : errorsOf(answer.compilation).filter((error) => !isShown(error, snippet));
      const next = withGates(withImports(program, errors), gatesAskedFor(errors));
      if (next === program || round === MAX_MENDING_ROUNDS) return [program, answer];
      program = next;
    }
  }

  async #reduced(program: Program, snippet: Snippet, errors: readonly JsonDiagnostic[]): Promise<Program> {
    const error = describeError(errors.find((each) => isShown(each, snippet)) ?? errors[0]);
    const request = { text: this.#directives(program, snippet) + program.text, suite: this.#suiteFor(program), error };
    const text = (await reduceTest(request, this.prober)).replace(/^\/\/@.*\n/gm, "");
    const [before, after] = [program.text, text].map((each) => each.trim().split("\n").length);
    return { text, mends: [...program.mends, `reduced it from ${before} lines to ${after}`] };
  }

  #declined(program: Program, snippet: Snippet, verdict: string): Draft {
    const text = this.#testText(program, snippet, [`ignore-builtin: ${verdict.replace(/[\p{C}~]/gu, " ")}`]);
    const stem = nameFor(program.text, undefined, []).replace(/compiles$/, "declined");
    return { stem, text, suite: this.#suiteFor(program), mends: program.mends, verdict };
  }

  async #finished(program: Program, snippet: Snippet, errors: readonly JsonDiagnostic[]): Promise<Draft | LeftOut> {
    const { knownBug } = this.options;
    const suite = this.#suiteFor(program);
    const extra = [
      ...(errors.length === 0 ? ["check-pass"] : DIALECTS[suite.settings.dialect].directivesOfRejection),
      ...(knownBug === undefined ? [] : [`known-bug: ${knownBug}`]),
    ];
    const annotated = await annotatedText(
      this.prober.draft(this.#testText(program, snippet, extra), suite)[0],
      this.prober,
    );
    if ("refusal" in annotated) return { reason: annotated.refusal };
    const verdict = errors.length === 0 ? "it compiles" : describeError(errors[0]);
    return {
      stem: nameFor(program.text, errors[0], declaredGates(program.text)),
      text: annotated.text,
      suite,
      mends: program.mends,
      verdict: suite === this.suite ? verdict : `${verdict} (on the built-in checker, as it uses a proposal)`,
      reproduction: reproductionOf(snippet, errors),
    };
  }
}
