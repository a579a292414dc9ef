//! The page fetches the program in parts: first what Huffman's Build view needs, and the others on demand. Whatever is
//! reached only through a function declared with [`on_demand!`] is in that function's part.

/// A part of the program that loads on demand.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Part {
    /// The other views, the readers of files and of loose lists, and the exports.
    Rest,
    /// The other algorithms that build a code tree.
    Trees,
    /// The algorithms that go beyond a code tree.
    Coders,
    /// The page's menus and panels, which `web` declares.
    Panels,
    /// Fluent, which reads the catalogue of any language but English. `web` declares this too.
    Fluent,
}

impl Part {
    /// As [`on_demand!`] and the build name it.
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Rest => "rest",
            Self::Trees => "trees",
            Self::Coders => "coders",
            Self::Panels => "panels",
            Self::Fluent => "fluent",
        }
    }
}

/// Declares `$name`, which awaits `$function` once that has been loaded. Its borrows have the lifetime `'a`. It is in the
/// part `rest`, unless it starts with the key of another and a colon.
macro_rules! on_demand {
    ($part:ident: $(#[$doc:meta])* $visibility:vis async fn $name:ident($($argument:ident: $kind:ty),* $(,)?) -> $output:ty = $function:path) => {
        $(#[$doc])*
        $visibility async fn $name<'a>($($argument: $kind),*) -> $crate::error::Result<$output> {
            #[cfg(all(feature = "on-demand", target_family = "wasm"))]
            {
                type Loaded<'a> = std::pin::Pin<Box<dyn Future<Output = $crate::error::Result<$output>> + 'a>>;
                #[wasm_split_helpers::wasm_split($part, fallible)]
                fn $name<'a>($($argument: $kind),*) -> Result<Loaded<'a>, wasm_split_helpers::SplitLoaderError> {
                    Ok(Box::pin($function($($argument),*)))
                }
                let loaded = $name($($argument),*).await.map_err(|_| $crate::Error::new($crate::i18n::tr!(not_loaded)))?;
                loaded.await
            }
            #[cfg(not(all(feature = "on-demand", target_family = "wasm")))]
            $function($($argument),*).await
        }
    };
    ($($declaration:tt)*) => {
        $crate::on_demand::on_demand!(rest: $($declaration)*);
    };
}

pub(crate) use on_demand;
