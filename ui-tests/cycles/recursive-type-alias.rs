// An alias is expanded where it is used, so it cannot mention itself.
type Forest = Vec<Tree>;
type Tree = (String, Forest);

fn main() {}
