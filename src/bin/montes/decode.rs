//! The one place where files and standard input become text.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::failure::{Failure, Result};

const BUFFER: usize = 1 << 16;
/// The byte-order mark. Files that were joined have one at each seam.
const MARK: char = '\u{feff}';

/// A stream of text, which is UTF-8 or UTF-16 in the file.
pub struct Text {
    name: String,
    bytes: BufReader<Box<dyn Read + Send>>,
    most: u64,
    has_ended: bool,
}

impl Text {
    /// Opens a file, or standard input for `-`. No piece of more than `most` bytes is held.
    pub fn open(path: &Path, most: u64) -> Result<Self> {
        let (name, raw): (String, io::Result<Box<dyn Read + Send>>) = if path == Path::new("-") {
            ("standard input".to_owned(), Ok(Box::new(io::stdin())))
        } else {
            (path.display().to_string(), File::open(path).map(|file| Box::new(file) as _))
        };
        let bytes = raw.and_then(transcode).map_err(|error| Failure::input(&name, &error))?;
        Ok(Self { name, bytes: BufReader::with_capacity(BUFFER, bytes), most, has_ended: false })
    }

    pub fn read_all(self) -> Result<String> {
        let mut bytes = Vec::new();
        let read = self.bytes.take(self.most.saturating_add(1)).read_to_end(&mut bytes);
        if read.map_err(|error| Failure::input(&self.name, &error))? as u64 > self.most {
            return Err(Failure::too_long(self.most));
        }
        String::from_utf8(bytes).map_err(|error| {
            let before = &error.as_bytes()[..error.utf8_error().valid_up_to()];
            let line = before.split(|&byte| byte == b'\n').count();
            not_text(&error).within(format!("{}, line {line}", self.name))
        })
    }

    /// The most bytes that a piece may have.
    pub fn most(&self) -> u64 {
        self.most
    }

    /// Whether [`Self::next_byte`] has met the end.
    pub fn has_ended(&self) -> bool {
        self.has_ended
    }

    pub fn next_byte(&mut self) -> Result<Option<u8>> {
        // A terminal reports its end only once.
        let byte = if self.has_ended { None } else { self.bytes.by_ref().bytes().next() };
        self.has_ended = byte.is_none();
        byte.transpose().map_err(|error| Failure::input(&self.name, &error))
    }

    /// Shows `verdict` ever more of the next bytes, up to `most`, until it has one. They are read again later.
    pub fn look_ahead<T>(&mut self, most: usize, verdict: impl Fn(&[u8]) -> Option<T>) -> Result<Option<T>> {
        let (mut head, mut found) = (Vec::new(), None);
        while found.is_none()
            && head.len() < most
            && let Some(byte) = self.next_byte()?
        {
            head.push(byte);
            found = verdict(&head);
        }
        let rest = std::mem::replace(&mut self.bytes, BufReader::with_capacity(0, Box::new(io::empty())));
        let rest = rest.take(if std::mem::take(&mut self.has_ended) { 0 } else { u64::MAX });
        self.bytes = BufReader::with_capacity(BUFFER, Box::new(Cursor::new(head).chain(rest)));
        Ok(found)
    }

    /// The next line that is not blank, trimmed, without waiting for anything after it.
    /// The inner failure is that line's alone.
    pub fn next_line(&mut self) -> Result<Option<Result<String>>> {
        self.next_filled(|bytes| {
            let mut line = to_string(bytes)?;
            line.truncate(line.trim_end_matches(is_blank).len());
            line.drain(..line.len() - line.trim_start_matches(is_blank).len());
            Ok(line)
        })
    }

    /// As [`Self::next_line`], for a table: a tab at either end is kept, and a byte that is not UTF-8
    /// becomes U+FFFD, since it may be in a comment or a column that plays no part.
    pub fn next_lossy_line(&mut self) -> Result<Option<Result<String>>> {
        self.next_filled(|bytes| Ok(String::from_utf8_lossy(&bytes).trim_start_matches(MARK).to_owned()))
    }

    fn next_filled(&mut self, decode: fn(Vec<u8>) -> Result<String>) -> Result<Option<Result<String>>> {
        loop {
            let bytes = self.next_bytes().map_err(|error| Failure::input(&self.name, &error))?;
            match bytes.map(|bytes| bytes.and_then(decode)) {
                Some(Ok(line)) if line.chars().all(is_blank) => {}
                line => return Ok(line),
            }
        }
    }

    /// The bytes up to the next CR or LF. A line that is too long is passed over.
    fn next_bytes(&mut self) -> io::Result<Option<Result<Vec<u8>>>> {
        let mut line = Ok(Vec::new());
        loop {
            let buffer = match self.bytes.fill_buf() {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                buffer => buffer?,
            };
            if buffer.is_empty() {
                return Ok((!line.as_ref().is_ok_and(Vec::is_empty)).then_some(line));
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let piece = &buffer[..end.unwrap_or(buffer.len())];
            line = line.and_then(|mut bytes| {
                if (bytes.len() + piece.len()) as u64 > self.most {
                    return Err(Failure::too_long(self.most));
                }
                bytes.try_reserve(piece.len()).map_err(|error| Failure::input("the line", &error.into()))?;
                bytes.extend_from_slice(piece);
                Ok(bytes)
            });
            let used = piece.len() + usize::from(end.is_some());
            self.bytes.consume(used);
            if end.is_some() {
                return Ok(Some(line));
            }
        }
    }
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == MARK
}

pub fn to_string(bytes: Vec<u8>) -> Result<String> {
    String::from_utf8(bytes).map_err(|error| not_text(&error))
}

fn not_text(error: &std::string::FromUtf8Error) -> Failure {
    let byte = error.as_bytes()[error.utf8_error().valid_up_to()];
    Failure::invalid(format!("the byte 0x{byte:02X} is not UTF-8: save the file as UTF-8 or UTF-16"))
}

/// Gives UTF-8 with no byte-order mark. UTF-16 that has no mark shows itself by a zero byte.
fn transcode(mut raw: Box<dyn Read + Send>) -> io::Result<Box<dyn Read + Send>> {
    let mut head = Vec::new();
    raw.by_ref().take(2).read_to_end(&mut head)?;
    if head == [0xff, 0xfe] || head.contains(&0) {
        raw.by_ref().take(2).read_to_end(&mut head)?;
    }
    let mark: &[u8] = match head[..] {
        [0, 0, ..] | [_, _, 0, 0] => return Err(io::Error::other("it is not UTF-8 or UTF-16 text")),
        [0x1f, 0x8b] => return Err(io::Error::other("it is compressed: pipe it through zcat")),
        [_, 0, ..] => &[0xff, 0xfe],
        [0, ..] => &[0xfe, 0xff],
        [0xff, 0xfe, ..] | [0xfe, 0xff] | [0xef, 0xbb] => &[],
        _ => return Ok(Box::new(Cursor::new(head).chain(raw))),
    };
    let marked = mark.chain(Cursor::new(head)).chain(raw);
    Ok(Box::new(DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(marked)))
}
