// `fn Trait for Type` is a mistyped impl.
struct Meter;

fn Default for Meter {} //~ ERROR you might have meant to write `impl` instead of `fn`
