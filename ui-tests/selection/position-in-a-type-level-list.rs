// The solver finds the one position that fits, and neither none nor two will do.
struct End;
struct Entry<H, T>(H, T);
struct Here;
struct Later<I>(I);

trait Has<S, I> {
    fn fetch(&self) -> &S;
}
impl<H, T> Has<H, Here> for Entry<H, T> {
    fn fetch(&self) -> &H {
        &self.0
    }
}
impl<H, T: Has<S, I>, S, I> Has<S, Later<I>> for Entry<H, T> {
    fn fetch(&self) -> &S {
        self.1.fetch()
    }
}

fn found() -> bool {
    *Entry(8u8, Entry(true, End)).fetch()
}

fn absent() {
    let _: &char = Entry(8u8, Entry(true, End)).fetch();
    //~^ ERROR the trait bound `End: Has<char, _>` is not satisfied [E0277]
}

fn twice() {
    let _: &u8 = Entry(8u8, Entry(9u8, End)).fetch(); //~ ERROR type annotations needed [E0283]
}

fn main() {}
