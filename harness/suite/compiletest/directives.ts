/** Reading compiletest's `//@` lines, and folding those of one revision into its configuration. */
import { Malformed } from "../../support/errors.js";
import { optionValues } from "../../support/shell.js";
import { didYouMean, linesOf, wordsOf } from "../../support/text.js";
import { type Position, Problems, type Source } from "../source.js";
import { conditionNames, isCondition, parseCondition } from "./conditions.js";
import { CaseConfig, DIRECTIVES } from "./config.js";

interface Directive extends Position {
  readonly revision: string | undefined;
  readonly name: string;
  /** What follows a colon, its leading blank included. */
  readonly value: string | undefined;
  /** What follows a space. */
  readonly remark: string;
}

/** The names that rustc sets itself, and so refuses in `--cfg`. */
const BUILT_IN_CFG =
  /^(?:true|false|unix|windows|panic|proc_macro|debug_assertions|overflow_checks|ub_checks|contract_checks|fmt_debug|relocation_model|sanitize|target_(?:abi|arch|endian|env|family|feature|has_atomic\w*|os|pointer_width|thread_local|vendor))$/;

export function revisionCfg(revision: string): string {
  return revision.toLowerCase().replaceAll("-", "_");
}

export function isDirectiveName(name: string): boolean {
  return DIRECTIVES.has(name) || isCondition(name);
}

function parseDirective(text: string, position: Position): Directive {
  const [, revision, rest] = /^\s*(?:\[([^\]]*)\])?\s*(.*)$/s.exec(text) ?? [];
  if (revision === undefined && rest.startsWith("["))
    throw new Malformed("the `[` before the revision is never closed");
  const [, name, separator, after] = /^([^:\s]*)(.?)(.*)$/s.exec(rest) ?? [];
  if (name === "") throw new Malformed("a directive's name must follow `//@`");
  if (!isDirectiveName(name)) {
    throw new Malformed(
      `unknown directive \`${name}\`${didYouMean(name, [...DIRECTIVES.keys(), ...conditionNames()])}`,
    );
  }
  const [value, remark] = separator === ":" ? [after, ""] : [undefined, after.trim()];
  const second = /^[^:\s]*/.exec(remark)?.[0] ?? "";
  if (isDirectiveName(second)) throw new Malformed(`\`${second}\` is a second directive; give it a line of its own`);
  const takes = DIRECTIVES.get(name)?.takes;
  if (takes === "nothing" && value !== undefined) throw new Malformed(`\`${name}\` takes no value; drop the colon`);
  if (takes === "value" && !value?.trim()) throw new Malformed(`\`${name}\` needs a value after a colon`);
  return { ...position, revision, name, value, remark };
}

/** The directives of one file. What is malformed in them gathers in `problems`. */
export class Header {
  readonly problems: Problems;
  readonly revisions: string[] = [];
  readonly #directives: Directive[] = [];

  constructor({ path, text }: Source) {
    this.problems = new Problems(path);
    for (const [index, line] of (text.includes("//@") ? linesOf(text) : []).entries()) {
      const trimmed = line.trim();
      if (!trimmed.startsWith("//@")) continue;
      const position = { line: index + 1, column: line.indexOf("//@") + 1 };
      this.problems.at(position, () => this.#add(parseDirective(trimmed.slice(3), position)));
    }
  }

  #add(directive: Directive): void {
    this.#directives.push(directive);
    if (directive.name !== "revisions") return;
    if (directive.revision !== undefined) throw new Malformed("`revisions` cannot belong to one revision");
    for (const name of wordsOf(directive.value ?? "")) {
      if (!/^[\p{L}\p{N}_-]+$/u.test(name)) {
        throw new Malformed(
          `\`${name}\` cannot name a revision; use letters, digits, \`_\` and \`-\`, with blanks between names`,
        );
      }
      if (this.revisions.includes(name)) throw new Malformed(`the revision \`${name}\` is declared twice`);
      if (BUILT_IN_CFG.test(revisionCfg(name)))
        throw new Malformed(`\`${name}\` is built into rustc's \`cfg\`, and cannot name a revision`);
      this.revisions.push(name);
    }
  }

  /** Whether the file declares this revision, or lists it as unused. */
  knowsRevision(name: string): boolean {
    const unused = this.#directives.flatMap((each) =>
      each.name === "unused-revision-names" ? wordsOf(each.value ?? "") : [],
    );
    return [...this.revisions, ...unused].some((known) => known === name || known === "*");
  }

  /** Finds what is malformed in any revision, before one of them runs. */
  validate(): void {
    for (const revision of this.revisions.length === 0 ? [undefined] : this.revisions) {
      const { compileFlags } = this.configFor(revision, (value) => value);
      const declaration = this.#directives.find(({ name }) => name === "revisions");
      if (revision && declaration && optionValues(compileFlags, "--cfg").includes(revisionCfg(revision))) {
        this.problems.add(
          declaration,
          `the revision \`${revision}\` already sets its \`cfg\`; drop the flag \`--cfg\``,
        );
      }
    }
  }

  /** `expand` fills in placeholders such as `{{src-base}}`. */
  configFor(revision: string | undefined, expand: (value: string) => string): CaseConfig {
    const config = new CaseConfig();
    for (const directive of this.#directives) {
      if (directive.revision !== undefined && directive.revision !== revision) continue;
      const { name, value, remark, line } = directive;
      this.problems.at(directive, () => {
        const row = DIRECTIVES.get(name);
        if (row === undefined) config.conditions.push(parseCondition(name, value?.trim() ?? remark));
        else row.apply(config, name.startsWith("normalize-") ? (value ?? "") : expand(value ?? ""), line);
      });
    }
    return config;
  }
}
