// Constants that only name one another are a cycle before either is evaluated.
const DEFAULT_PORT: u16 = FALLBACK_PORT;
//~^ ERROR cycle detected when checking if `DEFAULT_PORT` is a trivial const [E0391]
const FALLBACK_PORT: u16 = DEFAULT_PORT;

fn main() {}
