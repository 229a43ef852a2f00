// `for<'a>` goes after `dyn` or `impl`.
fn visit(_: &(for<'a> dyn Fn(&'a str)), _: for<'a> impl Fn(&'a str)) {}
//~^ ERROR `for<...>` expected after `dyn`, not before
//~| ERROR `for<...>` expected after `impl`, not before

fn main() {}
