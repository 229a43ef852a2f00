/** The wording of syntax errors in structs, unions and enums. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Token } from "../token.js";
import { describeToken } from "../token-classes.js";
import { expectedHere, fixable } from "./tokens.js";

export function expectedStructBody(token: Token, keyword: string): Diagnostic {
  const choices = keyword === "union" ? "`where` or `{`" : "`where`, `{`, `(`, or `;`";
  const diagnostic = expectedHere(`${choices} after ${keyword} name`, token);
  if (token.fragment && keyword === "struct")
    diagnostic.message = `expected ${choices} after struct name, found metavar`;
  return diagnostic;
}

export function whereBeforeTupleFields(clause: Span, fields: Span, name: Span, place: Span): Diagnostic {
  return error(clause, "where clauses are not allowed before tuple struct bodies")
    .label(clause, "unexpected where clause")
    .label(name, "while parsing this tuple struct")
    .label(fields, "the struct body")
    .suggestEdits(
      "move the body before the where clause",
      [
        { span: place, text: fields.snippet ?? "" },
        { span: fields, text: "" },
      ],
      "MachineApplicable",
    );
}

export function semicolonAfterField(span: Span, owner: string, name: Span): Diagnostic {
  return error(span, `${owner} fields are separated by \`,\``)
    .label(name, `while parsing this ${owner}`)
    .suggest(span, "replace `;` with `,`", ",", "MachineApplicable", "short");
}

export function missingCommaAfterField(gap: Span, token: Token): Diagnostic {
  return error(gap, `expected \`,\`, or \`}\`, found ${describeToken(token)}`);
}

export function suggestCommaBeforeComment(diagnostic: Diagnostic, gap: Span): Diagnostic {
  return diagnostic.suggest(gap, "missing comma here", ",", "MachineApplicable", "verbose");
}

export function suggestFieldColon(diagnostic: Diagnostic, span: Span): Diagnostic {
  return diagnostic.suggest(
    span,
    "field names and their types are separated with `:`",
    ":",
    "MachineApplicable",
    "short",
  );
}

export function explainLetInField(diagnostic: Diagnostic, keyword: Span): Diagnostic {
  return diagnostic
    .suggest(keyword, "remove this `let` keyword", "", "MachineApplicable")
    .note("the `let` keyword is not allowed in `struct` fields")
    .note("see <https://doc.rust-lang.org/book/ch05-01-defining-structs.html> for more information");
}

export function singleColonInFieldType(span: Span): Diagnostic {
  return fixable(span, "found single colon in a struct field type path", "write a path separator here", "::");
}

export function functionAmongFields(span: Span, owner: string): Diagnostic {
  return error(span, `functions are not allowed in ${owner} definitions`)
    .help("unlike in C++, Java, and C#, functions are declared in `impl` blocks")
    .help("see https://doc.rust-lang.org/book/ch05-03-method-syntax.html for more information");
}

export function structAmongFields(span: Span, owner: string): Diagnostic {
  return error(span, `structs are not allowed in ${owner} definitions`).help(
    "consider creating a new `struct` definition instead of nesting",
  );
}

export function nestedDataType({ span, text }: Token, item: Span): Diagnostic {
  const fix = `consider creating a new \`${text}\` definition instead of nesting`;
  return fixable(span, `\`${text}\` definition cannot be nested inside \`enum\``, fix, "", item);
}

export function macroAmongMembers(bang: Span, members: string): Diagnostic {
  return error(bang, "unexpected token: `!`")
    .label(bang, "unexpected token after this")
    .note(`macros cannot expand to ${members}`);
}

export function enumWithStruct(span: Span): Diagnostic {
  return fixable(span, "`enum` and `struct` are mutually exclusive", "replace `enum struct` with", "enum");
}

export function helpWithVariants(diagnostic: Diagnostic): void {
  diagnostic.help(
    "enum variants can be `Variant`, `Variant = <integer>`, `Variant(Type, ..., TypeN)` or `Variant { fields: Types }`",
  );
}

export function suggestStruct(diagnostic: Diagnostic, keyword: Span): void {
  diagnostic.suggest(keyword, "perhaps you meant to use `struct` here", "struct", "MaybeIncorrect", "verbose");
}
