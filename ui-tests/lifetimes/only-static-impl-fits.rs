// A bound that only an impl for `'static` meets rejects a shorter lifetime.

trait Intern {}

impl Intern for &'static str {}

struct Table<K: Intern>(Vec<K>);

struct Scope<'a> {
    names: Table<&'a str>,
    //~^ ERROR incompatible lifetime on type
}

fn main() {}
