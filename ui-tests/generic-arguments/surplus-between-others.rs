// Only the surplus arguments that stand together are offered for removal.
struct Cursor<'text, Mark>(&'text str, Mark);

struct Editor<'a, 'b> {
    main: Cursor<'a, 'b, u8, 'b>,
    //~^ ERROR struct takes 1 lifetime argument but 3 lifetime arguments were supplied [E0107]
    spare: Cursor<'a, u8, u16, u32>,
    //~^ ERROR struct takes 1 generic argument but 3 generic arguments were supplied [E0107]
}

fn main() {}
