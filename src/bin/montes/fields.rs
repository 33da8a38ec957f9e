//! The flags of a command, taken from the fields of a request.
//!
//! A command derives `Deserialize` beside `Args`, and so each flag is the field of the same name, with the same
//! default and the same conflicts. A struct inside it is flattened, as it is for clap.

use serde::de::value::StrDeserializer;
use serde::de::{DeserializeOwned, DeserializeSeed, Deserializer, IntoDeserializer, MapAccess, Visitor};

use crate::failure::{Failure, Result};
use crate::request::{Request, missing};
use crate::settings::whole_number;

/// Reads the flags of the `command`.
pub fn read<T: DeserializeOwned>(request: &mut Request, command: &clap::Command) -> Result<T> {
    let flags = T::deserialize(&mut Fields { request, command, name: "", rest: &[] })?;
    let is_set = |flag: &&clap::Arg| request.is_set(flag.get_id().as_str());
    for flag in command.get_arguments().filter(is_set) {
        if let Some(other) = command.get_arg_conflicts_with(flag).into_iter().find(is_set) {
            return Err(Failure::invalid(format!(
                "`{}` cannot be used with `{}`",
                flag.get_id(),
                other.get_id()
            )));
        }
    }
    Ok(flags)
}

/// The field with this `name`, and the `rest` of the names of its struct.
struct Fields<'a, 'l> {
    request: &'a mut Request<'l>,
    command: &'a clap::Command,
    name: &'static str,
    rest: &'static [&'static str],
}

impl Fields<'_, '_> {
    fn text(&mut self) -> Result<String> {
        let flag = self.command.get_arguments().find(|flag| flag.get_id() == self.name);
        let default = || Some(flag?.get_default_values().first()?.to_string_lossy().into_owned());
        self.request.optional_text(self.name)?.or_else(default).ok_or_else(|| missing(self.name))
    }

    fn parsed<T, E: std::fmt::Display>(&mut self, parse: fn(&str) -> std::result::Result<T, E>) -> Result<T> {
        parse(&self.text()?).map_err(|error| Failure::invalid(error).within(self.name))
    }
}

impl<'de> MapAccess<'de> for Fields<'_, '_> {
    type Error = Failure;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>> {
        let Some((name, rest)) = self.rest.split_first() else { return Ok(None) };
        (self.name, self.rest) = (name, rest);
        seed.deserialize(StrDeserializer::new(name)).map(Some)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value> {
        seed.deserialize(self)
    }
}

impl<'de> Deserializer<'de> for &mut Fields<'_, '_> {
    type Error = Failure;

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        rest: &'static [&str],
        visitor: V,
    ) -> Result<V::Value> {
        visitor.visit_map(Fields { request: self.request, rest, ..*self })
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if self.request.raw(self.name)?.is_some() { visitor.visit_some(self) } else { visitor.visit_none() }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        self.request.texts(self.name)?.into_deserializer().deserialize_seq(visitor)
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_bool(self.request.flag(self.name)?)
    }

    fn deserialize_u64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_u64(self.parsed(whole_number)?)
    }

    fn deserialize_i64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_i64(self.parsed(str::parse)?)
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_string(self.text()?)
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 u8 u16 u32 f32 f64 char str string bytes byte_buf unit unit_struct newtype_struct tuple
        tuple_struct map enum identifier ignored_any
    }
}
