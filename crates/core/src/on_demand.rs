//! The page fetches the program in two parts: what the Build view needs, and on demand the rest. Whatever is
//! reached only through a function declared with [`on_demand!`] is in the second part.

/// Declares `$name`, which awaits `$function` once that has been loaded. Its borrows have the lifetime `'a`.
macro_rules! on_demand {
    ($(#[$doc:meta])* $visibility:vis async fn $name:ident($($argument:ident: $kind:ty),* $(,)?) -> $output:ty = $function:path) => {
        $(#[$doc])*
        $visibility async fn $name<'a>($($argument: $kind),*) -> $crate::error::Result<$output> {
            #[cfg(all(feature = "on-demand", target_family = "wasm"))]
            {
                type Loaded<'a> = std::pin::Pin<Box<dyn Future<Output = $crate::error::Result<$output>> + 'a>>;
                #[wasm_split_helpers::wasm_split(rest, fallible)]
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
}

pub(crate) use on_demand;
