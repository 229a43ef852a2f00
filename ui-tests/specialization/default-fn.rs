// A narrower impl may replace a `default fn`, in several steps.
//@ check-pass
#![feature(specialization)]
#![allow(incomplete_features)]

use std::fmt::Display;

trait Summary {
    fn summary(&self) -> String;
}

impl<T> Summary for T {
    default fn summary(&self) -> String {
        "something".to_string()
    }
}

impl<T: Display> Summary for T {
    default fn summary(&self) -> String {
        self.to_string()
    }
}

impl Summary for String {
    fn summary(&self) -> String {
        self.chars().take(10).collect()
    }
}

fn main() {
    println!("{} {} {}", ().summary(), 7.summary(), String::new().summary());
}
