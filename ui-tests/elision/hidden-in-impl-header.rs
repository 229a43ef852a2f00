// An impl header and an `async fn` must show that a type has a lifetime.
struct Parser<'text>(&'text str);

impl Parser {} //~ ERROR implicit elided lifetime not allowed here [E0726]

async fn run(_parser: Parser) {} //~ ERROR implicit elided lifetime not allowed here [E0726]

fn main() {}
