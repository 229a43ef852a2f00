// Where a reference has the trait, the error is reworded to ask for one.
trait Report {}
struct Sales;
impl Report for &Sales {}

trait Sink {}
struct Printer;
impl Sink for &mut Printer {}

fn print(_report: impl Report, _sink: impl Sink) {}

fn main() {
    print(Sales, Printer);
    //~^ ERROR the trait bound `Sales: Report` is not satisfied [E0277]
    //~| ERROR the trait bound `Printer: Sink` is not satisfied [E0277]
    let greeting = String::from("hello");
    greeting.starts_with(greeting.clone() + "!");
    //~^ ERROR the trait bound `String: Pattern` is not satisfied [E0277]
    greeting.contains(String::new());
    //~^ ERROR the trait bound `String: Pattern` is not satisfied [E0277]
}
