// E0072: a type may contain itself only through a pointer.
enum Json {
    Null,
    Pair(String, Json),
}

struct Employee {
    team: Option<Team>,
}

struct Team {
    lead: Employee,
}

struct Tree(Vec<Tree>);

fn main() {}
