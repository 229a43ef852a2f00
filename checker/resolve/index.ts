/** Name resolution: the host of expansion while that runs, and then the resolver of every path in the crate. */
import type { Session } from "../diagnostics/session.js";
import { decline } from "../diagnostics/stop.js";
import type { ExpansionHost } from "../expand/host.js";
import type { LibraryNames } from "./library.js";
import type { Resolutions } from "./resolutions.js";

export interface Resolver {
  readonly host: ExpansionHost;
  /** Call it once, after expansion and validation. It reports every error of name resolution. */
  finish(): Resolutions;
}

/** `externs` are the crates given by `--extern`, already resolved. */
export function createResolver(
  _session: Session,
  _library: LibraryNames,
  _externs: ReadonlyMap<string, Resolutions>,
): Resolver {
  return decline(undefined, "name resolution");
}
