/** Making and reading paths. */
import type { Ident, Path, PathSegment } from "./ast.js";

/** The name of the segment that stands for a leading `::`. */
export const PATH_ROOT = "{{root}}";

export function segmentOf(ident: Ident): PathSegment {
  return { node: "segment", ident, args: undefined, span: ident.span };
}

export function pathOf(ident: Ident): Path {
  return { node: "path", segments: [segmentOf(ident)], span: ident.span };
}

export function lastSegment(path: Path): PathSegment {
  return path.segments[path.segments.length - 1];
}

/** The name, if the path is a single one without arguments. */
export function soleIdent(path: Path): Ident | undefined {
  return path.segments.length === 1 && path.segments[0].args === undefined ? path.segments[0].ident : undefined;
}

/** The segments' names, without generic arguments. */
export function pathNames(path: Path): string {
  if (path.segments.length === 1) return path.segments[0].ident.name;
  return path.segments.map(({ ident }) => (ident.name === PATH_ROOT ? "" : ident.name)).join("::");
}
