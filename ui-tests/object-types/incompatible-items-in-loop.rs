// A loop over values of an ill-formed type reports that type for each of the calls that it stands for.
trait Widget: Clone {}

struct Panel {
    widgets: Vec<Box<dyn Widget>>, //~ ERROR the trait `Widget` is not dyn compatible [E0038]
}

fn draw(panel: &Panel) {
    for widget in &panel.widgets {}
    //~^ ERROR the trait `Widget` is not dyn compatible [E0038]
    //~| ERROR the trait `Widget` is not dyn compatible [E0038]
}

fn main() {}
