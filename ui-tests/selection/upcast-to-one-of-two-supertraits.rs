// An upcast may go to either instance of a supertrait, and to no other.
trait Handle<Event> {}
trait Widget: Handle<char> + Handle<(i32, i32)> {}

fn keys(widget: &dyn Widget) -> &dyn Handle<char> {
    widget
}

fn text(widget: &dyn Widget) -> &dyn Handle<String> {
    widget //~ ERROR mismatched types [E0308]
}

fn main() {}
