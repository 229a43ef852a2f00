// A function of `&'static str` cannot take every `&str`.
fn remember(name: &'static str) {}

fn for_each_name(visit: impl Fn(&str)) {}

fn main() {
    for_each_name(remember);
    //~^ ERROR implementation of `Fn` is not general enough
    //~| ERROR implementation of `FnOnce` is not general enough
}
