import test from "ava";
import fc from "fast-check";
import { errorsIn } from "../../testing/errors-in.js";

const MARKER_ATTRIBUTES = ["impls_may_overlap", "allow_overlapping_impls", "may_overlap", "overlappable", "incoherent"];
const restrict = (scope) => ({ form: `impl(${scope})`, draft: `#[restrict(impl(${scope}))]` });

/** Each pair is a form and a draft spelling of it. */
const ON_MEMBERS = [
  ...["final", "inherent", "no_override"].map((name) => ({ form: "final", draft: `#[${name}]` })),
  ...["", "self", "super", "crate", "unsafe", "in crate::api"].map(restrict),
];
const ON_TRAITS = [
  { form: "#[marker] pub", draft: "pub overlappable" },
  ...MARKER_ATTRIBUTES.map((name) => ({ form: "#[marker] pub", draft: `#[${name}] pub` })),
  ...["self", "super", "crate"].map((scope) => ({ form: `pub impl(${scope})`, draft: `${restrict(scope).draft} pub` })),
];
const PLAIN = { form: "", draft: "" };

const MEMBERS = [
  { declared: "fn open(&self) {}", defined: "fn open(&self) {}" },
  { declared: "fn read(&self);", defined: "fn read(&self) {}" },
  { declared: "fn map<T>(&self, _: T) {}", defined: "fn map<T>(&self, _: T) {}" },
  { declared: "const LIMIT: u8 = 1;", defined: "const LIMIT: u8 = 2;" },
  { declared: "type Item = u8;", defined: "type Item = u16;" },
];
const IMPL_HEADERS = [
  "impl<T: Copy> Stream for T",
  "impl<T: Default> Stream for T",
  "impl Stream for str",
  "unsafe impl Stream for [u8]",
];
const OPTIONAL_GATES = ["final_associated_items", "marker_trait_final_items", "marker_trait_defaults"];

const design = fc.record({
  gates: fc.subarray(OPTIONAL_GATES),
  onTrait: fc.constantFrom({ form: "pub", draft: "pub" }, ...ON_TRAITS),
  members: fc.subarray(MEMBERS),
  onMembers: fc.array(fc.constantFrom(PLAIN, ...ON_MEMBERS), { minLength: MEMBERS.length, maxLength: MEMBERS.length }),
  headers: fc.subarray(IMPL_HEADERS),
  definesMembers: fc.boolean(),
  isInsideModule: fc.boolean(),
});

function program({ gates, onTrait, members, onMembers, headers, definesMembers, isInsideModule }, spelling) {
  const always = ["draft_spellings", "marker_trait_attr", "method_impl_restriction", "impl_restriction"];
  const body = definesMembers ? members.map(({ defined }) => defined).join("\n") : "";
  const impls = headers.map((header) => `${header} {\n${body}\n}`).join("\n");
  return `#![feature(${[...always, ...gates].join(", ")})]
    pub mod api {
      ${onTrait[spelling]} trait Stream {
        ${members.map(({ declared }, index) => `${onMembers[index][spelling]} ${declared}`).join("\n")}
      }
      ${isInsideModule ? impls : ""}
    }
    use api::Stream;
    ${isInsideModule ? "" : impls}
    fn erase(_: &dyn Stream) {}`;
}

test("a draft spelling gives the errors of the form that it stands for", (t) => {
  const messages = new Set();
  fc.assert(
    fc.property(design, (each) => {
      const [ofForm, ofDraft] = ["form", "draft"].map((spelling) => errorsIn(program(each, spelling)));
      for (const { message } of ofForm) messages.add(message);
      return JSON.stringify(ofDraft) === JSON.stringify(ofForm);
    }),
    { seed: 10, numRuns: 400 },
  );
  for (const rule of [/cannot override/, /marker traits cannot/, /cannot be implemented outside/, /conflicting/]) {
    t.true(
      [...messages].some((message) => rule.test(message)),
      `no program met ${rule}`,
    );
  }
});
