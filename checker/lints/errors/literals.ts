/** Wording for numbers that their type cannot hold. */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf } from "../../syntax/ast.js";

const WIDTHS = [8, 16, 32, 64, 128];

function widthOf(ty: string): number {
  return ty.endsWith("size") ? 64 : Number(ty.slice(1));
}

export function rangeOf(ty: string): { min: bigint; max: bigint } {
  const count = 1n << BigInt(widthOf(ty));
  return ty.startsWith("i") ? { min: -count / 2n, max: count / 2n - 1n } : { min: 0n, max: count - 1n };
}

/** The narrowest type that holds the value, of the same signedness unless an unsigned one of the same width will do. */
function roomierType(ty: string, value: bigint): string | undefined {
  if (ty.endsWith("size")) return undefined;
  const families = ty.startsWith("u") ? ["u"] : ["i", "u"];
  const candidates = WIDTHS.flatMap((width) => families.map((family) => `${family}${width}`));
  return candidates.find((each) => rangeOf(each).min <= value && value <= rangeOf(each).max);
}

export function intOutOfRange(span: Span, text: string, value: bigint, ty: string): Diagnostic {
  const diagnostic = warning(span, `literal out of range for \`${ty}\``);
  const roomier = roomierType(ty, value);
  if (/^0[xb]/.test(text)) return explainBits(diagnostic, span, text, value, ty, roomier);
  const { min, max } = rangeOf(ty);
  diagnostic.note(
    `the literal \`${span.snippet ?? text}\` does not fit into the type \`${ty}\` whose range is \`${min}..=${max}\``,
  );
  return roomier === undefined || ty.startsWith("u")
    ? diagnostic
    : diagnostic.help(`consider using the type \`${roomier}\` instead`);
}

/** Someone who writes hexadecimal or binary may have meant the bits rather than the number. */
function explainBits(
  diagnostic: Diagnostic,
  span: Span,
  text: string,
  value: bigint,
  ty: string,
  roomier: string | undefined,
): Diagnostic {
  const wrapped = (ty.startsWith("i") ? BigInt.asIntN : BigInt.asUintN)(widthOf(ty), value);
  const doesNotFit = `the literal \`${text}\` (decimal \`${value < 0n ? -value : value}\`) does not fit into the type \`${ty}\``;
  if (value < 0n) diagnostic.note(doesNotFit).note(`and the value \`-${text}\` will become \`${wrapped}${ty}\``);
  else diagnostic.note(`${doesNotFit} and will become \`${wrapped}${ty}\``);
  const digits = text.replace(/[iu].*/, "");
  if (roomier !== undefined) {
    const help = `consider using the type \`${roomier}\` instead`;
    if (digits === text) diagnostic.help(help);
    else diagnostic.suggest(span, help, digits + roomier, "MachineApplicable");
  }
  if (wrapped >= 0n || value < 0n || value >> BigInt(widthOf(ty)) > 0n) return diagnostic;
  const unsigned = `u${widthOf(ty)}`;
  const help = `to use as a negative number (decimal \`${wrapped}\`), consider using the type \`${unsigned}\` for the literal and cast it to \`${ty}\``;
  return diagnostic.suggest(span, help, `${digits}${unsigned} as ${ty}`, "MaybeIncorrect");
}

export function rangeEndOutOfRange(range: ExprOf<"range">, end: ExprOf<"literal">, ty: string): Diagnostic {
  const suffix = /[iu].*/.exec(end.text)?.[0] ?? "";
  const text = `${range.start?.span.snippet ?? ""}..=${rangeOf(ty).max}${suffix}`;
  const diagnostic = warning(range.span, `range endpoint is out of range for \`${ty}\``);
  return diagnostic.suggest(range.span, "use an inclusive range instead", text, "MachineApplicable");
}

export function floatOutOfRange({ span }: Expr, ty: string): Diagnostic {
  return warning(span, `literal out of range for \`${ty}\``).note(
    `the literal \`${span.snippet}\` does not fit into the type \`${ty}\` and will be converted to \`${ty}::INFINITY\``,
  );
}
