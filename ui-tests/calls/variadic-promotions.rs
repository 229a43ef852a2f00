// C widens small arguments that it passes through `...`, and Rust wants the cast written out.
extern "C" {
    fn printf(format: *const u8, ...) -> i32;
}

fn main() {
    unsafe {
        printf(b"%f %d\0".as_ptr(), 0.5f32, true);
        //~^ ERROR can't pass `f32` to variadic function [E0617]
        //~| ERROR can't pass `bool` to variadic function [E0617]
        printf();
        //~^ ERROR this function takes at least 1 argument but 0 arguments were supplied [E0060]
    }
}
