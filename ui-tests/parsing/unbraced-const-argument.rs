// A const argument that is more than a literal or a name needs braces.
struct Buffer<const SIZE: usize>;

const HEADER: usize = 4;

fn main() {
    let _: Buffer<HEADER + 1>; //~ ERROR expected one of `,` or `>`, found `1`
    let _: Buffer<2 * 8>;
    //~^ ERROR expressions must be enclosed in braces to be used as const generic arguments
    let _: Buffer<const 3>; //~ ERROR expected lifetime, type, or constant, found keyword `const`
}
