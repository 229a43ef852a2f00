// A mistake in `on_unimplemented` is a warning, and the rest of the attribute still applies.
#[diagnostic::on_unimplemented(message = "`{Self}` has no {Unit}", hint = "add one")]
//~^ WARN there is no parameter `Unit` on trait `Measured` [malformed_diagnostic_format_literals]
//~| WARN malformed `on_unimplemented` attribute [malformed_diagnostic_attributes]
trait Measured {}

#[diagnostic::on_unimplemented(message = "first", message = "second")]
//~^ WARN `message` is ignored due to previous definition of `message` [malformed_diagnostic_attributes]
trait Weighed {}

#[diagnostic::on_unimplemented(message = "{} and {Self:?}")]
//~^ WARN positional format arguments are not allowed here [malformed_diagnostic_format_literals]
//~| WARN invalid format specifier [malformed_diagnostic_format_literals]
trait Counted {}

#[diagnostic::on_unimplemented]
//~^ WARN missing options for `on_unimplemented` attribute [malformed_diagnostic_attributes]
trait Priced {}

#[diagnostic::on_unimplemented(message = "not a trait")]
//~^ WARN `#[diagnostic::on_unimplemented]` can only be applied to trait definitions [misplaced_diagnostic_attributes]
struct Parcel;

fn ship(_: impl Measured + Weighed + Counted + Priced) {}

fn main() {
    ship(Parcel);
    //~^ ERROR `Parcel` has no {Unit} [E0277]
    //~| ERROR first [E0277]
    //~| ERROR {} and Parcel [E0277]
    //~| ERROR the trait bound `Parcel: Priced` is not satisfied [E0277]
}
