import test from "ava";
import fc from "fast-check";
import { errorsIn } from "../../testing/errors-in.js";

/** The trait stands in `crate::a::b::c`. Each row names one of its ancestors, narrowest first. */
const SPELLINGS_BY_WIDTH = [
  ["self", "in crate::a::b::c"],
  ["super", "in crate::a::b"],
  ["in crate::a", "in super::super"],
  ["crate", "in crate"],
];
const PLACES = ["below", "beside", "b", "cousin", "a", "stranger", "root", "body"];
const METHODS = ["open", "read", "close"];

const restriction = fc.record({ width: fc.nat(SPELLINGS_BY_WIDTH.length - 1), spelling: fc.nat(1) });
const restrictions = fc.array(restriction, { minLength: METHODS.length, maxLength: METHODS.length });
const impls = fc.array(fc.record({ place: fc.constantFrom(...PLACES), overrides: fc.subarray(METHODS) }), {
  minLength: 1,
  maxLength: 5,
});

function program(onMethods, written) {
  const methods = METHODS.map((name, index) => {
    const { width, spelling } = onMethods[index];
    return `impl(${SPELLINGS_BY_WIDTH[width][spelling]}) fn ${name}(&self) {}`;
  });
  const at = (where) =>
    written
      .map(({ place, overrides }, index) => {
        const items = overrides.map((name) => `fn ${name}(&self) { self.read() }\n`).join("");
        return place === where ? `impl crate::a::b::c::Stream for [u8; ${index}] {\n${items}}\n` : "";
      })
      .join("");
  return `#![feature(method_impl_restriction)]
    pub mod a {
      pub mod b {
        pub mod c { pub trait Stream { ${methods.join(" ")} } mod below { ${at("below")} } ${at("beside")} }
        ${at("b")}
      }
      mod cousin { ${at("cousin")} }
      ${at("a")}
    }
    mod stranger { ${at("stranger")} }
    fn body() { ${at("body")} }
    ${at("root")}`;
}

const linesOfErrors = (source) => errorsIn(source).map(({ line }) => line);

test("widening a restriction never adds an error", (t) => {
  let cured = 0;
  fc.assert(
    fc.property(restrictions, restrictions, impls, (narrow, other, written) => {
      const wide = narrow.map((each, index) => (other[index].width >= each.width ? other[index] : each));
      const [before, after] = [narrow, wide].map((each) => linesOfErrors(program(each, written)));
      cured += before.length - after.length;
      return after.every((line) => before.includes(line));
    }),
    { seed: 2, numRuns: 200 },
  );
  t.true(cured > 0, "some widening should have removed an error");
});

test("`impl(crate)` rejects no impl of its own crate", (t) => {
  const widest = METHODS.map(() => ({ width: SPELLINGS_BY_WIDTH.length - 1, spelling: 0 }));
  const everywhere = PLACES.map((place) => ({ place, overrides: METHODS }));
  t.deepEqual(errorsIn(program(widest, everywhere)), []);
});
