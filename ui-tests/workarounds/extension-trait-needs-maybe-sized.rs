// Without `?Sized` the blanket impl misses `dyn`.
trait Source {}

trait SourceExt {
    fn skip_blank(&self) {}
}

impl<S: Source> SourceExt for S {}

fn read(source: &dyn Source) {
    source.skip_blank();
    //~^ ERROR the method `skip_blank` exists for reference `&dyn Source`, but its trait bounds were not satisfied [E0599]
}

fn main() {}
