//! The elements of a JSON array, one at a time, however the text is broken into lines.
//!
//! This only finds where an element ends. A JSON parser would give up at the first bad one.

use crate::decode::{Text, to_string};
use crate::failure::{Failure, Result};

/// The bytes that are looked at to tell an array from a list.
const MOST_AHEAD: usize = 4096;

/// The first bytes of the lines that are comments or Markdown's fences.
const COMMENT: &[u8] = b"#/`";

/// Where the reading stands between two elements. Arrays can follow each other, as in files that were
/// joined, and objects can stand alone, as `jq` prints them.
#[derive(Default)]
pub struct Array {
    is_open: bool,
    /// The first byte of the next element, if it has been read.
    ahead: Option<u8>,
}

impl Array {
    /// Whether the text starts an array of objects or an indented object, or, if `of_polynomials`, an array
    /// of anything but numbers: that is the first of a list of coefficient lists. No byte is consumed.
    pub fn starts(text: &mut Text, of_polynomials: bool) -> Result<bool> {
        let verdict = |head: &[u8]| match after_comments(head, of_polynomials) {
            [] => None,
            [b'{', rest @ ..] => {
                rest.iter().find(|&&byte| byte != b' ').map(|&byte| of_polynomials && is_break(byte))
            }
            [b'[', rest @ ..] => match rest.trim_ascii_start() {
                [] => None,
                [b'{', ..] => Some(true),
                _ if !of_polynomials => Some(false),
                [b']', ..] => Some(true),
                first => {
                    let end =
                        first.iter().find(|byte| !b"\"0123456789+-/.^* ".contains(byte) && byte.is_ascii());
                    end.map(|byte| !b",]\r\n\t".contains(byte))
                }
            },
            _ => Some(false),
        };
        Ok(text.look_ahead(MOST_AHEAD, verdict)?.unwrap_or(false))
    }

    /// The text of the next element, on one line. The inner failure is that element's alone.
    pub fn next(&mut self, text: &mut Text) -> Result<Option<Result<String>>> {
        let mut element = Element::default();
        while let Some(byte) = self.ahead.take().map_or_else(|| text.next_byte(), |byte| Ok(Some(byte)))? {
            let is_between = element.brackets.is_empty() && !element.in_string;
            match byte {
                b']' | b',' if is_between => {
                    self.is_open &= byte == b',';
                    if element.length > 0 {
                        break;
                    }
                }
                // The second kind is a byte-order mark.
                b' ' | b'\t' | b'\r' | b'\n' | 0xef | 0xbb | 0xbf if element.length == 0 => {}
                _ if element.length == 0 && COMMENT.contains(&byte) => {
                    while text.next_byte()?.is_some_and(|byte| !is_break(byte)) {}
                }
                b'[' if element.length == 0 && !self.is_open => self.is_open = true,
                // No key starts so: the object before this one lacks its end.
                b'{' if element.expects_key() => {
                    self.ahead = Some(byte);
                    break;
                }
                _ => {
                    // No string has a line break, so one that lacks its closing quote ends there.
                    let is_torn = element.in_string && is_break(byte);
                    element.push(byte, text.most());
                    if element.is_whole_object() || (is_torn && element.brackets.is_empty()) {
                        break;
                    }
                }
            }
        }
        Ok(match element.length {
            0 if std::mem::take(&mut self.is_open) => Some(Err(not_closed())),
            0 => None,
            length if length > text.most() => Some(Err(Failure::too_long(text.most()))),
            // What stands before the end of a file that was cut could be the start of a longer polynomial.
            _ if self.is_open && !element.is_whole_object() && text.has_ended() => {
                self.is_open = false;
                Some(Err(not_closed()))
            }
            _ => Some(to_string(element.bytes).map(|text| text.trim_end().to_owned())),
        })
    }
}

fn is_break(byte: u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// The text from its first byte that is neither blank nor, if there `may_be` any, in a comment.
fn after_comments(text: &[u8], may_be: bool) -> &[u8] {
    let mut rest = text.trim_ascii_start();
    while may_be && rest.first().is_some_and(|byte| COMMENT.contains(byte)) {
        rest = rest[rest.iter().position(|&byte| is_break(byte)).unwrap_or(rest.len())..].trim_ascii_start();
    }
    rest
}

fn not_closed() -> Failure {
    Failure::invalid("the input ends inside a JSON array")
}

#[derive(Default)]
struct Element {
    /// Its first bytes, up to the limit.
    bytes: Vec<u8>,
    length: u64,
    brackets: Vec<u8>,
    in_string: bool,
    is_escaped: bool,
    /// The last byte that is neither blank nor inside a string.
    last: u8,
}

impl Element {
    fn expects_key(&self) -> bool {
        !self.in_string && self.brackets.last() == Some(&b'{') && self.last != b':'
    }

    fn is_whole_object(&self) -> bool {
        self.brackets.is_empty() && self.bytes.first() == Some(&b'{')
    }

    fn push(&mut self, byte: u8, most: u64) {
        let is_break = is_break(byte);
        self.length += 1;
        if self.length <= most {
            self.bytes.push(if is_break && !self.in_string { b' ' } else { byte });
        }
        if self.in_string {
            self.in_string = !is_break && (self.is_escaped || byte != b'"');
            self.is_escaped = !self.is_escaped && byte == b'\\';
            return;
        }
        match byte {
            b'"' => self.in_string = true,
            b'[' | b'{' if self.length <= most => self.brackets.push(byte),
            // A bracket also closes those inside it that were left open.
            b']' | b'}' => {
                let opening = if byte == b']' { b'[' } else { b'{' };
                while self.brackets.pop().is_some_and(|open| open != opening) {}
            }
            _ => {}
        }
        if !byte.is_ascii_whitespace() {
            self.last = byte;
        }
    }
}
