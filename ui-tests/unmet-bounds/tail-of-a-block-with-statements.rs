// An argument that is a block has its tail pointed at, whatever comes before it.
struct Receipt;

fn log(_entry: impl std::fmt::Debug) {}

fn main() {
    log({
        //~^ ERROR `Receipt` doesn't implement `Debug`
        let _printed = true;
        Receipt
    });
}
