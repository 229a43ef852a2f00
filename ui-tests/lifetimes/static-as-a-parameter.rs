// A parameter that is wrongly named `'static` is not also reported as unused.
struct Banner<'static>(&'static str); //~ ERROR invalid lifetime parameter name: `'static`

fn main() {}
