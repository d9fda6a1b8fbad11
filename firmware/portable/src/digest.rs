//! Reports wrong answers, and sums up all of them to compare one target with another.

use crate::board;

#[derive(Default)]
pub struct Digest(u32);

impl Digest {
    pub fn add(&mut self, what: &str, right: bool, number: usize) {
        if !right {
            board::print("wrong: ");
            board::print(what);
            board::print("\n");
        }
        self.0 = (self.0 ^ number as u32).wrapping_mul(0x0100_0193);
    }

    pub fn print(&self) {
        board::print("answers ");
        for shift in (0..32).step_by(4) {
            let digit = (self.0 >> shift) as usize % 16;
            board::print(&"0123456789abcdef"[digit..=digit]);
        }
        board::print("\n");
    }
}
