//! A line of a list: one polynomial, with comments around it.

use montes::{CoefficientOrder, ErrorKind, Limits, Options, Poly};

/// It stays around text that is pasted from a page in Markdown.
pub const FENCE: &str = "```";

/// The line without its comment, and without the commas and quotes of a table or array that it is from.
pub fn entry(line: &str) -> Option<String> {
    let text = line[..comment(line).unwrap_or(line.len())].trim_start();
    let text = text.strip_prefix('\'').map_or(text, |rest| rest.trim_end_matches(['\'', ',']));
    let text = text.trim_end_matches(|c: char| c.is_whitespace() || c == ',' || c == ';');
    let inside = text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let text = inside
        .filter(|inside| !inside.replace("\"\"", "").contains('"'))
        .map_or(text.to_owned(), |inside| inside.replace("\"\"", "\""));
    Some(text).filter(|text| !text.trim().is_empty())
}

/// Where a comment starts: at `#` as in Python, `\\` as in GP, `//` as in Magma, or Markdown's fence.
fn comment(line: &str) -> Option<usize> {
    // Mathematica's variable is `#`, in a function that ends in `&`.
    let function = line
        .find('#')
        .filter(|_| !line.starts_with("# "))
        .and_then(|start| line[start..].find('&').map(|length| start..start + length));
    let function =
        function.filter(|body| !line[body.clone()].contains(char::is_alphabetic)).unwrap_or_default();
    let is_at = |at: usize| {
        let (before, rest) = line.split_at(at);
        let Some(after) = rest.strip_prefix("//") else {
            return ["#", r"\\", FENCE].iter().any(|mark| rest.starts_with(mark));
        };
        // Oscar writes fractions so, and no word follows in one.
        let is_word = after.trim_start().chars().take(2).filter(|c| c.is_alphabetic()).count() == 2;
        before.trim().is_empty() || before.trim_end().ends_with(';') || (is_word && before.ends_with(' '))
    };
    line.match_indices(['#', '/', '\\', '`'])
        .map(|(at, _)| at)
        .find(|&at| !function.contains(&at) && is_at(at))
}

/// The key of a line of CADO-NFS or msieve, such as `c1: 6`, `skew: 1.5` or `A0 -7`.
pub fn sieve_key(entry: &str) -> Option<&str> {
    let (key, value) = entry.split_once([':', ' ', '\t'])?;
    let has_colon = entry[key.len()..].trim_start().starts_with(':');
    let value = value.trim_start_matches([':', ' ', '\t']).trim_start_matches(['-', '−']);
    let is_of_msieve = matches!(key.trim_end_matches(|c: char| c.is_ascii_digit()), "N" | "SKEW" | "R" | "A");
    let is_known = match has_colon {
        true => is_coefficient(key) || ["n", "skew", "type", "name"].contains(&key.to_lowercase().as_str()),
        false => {
            is_of_msieve && (key.len() > 1 || key == "N" && !entry.contains('-')) && !value.contains(' ')
        }
    };
    let is_numeric = value.starts_with(|c: char| c.is_ascii_digit()) && !value.contains(char::is_alphabetic);
    (is_known && (is_numeric || has_colon && ["skew", "type", "name"].contains(&key))).then_some(key)
}

/// Whether such a key is that of a coefficient, or of a list of them.
pub fn is_coefficient(key: &str) -> bool {
    let name = key.trim_end_matches(|c: char| c.is_ascii_digit());
    name.len() < key.len() && ["c", "y", "a", "r", "poly"].contains(&name.to_lowercase().as_str())
}

/// Whether an entry is a JSON object, and not a list in braces.
pub fn is_object(entry: &str) -> bool {
    let inside = entry.trim_start().strip_prefix('{').map(str::trim_start);
    inside.is_some_and(|inside| inside.starts_with('}') || (inside.starts_with('"') && inside.contains(':')))
}

/// Whether an entry is data, and so is neither a title nor a header. Nothing large is expanded.
pub fn is_data(entry: &str) -> bool {
    let mut limits = Limits::default();
    (limits.poly_bytes, limits.degree) = (1 << 10, 100);
    let options = Options::default().with_limits(limits);
    let as_text = Poly::parse_with_variable(entry, &options).map(|(poly, variable)| {
        poly.degree() > Some(0) && variable.is_none_or(|name| name != entry || name.chars().count() == 1)
    });
    let as_list = || {
        Poly::parse_coefficients(entry, CoefficientOrder::Ascending, &options)
            .map(|poly| poly.degree() > Some(0))
    };
    let holds =
        |read: montes::Result<bool>| read.unwrap_or_else(|error| error.kind() == ErrorKind::LimitExceeded);
    entry.starts_with('[') || is_object(entry) || holds(as_text) || holds(as_list())
}
