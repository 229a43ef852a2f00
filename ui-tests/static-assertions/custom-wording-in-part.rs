// What `on_unimplemented` leaves out keeps its standard wording.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a route")]
trait Route {}

#[diagnostic::on_unimplemented(label = "not a guard")]
trait Guard {}

#[diagnostic::on_unimplemented(note = "`{Self}` must be registered first")]
trait Service {}

fn mount(_route: impl Route, _guard: impl Guard, _service: impl Service) {}

struct Index;

fn main() {
    mount(Index, "admin", 8080);
    //~^ ERROR `Index` is not a route [E0277]
    //~| ERROR the trait bound `&str: Guard` is not satisfied [E0277]
    //~| ERROR the trait bound `{integer}: Service` is not satisfied [E0277]
}
