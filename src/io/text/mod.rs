//! From bytes to text, and from text to the plain form in which words are compared.

mod code_pages;
mod decode;
mod words;

pub use code_pages::{CODE_PAGES, CodePage};
pub use decode::{decode, is_utf16};
pub use words::{clean, is_fragile, is_one_of, key, words};
