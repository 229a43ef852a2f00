// Only a place can be assigned to, and the types are not compared when it is none.
const LIMIT: u32 = 10;

fn limit() -> u32 {
    LIMIT
}

fn main() {
    LIMIT = 20; //~ ERROR invalid left-hand side of assignment [E0070]
    limit() = "twenty"; //~ ERROR invalid left-hand side of assignment [E0070]
    limit() += 1; //~ ERROR invalid left-hand side of assignment [E0067]
}
