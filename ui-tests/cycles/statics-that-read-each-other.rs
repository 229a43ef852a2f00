// A static may not read itself, directly or through another.
static DEPTH: u32 = DEPTH + 1;
//~^ ERROR encountered static that tried to access itself during initialization [E0080]

static WIDTH: u32 = HEIGHT * 2;
//~^ ERROR cycle detected when evaluating initializer of static `WIDTH` [E0391]
static HEIGHT: u32 = WIDTH / 2;

fn main() {}
