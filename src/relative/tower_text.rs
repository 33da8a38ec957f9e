//! A field from text, which can be a tower.

use super::field::RelativeField;
use crate::error::{Error, Result};
use crate::options::Options;
use crate::run::Run;
use crate::{Field, text};

impl Field {
    /// Reads the field's polynomial as [`Poly::parse`](crate::Poly::parse) does, and keeps the text's name for the root:
    /// `w` in `K.<w> = NumberField(x^2 - 5)`, and otherwise the polynomial's variable.
    ///
    /// The text can also make several fields, each over the one before. The result is then the top one, as a
    /// [tower](RelativeField::absolute).
    ///
    /// ```
    /// use montes::{Field, Options};
    ///
    /// let options = Options::default();
    /// let field = Field::parse("K.<a, b> = NumberField([x^2 - 2, x^2 - 3])", &options)?;
    /// assert_eq!(field.discriminant(&options)?.value().to_i64(), Some(2304));
    /// assert_eq!(field.element_text(&field.parse_element("b^2/a", None, &options)?, &options)?, "3/2*a");
    /// # Ok::<(), montes::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`Poly::parse`](crate::Poly::parse) and of [`Self::new`], and for a tower those of
    /// [`RelativeField::parse`].
    pub fn parse(text: &str, options: &Options) -> Result<Self> {
        let storeys = Run::call(options, "reading", |run| text::storeys(text, run))?;
        let Some((bottom, above)) = storeys.split_first() else { return Self::parse_simple(text, options) };
        let at = |number| {
            move |error: Error| Error::new(error.kind(), format!("field {number} of the tower: {error}"))
        };
        let extend = |base: Self, (number, text): (usize, &String)| {
            RelativeField::parse(text, &base, options)
                .and_then(|field| field.absolute(options))
                .map_err(at(number))
        };
        (2..).zip(above).try_fold(Self::parse_simple(bottom, options).map_err(at(1))?, extend)
    }
}
