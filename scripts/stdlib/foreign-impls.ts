/**
 * Inherent impls for types that their crate does not define: `impl dyn Any`, and `impl<T> [T]` in `alloc`.
 *
 * rustdoc lists an impl under its type, and so drops these. While it runs, each self type is wrapped in a local
 * struct, which is taken off again in its output. No header moves, so the positions stay true.
 */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type DocCrate, innerOf } from "./rustdoc.js";
import type { LibraryFile, Sources } from "./sources.js";

const WRAPPER = "ForeignSelf";
const INHERENT_IMPL = /^(impl(?:<[^>]*>)? )((?:(?! for ).)*) \{$/gm;

function wrapped(file: LibraryFile): string {
  if (/^library\/\w+\/src\/lib\.rs$/.test(file.name)) return `${file.text}\nstruct ${WRAPPER}<T: ?Sized>(T);\n`;
  return file.text.replace(INHERENT_IMPL, (header, keyword: string, selfType: string, at: number) => {
    const body = file.code.slice(at, file.endOfGroup(at + header.length - 1));
    const isForeign = selfType.startsWith("dyn ") || body.includes("#[rustc_allow_incoherent_impl]");
    return isForeign ? `${keyword}crate::${WRAPPER}<${selfType}> {` : header;
  });
}

export function withSelfTypesWrapped(sources: Sources, workDir: string, document: () => void): void {
  const files = ["core", "alloc"].flatMap((crate) => sources.filesOfCrate(crate));
  try {
    for (const file of files) writeFileSync(join(workDir, file.name), wrapped(file));
    document();
  } finally {
    for (const file of files) writeFileSync(join(workDir, file.name), file.text);
  }
}

export function unwrapSelfTypes({ index }: DocCrate): void {
  for (const item of Object.values(index)) {
    const { impl } = innerOf(item);
    const path = impl?.for.resolved_path;
    const selfType = path?.path.endsWith(WRAPPER) ? path.args?.angle_bracketed?.args[0].type : undefined;
    if (item.name === WRAPPER) Reflect.deleteProperty(index, item.id);
    else if (impl !== undefined && selfType !== undefined) Object.assign(impl, { for: selfType });
  }
}
