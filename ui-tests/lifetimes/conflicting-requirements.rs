// One lifetime of an impl cannot stand for two unrelated ones.

trait Scope<'a> {}
trait Session<'a>: Scope<'a> {}

struct Guard<'a>(&'a ());

impl<'a> Scope<'a> for Guard<'a> {}
impl<'a, 'b> Session<'a> for Guard<'b> {}
//~^ ERROR cannot infer an appropriate lifetime for lifetime parameter `'a` due to

fn main() {}
