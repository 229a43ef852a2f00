// An implicit `Sized` bound is pointed out, with `?Sized` where the parameter is behind a pointer.
struct Borrowed<'a, T>(&'a T);
struct Owned<T>(T);

fn size_hint<T>(_: &T) {}

trait Codec {
    type Input;
}

impl Codec for () {
    type Input = str;
    //~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
}

fn main() {
    let _: Borrowed<'_, str>;
    //~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
    let _: Owned<[u8]>;
    //~^ ERROR the size for values of type `[u8]` cannot be known at compilation time [E0277]
    let _: Option<str>;
    size_hint("text");
    //~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
}
