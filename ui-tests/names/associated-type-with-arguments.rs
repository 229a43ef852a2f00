// A bound's associated type is suggested for a bare name, but not for one that has arguments.
trait Store {
    type Key;
    type Entry<'a>;
}

struct Cursor<'a, S: Store>(&'a S, Key, Entry<'a>);
//~^ ERROR cannot find type `Key` in this scope [E0425]
//~| ERROR cannot find type `Entry` in this scope [E0425]

fn main() {}
