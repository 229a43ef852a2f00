/** The feature gates that a snippet needs for the proposals that it uses. */
import { PROPOSAL_GATES } from "../../checker/index.js";
import { masked } from "./rust-text.js";

const RESTRICTION = String.raw`\bimpl\s*\(\s*(?:crate|self|super|unsafe|in\s[^)]*)?\s*\)`;

/** The text between the braces of each trait. */
function traitBodies(code: string): string[] {
  return [...code.matchAll(/\btrait\s[^{;]*\{/g)].map(({ index, 0: header }) => {
    let end = index + header.length;
    for (let depth = 1; depth > 0 && end < code.length; end++)
      depth += Number(code[end] === "{") - Number(code[end] === "}");
    return code.slice(index + header.length, end);
  });
}

function hasTraitBlock(code: string): boolean {
  const traits = [...code.matchAll(/\btrait\s+(\w+)/g)].map((match) => match[1]);
  const subjects = [...code.matchAll(/\bimpl(?:<[^{]*?>)?\s+(\w+)(?:<[^{]*?>)?\s*(?:\{|where\b)/g)].filter(
    ({ index, 0: header }) =>
      !/\bfor\b/.test(header) && !/(?:->|[:&(,=])\s*$/.test(code.slice(Math.max(0, index - 20), index)),
  );
  return /\bfinal\s+impl\b|\bimpl\s*\(\s*impl\b/.test(code) || subjects.some((match) => traits.includes(match[1]));
}

const matches = (pattern: string) => (code: string) => new RegExp(pattern).test(code);

/** A compiler names the gate of a construct that it knows, and these are the ones that it may take for something else. */
const PROPOSAL_SYNTAX: Readonly<Record<string, (code: string) => boolean>> = {
  final_associated_items: matches(String.raw`(?:\bfinal|#\[final\])\s+(?:type|const\s+\w+\s*:)`),
  method_impl_restriction: matches(String.raw`${RESTRICTION}(?:\)\])?\s*(?:(?:const|async|unsafe)\s+)*fn\b`),
  impl_restriction: matches(String.raw`${RESTRICTION}(?:\)\])?\s*(?:(?:pub|unsafe|auto)\s+)*trait\b`),
  inherent_trait_blocks: hasTraitBlock,
  trait_method_visibility: (code) => traitBodies(code).some(matches(String.raw`\bpub\s*\([^)]*\)\s*fn\b`)),
  marker_trait_final_items: (code) =>
    code.includes("#[marker]") && traitBodies(code).some(matches(String.raw`\bfinal\b`)),
  omit_unsatisfiable_members: matches(String.raw`\bfn\s[^{;]*=\s*(?:delete|!)\s*;`),
  trivial_bounds_lints: matches(String.raw`\btrivially_(?:true|false)_bounds\b`),
  draft_spellings: matches(
    String.raw`#\[(?:final|inherent|no_override|impls_may_overlap|allow_overlapping_impls|may_overlap|overlappable|incoherent)\]|#\[restrict\(|\boverlappable\s+trait\b`,
  ),
};

export function declaredGates(text: string): string[] {
  return [...masked(text).matchAll(/#!\[feature\(([^)]*)\)/g)].flatMap((match) => match[1].match(/\w+/g) ?? []);
}

export function declaredProposals(text: string): string[] {
  return declaredGates(text).filter((gate) => PROPOSAL_GATES.includes(gate));
}

export function proposalsUsedIn(text: string): string[] {
  const code = masked(text);
  return Object.keys(PROPOSAL_SYNTAX).filter((gate) => PROPOSAL_GATES.includes(gate) && PROPOSAL_SYNTAX[gate](code));
}
