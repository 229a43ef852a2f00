import test from "ava";
import { check } from "../index.js";

const UNARY = `struct Z; struct S<N>(N);
trait Add<B> { type O; } impl<B> Add<B> for Z { type O = B; } impl<A: Add<B>, B> Add<B> for S<A> { type O = S<A::O>; }
trait Mul<B> { type O; } impl<B> Mul<B> for Z { type O = Z; }
impl<A: Mul<B>, B: Add<A::O>> Mul<B> for S<A> { type O = <B as Add<A::O>>::O; }
type Three = S<S<S<Z>>>; type Nine = <Three as Mul<Three>>::O;`;

const CASES = [
  {
    name: "a search that branches at every level is given up",
    source: `struct W<T>(T); trait Next { type O; }
      impl Next for u8 { type O = (); }
      impl<U> Next for U where W<U>: Next, <W<U> as Next>::O: Next { type O = [<<W<U> as Next>::O as Next>::O; 2]; }`,
    verdict: "declined",
  },
  {
    name: "a deep computation on types is not",
    source: `${UNARY} fn square(_: &<Nine as Mul<Nine>>::O) {}`,
    verdict: "accepted",
  },
  {
    name: "a goal that doubles is an overflow",
    source: "trait A {} impl<T> A for T where (T, T): A {}",
    verdict: "rejected",
  },
];
for (const { name, source, verdict } of CASES) {
  test(name, (t) => t.like(check({ sources: { "main.rs": `${source}\nfn main() {}` } }), { verdict }));
}
