// Only auto traits may assume themselves, so `Clone` for a type that holds itself through a projection fails.
trait Layout {
    type Children;
}
struct Tree<L: Layout>(L::Children);
impl<L: Layout> Clone for Tree<L>
where
    L::Children: Clone,
{
    fn clone(&self) -> Self {
        Tree(self.0.clone())
    }
}

struct Boxed;
impl Layout for Boxed {
    type Children = Option<Box<Tree<Boxed>>>;
}

fn share<T: Send>() {}
fn copy<T: Clone>() {}

fn main() {
    share::<Tree<Boxed>>();
    copy::<Tree<Boxed>>();
    //~^ ERROR overflow evaluating the requirement `Box<Tree<Boxed>>: Clone` [E0275]
}
