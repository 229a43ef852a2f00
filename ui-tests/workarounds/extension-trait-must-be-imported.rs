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
}

fn main() {}
