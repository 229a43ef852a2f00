/** A discussion, and what is found in it. All of its text is a stranger's. */

export interface Post {
  readonly body: string;
  /** Where it can be read, if that is known. */
  readonly url?: string;
}

export interface Thread {
  /** A URL or the name of a file. */
  readonly origin: string;
  /** As `known-bug` takes it, such as `rust-lang/rust#123`. */
  readonly issue?: string;
  readonly posts: readonly Post[];
}

/** Things found in a post, in the order in which they appear. */
export type Find =
  | { readonly kind: "code"; readonly text: string; readonly edition?: string }
  | { readonly kind: "gist"; readonly id: string; readonly edition?: string }
  /** What a compiler printed, most likely about the code before it. */
  | { readonly kind: "output"; readonly text: string };
