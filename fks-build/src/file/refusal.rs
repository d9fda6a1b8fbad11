/// A line, counted from 1, and what is wrong there. Line 0 stands for the whole file.
pub type Refusal = (usize, String);
