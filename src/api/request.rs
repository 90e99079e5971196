//! A request: how it is read from JSON, and how it reaches its method.

use std::fmt;
use std::str::FromStr;

use serde::de::{self, Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::{Map, Value};

use super::arguments::Arguments;
use super::caller::Caller;
use super::error::{RequestError, refuse};
use super::method_spec::MethodSpec;
use super::report::Report;
use super::{limits, methods};
use crate::coding::source::{Source, excerpt};

/// A method and its inputs, such as `{"method": "aifv", "source": "a:9 b:1", "trees": 3}`, for [`run`].
///
/// Parse it from JSON, or deserialise it from any self-describing format. That checks the method's name and the
/// keys; [`run`] checks the values. `docs/requests.md` lists every method with its keys and limits.
#[derive(Debug, Clone)]
pub struct Request {
    method: &'static MethodSpec,
    /// All but `method`, under the names that the method declares. None of them is null.
    values: Map<String, Value>,
}

/// Answers a request for any method that has a lesson.
///
/// ```
/// let request = r#"{"method": "tunstall", "source": "a:6 b:3 c:1", "words": 7}"#.parse()?;
/// let report = bitgrove::run(&request)?;
/// assert_eq!(report.notes(), ["the weights sum to 10, so they were normalised"]);
///
/// let json = serde_json::to_value(&report)?;
/// assert!((json["mean_phrase_length"].as_f64().unwrap() - 1.96).abs() < 1e-12);
///
/// let misspelt = r#"{"method": "huffman", "sauce": "1 1"}"#.parse::<bitgrove::Request>();
/// assert!(misspelt.unwrap_err().to_string().contains("unknown key “sauce”"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If a value is missing, has the wrong type, cannot be read or is past a limit; or if a search runs out of budget.
pub fn run(request: &Request) -> Result<Report, RequestError> {
    request.answer(Caller::Request, None)
}

/// Answers for `bitgrove code`, which has read the source itself, as it may be in a file.
#[cfg(feature = "cli")]
pub fn run_for_command(request: &Request, source: Source) -> Result<Report, RequestError> {
    request.answer(Caller::Command, Some(source))
}

impl Request {
    fn answer(&self, caller: Caller, source: Option<Source>) -> Result<Report, RequestError> {
        let mut arguments = Arguments::new(self.method.name, &self.values, caller, source);
        let report = (self.method.answer)(&mut arguments)?;
        Ok(report.with_notes(arguments.into_notes()))
    }

    fn from_members(Members(members): Members) -> Result<Self, RequestError> {
        let mut values = Map::new();
        for (key, value) in members {
            // Keys are spelt as the flags are, but many languages make `arrival_rate` easier to write.
            if values.insert(key.replace('_', "-"), value).is_some() {
                refuse!("the key “{}” is given twice", excerpt(&key));
            }
        }
        let method = find_method(values.remove("method"))?;
        for key in values.keys() {
            check_key(method, key)?;
        }
        values.retain(|_, value| !value.is_null());
        Ok(Self { method, values })
    }
}

fn find_method(name: Option<Value>) -> Result<&'static MethodSpec, RequestError> {
    let cause = match name {
        Some(Value::String(name)) => match methods::all().find(|method| method.name == name) {
            Some(method) => return Ok(method),
            None => format!("unknown method “{}”", excerpt(&name)),
        },
        Some(other) => format!("\"method\" must be a string, and is {}", excerpt(&other.to_string())),
        None => "the request has no \"method\"".to_owned(),
    };
    let names: Vec<&str> = methods::all().map(|method| method.name).collect();
    refuse!("{cause}; the methods are {}", names.join(", "))
}

fn check_key(method: &MethodSpec, key: &str) -> Result<(), RequestError> {
    let takes_key = |method: &MethodSpec| method.all_keys().any(|known| known == key);
    if takes_key(method) {
        return Ok(());
    }
    let cause = if ["source-file", "from-text", "encoding"].contains(&key) {
        format!("a request reads no files, so give the contents in place of \"{key}\"")
    } else if methods::all().any(takes_key) {
        format!("\"{key}\" is a key of another method")
    } else {
        format!("unknown key “{}”", excerpt(key))
    };
    let keys: Vec<&str> = method.all_keys().collect();
    refuse!("{cause}; {} takes {}", method.name, keys.join(", "))
}

impl FromStr for Request {
    type Err = RequestError;

    /// Reads one JSON object, which may have a byte order mark before it.
    fn from_str(text: &str) -> Result<Self, RequestError> {
        if text.len() > limits::REQUEST_BYTES {
            refuse!("the request is past the limit of {} MiB", limits::REQUEST_BYTES >> 20);
        }
        let text = text.trim_start_matches('\u{feff}');
        if !text.trim_start().starts_with('{') {
            refuse!(
                r#"a request is a JSON object, such as {{"method": "huffman", "source": "a:3 b:1"}}, and this is “{}”"#,
                excerpt(text.trim())
            );
        }
        match serde_json::from_str(text) {
            Ok(members) => Self::from_members(members),
            // In a file of requests, "line 1" would seem to mean the file's first line.
            Err(error) => refuse!("the request is not valid JSON: {}", error.to_string().replace("line 1 col", "col")),
        }
    }
}

impl<'de> Deserialize<'de> for Request {
    fn deserialize<Input: Deserializer<'de>>(input: Input) -> Result<Self, Input::Error> {
        Self::from_members(Members::deserialize(input)?).map_err(de::Error::custom)
    }
}

/// An object's keys and values as they were written. A map would silently drop one of two values for the same key.
struct Members(Vec<(String, Value)>);

impl<'de> Deserialize<'de> for Members {
    fn deserialize<Input: Deserializer<'de>>(input: Input) -> Result<Self, Input::Error> {
        input.deserialize_map(MembersVisitor)
    }
}

struct MembersVisitor;

impl<'de> Visitor<'de> for MembersVisitor {
    type Value = Members;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an object with a \"method\"")
    }

    fn visit_map<Object: MapAccess<'de>>(self, mut object: Object) -> Result<Members, Object::Error> {
        let mut members = Vec::new();
        while let Some(member) = object.next_entry()? {
            members.push(member);
        }
        Ok(Members(members))
    }
}
