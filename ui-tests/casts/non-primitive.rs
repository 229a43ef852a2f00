// `as` converts only primitives, and points to `From` where that would do.
fn main() {
    let name = "ferris" as String; //~ ERROR non-primitive cast: `&'static str` as `String` [E0605]
    let wide = &1u8 as &u32; //~ ERROR non-primitive cast: `&u8` as `&u32` [E0605]
    let view = &[1, 2] as [i32];
    //~^ ERROR cast to unsized type: `&[{integer}; 2]` as `[i32]` [E0620]
}
