// Each impl is offered as a way to complete the path, and the trait's arguments lose their `::`.
trait Parse<Input> {
    fn accepts(input: Input) -> bool;
}

struct Date;
struct Time;

impl Parse<char> for Date {
    fn accepts(input: char) -> bool {
        input == '-'
    }
}

impl Parse<char> for Time {
    fn accepts(input: char) -> bool {
        input == ':'
    }
}

fn main() {
    Parse::<char>::accepts(':');
    //~^ ERROR cannot call associated function on trait without specifying the corresponding `impl` type [E0790]
}
