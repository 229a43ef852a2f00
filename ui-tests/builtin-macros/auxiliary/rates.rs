pub const STANDARD: u32 = 20;
