/** Conditional compilation: `cfg` predicates, and the attributes that `cfg_attr` stands for. */

import type { Session } from "../diagnostics/session.js";
import type { Span } from "../source/span.js";
import type { Attribute, MetaItem, Node, StrippedName } from "../syntax/ast.js";
import { argumentsSpan, metaList, type NestedMeta, stringValue } from "../syntax/attributes.js";
import { attributeOf } from "../syntax/build.js";
import { emptyCfgAttr } from "../syntax/errors/attribute-checks.js";
import { wrongDelimiters } from "../syntax/errors/attributes.js";
import { requireFeature } from "../syntax/features/gates.js";
import { parseNestedMeta, splitAtCommas } from "../syntax/meta.js";
import { readMetaList } from "../syntax/meta-lists.js";
import { createParser } from "../syntax/parse.js";
import { parseMetaItem } from "../syntax/parser/attributes.js";
import { SyntaxFailure } from "../syntax/parser/parser.js";
import { pathNames } from "../syntax/paths.js";
import { isPathKeyword } from "../syntax/token-classes.js";
import * as errors from "./errors/configuration.js";
import { CfgExpectations } from "./expected-cfg.js";

/** Those of x86_64-unknown-linux-gnu, which the library's facts describe, in a build without optimization. */
const TARGET_CFG = `debug_assertions unix panic="unwind" target_abi="" target_arch="x86_64" target_endian="little"
  target_env="gnu" target_family="unix" target_feature="fxsr" target_feature="sse" target_feature="sse2"
  target_has_atomic="8" target_has_atomic="16" target_has_atomic="32" target_has_atomic="64" target_has_atomic="ptr"
  target_os="linux" target_pointer_width="64" target_vendor="unknown"`.split(/\s+/);

const GATED_OPTIONS: ReadonlyMap<string, string> = new Map(
  ["version", "target_thread_local", "sanitize", "overflow_checks", "ub_checks", "relocation_model"].map((name) => [
    name,
    `cfg_${name}`,
  ]),
);

/** The attribute, or the call of `cfg!`, that a predicate is in. The macro's name includes its `!`. */
type Written = Pick<Attribute, "name" | "span">;

export class Configuration {
  /** The nearest node that may set the level of a lint about the predicate being evaluated. */
  lintNode: Node | undefined;
  private readonly expectations: CfgExpectations;
  private lastFalse: NestedMeta | undefined;
  constructor(
    private readonly session: Session,
    private readonly flags: readonly string[],
    checkFlags: readonly string[] = [],
  ) {
    this.expectations = new CfgExpectations(session, checkFlags);
  }

  /** Replaces each `cfg_attr` in `attrs` by what it stands for, and gives the `cfg` that is false, if one is. */
  apply(attrs: Attribute[]): Attribute | undefined {
    for (let at = 0; at < attrs.length; at++) {
      const attr = attrs[at];
      if (attr.name === "cfg_attr") attrs.splice(at--, 1, ...this.expandCfgAttr(attr));
      else if (attr.name === "cfg" && !this.isEnabled(attr)) return attr;
    }
    return undefined;
  }

  /** What made the last false `cfg` so. */
  get cause(): Omit<StrippedName, "ident"> | undefined {
    const predicate = this.lastFalse;
    if (predicate?.kind !== "meta") return predicate && { cfgSpan: predicate.span, feature: undefined };
    const list = predicate.args.kind === "delimited" ? argumentsSpan(predicate) : undefined;
    return {
      cfgSpan: list ?? predicate.span,
      feature: predicate.name === "feature" ? stringValue(predicate) : undefined,
    };
  }

  private malformed(attr: Written, part: Span, reason: string, code = "E0539"): undefined {
    this.session.report(errors.malformedCfg(attr.name, attr.span, part, reason, code));
    return undefined;
  }

  private isEnabled(attr: Attribute): boolean {
    const { args } = attr;
    if (args.kind !== "delimited")
      return this.malformed(attr, argumentsSpan(attr) ?? attr.span, "expected this to be a list") ?? true;
    const list = readMetaList(this.session, args);
    if (list?.length === 1) return this.holds(list[0], attr) ?? true;
    if (list !== undefined) this.malformed(attr, args.open.to(args.close), "expected a single argument here", "E0805");
    return true;
  }

