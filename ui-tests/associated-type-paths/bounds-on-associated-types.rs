// `Item: Bound` and a trait's `where Self::Name: Bound` are both known to generic code.
//@ check-pass
use std::fmt::Display;

trait Report
where
    Self::Title: Display,
{
    type Title;
    type Lines: Iterator<Item: Display>;

    fn open(self) -> (Self::Title, Self::Lines);
}

fn print(report: impl Report) {
    let (title, lines) = report.open();
    println!("{title}");
    for line in lines {
        println!("{line}");
    }
}

fn main() {}
