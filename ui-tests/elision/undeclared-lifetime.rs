// An undeclared lifetime is offered to each binder around it.
struct Cache;

impl Cache {
    fn get(&self, _key: &'key str) {} //~ ERROR use of undeclared lifetime name `'key` [E0261]
}

fn visit<F>(_visitor: F)
where
    F: for<'node> Fn(&'node str, &'path str),
    //~^ ERROR use of undeclared lifetime name `'path` [E0261]
{
}

const NAME: &'statc str = "cache"; //~ ERROR use of undeclared lifetime name `'statc` [E0261]

fn main() {}
