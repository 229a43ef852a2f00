// A type in a foreign signature needs a layout that C knows; a function defined here may pass any thin pointer.
//@ check-pass
struct Config {
    retries: u8,
}

#[repr(C)]
struct Point {
    x: f32,
    y: f32,
}

#[repr(C)]
struct Named {
    name: String,
}

extern "C" {
    fn plot(at: Point, near: Option<&Point>, done: Option<extern "C" fn(u8)>);
    fn configure(config: *const Config, title: &str);
    //~^ WARN `extern` block uses type `Config`, which is not FFI-safe [improper_ctypes]
    //~| WARN `extern` block uses type `str`, which is not FFI-safe [improper_ctypes]
    fn rename(named: *mut Named, initial: char) -> Option<u8>;
    //~^ WARN `extern` block uses type `String`, which is not FFI-safe [improper_ctypes]
    //~| WARN `extern` block uses type `char`, which is not FFI-safe [improper_ctypes]
    //~| WARN `extern` block uses type `Option<u8>`, which is not FFI-safe [improper_ctypes]
    fn fill(pixels: [u8; 4], done: fn());
    //~^ WARN `extern` block uses type `[u8; 4]`, which is not FFI-safe [improper_ctypes]
    //~| WARN `extern` block uses type `fn()`, which is not FFI-safe [improper_ctypes]
}

extern "C" fn start(config: Box<Config>, arguments: &[u8]) {}
//~^ WARN `extern` fn uses type `[u8]`, which is not FFI-safe [improper_ctypes_definitions]

fn main() {}
