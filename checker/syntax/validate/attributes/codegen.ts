/** The arguments of the attributes that tell the compiler about linking and the machine, which is x86-64 Linux. */

import type { Session } from "../../../diagnostics/session.js";
import { decline } from "../../../diagnostics/stop.js";
import type { Attribute, MetaItem } from "../../ast.js";
import { metaList, stringValue } from "../../attributes.js";
import * as errors from "../../errors/attribute-checks.js";
import { requireFeature } from "../../features/gates.js";
import { wordSet } from "../../token-classes.js";
import { inDoubleQuotes, oneOf, type Reading, type Shape } from "./arguments.js";

const LINK_KEYS = ["name", "kind", "modifiers", "cfg", "wasm_import_module", "import_name_type"];
const LINK_KINDS = ["static", "dylib", "framework", "raw-dylib", "link-arg"];
const PLAIN_MODIFIER = /^[+-](bundle|verbatim|whole-archive)$/;

export const link: Shape = (reading) => {
  const elements = reading.expectList();
  if (elements === undefined) return;
  const given = new Map<string, MetaItem>();
  for (const element of elements) {
    if (element.kind === "literal") reading.unexpectedLiteral(element.span);
    else if (!LINK_KEYS.includes(element.name)) reading.expectedOneOf(element.span, LINK_KEYS, inDoubleQuotes);
    else if (given.has(element.name)) reading.repeatedKey(element);
    else if (!readLinkOption(reading, element)) return;
    else given.set(element.name, element);
  }
  const modifiers = given.get("modifiers");
  if (modifiers) checkModifiers(modifiers, given.get("kind"));
  if (!given.has("name") && !given.has("wasm_import_module"))
    reading.session.report(errors.linkWithoutName(reading.attr.span));
};

function readLinkOption(reading: Reading, option: MetaItem): boolean {
  const { session } = reading;
  const { name, args, span } = option;
  if (name === "cfg") requireFeature(session, "link_cfg", span, errors.UNSTABLE_LINK_CFG);
  else if (name === "import_name_type") session.report(errors.importNameTypeOffX86(span));
  if (name === "cfg" || name === "import_name_type") return true;
  const value = stringValue(option);
  if (value === undefined || args.kind !== "equals") return reading.expectedKey(span, name) ?? false;
  const place = args.value.span;
  if (name === "name" && value === "") session.report(errors.emptyLinkName(place));
  if (name !== "kind") return true;
  if (value === "framework") session.report(errors.frameworkOffApple(place));
  else if (value === "raw-dylib") requireFeature(session, "raw_dylib_elf", place);
  else if (value === "link-arg") requireFeature(session, "link_arg_attribute", place);
  else if (!LINK_KINDS.includes(value)) reading.expectedOneOf(place, LINK_KINDS, inDoubleQuotes);
  return true;
}

function checkModifiers(modifiers: MetaItem, kind: MetaItem | undefined): void {
  const isStatic = kind !== undefined && stringValue(kind) === "static";
  const isPlain = (each: string) => PLAIN_MODIFIER.test(each) && (isStatic || each.endsWith("verbatim"));
  if (!stringValue(modifiers)?.split(",").every(isPlain)) decline(modifiers.span, "this linking modifier");
}

export const linkOrdinal: Shape = (reading) => {
  const element = reading.expectSingle();
  if (element?.kind === "literal" && element.literal.kind === "int") decline(reading.attr.span, "linking by ordinal");
  if (element) reading.malformed(element.span, "expected an integer literal here");
};

export const used: Shape = (reading) => {
  const { session, attr, list } = reading;
  if (list === undefined) return;
  const name = list.length === 1 && list[0].kind === "meta" ? list[0].name : "";
  if (name !== "compiler" && name !== "linker") oneOf("compiler", "linker")(reading);
  else requireFeature(session, "used_with_arg", attr.span, errors.unstableUsed(name));
};

const STABLE_TARGET_FEATURES = wordSet(
  `adx aes avx avx2 avx512bf16 avx512bitalg avx512bw avx512cd avx512dq avx512f avx512fp16 avx512ifma avx512vbmi
  avx512vbmi2 avx512vl avx512vnni avx512vp2intersect avx512vpopcntdq avxifma avxneconvert avxvnni avxvnniint16
  avxvnniint8 bmi1 bmi2 cmpxchg16b f16c fma fxsr gfni kl lzcnt movbe pclmulqdq popcnt rdrand rdseed sha sha512 sm3 sm4
  sse sse2 sse3 sse4.1 sse4.2 sse4a ssse3 tbm vaes vpclmulqdq widekl xsave xsavec xsaveopt xsaves`,
);

const UNSTABLE_TARGET_FEATURE =
  /^(amx-.+|apxf|avx10\.[12]|ermsb|lahfsahf|movrs|prfchw|retpoline-.+|rtm|soft-float|x87|xop)$/;

export const targetFeature: Shape = (reading) => {
  for (const element of reading.expectList() ?? []) {
    const isMisnamed = element.kind === "meta" && element.name !== "enable";
    if (element.kind === "literal" || isMisnamed || element.args.kind !== "equals") {
      reading.expectedKey(isMisnamed ? element.path.span : element.span, "enable");
      return;
    }
    reading.expectString(element.args.value);
  }
};

export function checkTargetFeatures(session: Session, attr: Attribute): void {
  for (const element of metaList(attr) ?? []) {
    if (element.kind !== "meta" || element.name !== "enable") return;
    for (const name of stringValue(element)?.split(",") ?? []) {
      if (STABLE_TARGET_FEATURES.has(name)) continue;
      if (UNSTABLE_TARGET_FEATURE.test(name)) decline(element.span, `the target feature \`${name}\``);
      const isSigned = name.startsWith("+") && STABLE_TARGET_FEATURES.has(name.slice(1));
      session.report(errors.invalidTargetFeature(element.span, name, isSigned));
    }
  }
}

export const instructionSet: Shape = (reading) => {
  const { session, attr, list } = reading;
  const element = list?.length === 1 ? list[0] : undefined;
  if (element?.kind === "meta" && element.name.startsWith("arm::"))
    session.report(errors.foreignInstructionSet(attr.span));
  else reading.expectedOneOf(element?.span ?? attr.span, ["arm::a32", "arm::t32"]);
};
