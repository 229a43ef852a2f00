// A conversion from every type meets the library's own from the type itself.
struct Report;

impl<E> From<E> for Report {
//~^ ERROR conflicting implementations of trait `From<Report>` for type `Report` [E0119]
    fn from(_: E) -> Report {
        Report
    }
}

fn main() {}
