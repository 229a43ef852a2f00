// The cost is a second import.
mod io {
    pub trait Source {}

    pub trait SourceExt: Source {
        fn skip_blank(&self) {}
    }

    impl<S: Source + ?Sized> SourceExt for S {}
}

fn read(source: &impl io::Source) {
    source.skip_blank();
    //~^ ERROR no method named `skip_blank` found for reference `&impl io::Source` in the current scope [E0599]
}

fn main() {}
