// A function that calls itself on every path never returns, whether by name, by method or by operator.
//@ check-pass
struct Version(u32);

impl PartialEq for Version {
    fn eq(&self, other: &Version) -> bool {
        self == other
    }
}

impl Default for Version {
    fn default() -> Version {
    //~^ WARN function cannot return without recursing [unconditional_recursion]
        Version { ..Default::default() }
    }
}

fn depth(level: u32) -> u32 {
    if level == 0 { 0 } else { depth(level - 1) + 1 }
}

fn main() {}
