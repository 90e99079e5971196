//! A part of the program that the released site downloads only when it is needed.
//!
//! With the feature `split`, `wasm-split-cli` moves all that only a part reaches into files of its own. Without it,
//! every part is there from the start.

use std::pin::Pin;
use std::sync::OnceLock;

type PartDownload<Value> = Pin<Box<dyn Future<Output = Option<Value>>>>;

/// A value, usually a function, whose code may have to be downloaded first. [`part!`] makes one.
pub enum LazyPart<Value> {
    #[cfg_attr(all(feature = "split", target_family = "wasm"), expect(dead_code))]
    /// The build is not split, so the value is always here.
    Linked(Value),
    #[cfg_attr(not(all(feature = "split", target_family = "wasm")), expect(dead_code))]
    /// The value once it has come, and the function that downloads it.
    Apart(OnceLock<Value>, fn() -> PartDownload<Value>),
}

impl<Value: Copy> LazyPart<Value> {
    /// The value, or `None` if it has not been downloaded yet.
    pub fn get(&self) -> Option<Value> {
        match self {
            Self::Linked(value) => Some(*value),
            Self::Apart(value, _) => value.get().copied(),
        }
    }

    /// Downloads the value. It returns `None` if that fails, and may then be called again.
    pub async fn load(&self) -> Option<Value> {
        if let Self::Apart(value, download) = self {
            let downloaded = download().await?;
            value.get_or_init(|| downloaded);
        }
        self.get()
    }
}

/// A [`LazyPart`] of any type, for code that only waits for it.
pub trait AnyPart: Sync {
    fn is_loaded(&self) -> bool;

    /// Resolves to whether the download succeeded.
    fn download(&self) -> Pin<Box<dyn Future<Output = bool> + '_>>;
}

impl<Value: Copy + Send + Sync> AnyPart for LazyPart<Value> {
    fn is_loaded(&self) -> bool {
        self.get().is_some()
    }

    fn download(&self) -> Pin<Box<dyn Future<Output = bool> + '_>> {
        Box::pin(async { self.load().await.is_some() })
    }
}

/// `part!(FILE, name: Type = value)`. Parts that name the same file are downloaded together, and each needs a name of
/// its own.
#[cfg(all(feature = "split", target_family = "wasm"))]
macro_rules! part {
    ($file:ident, $name:ident: $type:ty = $value:expr) => {{
        #[wasm_split_helpers::wasm_split($file, fallible)]
        fn $name() -> Result<$type, wasm_split_helpers::SplitLoaderError> {
            Ok($value)
        }
        $crate::part::LazyPart::Apart(std::sync::OnceLock::new(), || Box::pin(async { $name().await.ok() }))
    }};
}

#[cfg(not(all(feature = "split", target_family = "wasm")))]
macro_rules! part {
    ($file:ident, $name:ident: $type:ty = $value:expr) => {
        $crate::part::LazyPart::<$type>::Linked($value)
    };
}
pub(crate) use part;
