// A type parameter has only the methods of its bounds.
trait Render {
    fn render(&self) -> String;
}

fn plain<T>(item: T) -> String {
    item.render()
    //~^ ERROR no method named `render` found for type parameter `T` in the current scope [E0599]
}

fn bounded<T: Clone>(item: &T) -> String {
    item.render()
    //~^ ERROR no method named `render` found for reference `&T` in the current scope [E0599]
}

fn anonymous(item: impl Copy) -> String {
    item.render()
    //~^ ERROR no method named `render` found for type parameter `impl Copy` in the current scope [E0599]
}

fn duplicate<T>(item: T) -> T {
    item.clone()
    //~^ ERROR no method named `clone` found for type parameter `T` in the current scope [E0599]
}

trait Page {
    fn html(&self) -> String {
        self.render()
        //~^ ERROR no method named `render` found for reference `&Self` in the current scope [E0599]
    }
}

fn main() {}
