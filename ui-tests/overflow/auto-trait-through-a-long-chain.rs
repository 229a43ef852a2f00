// An auto trait follows fields one step at a time, and each step counts toward the limit.
#![recursion_limit = "6"]
struct Company(Division);
struct Division(Team);
struct Team(Member);
struct Member(Desk);
struct Desk(Drawer);
struct Drawer(Folder);
struct Folder(Page);
struct Page(u8);

fn share<T: Send>() {}

fn main() {
    share::<Company>(); //~ ERROR overflow evaluating the requirement `Drawer: Send` [E0275]
}
