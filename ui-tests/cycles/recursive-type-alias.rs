// An alias is expanded where it is used, so it cannot mention itself.
type Forest = Vec<Tree>; //~ ERROR cycle detected when expanding type alias `Forest` [E0391]
type Tree = (String, Forest);

fn main() {}
