// No crate can add an impl whose supertrait is known not to hold.
//@ check-pass

trait Local {}
trait Plugin<Host>: Local {}
trait Load<Host> {}

impl<P: Plugin<H>, H> Load<H> for P {}
impl<H> Load<H> for () {}

fn main() {}
