// From 2021 on, a path through `dyn Trait` is taken to name an item of that trait.
trait Plugin {}
trait Named {
    fn name() -> &'static str;
}

fn main() {
    <dyn Plugin>::name();
    //~^ ERROR no function or associated item named `name` found for trait `dyn Plugin` [E0599]
}
