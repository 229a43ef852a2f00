/** A local or a generic parameter used where the item or constant around it cannot reach it. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Ident, Item } from "../../syntax/ast.js";
import { describeItem } from "../../syntax/item-kinds.js";
import type { GenericsBan, RibKind } from "../late/ribs.js";
import type { Res } from "../resolutions.js";
import { lookAhead, textBefore } from "./describe.js";

export function forwardDeclaredParameter(span: Span, name: string): Diagnostic {
  if (name === "Self") return error(span, "generic parameters cannot use `Self` in their defaults", "E0735");
  const diagnostic = error(
    span,
    "generic parameter defaults cannot reference parameters before they are declared",
    "E0128",
  );
  return diagnostic.label(span, `cannot reference \`${name}\` before it is declared`);
}

export function parameterInConstParamType(span: Span, name: string): Diagnostic {
  const diagnostic = error(span, "the type of const parameters must not depend on other generic parameters", "E0770");
  return diagnostic.label(span, `the type must not depend on the parameter \`${name}\``);
}

export function parameterInConstant(
  span: Span,
  name: string,
  kind: "type" | "const" | "lifetime",
  ban: GenericsBan,
): Diagnostic {
  const place = ban === "discriminant" ? "enum discriminant values" : "const operations";
  const diagnostic = error(span, `generic parameters may not be used in ${place}`).label(
    span,
    `cannot perform const operation using \`${name}\``,
  );
  if (ban === "discriminant") return diagnostic.note(`${kind} parameters may not be used in ${place}`);
  if (kind === "const")
    diagnostic.help(`const parameters may only be used as standalone arguments here, i.e. \`${name}\``);
  else diagnostic.note(`${kind} parameters may not be used in const expressions`);
  return diagnostic.help("add `#![feature(generic_const_exprs)]` to allow generic const expressions");
}

export function localInNestedFn(span: Span): Diagnostic {
  return error(span, "can't capture dynamic environment in a fn item", "E0434").help(
    "use the `|| { ... }` closure form instead",
  );
}

/** `item` is the `const` or `static` whose value has the use. An anonymous constant has none. */
export function localInConstant(span: Span, declared: Ident, item: Item | undefined): Diagnostic {
  const message = "attempt to use a non-constant value in a constant";
  if (item === undefined && declared.name === "self") {
    return error(span, message).suggest(span, "try using `Self`", "Self", "MaybeIncorrect", "short");
  }
  const diagnostic = error(span, message, "E0435");
  const isNamed = item?.kind === "const" || item?.kind === "static";
  const [{ span: name }, current, better] = isNamed ? [item.ident, item.kind, "let"] : [declared, "let", "const"];
  const line = textBefore(name).split("\n").at(-1) ?? "";
  const keyword = line.lastIndexOf(`${current} `);
  if (keyword === -1) return diagnostic.label(name, `this would need to be a \`${better}\``);
  const edits = [{ span: name.shrinkToLo().withLo(name.lo - line.length + keyword), text: `${better} ` }];
  if (!isNamed && lookAhead(name, ":") === undefined) edits.push({ span: name.shrinkToHi(), text: ": /* Type */" });
  return diagnostic
    .label(span, "non-constant value")
    .suggestEdits(`consider using \`${better}\` instead of \`${current}\``, edits, "HasPlaceholders");
}

export function parameterOfOuterItem(
  span: Span,
  res: Res,
  rib: Extract<RibKind, { kind: "item" }>,
  inner: Item | undefined,
): Diagnostic {
  const isSelf = res.kind !== "def";
  const subject = isSelf ? "`Self`" : "generic parameter";
  const diagnostic = error(span, `can't use ${isSelf ? subject : `${subject}s`} from outer item`, "E0401")
    .label(span, `use of ${subject} from outer item`)
    .note("nested items are independent from their parent item for everything except for privacy and name resolution");
  const { item, genericsSpan } = rib;
  if (item.kind === "static" || item.kind === "const")
    diagnostic.note(`a \`${item.kind}\` is a separate item from the item that contains it`);

  if (res.kind === "selfParam") diagnostic.label(span, "can't use `Self` here");
  else if (res.kind === "selfAlias") {
    const { node } = res.owner;
    const whole = node?.span ?? res.owner.span;
    const keyword = whole.withHi(whole.lo + (/^[^\s<]*/.exec(whole.snippet ?? "")?.[0].length ?? 0));
    diagnostic.label(keyword, "`Self` type implicitly declared here, by this `impl`");
    const selfTy = node?.node === "item" && node.kind === "impl" ? node.selfTy.span.snippet : undefined;
    if (selfTy !== undefined)
      diagnostic.suggest(span, "refer to the type directly here instead", selfTy, "MaybeIncorrect", "verbose");
  } else if (res.kind === "def") {
    diagnostic.label(res.def.nameSpan, `${res.def.kind === "constParam" ? "const" : "type"} parameter from outer item`);
    if (genericsSpan !== undefined && !genericsSpan.inExternalMacro) {
      const { name } = res.def;
      const [place, text] = genericsSpan.isEmpty
        ? [genericsSpan, `<${name}>`]
        : [genericsSpan.withLo(genericsSpan.lo + 1).shrinkToLo(), `${name}, `];
      diagnostic.suggest(place, "try introducing a local generic parameter here", text, "MaybeIncorrect", "verbose");
    }
  }
  if (inner !== undefined)
    diagnostic.label(
      ("ident" in inner ? inner.ident : inner).span,
      `${subject} used in this inner ${describeItem(inner)}`,
    );
  return diagnostic;
}