  /** A malformed predicate, which is reported as a fault of `attr`, has no value. */
  holds(predicate: NestedMeta, attr: Written): boolean | undefined {
    const value = this.evaluate(predicate, attr);
    if (value === false && (predicate.kind !== "meta" || predicate.name !== "all")) this.lastFalse = predicate;
    return value;
  }

  private evaluate(predicate: NestedMeta, attr: Written): boolean | undefined {
    if (predicate.kind === "literal") {
      if (predicate.literal.kind === "bool") return predicate.literal.value;
      return this.malformed(attr, predicate.span, "expected a valid identifier here");
    }
    const { name, args, path } = predicate;
    if (args.kind !== "delimited" && (path.segments.length > 1 || isPathKeyword(name)))
      return this.malformed(attr, path.span, "expected a valid identifier here");
    const gate = GATED_OPTIONS.get(name);
    if (gate !== undefined && (name === "version") === (args.kind === "delimited")) {
      requireFeature(this.session, gate, predicate.span, errors.experimentalOption(name));
      return false;
    }
    if (args.kind === "empty" || stringValue(predicate) !== undefined)
      this.expectations.check(predicate, this.lintNode);
    if (args.kind === "empty") return this.isSet(name);
    if (args.kind === "equals") {
      const value = stringValue(predicate);
      if (value !== undefined) return this.isSet(`${name}="${value}"`);
      if (args.value.kind !== "literal" || args.value.literal.kind !== "byteStr")
        return this.malformed(attr, args.value.span, "expected a string literal here");
      this.session.report(errors.byteStringInCfg(attr.name, attr.span, args.value.span));
      return undefined;
    }
    let cause: NestedMeta | undefined;
    const values = (metaList(predicate) ?? []).map((each) => {
      const value = this.holds(each, attr);
      if (value === false) cause ??= this.lastFalse;
      return value;
    });
    this.lastFalse = cause;
    if (name === "all") return cause === undefined;
    if (name === "any") return values.includes(true);
    if (name === "not" && values.length === 1) return !values[0];
    if (name === "not")
      return this.malformed(attr, args.open.to(args.close), "expected a single argument here", "E0805");
    this.session.report(errors.invalidPredicate(predicate.span, pathNames(path)));
    return undefined;
  }

  private isSet(option: string): boolean {
    return TARGET_CFG.includes(option) || this.flags.some((flag) => flag.replace(/\s*=\s*/, "=") === option);
  }

  private expandCfgAttr(attr: Attribute): Attribute[] {
    const { args } = attr;
    if (args.kind !== "delimited") return this.malformed(attr, attr.span, "expected this to be a list") ?? [];
    if (args.delimiter !== "(") this.session.report(wrongDelimiters(args, "`cfg_attr`"));
    const [condition = []] = splitAtCommas(args.tokens);
    const predicate = parseNestedMeta(condition);
    if (condition.length === 0)
      return this.malformed(attr, args.open.to(args.close), "expected at least 1 argument here") ?? [];
    if (predicate === undefined) {
      readMetaList(this.session, { ...args, delimiter: "(", tokens: condition });
      return [];
    }
    const p = createParser(this.session, args.tokens, "`cfg_attr` input");
    const metas = p.attempt(() => {
      while (p.position < condition.length) p.bump();
      if (predicate.kind === "meta" && predicate.args.kind === "empty")
        for (const kind of ["(", "::", "="] as const) p.check(kind);
      p.expect(",");
      const list: MetaItem[] = [];
      while (!p.is("eof")) {
        list.push(parseMetaItem(p));
        if (!p.eat(",") && !p.is("eof")) p.unexpected();
      }
      return list;
    });
    if (metas instanceof SyntaxFailure) this.session.report(errors.explainCfgAttr(metas.diagnostic, attr.span));
    else if (metas.length === 0)
      this.session.lints.buffer("unused_attributes", undefined, () => emptyCfgAttr(attr.span));
    if (metas instanceof SyntaxFailure || !this.holds(predicate, attr)) return [];
    return metas.map((meta) => attributeOf(meta, meta.span, attr.isInner));
  }
}
