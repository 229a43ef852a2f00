/** Writes out the body of the rule that matched. Tokens of the body get the expansion's mark; arguments keep theirs. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { type Expansion, Span, SyntaxContext } from "../../source/span.js";
import { metavariableSites, SyntaxFailure } from "../../syntax/parser/parser.js";
import { Token } from "../../syntax/token.js";
import * as errors from "../errors/calls.js";
import { type Rule, slotOf } from "./compile.js";
import type { Capture } from "./fragments.js";
import type { Binding } from "./matcher.js";
import type { Repetition, Template } from "./template.js";

/** In tokens, beyond its own. A fragment keeps a tree, and gets a parser and another tree wherever it is put. */
const COST_OF_A_FRAGMENT = 12;

/** `spend` is told of every token written, and may stop the expansion. A fault in the body is a `SyntaxFailure`. */
export function transcribe(
  rule: Rule,
  bindings: readonly Binding[],
  expansion: Expansion,
  spend: (tokens: number) => void,
): Token[] {
  const transcriber = new Transcriber(rule, bindings, expansion, spend);
  transcriber.write(rule.body);
  return transcriber.output;
}

/** Notes where a token was passed on, unless it has been passed on elsewhere already. */
function claimSite(written: Span, site: Span): boolean {
  const first = metavariableSites.get(written);
  if (first === undefined) metavariableSites.set(written, site);
  return first === undefined || first.equals(site);
}

/** A token tree that is passed on a second time takes the place of its metavariable, as it does in rustc. */
function placedAt(tokens: readonly Token[], site: Span): readonly Token[] {
  const last = tokens.length - 1;
  if ((claimSite(tokens[0].span, site) && claimSite(tokens[last].span, site)) || site.file.isExternal) return tokens;
  return tokens.map((token, index) => {
    if (index > 0 && index < last) return token;
    const moved = token.withSpan(site.withContext(token.span.context));
    claimSite(moved.span, site);
    return moved;
  });
}

function fail(diagnostic: Diagnostic): never {
  throw new SyntaxFailure(diagnostic);
}

function usesIn(templates: readonly Template[]): Token[] {
  return templates.flatMap((each) => ("body" in each ? usesIn(each.body) : each.kind === "use" ? each.name : []));
}

export interface RepeatCount {
  readonly name: string;
  readonly count: number;
}

class Transcriber {
  readonly output: Token[] = [];
  /** How far each enclosing repetition has come. */
  private readonly turns: number[] = [];
  private written: SyntaxContext | undefined;
  private marked = SyntaxContext.ROOT;

  constructor(
    private readonly rule: Rule,
    private readonly bindings: readonly Binding[],
    private readonly expansion: Expansion,
    private readonly spend: (tokens: number) => void,
  ) {}

  private mark(span: Span): Span {
    // Nearly all of a body's tokens have one context.
    if (span.context !== this.written) {
      this.written = span.context;
      this.marked = span.context.mark(this.expansion);
    }
    return new Span(span.file, span.lo, span.hi, this.marked);
  }

  private copy(token: Token): Token {
    const { kind, text, span, isJoint, literal, fragment, metavariableSpan } = token;
    const markedFragment = fragment && {
      ...fragment,
      isSpare: false,
      tokens: fragment.tokens.map((inner) => this.copyWithExtent(inner)),
    };
    return new Token(
      kind,
      text,
      this.mark(span),
      isJoint,
      0,
      literal,
      markedFragment,
      metavariableSpan && this.mark(metavariableSpan),
    );
  }

  private copyWithExtent(token: Token): Token {
    const copy = this.copy(token);
    copy.extent = token.extent;
    return copy;
  }

  private lookUp(name: Token): Binding | undefined {
    const slot = slotOf(this.rule, name);
    if (slot === undefined) return undefined;
    let binding = this.bindings[slot];
    for (const turn of this.turns) if (Array.isArray(binding)) binding = binding[turn];
    return binding;
  }

  write(templates: readonly Template[], isRun = false): void {
    const { output } = this;
    this.spend(templates.length);
    for (const template of templates) {
      if (template.kind === "token") {
        if (template.token.fragment) this.spend(template.token.fragment.size);
        output.push(this.copy(template.token));
      } else if (template.kind === "group") {
        const open = output.push(this.copy(template.open)) - 1;
        this.write(template.body);
        output[open].extent = output.push(this.copy(template.close)) - 1 - open;
      } else if (template.kind === "repetition") this.repeat(template);
      else {
        const binding = this.lookUp(template.name);
        if (Array.isArray(binding)) fail(errors.stillRepeating(template.span, template.name.text));
        const span = this.mark(template.span);
        // An unknown name may belong to a macro that this one defines.
        if (binding === undefined) output.push(new Token("$", "$", span, true), this.copy(template.name));
        else this.substitute(binding, span, isRun);
      }
    }
  }

  /** `isRun` is for `$($t)*`, whose tokens stay together as they were written. */
  private substitute(capture: Capture, span: Span, isRun: boolean): void {
    if (capture.kind === "name") {
      const { kind, text, span: written } = capture.token;
      claimSite(written, span);
      this.output.push(new Token(kind, text, written, false, 0, undefined, undefined, span));
    } else if (capture.kind === "fragment") {
      capture.fragment.firstSite ??= span;
      this.spend(capture.fragment.size + COST_OF_A_FRAGMENT);
      this.output.push(new Token("fragment", "", span, false, 0, undefined, capture.fragment));
    } else {
      const tokens = isRun ? capture.tokens : placedAt(capture.tokens, span);
      for (const token of tokens) {
        this.spend(token.fragment?.size ?? 1);
        this.output.push(token);
      }
    }
  }

  private repeat({ body, separator, repeat, span }: Repetition): void {
    const { count } = this.countOf(body, span) ?? fail(this.nothingRepeats(body, span));
    if (count === 0 && repeat === "+") fail(errors.mustRepeatOnce(span));
    const level = this.turns.push(0) - 1;
    for (let turn = 0; turn < count; turn++) {
      this.turns[level] = turn;
      // As in rustc, a separator does not get the expansion's mark.
      if (turn > 0 && separator) this.output.push(separator);
      this.write(body, body.length === 1 && separator === undefined && repeat !== "?");
    }
    this.turns.pop();
  }

  private nothingRepeats(body: readonly Template[], span: Span): Diagnostic {
    const { names } = this.rule;
    const repeating = names.filter((_, slot) => Array.isArray(this.bindings[slot]));
    const single = names.filter((name) => !repeating.includes(name));
    return errors.nothingRepeats(span, usesIn(body), repeating, single);
  }

  /** How often the metavariables among `templates` repeat at this depth, on which they must agree. */
  private countOf(templates: readonly Template[], span: Span): RepeatCount | undefined {
    let agreed: RepeatCount | undefined;
    for (const template of templates) {
      let own = "body" in template ? this.countOf(template.body, span) : undefined;
      if (template.kind === "use") {
        const binding = this.lookUp(template.name);
        if (Array.isArray(binding)) own = { name: template.name.text, count: binding.length };
      }
      if (own === undefined) continue;
      if (agreed !== undefined && agreed.count !== own.count) fail(errors.unequalRepeats(span, agreed, own));
      agreed ??= own;
    }
    return agreed;
  }
}
